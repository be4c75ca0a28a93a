import { functionName, referenceIndex, type Syntax } from '../../cells/parse.ts';

const COMPARISONS = ['=', '<>', '<', '<=', '>', '>='] as const;
const OPERATORS: readonly string[] = [...COMPARISONS, '+', '-', '*', '/', '^', '&', '%'];

/** Given columns, these give for each row what they would give for that row's cells. */
const ROW_BY_ROW = new Set(
  `YEAR MONTH DAY WEEKDAY HOUR TEXT LEFT RIGHT MID LEN TRIM EXACT FIND SEARCH VALUE ABS INT MOD
  ROUND ROUNDDOWN ROUNDUP ISNUMBER ISTEXT ISBLANK ISERROR IF`.split(/\s+/),
);

/** A comparison of each row with one value, by which a product is multiplied. */
export interface Comparison {
  readonly operator: (typeof COMPARISONS)[number];
  readonly tested: Syntax;
  readonly limit: Syntax;
  readonly isLimitFirst: boolean;
}

/**
 * The same formula over its operands: the parts, references for the most, that are not worked out
 * row by row. Each is added to `operands`, and becomes the reference with its place in that list.
 */
export function overOperands(syntax: Syntax, operands: Syntax[], entersIf: boolean): Syntax {
  if (syntax.type === 'Literal') return syntax;
  // Anywhere but at the top, or in the second argument of such an IF, an IF may choose a whole range.
  const isIf = branchesOf(syntax) !== undefined;
  const parts = (isIf && !entersIf ? undefined : partsOf(syntax))?.map((part, index) =>
    overOperands(part, operands, isIf && index === 1),
  );
  if (parts) return { ...syntax, arguments: parts } as Syntax;
  return { type: 'ReferenceIdentifier', kind: 'name', value: `_ref${operands.push(syntax) - 1}_` };
}

/** The places of the operands in what `overOperands` gave. */
export function operandsIn(syntax: Syntax): number[] {
  const index = referenceIndex(syntax);
  return index === undefined ? (partsOf(syntax) ?? []).flatMap(operandsIn) : [index];
}

/** What is worked out, whichever operands it is worked out from. */
export function outlineOf(syntax: Syntax): string {
  if (syntax.type === 'Literal') return JSON.stringify(syntax.value);
  const head = syntax.type === 'CallExpression' ? syntax.callee : syntax;
  const name = 'operator' in head ? head.operator : 'name' in head ? head.name : '';
  return `${name}(${(partsOf(syntax) ?? []).map(outlineOf).join()})`;
}

/** The product where every comparison holds. Those are added to `found`. */
export function withoutComparisons(
  syntax: Syntax,
  hasColumn: (syntax: Syntax) => boolean,
  found: Comparison[],
): Syntax {
  if (syntax.type !== 'BinaryExpression' && syntax.type !== 'UnaryExpression') return syntax;
  const [first, second] = syntax.arguments as [Syntax, Syntax | undefined];
  const operator = COMPARISONS.find((each) => each === syntax.operator);
  if (operator && second && hasColumn(first) !== hasColumn(second)) {
    const isLimitFirst = hasColumn(second);
    const [tested, limit] = isLimitFirst ? [second, first] : [first, second];
    found.push({ operator, tested, limit, isLimitFirst });
    return { type: 'Literal', value: true, raw: 'TRUE' };
  }
  const isFactor = (index: number): boolean =>
    syntax.operator === '*' || (index === 0 && syntax.operator === (second ? '/' : '-'));
  const parts = (syntax.arguments as Syntax[]).map((part, index) =>
    isFactor(index) ? withoutComparisons(part, hasColumn, found) : part,
  );
  return { ...syntax, arguments: parts } as Syntax;
}

/** The arguments of a call of IF, and undefined for anything else. */
export function branchesOf(syntax: Syntax): readonly (Syntax | null)[] | undefined {
  if (syntax.type !== 'CallExpression' || syntax.callee.type !== 'Identifier') return undefined;
  return functionName(syntax.callee.name) === 'IF' ? syntax.arguments : undefined;
}

/** Undefined for what is not worked out row by row. */
function partsOf(syntax: Syntax): readonly Syntax[] | undefined {
  const isRowByRow =
    syntax.type === 'CallExpression'
      ? syntax.callee.type === 'Identifier' && ROW_BY_ROW.has(functionName(syntax.callee.name))
      : 'operator' in syntax && OPERATORS.includes(syntax.operator);
  const parts = isRowByRow && 'arguments' in syntax ? syntax.arguments : undefined;
  return parts?.every(Boolean) ? (parts as Syntax[]) : undefined;
}
