import { CellError, type CellValue } from '../../../xlsx/cell-value.ts';
import type { ComputedBook } from '../../cells/book.ts';
import { functionName, referenceIndex, type Syntax } from '../../cells/parse.ts';
import { allButOrder, limitOrder, type Order } from '../../functions/aggregate/row-index/order.ts';
import {
  type Condition,
  type Equality,
  valueName,
} from '../../functions/aggregate/row-index/query.ts';
import type { MatchKey } from '../../functions/lookup/line-index.ts';
import { OPERATORS } from '../../functions/operators.ts';
import { type Comparable, emptyLike } from '../../values/compare.ts';
import { unknown } from '../../values/errors.ts';
import { toFifteenDigits } from '../../values/rounding.ts';

const COMPARISONS = ['=', '<>', '<', '<=', '>', '>='] as const;
const ROW_BY_ROW_OPERATORS: readonly string[] = [...COMPARISONS, '+', '-', '*', '/', '^', '&', '%'];

/** Given whole columns, these functions work on each row separately. */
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
 * Rewrites a formula in terms of its operands. Those are the parts, mostly references, that are not
 * worked out row by row. Each is added to `operands` and replaced by a reference to its position
 * there.
 */
export function overOperands(syntax: Syntax, operands: Syntax[], entersIf: boolean): Syntax {
  if (syntax.type === 'Literal') return syntax;
  // An IF elsewhere may choose a whole range, so only the top IF and those in its second argument
  // are entered.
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

/** Describes the operations of a formula as text, leaving out its operands. */
export function operationsOf(syntax: Syntax): string {
  if (syntax.type === 'Literal') return JSON.stringify(syntax.value);
  const head = syntax.type === 'CallExpression' ? syntax.callee : syntax;
  const name = 'operator' in head ? head.operator : 'name' in head ? head.name : '';
  return `${name}(${(partsOf(syntax) ?? []).map(operationsOf).join()})`;
}

/** Replaces each comparison that is a factor of the product with TRUE, and adds it to `found`. */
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

/** Returns the arguments of an operation that works row by row, and undefined for anything else. */
function partsOf(syntax: Syntax): readonly Syntax[] | undefined {
  const isRowByRow =
    syntax.type === 'CallExpression'
      ? syntax.callee.type === 'Identifier' && ROW_BY_ROW.has(functionName(syntax.callee.name))
      : 'operator' in syntax && ROW_BY_ROW_OPERATORS.includes(syntax.operator);
  const parts = isRowByRow && 'arguments' in syntax ? syntax.arguments : undefined;
  return parts?.every(Boolean) ? (parts as Syntax[]) : undefined;
}

/**
 * Turns a comparison into a condition. An error spoils the whole sum, so its row counts as
 * unreadable.
 */
export function conditionOf(
  { operator, isLimitFirst }: Comparison,
  limit: CellValue,
  tested: Pick<Condition, 'column' | 'valueAt'>,
  book: ComputedBook,
): Condition {
  const operate = OPERATORS[operator];
  const test = (value: CellValue): boolean =>
    withoutError(isLimitFirst ? operate(limit, value, book) : operate(value, limit, book)) === true;
  let equality: Equality | undefined;
  let order: Order | undefined;
  // An empty limit acts as 0, "" or FALSE depending on the other value, so it has no key or order.
  if (limit !== null && !(limit instanceof CellError)) {
    const rankOf = (value: CellValue): Comparable => withoutError(value) ?? emptyLike(limit);
    const keeps = operator.startsWith('<') === isLimitFirst ? 'high' : 'low';
    const keyOfValue = (value: CellValue): MatchKey => keyOf(rankOf(value));
    if (operator === '=') equality = { key: keyOf(limit), keyOf: keyOfValue };
    else if (operator === '<>') order = allButOrder(typeof limit, keyOf(limit), keyOfValue);
    else order = limitOrder(typeof limit, rankOf, { keeps, test });
  }
  return {
    column: `${typeof limit} ${tested.column}`,
    name: isLimitFirst ? valueName(limit) + operator : operator + valueName(limit),
    equality,
    order,
    valueAt: tested.valueAt,
    test,
  };
}

function withoutError(value: CellValue): Comparable {
  return value instanceof CellError ? unknown() : value;
}

/** Gives the same key to values for which `areEqual` holds. */
function keyOf(value: Comparable): MatchKey {
  if (typeof value === 'string') return `${value.length} ${value.toLowerCase()}`;
  return typeof value === 'number' ? toFifteenDigits(value) : value;
}
