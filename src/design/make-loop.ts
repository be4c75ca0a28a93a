import { alreadyMarked, mergeCrossesLines, noSuchField, unevenLines } from '../messages/design.ts';
import { Refusal } from '../problems/errors.ts';
import { cellAddress, stringifyArea } from '../xlsx/address.ts';
import { parseFormula } from '../xlsx/formula.ts';
import { stringifyReference } from '../xlsx/reference.ts';
import type { XmlElement } from '../xml/element.ts';
import { readShown } from './cell-command.ts';
import { BUILT_IN, type Lines, type MakeLoop } from './edit.ts';
import type { Edges, EditedSheet } from './edited-sheet.ts';
import type { FormLoop } from './form.ts';
import {
  findMarker,
  isInLines,
  isOwnMarker,
  LINE_MARKERS,
  lineCount,
  rowsLike,
  ruledLoopAt,
} from './loops.ts';
import { usedAreaOf } from './read-form.ts';
import { type SheetToEdit, showField } from './show-field.ts';

export function makeLoop(target: SheetToEdit, edit: MakeLoop): void {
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
export function removeLoop({ sheet, fields }: SheetToEdit, row: number): void {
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

/**
 * A merged cell that spans the heading and all the lines is allowed. It is a label beside them, and
 * stretches with them.
 */
function refuseCrossingMerges({ original }: EditedSheet, lines: Lines): void {
  const lineOf = (row: number): number =>
    Math.max(-1, Math.min(lineCount(lines), Math.floor((row - lines.top) / lines.rowsPerLine)));
  const crossing = original.merges.find(
    ({ top, bottom }) =>
      lineOf(top) !== lineOf(bottom) && (top >= lines.top || bottom < lines.bottom),
  );
  if (crossing) throw new Refusal(mergeCrossesLines(stringifyArea(crossing)));
}

/** The markers go to the right of the form, where nothing is printed. */
function writeMarkers(sheet: EditedSheet, lines: Lines): void {
  const { top, bottom, rowsPerLine } = lines;
  const first = usedAreaOf(sheet.workbook, sheet.current(), sheet.loops()).right + 2;
  const write = (row: number, offset: number, text: string): void =>
    sheet.put(row, first + offset, { runs: [{ text }] });
  const end = top + rowsPerLine - 1;
  write(top, 0, LINE_MARKERS.loop(lines));
  write(end, 1, LINE_MARKERS.end);
  for (const row of [top, end]) write(row, 2, LINE_MARKERS.keepRow);
  if (end === bottom) return;
  write(end + 1, 0, LINE_MARKERS.spareLines);
  write(bottom, 1, LINE_MARKERS.end);
}

/**
 * Gives the line's first filled cell, if its column is numbered 1, 2, 3… for some or all of the
 * lines.
 */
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

/** A total that names each line, as `=F10+F11+F12` does, becomes a SUM, which covers any number. */
export function sumOverLines(sheet: EditedSheet, lines: Lines): void {
  if (lineCount(lines) < 2) return;
  for (const { number, cells } of sheet.current().rows.values()) {
    if (isInLines(lines, number)) continue;
    for (const { column, formula } of cells) {
      const [first] = formula?.references ?? [];
      if (!formula || first?.kind !== 'area' || !isInLines(lines, first.top)) continue;
      const named = formula.references.map((each) => stringifyReference(each).replaceAll('$', ''));
      const everyLine = rowsLike(lines, first.top).map((top) =>
        stringifyReference({ ...first, top, bottom: top + first.bottom - first.top }),
      );
      const isSum = /^(\+*|SUM\(,*\))$/i.test(formula.literals.join('').replace(/\s/g, ''));
      const isOwn = first.sheet === undefined && first.bottom < lines.top + lines.rowsPerLine;
      if (isSum && isOwn && named.join() === everyLine.join().replaceAll('$', ''))
        sheet.put(number, column, { formula: parseFormula(`SUM(${everyLine[0]})`) });
    }
  }
}

type Side = keyof Edges;

const WEIGHTS = [/^thin/, /^(medium|slant)/, /^thick/, /^double/];

/**
 * Lines are often ruled lightly within a heavier frame. A report copies the first line alone, so
 * the frame's top and bottom are handed to the rows outside. The sheet looks as it did.
 */
function moveOuterEdges(sheet: EditedSheet, lines: Lines): void {
  const { top, bottom, rowsPerLine } = lines;
  if (lineCount(lines) < 2) return;
  const { rows } = sheet.current();
  const cells = [top, top + rowsPerLine, bottom].flatMap((row) => rows.get(row)?.cells ?? []);
  for (const column of new Set(cells.map((cell) => cell.column))) {
    const edge = (row: number, side: Side): XmlElement | undefined =>
      edgeOf(sheet, row, column, side);
    const draw = (row: number, side: Side, line: XmlElement | undefined): void => {
      if (row < 1 || String(edge(row, side)) === String(line && asSide(line, side))) return;
      const change = sheet.changeAt(row, column);
      change.edges = { ...change.edges, [side]: line ? asSide(line, side) : null };
    };
    const differs = (line: XmlElement | undefined, other: XmlElement | undefined): boolean =>
      String(line && asSide(line, 'top')) !== String(other && asSide(other, 'top'));

    const end = top + rowsPerLine - 1;
    const between = edge(end, 'bottom') ?? edge(end + 1, 'top');
    const [above, below] = [edge(top, 'top'), edge(bottom, 'bottom')];
    if (above && differs(above, between) && top > 1) {
      draw(top - 1, 'bottom', heavier(above, edge(top - 1, 'bottom')));
      draw(top, 'top', undefined);
    }
    if (!edge(top, 'top')) draw(end, 'bottom', between);
    if (below && differs(below, edge(end, 'bottom')))
      draw(bottom + 1, 'top', heavier(below, edge(bottom + 1, 'top')));
  }
}

function edgeOf(
  sheet: EditedSheet,
  row: number,
  column: number,
  side: Side,
): XmlElement | undefined {
  const moved = sheet.edgesAt(row, column)?.[side];
  if (moved !== undefined) return moved ?? undefined;
  const line = sheet.workbook.styles.format(sheet.cellAt(row, column).style).border?.child(side);
  return (line?.get('style') ?? 'none') === 'none' ? undefined : line;
}

/** Chooses the line that shows when two are drawn on one edge. */
function heavier(line: XmlElement, other: XmlElement | undefined): XmlElement {
  const weight = (each: XmlElement): number =>
    WEIGHTS.findLastIndex((pattern) => pattern.test(each.get('style') ?? ''));
  return other && weight(other) >= weight(line) ? other : line;
}

function asSide(line: XmlElement, side: Side): XmlElement {
  return line.create(side, line.attributes, line.clone().nodes);
}
