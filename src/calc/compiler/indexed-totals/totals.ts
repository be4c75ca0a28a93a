import { CellError, type CellValue } from '../../../xlsx/cell-value.ts';
import type { Syntax } from '../../cells/parse.ts';
import { toSingleValue } from '../../cells/value.ts';
import type { Evaluator, Mode } from '../../functions/context.ts';
import { unknown } from '../../values/errors.ts';
import type { Arguments, Compile } from '../call.ts';
import { branchesOf, type Comparison, withoutComparisons } from './comparisons.ts';

/** A function that totals one amount for each row, and to which a row that fails a test adds nothing. */
export interface RowTotal {
  readonly written: readonly Syntax[];
  /** Whether its argument is an IF that chooses for each row. */
  readonly isOverIf: boolean;
  readonly result: 'sum' | 'average' | 'min' | 'max';
  /** The amount of one row, from the arguments. */
  compileRow(parts: readonly Syntax[]): Evaluator;
  /** Throws "unknown" for an amount that an index must not take in. */
  checked(amount: CellValue): CellValue;
  /** The arguments where every comparison holds. Undefined if they do not go row by row. */
  whereAllHold(
    parts: readonly Syntax[],
    hasColumn: (syntax: Syntax) => boolean,
    found: Comparison[],
  ): Syntax[] | undefined;
}

const RESULTS = new Map<string, RowTotal['result']>([
  ['SUM', 'sum'],
  ['AVERAGE', 'average'],
  ['MIN', 'min'],
  ['MAX', 'max'],
]);

/** Undefined unless the call is SUMPRODUCT, or an array formula such as `SUM(IF(B:B=B3,D:D))`. */
export function rowTotalOf(
  name: string,
  written: Arguments,
  mode: Mode,
  call: (parts: Arguments) => Evaluator,
  compile: Compile,
): RowTotal | undefined {
  if (!written.every((syntax) => syntax !== null)) return undefined;
  const [first] = written;
  if (first && name === 'SUMPRODUCT') return sumOfProducts(written, call);
  const result = RESULTS.get(name);
  if (!first || !result || written.length > 1 || mode !== 'array') return undefined;
  const isProduct = first.type === 'BinaryExpression' && first.operator === '*';
  if (result === 'sum' && isProduct) return sumOfProducts(written, call);
  return branchesOf(first) && totalOfBranches(first, result, compile);
}

function sumOfProducts(written: readonly Syntax[], compileRow: RowTotal['compileRow']): RowTotal {
  return {
    written,
    isOverIf: false,
    result: 'sum',
    compileRow,
    checked: (amount) => (typeof amount === 'number' ? amount : unknown()),
    whereAllHold: (parts, hasColumn, found) =>
      parts.every(hasColumn)
        ? parts.map((part) => withoutComparisons(part, hasColumn, found))
        : undefined,
  };
}

function totalOfBranches(written: Syntax, result: RowTotal['result'], compile: Compile): RowTotal {
  /** Totals skip text and FALSE in an array, and a sum is not changed by 0. */
  const addsNothing = (syntax: Syntax | null | undefined): boolean =>
    syntax === undefined ||
    (syntax?.type === 'Literal' &&
      (typeof syntax.value !== 'number' || (syntax.value === 0 && result === 'sum')));

  return {
    written: [written],
    isOverIf: true,
    result,
    compileRow([part]) {
      const evaluate = compile(part as Syntax, 'array');
      // In the array that IF makes, an empty cell has become 0.
      return (row) => toSingleValue(evaluate(row)) ?? 0;
    },
    checked: (amount) => (amount instanceof CellError ? unknown() : amount),
    whereAllHold([part], hasColumn, found) {
      function inBranches(syntax: Syntax): Syntax | undefined {
        const [test, then, ...otherwise] = branchesOf(syntax) ?? [];
        if (!test || !then || !hasColumn(test) || !addsNothing(otherwise[0])) return undefined;
        const rest = [withoutComparisons(test, hasColumn, found), inBranches(then) ?? then];
        return { ...syntax, arguments: [...rest, ...otherwise] } as Syntax;
      }
      const rest = inBranches(part as Syntax);
      return rest && [rest];
    },
  };
}
