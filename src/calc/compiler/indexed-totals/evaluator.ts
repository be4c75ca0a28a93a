import { CellError, type CellValue } from '../../../xlsx/cell-value.ts';
import type { Reference } from '../../../xlsx/reference.ts';
import type { ComputedBook } from '../../cells/book.ts';
import type { Syntax } from '../../cells/parse.ts';
import { FEW, Range } from '../../cells/range.ts';
import {
  calculated,
  type CalcValue,
  isCellValue,
  isRangeOrArray,
  toSingleValue,
} from '../../cells/value.ts';
import { IndexPlanner } from '../../functions/aggregate/row-index/planner.ts';
import {
  columnName,
  type TotalQuery,
  valueName,
} from '../../functions/aggregate/row-index/query.ts';
import { Tally } from '../../functions/aggregate/tally.ts';
import type { Context, Evaluator, Mode } from '../../functions/context.ts';
import type { Definition } from '../../functions/define.ts';
import { checkedNumber } from '../../values/coerce.ts';
import { isUnknown } from '../../values/errors.ts';
import { arrayOf } from '../../values/value-array.ts';
import { type Arguments, type Compile, compileCall } from '../call.ts';
import {
  type Comparison,
  conditionOf,
  operandsIn,
  operationsOf,
  overOperands,
} from './comparisons.ts';
import { type RowTotal, rowTotalOf } from './totals.ts';

/** A part of the formula, to be worked out for one row. */
interface Term {
  readonly operations: string;
  readonly operands: readonly number[];
  readonly evaluate: Evaluator;
}

/** A total, split into its conditions and the amount of a row that meets them. */
interface Factors {
  readonly amount: Term;
  readonly conditions: readonly { comparison: Comparison; tested: Term; limit: Evaluator }[];
}

/**
 * `SUMPRODUCT((B:B=B3)*D:D)` and `{SUM(IF(B:B=B3,D:D))}` are SUMIF by other names, and so can ask
 * the same index. Any other call is compiled as it is written.
 */
export function compileIndexedCall(
  name: string,
  definition: Definition,
  written: Arguments,
  mode: Mode,
  compile: Compile,
): Evaluator {
  const call = (parts: Arguments): Evaluator => compileCall(definition, parts, mode, compile);
  const total = rowTotalOf(name, written, mode, call, compile);
  if (!total) return call(written);
  const indexed = new IndexedTotal(
    total,
    call(written),
    mode === 'cell' ? 'argument' : mode,
    compile,
  );
  return (context) => indexed.evaluate(context);
}

class IndexedTotal {
  readonly #total: RowTotal;
  readonly #compile: (syntax: Syntax) => Evaluator;
  readonly #asWritten: Evaluator;
  readonly #parts: readonly Syntax[];
  readonly #operands: readonly Evaluator[];
  /** Each operand is handed in as the variable of this name. */
  readonly #variables: readonly (Reference & { kind: 'name' })[];
  readonly #product: Evaluator;
  /** The key says which of the operands are columns. */
  readonly #factors = new Map<string, Factors | undefined>();
  /** The books in which an operand was an array. Working that out twice would cost too much. */
  readonly #givenUpIn = new WeakSet<ComputedBook>();

  constructor(total: RowTotal, asWritten: Evaluator, mode: Mode, compile: Compile) {
    const operands: Syntax[] = [];
    this.#total = total;
    this.#compile = (syntax) => compile(syntax, mode);
    this.#asWritten = asWritten;
    this.#parts = total.written.map((syntax) => overOperands(syntax, operands, total.isOverIf));
    this.#operands = operands.map(this.#compile);
    this.#variables = operands.map((_, index) => ({ kind: 'name', name: String(index) }));
    this.#product = total.compileRow(this.#parts);
  }

