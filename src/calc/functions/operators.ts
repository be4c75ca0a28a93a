import { CellError, type CellValue } from '../../xlsx/cell-value.ts';
import { Range, Union } from '../cells/range.ts';
import type { CalcValue } from '../cells/value.ts';
import { checkedNumber, checkedText, numberOrError, toExcelText } from '../values/coerce.ts';
import { areEqual, type Comparable, compare } from '../values/compare.ts';
import { DIV0_ERROR, NULL_ERROR, NUM_ERROR, unknown, VALUE_ERROR } from '../values/errors.ts';
import { cancelNoise } from '../values/rounding.ts';
import type { DateSettings } from '../values/typed-number.ts';

export type Operator = (left: CellValue, right: CellValue, dateSettings: DateSettings) => CellValue;

export function power(base: number, exponent: number): number | CellError {
  if (base === 0 && exponent <= 0) return exponent === 0 ? NUM_ERROR : DIV0_ERROR;
  if (base >= 0 || Number.isInteger(exponent)) return base ** exponent;
  // Excel takes an odd root of a negative number, but no other root.
  return Math.abs(1 / exponent) % 2 === 1 ? -((-base) ** exponent) : NUM_ERROR;
}

function arithmetic(operate: (a: number, b: number) => number | CellError): Operator {
  return (left, right, dateSettings) => {
    const a = numberOrError(left, dateSettings);
    if (typeof a !== 'number') return a;
    const b = numberOrError(right, dateSettings);
    const result = typeof b === 'number' ? operate(a, b) : b;
    return typeof result === 'number' ? checkedNumber(result) : result;
  };
}

function withoutErrors(operate: (a: Comparable, b: Comparable) => CellValue): Operator {
  return (a, b) => (a instanceof CellError ? a : b instanceof CellError ? b : operate(a, b));
}

export const OPERATORS = {
  '+': arithmetic((a, b) => a + b),
  '-': arithmetic((a, b) => a - b),
  '*': arithmetic((a, b) => a * b),
  '/': arithmetic((a, b) => (b === 0 ? DIV0_ERROR : a / b)),
  '^': arithmetic(power),
  '&': withoutErrors((a, b) => checkedText(toExcelText(a) + toExcelText(b))),
  '=': withoutErrors(areEqual),
  '<>': withoutErrors((a, b) => !areEqual(a, b)),
  '<': withoutErrors((a, b) => compare(a, b) < 0),
  '>': withoutErrors((a, b) => compare(a, b) > 0),
  '<=': withoutErrors((a, b) => compare(a, b) <= 0),
  '>=': withoutErrors((a, b) => compare(a, b) >= 0),
};

/** These are used for a formula's last operation, where Excel rounds a near-zero result to 0. */
export const FINAL_OPERATORS = {
  ...OPERATORS,
  '+': arithmetic((a, b) => cancelNoise(a + b, b)),
  '-': arithmetic((a, b) => cancelNoise(a - b, b)),
};

/** `:` spans references, a comma joins them and a space intersects them. */
export function combineReferences(
  operator: ':' | ',' | ' ',
  left: CalcValue,
  right: CalcValue,
): CalcValue {
  if (left instanceof CellError) return left;
  if (right instanceof CellError) return right;
  const [first, second] = [rangesOf(left), rangesOf(right)];
  const all = [...first, ...second];
  const sheet = first[0]?.sheet;
  if (!sheet || second.length === 0 || all.some((range) => range.sheet !== sheet))
    return VALUE_ERROR;
  if (operator === ',') return new Union(all);
  if (operator === ':') return all.reduce((a, b) => merge(a, b, Math.min, Math.max));
  const common = first
    .flatMap((a) => second.map((b) => merge(a, b, Math.max, Math.min)))
    .filter(({ rows, columns }) => rows > 0 && columns > 0);
  return common.length > 1 ? new Union(common) : (common[0] ?? NULL_ERROR);
}

function rangesOf(value: CalcValue): readonly Range[] {
  if (value instanceof Union) return value.spansSheets ? unknown() : value.ranges;
  return value instanceof Range ? [value] : [];
}

function merge(a: Range, b: Range, start: typeof Math.min, end: typeof Math.min): Range {
  return new Range(a.sheet, {
    top: start(a.top, b.top),
    left: start(a.left, b.left),
    bottom: end(a.bottom, b.bottom),
    right: end(a.right, b.right),
  });
}
