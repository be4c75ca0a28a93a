import { type Area, contains } from '../xlsx/address.ts';
import type { CellValue } from '../xlsx/cell-value.ts';
import { ValueArray } from './values/value-array.ts';
import type { CalcSheet, CalcWorkbook, FormulaCell, Results } from './workbook.ts';

/** A value that is tried in place of a cell's own. */
interface Trial {
  readonly cell: Area;
  readonly value: CellValue;
}

/**
 * Computes a data table by recalculating the workbook for each value of the input cells. Returns
 * undefined if any result is unknown, or once `recalculate` gives up.
 */
export async function solveDataTable(
  workbook: CalcWorkbook,
  sheet: CalcSheet,
  { array }: FormulaCell,
  results: Results,
  recalculate: (changed: CalcWorkbook) => Promise<Results | undefined>,
): Promise<ValueArray | undefined> {
  const { area, rowInput, columnInput } = array ?? {};
  if (!area || !(rowInput ?? columnInput) || area.top === 1 || area.left === 1) return undefined;
  const [above, beside] = [area.top - 1, area.left - 1];
  const values: CellValue[] = [];
  for (let row = area.top; row <= area.bottom; row++) {
    for (let column = area.left; column <= area.right; column++) {
      const trials = [
        rowInput && { cell: rowInput, value: results.contentAt(sheet, above, column) },
        columnInput && { cell: columnInput, value: results.contentAt(sheet, row, beside) },
      ].filter((trial) => trial !== undefined);
      if (!trials.every((trial): trial is Trial => trial.value !== undefined)) return undefined;
      const changed = withTrials(sheet, trials);
      const sheets = workbook.sheets.map((each) => (each === sheet ? changed : each));
      const tried = await recalculate({ ...workbook, sheets });
      // The formula heads the row or the column along which the tried values run.
      const value = tried?.contentAt(
        changed,
        columnInput ? above : row,
        rowInput ? beside : column,
      );
      if (value === undefined) return undefined;
      values.push(value ?? 0);
    }
  }
  const width = area.right - beside;
  return new ValueArray(
    area.bottom - above,
    width,
    (row, column) => values[row * width + column] ?? 0,
  );
}

function withTrials(sheet: CalcSheet, trials: readonly Trial[]): CalcSheet {
  const trialAt = (row: number, column: number): Trial | undefined =>
    trials.find(({ cell }) => contains(cell, row, column));
  return {
    name: sheet.name,
    rowCount: Math.max(sheet.rowCount, ...trials.map(({ cell }) => cell.top)),
    columnCount: Math.max(sheet.columnCount, ...trials.map(({ cell }) => cell.left)),
    tables: sheet.tables,
    valueAt(row, column) {
      const trial = trialAt(row, column);
      return trial ? trial.value : sheet.valueAt(row, column);
    },
    formulas: () => [...sheet.formulas()].filter(({ row, column }) => !trialAt(row, column)),
    rowState: (row) => sheet.rowState(row),
    hasChanged: (area) =>
      trials.some(({ cell }) => contains(area, cell.top, cell.left)) || sheet.hasChanged(area),
    roundingFormatAt: sheet.roundingFormatAt,
  };
}