  evaluate(context: Context): CalcValue {
    const values = this.#valuesIn(context);
    const columns = values?.filter(isColumn) ?? [];
    const [first] = columns;
    const isList = first && columns.every((each) => each.rows === first.rows && each.columns === 1);
    const factors = values && isList && first.rows > FEW ? this.#factorsOf(values) : undefined;
    if (!values || !first || !factors) return this.#asWritten(context);

    // The last distinct row may stand for many empty rows, so it is added separately.
    const last = Math.max(...columns.map((column) => calculated(column).distinctRows)) - 1;
    const rowAt = this.#rowsOf(values, context);
    const query = queryOf(factors, values, first.top, last, rowAt);
    const planner = new IndexPlanner(query, context.book);
    const answer = planner.answer();
    if (answer) {
      const row = answer instanceof Tally ? last : answer.unreadableRow;
      // No earlier row has an error, so an error in this row is the result.
      const product = toSingleValue(this.#product(rowAt(row)));
      if (product instanceof CellError) return product;
      if (answer instanceof Tally) {
        answer.add(product, first.rows - last);
        const result = answer[this.#total.result];
        return typeof result === 'number' ? checkedNumber(result) : result;
      }
    }
    planner.noteRowsScanned(last);
    return this.#asWritten(context);
  }

  /** Returns each operand as a range or as one value, or undefined if the index cannot be used. */
  #valuesIn(context: Context): (Range | CellValue)[] | undefined {
    if (this.#givenUpIn.has(context.book)) return undefined;
    try {
      const values = this.#operands.map((operand) => {
        const value = operand(context);
        return isRangeOrArray(value) && value.rows * value.columns === 1 ? value.at(0, 0) : value;
      });
      if (values.every((value) => isColumn(value) || isCellValue(value))) return values;
    } catch (thrown) {
      // An operand that is unknown does no harm in a branch that IF does not take.
      if (this.#total.isOverIf && isUnknown(thrown)) return undefined;
      throw thrown;
    }
    this.#givenUpIn.add(context.book);
    return undefined;
  }

  #factorsOf(values: readonly CalcValue[]): Factors | undefined {
    const key = values.map(isColumn).join();
    if (!this.#factors.has(key)) this.#factors.set(key, this.#factorise(values));
    return this.#factors.get(key);
  }

  #factorise(values: readonly CalcValue[]): Factors | undefined {
    const hasColumn = (syntax: Syntax): boolean =>
      operandsIn(syntax).some((index) => isColumn(values[index] ?? null));
    const comparisons: Comparison[] = [];
    const rest = this.#total.whereAllHold(this.#parts, hasColumn, comparisons);
    if (!rest) return undefined;
    const amountOf = this.#total.compileRow(rest);
    return {
      amount: termOf(rest, (row) => this.#total.checked(toSingleValue(amountOf(row)))),
      conditions: comparisons.map((comparison) => ({
        comparison,
        tested: termOf([comparison.tested], this.#compile(comparison.tested)),
        limit: this.#compile(comparison.limit),
      })),
    };
  }

  /**
   * Makes the context in which each column stands for its cell in one row. Each call overwrites the
   * last.
   */
  #rowsOf(values: readonly (Range | CellValue)[], outer: Context): (row: number) => Context {
    const variables = new Map<string, CalcValue>();
    const context = { ...outer, references: this.#variables, variables };
    return (row) => {
      this.#variables.forEach(({ name }, index) => {
        const value = values[index] ?? null;
        // A variable that is null would be taken for one that is not defined.
        variables.set(name, isColumn(value) ? value.part(row, 0, 1, 1) : (value ?? EMPTY));
      });
      return context;
    };
  }
}

const EMPTY = arrayOf([[null]]);

function isColumn(value: CalcValue): value is Range {
  return value instanceof Range;
}

function termOf(parts: readonly Syntax[], evaluate: Evaluator): Term {
  return {
    operations: parts.map(operationsOf).join(),
    operands: parts.flatMap(operandsIn),
    evaluate,
  };
}

function queryOf(
  { amount, conditions }: Factors,
  values: readonly (Range | CellValue)[],
  top: number,
  rows: number,
  rowAt: (row: number) => Context,
): TotalQuery {
  const operandName = (index: number): string => {
    const value = values[index] ?? null;
    return isColumn(value) ? columnName(value, top) : valueName(value);
  };
  const nameOf = ({ operations, operands }: Term): string =>
    `${operations} ${operands.map(operandName).join(' ')}`;
  const context = rowAt(0);
  return {
    top,
    rows,
    conditions: conditions.map(({ comparison, tested, limit }) =>
      conditionOf(
        comparison,
        toSingleValue(limit(context)),
        { column: nameOf(tested), valueAt: (row) => toSingleValue(tested.evaluate(rowAt(row))) },
        context.book,
      ),
    ),
    amountsName: nameOf(amount),
    amountAt: (row) => toSingleValue(amount.evaluate(rowAt(row))),
  };
}
