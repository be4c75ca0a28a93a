import { type CellText, wrappedHeight } from '../../measure/text/measure-text.ts';
import { textDoesNotFit } from '../../messages/render.ts';
import { ProblemLog } from '../../problems/errors.ts';
import { cellAddress } from '../../xlsx/address.ts';
import { LONGEST_TEXT, TALLEST_ROW } from '../../xlsx/limits.ts';
import { cutText } from '../../xlsx/rich-text.ts';
import type { Values } from '../calculate/results.ts';
import { fillCommandCell, mayShowPicture, toCellValue } from '../cells/fill-command-cell.ts';
import { filledRuns } from '../cells/filled-runs.ts';
import type { SheetCopy } from '../draft/draft.ts';
import { outputRows } from '../draft/output-rows.ts';
import type { Pass } from '../layout/axis-map.ts';
import type { CellPlan, CommandCell, FormulaCellPlan } from '../plan/cell-plan.ts';
import { growToShow } from './fit-picture.ts';
import { fitsInBox, fixedRows } from './fixed-height.ts';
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
