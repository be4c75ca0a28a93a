import type { CalcSheet, CalcWorkbook } from '../../calc/workbook.ts';
import { parseFormula } from '../../xlsx/formula.ts';
import { isJapanese } from '../../xlsx/language.ts';
import type { Sheet } from '../../xlsx/sheet.ts';
import type { Workbook } from '../../xlsx/workbook.ts';
import { cellAt, readTables } from '../stored-cells.ts';

/** The finished workbook for the calculator, with each formula's stored result as a constant. */
export function calcView(workbook: Workbook, sheets: readonly Sheet[], now: number): CalcWorkbook {
  const views = sheets.map((sheet) => sheetView(workbook, sheet));
  return {
    sheets: views,
    dateSystem: workbook.dateSystem,
    isJapanese: isJapanese(workbook, sheets),
    now,
    definedName(name, from) {
      const named = workbook.names.filter((each) => each.name.toLowerCase() === name.toLowerCase());
      const found =
        named.find(({ tab }) => tab !== undefined && views[tab] === from) ??
        named.find(({ tab }) => tab === undefined);
      return found && parseFormula(found.formula);
    },
  };
}

function sheetView(workbook: Workbook, sheet: Sheet): CalcSheet {
  let [rowCount, columnCount] = [0, 0];
  for (const { number, cells } of sheet.rows.values()) {
    rowCount = number;
    columnCount = Math.max(columnCount, cells.at(-1)?.column ?? 0);
  }
  return {
    name: sheet.tab.name,
    rowCount,
    columnCount,
    tables: readTables(workbook, sheet),
    valueAt: (row, column) => cellAt(sheet, row, column)?.value ?? null,
    formulas: () => [],
    rowState: (row) => (sheet.rows.get(row)?.element.flag('hidden') ? 'hidden' : 'shown'),
    hasChanged: () => false,
  };
}
