import { wrappedHeight } from '../../measure/text/wrapped-height.ts';
import { ProblemLog } from '../../problems/problem-log.ts';
import { LONGEST_TEXT } from '../../xlsx/limits.ts';
import { cutText } from '../../xlsx/rich-text.ts';
import type { Values } from '../calculate/results.ts';
import { toCellValue } from '../cells/cell-value.ts';
import { fillCommandCell, mayShowPicture } from '../cells/fill-command-cell.ts';
import type { SheetCopy } from '../draft/draft.ts';
import { outputRows } from '../draft/output-rows.ts';
import type { Pass } from '../layout/axis-map.ts';
import type { CellPlan, CommandCell, FormulaCellPlan } from '../plan/cell-plan.ts';
import { growToShow } from './fit-picture.ts';
import { growRows, rowsOfBox } from './grow-rows.ts';

type GrowingCell = CommandCell | FormulaCellPlan;

/** Gives rows the height that their wrapped text and pictures need. A sheet with neither pays nothing. */
export async function measureRows(sheet: SheetCopy, values: Values): Promise<void> {
  const { pace, plan } = sheet.draft;
  // A cell's problems are logged when it is written.
  const unused = new ProblemLog();

  function fitText(text: string, cell: GrowingCell, row: number, pass: Pass): void {
    const height = wrappedHeight(
      cutText(text, LONGEST_TEXT),
      cell.format,
      cell.box.width,
      plan.workbook.styles.normalFont,
    );
    if (height > 0) growRows(sheet, rowsOfBox(sheet, cell, row, pass), height);
  }

  function fitCommand(cell: CommandCell, row: number, pass: Pass): void {
    const content = fillCommandCell(sheet, cell, row, pass, unused);
    if (!content) return;
    if (content.image) growToShow(sheet, { cell, row, pass, content, image: content.image });
    const value = toCellValue(content.value, cell, plan.workbook.dateSystem);
    if (cell.wraps && typeof value === 'string') fitText(value, cell, row, pass);
  }

  function fitResult(cell: FormulaCellPlan, row: number, pass: Pass): void {
    const result = values.resultAt(sheet, row, cell.cell.column);
    if (typeof result === 'string' && result !== cell.cell.value) fitText(result, cell, row, pass);
  }

  for (const { number, row, pass } of outputRows(sheet, mayGrow)) {
    for (const cell of row?.cells ?? []) {
      if (!mayGrow(cell)) continue;
      if (cell.kind === 'command') fitCommand(cell, number, pass);
      else fitResult(cell, number, pass);
      if (pace.isDue(2)) await pace.rest();
    }
  }
}

function mayGrow(cell: CellPlan): cell is GrowingCell {
  if (cell.kind === 'command') return cell.wraps || mayShowPicture(cell);
  return cell.kind === 'formula' && cell.wraps;
}
