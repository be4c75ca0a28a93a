import { alreadyMarked, mergeCrossesLines, noSuchField, unevenLines } from '../messages/design.ts';
import { Refusal } from '../problems/errors.ts';
import { cellAddress, stringifyArea } from '../xlsx/address.ts';
import { readShown } from './cell-command.ts';
import { BUILT_IN, type Lines, type MakeLoop } from './edit.ts';
import type { EditedSheet } from './edited-sheet.ts';
import { extentOf } from './extent.ts';
import type { FormLoop } from './form.ts';
import { moveOuterEdges } from './line-edges.ts';
import { findMarker, isOwnMarker, lineCount, MARKERS, rowsLike, ruledLoopAt } from './loops.ts';
import { showField, type Target } from './show-field.ts';

export function makeLoop(target: Target, edit: MakeLoop): void {
  const { sheet, fields } = target;
  const { top, bottom, rowsPerLine, source } = edit;
  if (top < 1 || bottom < top || !(rowsPerLine >= 1) || (bottom - top + 1) % rowsPerLine !== 0)
    throw new Refusal(unevenLines(bottom - top + 1, rowsPerLine));
  if (source !== undefined && !fields[source]?.fields)
    throw new Refusal(noSuchField(source, `${top}:${bottom}`));
  for (const old of sheet.loops()) {
    if (!old.isRuled || old.top > bottom || old.bottom < top) continue;
    if (old.top === top && old.source === source) removeMarkers(sheet, old);
    else removeLoop(target, old.top);
  }
  const marker = findMarker(sheet.current().rows.values(), edit);
  if (marker) throw new Refusal(alreadyMarked(marker));
  refuseCrossingMerges(sheet, edit);

  const numbers = numberColumn(sheet, edit);
  writeMarkers(sheet, edit);
  moveOuterEdges(sheet, edit);
  if (numbers) showField(target, numbers, { field: BUILT_IN.lineNumber });
  for (const column of edit.columns) showField(target, column.cell, column);
}

/** The cells that show the loop's columns are cleared too, as they mean nothing without it. */
export function removeLoop({ sheet, fields }: Target, row: number): void {
  const loop = ruledLoopAt(sheet.loops(), row);
  if (!loop) return;
  const columns = loop.source === undefined ? {} : (fields[loop.source]?.fields ?? {});
  removeMarkers(sheet, loop);
  clearWhere(sheet, loop, (_, value) => {
    const field = typeof value === 'string' ? readShown(value, '')?.field : undefined;
    return field !== undefined && (field === BUILT_IN.lineNumber || Object.hasOwn(columns, field));
  });
}

function removeMarkers(sheet: EditedSheet, loop: FormLoop): void {
  clearWhere(sheet, loop, (row, value) => isOwnMarker([loop], row, value));
}

function clearWhere(
  sheet: EditedSheet,
  { top, bottom }: Lines,
  holds: (row: number, value: unknown) => boolean,
): void {
  const { rows } = sheet.current();
  for (let row = top; row <= bottom; row++) {
    for (const { column, value } of rows.get(row)?.cells ?? [])
      if (holds(row, value)) sheet.put(row, column, {});
  }
}

/** One that takes in the heading and all the lines is a label beside them, and stretches with them. */
function refuseCrossingMerges({ original }: EditedSheet, lines: Lines): void {
  const lineOf = (row: number): number =>
    Math.max(-1, Math.min(lineCount(lines), Math.floor((row - lines.top) / lines.rowsPerLine)));
  const crossing = original.merges.find(
    ({ top, bottom }) =>
      lineOf(top) !== lineOf(bottom) && (top >= lines.top || bottom < lines.bottom),
  );
  if (crossing) throw new Refusal(mergeCrossesLines(stringifyArea(crossing)));
}

/** They stand to the right of the form, where nothing is printed. */
function writeMarkers(sheet: EditedSheet, lines: Lines): void {
  const { top, bottom, rowsPerLine } = lines;
  const first = extentOf(sheet.workbook, sheet.current(), sheet.loops()).right + 2;
  const write = (row: number, offset: number, text: string): void =>
    sheet.put(row, first + offset, { runs: [{ text }] });
  const end = top + rowsPerLine - 1;
  write(top, 0, MARKERS.loop(lines));
  write(end, 1, MARKERS.end);
  for (const row of [top, end]) write(row, 2, MARKERS.keepRow);
  if (end === bottom) return;
  write(end + 1, 0, MARKERS.spareLines);
  write(bottom, 1, MARKERS.end);
}

/** The line's first filled cell, if its column is typed 1, 2, 3… for some or all of the lines. */
function numberColumn(sheet: EditedSheet, lines: Lines): string | undefined {
  const first = sheet
    .current()
    .rows.get(lines.top)
    ?.cells.find(({ value }) => value !== null);
  if (!first || first.formula) return undefined;
  const texts = rowsLike(lines, lines.top).map((row) =>
    String(sheet.cellAt(row, first.column).value ?? '').normalize('NFKC'),
  );
  const counted = texts.filter((text, line) => text === String(line + 1)).length;
  const isNumbering = counted > 1 && texts.slice(counted).every((text) => text === '');
  return isNumbering ? cellAddress(lines.top, first.column) : undefined;
}
