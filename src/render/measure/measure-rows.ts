import { STACKED_PITCH } from '../../measure/sheet/auto-height.ts';
import { textWidthOf } from '../../measure/text/characters.ts';
import {
  type CellText,
  lineHeights,
  measureText,
  wrappedHeight,
} from '../../measure/text/measure-text.ts';
import { textWidths } from '../../measure/text/text-margins.ts';
import { wrap } from '../../measure/text/wrap.ts';
import { textDoesNotFit } from '../../messages/render.ts';
import { ProblemLog } from '../../problems/errors.ts';
import { cellAddress, contains } from '../../xlsx/address.ts';
import { LONGEST_TEXT, TALLEST_ROW } from '../../xlsx/limits.ts';
import { cutText } from '../../xlsx/rich-text.ts';
import { isFilled } from '../../xlsx/sheet-rows.ts';
import { PIXELS_PER_POINT } from '../../xlsx/units.ts';
import type { Values } from '../calculate/results.ts';
import { fillCommandCell, mayShowPicture, toCellValue } from '../cells/fill-command-cell.ts';
import { filledRuns } from '../cells/filled-runs.ts';
import { outputColumnWidth as columnWidthOf, type SheetCopy } from '../draft/draft.ts';
import { outputRows } from '../draft/output-rows.ts';
import type { Pass } from '../layout/axis-map.ts';
import { allBlocks, asks } from '../layout/loop-layout.ts';
import type { CellPlan, CommandCell, FormulaCellPlan } from '../plan/cell-plan.ts';
import { growToShow } from './fit-picture.ts';
import { growRows, naturalHeight, rowsOfBox } from './row-heights.ts';
import type { TallRows } from './tall-rows.ts';

type FilledCell = CommandCell | FormulaCellPlan;

/**
 * Gives rows the height that their wrapped text and pictures need, however much that is, or checks
 * that the text fits where the height is fixed. A sheet with none of these pays nothing.
 */
export async function measureRows(sheet: SheetCopy, values: Values): Promise<TallRows> {
  const { pacer, plan, log } = sheet.draft;
  // A cell's problems are logged when it is written.
  const unused = new ProblemLog();
  const isFixed = fixedRows(sheet);
  const tall = new Map<number, FilledCell>();
  const misfits = new Map<FilledCell, { text: string; row: number; count: number }>();

  function isMeasured(cell: CellPlan): cell is FilledCell {
    if (cell.kind !== 'command' && cell.kind !== 'formula') return false;
    return cell.wraps || isFixed(cell.box.top) || (cell.kind === 'command' && mayShowPicture(cell));
  }

  /**
   * Returns undefined unless the cell holds text from the data. If it shows a picture, its row is
   * grown here.
   */
  function textOf(cell: FilledCell, row: number, pass: Pass): CellText | undefined {
    if (cell.kind === 'formula') {
      const result = values.resultAt(sheet, row, cell.cell.column);
      const isNew = typeof result === 'string' && result !== cell.cell.value;
      return isNew ? cutText(result, LONGEST_TEXT) : undefined;
    }
    const content = fillCommandCell(sheet, cell, row, pass, unused);
    if (!content) return undefined;
    if (content.image && !isFixed(cell.box.top))
      growToShow(sheet, { cell, row, pass, content, image: content.image });
    const value = toCellValue(content.value, cell, plan.workbook.dateSystem);
    if (typeof value !== 'string') return undefined;
    const text = cutText(value, LONGEST_TEXT);
    return cell.isRich && text === value ? filledRuns(text, content, cell) : text;
  }

  function grow(text: CellText, cell: FilledCell, row: number, pass: Pass): void {
    const height = wrappedHeight(
      text,
      cell.format,
      cell.box.width,
      plan.workbook.styles.normalFont,
    );
    if (height === 0) return;
    const rows = rowsOfBox(sheet, cell, row, pass);
    growRows(sheet, rows, height);
    for (const each of rows) {
      if ((sheet.heights.get(each) ?? 0) > TALLEST_ROW && !tall.has(each)) tall.set(each, cell);
    }
  }

  function keepHeight(text: CellText, cell: FilledCell, row: number, pass: Pass): void {
    let height = 0;
    for (const each of rowsOfBox(sheet, cell, row, pass)) {
      const source = sheet.layout.rows.source(each);
      const own = source ? naturalHeight(sheet, source.row) : 0;
      // Excel would fit a row whose height was never set to its text.
      if (cell.wraps && own > 0) sheet.heights.set(each, own);
      height += own;
    }
    if (fitsInBox(sheet, cell, text, height)) return;
    const plain = typeof text === 'string' ? text : text.map((run) => run.text).join('');
    const misfit = misfits.get(cell) ?? { text: plain, row, count: 0 };
    misfits.set(cell, { ...misfit, count: misfit.count + 1 });
  }

  for (const { number, row, pass } of outputRows(sheet, isMeasured)) {
    for (const cell of row?.cells ?? []) {
      if (!isMeasured(cell)) continue;
      const text = textOf(cell, number, pass);
      if (text && isFixed(cell.box.top)) keepHeight(text, cell, number, pass);
      else if (text && cell.wraps) grow(text, cell, number, pass);
      if (pacer.isDue(2)) await pacer.checkpoint();
    }
  }
  for (const [{ cell, place }, { text, row, count }] of misfits)
    log.add(textDoesNotFit(text, sheet.name, cellAddress(row, cell.column), count), place);
  return tall;
}

