import { parseStructRef } from '@borgar/fx/xlsx';
import { contains } from '../../xlsx/address.ts';
import type { CellError } from '../../xlsx/cell-value.ts';
import { type Formula, offsetFormula } from '../../xlsx/formula.ts';
import type { AreaReference, NameReference, TableReference } from '../../xlsx/reference.ts';
import type { PlacedTable } from '../cells/book.ts';
import { Range, Union } from '../cells/range.ts';
import type { Context } from '../functions/context.ts';
import { RecentCache } from '../recent-cache.ts';
import { REF_ERROR, unknown, VALUE_ERROR } from '../values/errors.ts';
import type { CalcTable } from '../workbook.ts';

type Place = Pick<Context, 'book' | 'sheet' | 'row' | 'column'>;

interface Specifier {
  readonly sections: readonly string[];
  readonly columns: readonly string[];
}

const specifiers = new RecentCache<string, Specifier>(500);

export function resolveArea(reference: AreaReference, at: Place): Range | Union | CellError {
  if (reference.sheet === undefined) return new Range(at.sheet, reference);
  const first = at.book.sheetNamed(reference.sheet);
  if (reference.lastSheet === undefined) return first ? new Range(first, reference) : REF_ERROR;
  const last = at.book.sheetNamed(reference.lastSheet);
  if (!first || !last) unknown();
  const [from, to] = [Math.min(first.index, last.index), Math.max(first.index, last.index)];
  const ranges = at.book.sheets.slice(from, to + 1).map((sheet) => new Range(sheet, reference));
  return new Union(ranges, true);
}

/** A defined name's formula, as it reads from that cell. */
export function formulaOfName({ name, sheet }: NameReference, at: Place): Formula | undefined {
  const from = sheet === undefined ? at.sheet : at.book.sheetNamed(sheet);
  const formula = from && at.book.source.definedName(name, from.source);
  if (!formula) return undefined;
  const isRelative = formula.references.some(
    (each) => each.kind === 'area' && !Object.values(each.fixed).every(Boolean),
  );
  return isRelative ? offsetFormula(formula, at.row - 1, at.column - 1) : formula;
}

/** The data rows of the table with that name. */
export function resolveTableName(name: string, at: Place): Range | CellError | undefined {
  if (!at.book.tableNamed(name)) return undefined;
  return resolveTable({ kind: 'table', table: name, specifier: '[]' }, at);
}

export function resolveTable(reference: TableReference, at: Place): Range | CellError {
  const { sheet, table } =
    (reference.table ? at.book.tableNamed(reference.table) : tableAround(at)) ?? unknown();
  const { sections, columns } = specifiers.get(reference.specifier, () => {
    const parsed = parseStructRef(`T${reference.specifier}`) ?? unknown();
    return { sections: parsed.sections ?? [], columns: parsed.columns ?? [] };
  });
  const edges = columns.map((name) => table.area.left + columnIndex(table, name));
  const left = edges.length > 0 ? Math.min(...edges) : table.area.left;
  const right = edges.length > 0 ? Math.max(...edges) : table.area.right;
  const [top, bottom] = rowsOf(table, sections);
  if (!sections.includes('this row')) {
    return top > bottom ? REF_ERROR : new Range(sheet, { top, left, bottom, right });
  }
  if (at.row < top || at.row > bottom) return VALUE_ERROR;
  return new Range(sheet, { top: at.row, left, bottom: at.row, right });
}

function tableAround({ sheet, row, column }: Place): PlacedTable | undefined {
  const table = sheet.source.tables.find(({ area }) => contains(area, row, column));
  return table && { sheet, table };
}

function columnIndex({ columns }: CalcTable, name: string): number {
  if (columns.includes(name)) return columns.indexOf(name);
  const loosely = (text: string): string => text.toLowerCase().replace(/\s+/g, ' ').trim();
  const index = columns.map(loosely).indexOf(loosely(name));
  return index < 0 ? unknown() : index;
}

function rowsOf(table: CalcTable, sections: readonly string[]): [top: number, bottom: number] {
  const { top, bottom } = table.area;
  const [firstData, lastData] = [top + table.headerRows, bottom - table.totalsRows];
  if (sections.includes('all')) return [top, bottom];
  const [headers, totals] = [sections.includes('headers'), sections.includes('totals')];
  const data = sections.includes('data') || !(headers || totals);
  return [
    headers ? top : data ? firstData : lastData + 1,
    totals ? bottom : data ? lastData : firstData - 1,
  ];
}
