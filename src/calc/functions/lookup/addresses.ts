import { columnLetters, LAST_COLUMN, LAST_ROW } from '../../../xlsx/address.ts';
import { CellError } from '../../../xlsx/cell-value.ts';
import { Range, Union } from '../../cells/range.ts';
import { type CalcValue, isRangeOrArray, partOf, toRangeOrArray } from '../../cells/value.ts';
import { fail, REF_ERROR, unknown, VALUE_ERROR } from '../../values/errors.ts';
import { ValueArray } from '../../values/value-array.ts';
import { intersect } from '../context.ts';
import { define, type Definition, type Definitions } from '../define.ts';
import {
  anything,
  array,
  integer,
  omittable,
  range,
  skippable,
  taking,
  text,
  truth,
} from '../parameters.ts';

const index = taking('single', integer);

function position(isRow: boolean): Definition {
  return define([skippable(range, undefined)], (given, { row, column, area }, mode) => {
    const { top, left, bottom, right } = given ??
      area ?? { top: row, left: column, bottom: row, right: column };
    const [first, count] = isRow ? [top, bottom - top + 1] : [left, right - left + 1];
    if (mode === 'cell' || count === 1) return first;
    return new ValueArray(
      isRow ? count : 1,
      isRow ? 1 : count,
      (down, across) => first + down + across,
    );
  });
}

function areasOf(value: CalcValue): readonly CalcValue[] {
  if (value instanceof CellError) fail(value);
  if (!(value instanceof Union)) return [value];
  return value.spansSheets ? fail(VALUE_ERROR) : value.ranges;
}

function sheetPrefix(name: string): string {
  const isBare =
    /^[\p{L}_][\p{L}\d_.]*$/u.test(name) && !/^(?:[A-Z]{1,3}\d+|R\d*(?:C\d*)?|C\d*)$/i.test(name);
  return isBare || name === '' ? `${name}!` : `'${name.replaceAll("'", "''")}'!`;
}

export const ADDRESSES: Definitions = {
  ROW: position(true),
  COLUMN: position(false),
  ROWS: define([array], ({ rows }) => rows),
  COLUMNS: define([array], ({ columns }) => columns),
  AREAS: define([anything], (value) => areasOf(value).length),
  INDEX: define(
    [taking('array', anything), index, omittable(index, undefined), skippable(index, 1)],
    (value, first, second, area) => {
      if (first < 0 || (second ?? 0) < 0 || area < 1) return VALUE_ERROR;
      const grid = toRangeOrArray(areasOf(value)[area - 1] ?? REF_ERROR);
      if (second === undefined && grid instanceof Range && grid.rows > 1 && grid.columns > 1) {
        return first === 0 ? unknown() : REF_ERROR;
      }
      const [row, column] =
        second === undefined && grid.rows === 1 ? [0, first] : [first, second ?? 0];
      if (row > grid.rows || column > grid.columns) return REF_ERROR;
      const [rows, columns] = [row === 0 ? grid.rows : 1, column === 0 ? grid.columns : 1];
      return partOf(grid, Math.max(row - 1, 0), Math.max(column - 1, 0), rows, columns);
    },
  ),
  OFFSET: {
    makesReference: true,
    ...define(
      [range, index, index, skippable(index, undefined), skippable(index, undefined)],
      (base, down, across, height = base.rows, width = base.columns) => {
        if (height === 0 || width === 0) return REF_ERROR;
        // A negative size reaches up or to the left.
        const [row, column] = [down + Math.min(height + 1, 0), across + Math.min(width + 1, 0)];
        const moved = base.part(row, column, Math.abs(height), Math.abs(width));
        const { top, left, bottom, right } = moved;
        return top < 1 || left < 1 || bottom > LAST_ROW || right > LAST_COLUMN ? REF_ERROR : moved;
      },
    ),
  },
  ADDRESS: define(
    [integer, integer, skippable(integer, 1), skippable(truth, true), skippable(text, undefined)],
    (row, column, kind, isA1, sheet) => {
      const [fixedRow, fixedColumn] = [kind <= 2, kind % 2 === 1];
      const isOnSheet = row >= 1 && row <= LAST_ROW && column >= 1 && column <= LAST_COLUMN;
      if (!isOnSheet && !isA1) unknown();
      if (kind < 1 || kind > 4 || !isOnSheet) return kind > 4 ? unknown() : VALUE_ERROR;
      if (sheet?.includes('[')) unknown();
      const cell = isA1
        ? `${fixedColumn ? '$' : ''}${columnLetters(column)}${fixedRow ? '$' : ''}${row}`
        : `R${fixedRow ? row : `[${row}]`}C${fixedColumn ? column : `[${column}]`}`;
      return (sheet === undefined ? '' : sheetPrefix(sheet)) + cell;
    },
  ),
  /** A file stores the `@` operator as this function. */
  SINGLE: define([anything], (value, context) => {
    if (value instanceof Range) return intersect(value, context);
    return isRangeOrArray(value) ? value.at(0, 0) : value;
  }),
  /** A file stores `A1#` as this function. */
  ANCHORARRAY: define([range], (anchor) => {
    const { cell } = anchor.sheet.taskAt(anchor.top, anchor.left) ?? unknown();
    if (cell.array?.kind !== 'dynamic' || cell.row !== anchor.top || cell.column !== anchor.left)
      unknown();
    // If the array no longer fits its area, reading this cell makes this formula unknown too.
    anchor.at(0, 0);
    return new Range(anchor.sheet, cell.array.area);
  }),
};
