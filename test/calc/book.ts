import { calculate } from '../../src/calc/calculate.ts';
import type { CalcSheet, CalcTable, CalcWorkbook, FormulaCell } from '../../src/calc/workbook.ts';
import { type Area, parseArea } from '../../src/xlsx/address.ts';
import { CellError, type CellValue } from '../../src/xlsx/cell-value.ts';
import { offsetFormula, parseFormula } from '../../src/xlsx/formula.ts';

/** 5 April 2026, at noon. */
export const NOW = 46117.5;

interface FormulaSpec {
  formula: string;
  kind?: 'fixed' | 'dynamic' | 'dataTable';
  inEachCell?: boolean;
  stored?: CellValue;
  moved?: boolean;
}

/**
 * By address. Text that starts with `=` is a formula, and is filled through its area; a list fills
 * it row by row; a formula with a `kind` is an array formula over it, and one with
 * `inEachCell` too is an array formula of its own in each cell.
 */
type Cells = Record<string, CellValue | FormulaSpec | CellValue[] | ((row: number) => CellValue)>;

export interface Options {
  sheets?: Record<string, Cells>;
  /** `Sheet!name` is a sheet's own. */
  names?: Record<string, string>;
  tables?: (Omit<CalcTable, 'area'> & { area: string })[];
  changed?: string[];
  rows?: Record<number, 'hidden' | 'filtered'>;
  isJapanese?: boolean;
  dateSystem?: 1900 | 1904;
  formats?: Record<number, string>;
  onRead?: () => void;
}

/** `{=…}` is an array formula in each cell of its area. */
export const typed = (text: string): string | FormulaSpec =>
  text.startsWith('{') ? { formula: text.slice(1, -1), kind: 'fixed', inEachCell: true } : text;

/** The first sheet is called Main; the options about rows, tables and changes are its own. */
export function workbookOf(cells: Cells, options: Options = {}): CalcWorkbook {
  const names = new Map(
    Object.entries(options.names ?? {}).map(([name, text]) => [
      name.toLowerCase(),
      parseFormula(text),
    ]),
  );
  const others = Object.entries(options.sheets ?? {}).map(([name, own]) => sheetOf(name, own, {}));
  return {
    sheets: [sheetOf('Main', cells, options), ...others],
    dateSystem: options.dateSystem ?? 1900,
    isJapanese: options.isJapanese ?? true,
    now: NOW,
    definedName: (name, from) =>
      names.get(`${from.name}!${name}`.toLowerCase()) ?? names.get(name.toLowerCase()),
  };
}

function sheetOf(name: string, cells: Cells, options: Options): CalcSheet {
  const columns: CellValue[][] = [];
  const formulas: FormulaCell[] = [];
  let rowCount = 0;
  for (const [address, content] of Object.entries(cells)) {
    const area = parseArea(address)!;
    const spec =
      typeof content === 'string' && content.startsWith('=') ? { formula: content } : content;
    const isFormula = typeof spec === 'object' && spec !== null && 'formula' in spec;
    const formula = isFormula ? parseFormula(spec.formula.slice(1)) : undefined;
    rowCount = Math.max(rowCount, area.bottom);
    let index = 0;
    for (let row = area.top; row <= area.bottom; row++) {
      for (let column = area.left; column <= area.right; column++, index++) {
        columns[column] ??= [];
        if (!isFormula) {
          columns[column]![row] = Array.isArray(spec)
            ? spec[index]!
            : typeof spec === 'function'
              ? spec(row)
              : spec;
        } else if (!spec.kind || spec.inEachCell || index === 0) {
          const own = { top: row, bottom: row, left: column, right: column };
          formulas.push({
            row,
            column,
            formula: offsetFormula(formula!, row - area.top, column - area.left),
            moved: spec.moved ?? false,
            array: spec.kind && { area: spec.inEachCell ? own : area, kind: spec.kind },
            stored: () => spec.stored,
          });
        }
      }
    }
  }
  const changed = (options.changed ?? []).map((address) => parseArea(address)!);
  const { formats } = options;
  return {
    name,
    rowCount,
    columnCount: Math.max(columns.length - 1, 0),
    tables: (options.tables ?? []).map((table) => ({ ...table, area: parseArea(table.area)! })),
    valueAt(row, column) {
      options.onRead?.();
      return columns[column]?.[row] ?? null;
    },
    formulas: () => formulas.sort((a, b) => a.row - b.row || a.column - b.column),
    rowState: (row) => options.rows?.[row] ?? 'shown',
    hasChanged: (area) => changed.some((other) => overlap(area, other)),
    roundingFormatAt: formats && ((_, column) => formats[column] ?? 'General'),
  };
}

function overlap(a: Area, b: Area): boolean {
  return a.top <= b.bottom && b.top <= a.bottom && a.left <= b.right && b.left <= a.right;
}

/** Gives the results of the first sheet by address: one value, or a list for an area. Errors are text. */
export async function computed(cells: Cells, options?: Options, checkpoint = () => {}) {
  const workbook = workbookOf(cells, options);
  const results = await calculate(workbook, checkpoint);
  return (address: string) => {
    const { top, left, bottom, right } = parseArea(address)!;
    const values = [];
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        const value = results.valueAt(workbook.sheets[0]!, row, column);
        values.push(value instanceof CellError ? value.text : value);
      }
    }
    return address.includes(':') ? values : values[0];
  };
}

/** A number that need agree only to ten digits. */
export function about(number: number) {
  return expect.closeTo(number, 9 - Math.floor(Math.log10(Math.abs(number))));
}

/**
 * Makes a test of each `[formula, result]`, with the formula in Z2. Undefined is no result. A list
 * of rows is the result of a dynamic array, and `{=…}` is an array formula of one cell.
 */
export function gives(cells: Cells, cases: [string, unknown][], options?: Options): void {
  test.each(cases)('%s gives %j', async (text, expected) => {
    if (Array.isArray(expected)) {
      const area = `AA2:A${String.fromCharCode(64 + expected[0].length)}${expected.length + 1}`;
      const at = await computed(
        { ...cells, [area]: { formula: `=${text}`, kind: 'dynamic' } },
        options,
      );
      expect(at(area)).toEqual(expected.flat());
    } else {
      const inner = /^\{=(.*)\}$/.exec(text)?.[1];
      const Z2 = inner ? { formula: `=${inner}`, kind: 'fixed' as const } : `=${text}`;
      expect((await computed({ ...cells, Z2 }, options))('Z2')).toEqual(expected);
    }
  });
}