const STACKED = 255;

/** Tells whether a template row lies in a `(fixed height)` loop. */
function fixedRows({ plan }: SheetCopy): (row: number) => boolean {
  const loops = allBlocks(plan.structure).filter((block) => asks(block, 'fixedHeight'));
  return (row) => loops.some(({ first, last }) => first <= row && row <= last);
}

/** Whether all of the text shows in its box, which is that many points high. */
function fitsInBox(
  sheet: SheetCopy,
  cell: CommandCell | FormulaCellPlan,
  text: CellText,
  height: number,
): boolean {
  const { format, box, wraps } = cell;
  const { font, alignment } = format;
  if (box.width === 0 || height === 0) return true;
  if (!wraps && alignment?.flag('shrinkToFit')) return true;
  const { normalFont } = sheet.draft.plan.workbook.styles;
  const { screen, print } = textWidths(box.width, format, normalFont);
  const width = Math.min(screen, print);
  const characters = measureText(text, font);
  const rotation = alignment?.number('textRotation') ?? 0;
  if (rotation === STACKED) {
    const squares = characters.map((each) => ({ ...each, width: font.size }));
    const columns = wrap(squares, wraps ? height : Infinity);
    const isShort = columns.every(({ start, end }) => (end - start) * font.size <= height);
    return isShort && (columns.length < 2 || columns.length * font.size * STACKED_PITCH <= width);
  }
  const isSideways = rotation === 90 || rotation === 180;
  if (rotation !== 0 && !isSideways) return true;
  const [length, depth] = isSideways ? [height, width] : [width, height];
  if (!wraps) return textWidthOf(characters) <= length + (isSideways ? 0 : roomBeside(sheet, cell));

  // Nothing is lost with blank lines at the end, or with the leading above and below the text.
  while (characters.at(-1)?.written.trim() === '') characters.pop();
  const [, ...others] = lineHeights(characters, length);
  return others.length === 0 || others.reduce((sum, line) => sum + line, font.size) <= depth;
}

/** Measures, in points, how far a line may run into the empty cells beside it. */
function roomBeside(sheet: SheetCopy, { box, format }: CommandCell | FormulaCellPlan): number {
  if (box.left < box.right || box.top < box.bottom) return 0;
  const { content, layout } = sheet;
  const cells = content.rows.get(box.top)?.cells ?? [];
  const isFree = (column: number): boolean =>
    !cells.some(({ cell }) => cell.column === column && isFilled(cell)) &&
    !content.merges.some((merge) =>
      contains(merge, box.top, layout.columns.source(column)?.row ?? 0),
    );
  const roomTowards = (step: 1 | -1): number => {
    let pixels = 0;
    for (let at = box.left + step; at > 0 && at <= content.columnCount && isFree(at); at += step)
      pixels += columnWidthOf(sheet, at);
    return pixels / PIXELS_PER_POINT;
  };
  const across = format.alignment?.get('horizontal');
  if (across?.startsWith('center')) return 2 * Math.min(roomTowards(-1), roomTowards(1));
  return roomTowards(across === 'right' ? -1 : 1);
}
