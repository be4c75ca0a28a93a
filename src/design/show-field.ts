import type { FormFields } from '../data/records.ts';
import type { AreaIndex } from '../measure/sheet/area-index.ts';
import { isMarker, noSuchField } from '../messages/design.ts';
import { Refusal } from '../problems/errors.ts';
import type { Area } from '../xlsx/address.ts';
import { plainText, type TextRun } from '../xlsx/rich-text.ts';
import { type CellCommand, writeShown } from './cell-command.ts';
import type { DependentFormula } from './dependents.ts';
import { numberFormatOf } from './displays.ts';
import type { FieldDisplay } from './edit.ts';
import type { EditedSheet } from './edited-sheet.ts';
import { findField } from './fields.ts';
import { isMarkerText, rowsLike, ruledLoopAt, sourcesAt } from './loops.ts';

/** Holds a sheet, and what an edit needs to know besides. */
export interface SheetToEdit {
  readonly sheet: EditedSheet;
  readonly fields: FormFields;
  readonly readers: AreaIndex<DependentFormula>;
}

export function showField(
  { sheet, fields, readers }: SheetToEdit,
  address: string,
  shown: FieldDisplay,
): void {
  const { top, left: column, bottom, right } = editableArea(sheet, address);
  const loops = sheet.loops();
  const field = findField(fields, shown.field, sourcesAt(loops, top));
  if (!field) throw new Refusal(noSuchField(shown.field, address));
  const loop = ruledLoopAt(loops, top);
  const [row = top, ...spare] = loop ? rowsLike(loop, top) : [];
  const { style, runs = [] } = sheet.cellAt(row, column);
  const written = writeShown(shown, field, {
    ...numberFormatOf(sheet.workbook.styles.format(style)),
    isReadByFormula: readers.at(row, column).length > 0,
  });
  // Text never runs out of a merged cell, so without wrapping it would lose its line breaks and its
  // end.
  const wraps = /^(MULTI_LINE|RICH)_TEXT$/.test(field.type) && (top < bottom || column < right);
  sheet.put(row, column, {
    runs: inSameFonts(written, runs),
    numberFormat: written.numberFormat,
    wraps,
  });
  for (const other of spare) sheet.put(other, column, {});
}

/**
 * In the lines, this clears the cell's column in every line. But if the first line has content
 * there, a cell in a later line is cleared alone.
 */
export function clearCell(sheet: EditedSheet, address: string): void {
  const { top, left } = editableArea(sheet, address);
  const loop = ruledLoopAt(sheet.loops(), top);
  const rows = loop ? rowsLike(loop, top) : [top];
  const { value, formula } = sheet.cellAt(rows[0] ?? top, left);
  const isLeftOver = rows[0] !== top && (value !== null || formula !== undefined);
  for (const row of isLeftOver ? [top] : rows) sheet.put(row, left, {});
}

/** Refuses a marker's cell, since changing half of a pair of markers would break the loop. */
function editableArea(sheet: EditedSheet, address: string): Area {
  const area = sheet.areaOf(address);
  const loop = ruledLoopAt(sheet.loops(), area.top);
  for (const row of loop ? rowsLike(loop, area.top) : [area.top]) {
    if (isMarkerText(sheet.cellAt(row, area.left).value)) throw new Refusal(isMarker(address));
  }
  return area;
}

/** Text that was there already keeps its fonts, and the command takes that of what it replaces. */
function inSameFonts({ before, command, after }: CellCommand, old: readonly TextRun[]): TextRun[] {
  const text = plainText(old);
  const start = text.startsWith(before) ? before.length : 0;
  const end = text.slice(start).endsWith(after) ? text.length - after.length : text.length;
  const { properties } = sliceRuns(old, start, end)[0] ?? old.at(-1) ?? {};
  if (old.every((run) => !run.properties)) return [{ text: before + command + after }];
  return [
    ...sliceRuns(old, 0, start),
    { text: before.slice(start) + command + (end < text.length ? '' : after), properties },
    ...sliceRuns(old, end, text.length),
  ];
}

function sliceRuns(runs: readonly TextRun[], start: number, end: number): TextRun[] {
  let offset = 0;
  return runs.flatMap((run) => {
    const text = run.text.slice(Math.max(0, start - offset), Math.max(0, end - offset));
    offset += run.text.length;
    return text === '' ? [] : { ...run, text };
  });
}
