import type { FormFields } from '../data/records.ts';
import type { AreaIndex } from '../measure/sheet/area-index.ts';
import {
  drawingInLines,
  leftOutOfLines,
  outsidePrintArea,
  readsAnotherLine,
  readsSomeLines,
  repeatedOnEveryLine,
  textInFormula,
} from '../messages/design.ts';
import type { Cause, Problem } from '../problems/cause.ts';
import { isNumeric } from '../workbooks/field-types.ts';
import { cellAddress, overlaps } from '../xlsx/address.ts';
import { anchorsIn, readAnchorPoint } from '../xlsx/anchor.ts';
import { offsetFormula, parseFormula, stringifyFormula } from '../xlsx/formula.ts';
import { stringifyReference } from '../xlsx/reference.ts';
import { type DependentFormula, indexDependents } from './dependents.ts';
import { findField } from './fields.ts';
import type { FormCell, FormLoop, FormSheet } from './form.ts';
import { isInLines, lineCount, rowsLike, sourcesAt } from './loops.ts';
import type { GridSheet } from './read-form.ts';

/** Finds what the engine would fill without complaint, but not in the way that the form intends. */
export function findPitfalls(sheets: readonly GridSheet[], fields: FormFields): Problem[] {
  const book = sheets[0]?.grid.book;
  if (!book) return [];
  const readersOf = indexDependents(book.workbook, book.sheets);
  return sheets.flatMap((sheet) => [
    ...sheet.loops
      .filter(({ isRuled }) => isRuled)
      .flatMap((loop) => [
        ...unlikeLines(sheet, loop),
        ...drawingsInLines(sheet, loop),
        ...partialTotals(sheet, loop, readersOf(sheet.name)),
      ]),
    ...amountsAsText(sheet, fields, readersOf(sheet.name)),
    ...unprinted(sheet, readersOf(sheet.name)),
  ]);
}

function problemAt({ name }: FormSheet, { address }: FormCell, cause: Cause): Problem {
  return { ...cause, sheet: name, cell: address };
}

/**
 * Finds lines that differ from the first. It reports each column at most once, since one edit
 * corrects the whole column.
 */
function unlikeLines(sheet: FormSheet, loop: FormLoop): Problem[] {
  const isInFirst = ({ area }: FormCell): boolean =>
    loop.top <= area.top && area.bottom < loop.top + loop.rowsPerLine;
  return sheet.cells.filter(isInFirst).flatMap((first) => {
    const [, ...rows] = rowsLike(loop, first.area.top);
    const others = rows.flatMap((row) => sheet.cellAt(row, first.area.left) ?? []);
    const unlike = others.filter((other) => !isCopyOf(first, other));
    const running = others.find((other) => readsOtherLine(other, loop));
    if (running) return problemAt(sheet, running, readsAnotherLine);
    if (first.holds === 'constant' && first.text.trim() !== '' && unlike.length > 0)
      return problemAt(sheet, first, repeatedOnEveryLine);
    const lost = unlike.find(({ holds, text }) => holds === 'formula' || text.trim() !== '');
    return lost ? problemAt(sheet, lost, leftOutOfLines) : [];
  });
}

function isCopyOf(first: FormCell, other: FormCell): boolean {
  if (first.formula === undefined) return other.formula === undefined && first.text === other.text;
  const copied = offsetFormula(parseFormula(first.formula), other.area.top - first.area.top, 0);
  return stringifyFormula(copied) === other.formula;
}

/**
 * A range from a fixed first line down to the formula's own line is allowed. It is a running total,
 * which the engine follows.
 */
function readsOtherLine({ formula, area }: FormCell, loop: FormLoop): boolean {
  const start = area.top - ((area.top - loop.top) % loop.rowsPerLine);
  return parseFormula(formula ?? '').references.some(
    (each) =>
      each.kind === 'area' &&
      each.sheet === undefined &&
      !each.fixed.bottom &&
      isInLines(loop, each.bottom) &&
      (each.bottom < start || each.bottom >= start + loop.rowsPerLine),
  );
}

function drawingsInLines({ grid, name }: GridSheet, loop: FormLoop): Problem[] {
  const parts = grid.book.workbook.package;
  const starts = parts
    .related(grid.sheet.tab.path, 'drawing')
    .flatMap((path) => anchorsIn(parts.xml(path)))
    .flatMap((anchor) => readAnchorPoint(anchor, 'from') ?? [])
    .filter(({ row }) => isInLines(loop, row));
  // A drawing that is on every line, such as a check box, is part of the line.
  return starts
    .filter(
      ({ column }) => starts.filter((each) => each.column === column).length < lineCount(loop),
    )
    .map(({ row, column }) => ({ ...drawingInLines, sheet: name, cell: cellAddress(row, column) }));
}

function partialTotals(
  sheet: FormSheet,
  loop: FormLoop,
  readers: AreaIndex<DependentFormula>,
): Problem[] {
  const spare = { ...sheet.area, top: loop.top + loop.rowsPerLine, bottom: loop.bottom };
  const found = new Map<string, Problem>();
  const touching = spare.top <= spare.bottom ? readers.touching(spare) : [];
  for (const { sheet: own, row, column, reference } of touching) {
    const isLine = own.tab.name === sheet.name && isInLines(loop, row);
    const place = { sheet: own.tab.name, cell: cellAddress(row, column) };
    const key = JSON.stringify(place);
    if (!isLine && reference.top >= spare.top && !found.has(key))
      found.set(key, { ...readsSomeLines(stringifyReference(reference)), ...place });
  }
  return [...found.values()];
}

function amountsAsText(
  sheet: FormSheet,
  fields: FormFields,
  readers: AreaIndex<DependentFormula>,
): Problem[] {
  return sheet.cells.flatMap((cell) => {
    const { shown, area } = cell;
    if (!shown || !(shown.before || shown.after)) return [];
    const field = findField(fields, shown.field, sourcesAt(sheet.loops, area.top));
    const [reader] = field && isNumeric(field) ? readers.at(area.top, area.left) : [];
    return reader
      ? problemAt(sheet, cell, textInFormula(cellAddress(reader.row, reader.column)))
      : [];
  });
}

/**
 * Finds fields outside the print area. One that a formula reads is a working cell, and is meant to
 * stay off the page.
 */
function unprinted(sheet: GridSheet, readers: AreaIndex<DependentFormula>): Problem[] {
  return sheet.cells
    .filter(({ holds, area }) => holds === 'field' && readers.at(area.top, area.left).length === 0)
    .filter(({ area }) => sheet.printAreas?.every((printed) => !overlaps(printed, area)))
    .map((cell) => problemAt(sheet, cell, outsidePrintArea));
}
