import { areasAt } from '../../calc/evaluate-at.ts';
import { chartTooLarge, chartValueUnknown } from '../../messages/print.ts';
import { type Area, LAST_COLUMN, LAST_ROW } from '../../xlsx/address.ts';
import { CellError, type CellValue } from '../../xlsx/cell-value.ts';
import { parseFormula } from '../../xlsx/formula.ts';
import type { Sheet } from '../../xlsx/sheet.ts';
import type { XmlElement } from '../../xml/element.ts';
import { decodeString } from '../../xml/escape.ts';
import type { Canvas } from '../drawings/drawing.ts';
import { lacksResult, storedCellAt } from '../stored-cells.ts';
import { isOn, numberOf } from './settings.ts';
import { Undrawable } from './undrawable.ts';

export interface ChartValue {
  readonly value: CellValue;
  readonly format: string;
}

export interface ChartValues {
  /** Only categories have more than one. The innermost comes first. */
  readonly levels: readonly (readonly ChartValue[])[];
  /** It tells whether the cells lie in a row. It is undefined for one cell or none. */
  readonly runsAcross?: boolean;
  /** It is set if the source names cells, and all of them are hidden. */
  readonly isHidden?: boolean;
}

/** Reads a `val`, `cat` or the like. `beside` are the values that categories run along. */
export type DataReader = (source: XmlElement | undefined, beside?: ChartValues) => ChartValues;

interface Cells {
  readonly sheet: Sheet;
  readonly area: Area;
}

const MOST_CHART_VALUES = 100_000;
const BLANK: ChartValue = { value: null, format: 'General' };

/**
 * Like Excel, it reads the cells. It uses the values stored in the chart only if the cells cannot
 * be found.
 */
export function dataReader(space: XmlElement, canvas: Canvas): DataReader {
  const { book } = canvas.grid;
  const skipsHidden = isOn(space.child('chart'), 'plotVisOnly');
  // A PivotChart's ranges take in totals that it does not show.
  const isPivot = space.child('pivotSource') !== undefined;
  const known = new Map<unknown, ChartValues>();
  let room = MOST_CHART_VALUES;
  const spend = (count: number): void => {
    if ((room -= count) < 0) throw new Undrawable(chartTooLarge);
  };

  function rowsOf({ sheet, area }: Cells): ChartValue[][] {
    spend((area.bottom - area.top + 1) * (area.right - area.left + 1));
    const hidden = (sheet.root.child('cols')?.children() ?? []).filter((each) => isHidden(each));
    const columns = sequence(area.left, area.right).filter(
      (column) =>
        !skipsHidden ||
        !hidden.some((col) => Number(col.get('min')) <= column && column <= Number(col.get('max'))),
    );
    return sequence(area.top, area.bottom)
      .filter((row) => !skipsHidden || !isHidden(sheet.rows.get(row)?.element))
      .map((row) =>
        columns.map((column) => {
          const cell = storedCellAt(sheet, row, column);
          if (cell && lacksResult(cell)) canvas.notice(chartValueUnknown);
          return cell ? { value: cell.value, format: book.look(cell.style).numberFormat } : BLANK;
        }),
      );
  }

  function fromCells(
    all: readonly Cells[],
    isLevelled: boolean,
    beside?: ChartValues,
  ): ChartValues {
    const tables = all.map(rowsOf);
    const { top, left, bottom, right } = (all[0] as Cells).area;
    const flat = tables.flat(2);
    if (!beside || !(isLevelled || (top < bottom && left < right))) {
      const runsAcross = top < bottom ? false : left < right || undefined;
      return { levels: [flat], runsAcross, isHidden: flat.length === 0 };
    }
    const isAcross = beside.runsAcross ?? left === right;
    const points = tables.flatMap((rows) => (isAcross ? transposed(rows) : rows));
    return { levels: transposed(points).reverse() };
  }

  function fromStore(store: XmlElement | undefined): ChartValues {
    if (!store) return { levels: [] };
    const format = store.child('formatCode')?.text ?? BLANK.format;
    const levels = (store.child('lvl') ? store.children('lvl') : [store]).map((level) => {
      const points = new Map(level.children('pt').map((each) => [each.number('idx'), each]));
      const length = Math.max(0, numberOf(store, 'ptCount') ?? points.size);
      spend(length);
      return Array.from({ length }, (_, index): ChartValue => {
        const point = points.get(index);
        const value = storedValue(point?.child('v')?.text, store.localName.startsWith('num'));
        return { value, format: point?.get('formatCode') ?? format };
      });
    });
    return { levels };
  }

  function read(source: XmlElement | undefined, beside?: ChartValues): ChartValues {
    const holder = source?.child('f') ? source : source?.children()[0];
    if (holder?.localName === 'v') return { levels: [[{ ...BLANK, value: holder.text }]] };
    const formula = holder?.child('f')?.text;
    if (!holder || formula === undefined) return fromStore(holder);
    const cache = holder.children().find(({ localName }) => localName.endsWith('Cache'));
    const cells = isPivot && cache ? undefined : cellsNamed(formula, canvas);
    if (!cells && !cache) canvas.notice(chartValueUnknown);
    return cells
      ? fromCells(cells, holder.localName === 'multiLvlStrRef', beside)
      : fromStore(cache);
  }

  return (source, beside) => {
    // Every series names the same categories, which count towards the limit once.
    const key = (beside && source?.children()[0]?.child('f')?.text) ?? source;
    const data = known.get(key) ?? read(source, beside);
    known.set(key, data);
    return data;
  };
}

/** Returns undefined if the cells are in another workbook, or cannot be worked out. */
function cellsNamed(text: string, { grid: { book, sheet } }: Canvas): Cells[] | undefined {
  const { calc, sheets } = book;
  const from = calc.sheets[sheets.indexOf(sheet)];
  // `[0]!` stands before a name of the whole workbook.
  const areas = from && areasAt(calc, from, parseFormula(text.replace('[0]!', '')));
  if (!areas?.length) return undefined;
  return areas.map(({ sheet: view, area }) => {
    // Whole columns and rows end with the sheet's contents.
    const end = (first: number, last: number, used: number, all: number): number =>
      last === all ? Math.max(first, used) : last;
    const bottom = end(area.top, area.bottom, view.rowCount, LAST_ROW);
    const right = end(area.left, area.right, view.columnCount, LAST_COLUMN);
    return {
      sheet: sheets[calc.sheets.indexOf(view)] as Sheet,
      area: { top: area.top, left: area.left, bottom, right },
    };
  });
}

function isHidden(line: XmlElement | undefined): boolean {
  return (
    line !== undefined && (line.flag('hidden') || (line.number('ht') ?? line.number('width')) === 0)
  );
}

function storedValue(text: string | undefined, isNumber: boolean): CellValue {
  if (text === undefined) return null;
  if (!isNumber) return decodeString(text);
  return Number.isFinite(parseFloat(text)) ? parseFloat(text) : new CellError(text);
}

export function sequence(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

function transposed(rows: readonly (readonly ChartValue[])[]): ChartValue[][] {
  return (rows[0] ?? []).map((_, column) => rows.map((row) => row[column] ?? BLANK));
}
