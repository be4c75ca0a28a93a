import type { CalcTable } from '../calc/workbook.ts';
import { countWhile } from '../util/binary-search.ts';
import { type Area, parseArea } from '../xlsx/address.ts';
import { CellError } from '../xlsx/cell-value.ts';
import type { Sheet } from '../xlsx/sheet.ts';
import type { Cell } from '../xlsx/sheet-rows.ts';
import type { Workbook } from '../xlsx/workbook.ts';
import type { XmlElement } from '../xml/element.ts';
import { decodeString } from '../xml/escape.ts';

export function storedCellAt(sheet: Sheet, row: number, column: number): Cell | undefined {
  const cells = sheet.rows.get(row)?.cells ?? [];
  // A row without gaps has each cell at its own index.
  if (cells[column - 1]?.column === column) return cells[column - 1];
  const cell = cells[countWhile(cells, (each) => each.column < column)];
  return cell?.column === column ? cell : undefined;
}

export function lacksResult({ formula, value, element }: Cell): boolean {
  if (!formula || value !== null) return false;
  return element?.get('t') !== 'str' || !element.child('v');
}

/**
 * Tells whether the cell holds a picture, or a data type such as Stocks. Older versions of Excel
 * see only the error.
 */
export function holdsRichValue({ value, element }: Cell): boolean {
  return value instanceof CellError && value.text === '#VALUE!' && element?.get('vm') !== undefined;
}

/** Gives the style of a place that has no cell: its row's, or else its column's. */
export function emptyStyleReader({ root, rows }: Sheet): (row: number, column: number) => number {
  const columns = root.children('cols').flatMap((group) => group.children('col'));
  const styles: number[] = [];
  const columnStyle = (column: number): number =>
    columns
      .find((each) => Number(each.get('min')) <= column && column <= Number(each.get('max')))
      ?.number('style') ?? 0;
  return (row, column) => {
    const element = rows.get(row)?.element;
    if (element?.flag('customFormat')) return element.number('s') ?? 0;
    return (styles[column] ??= columnStyle(column));
  };
}

export interface Table extends CalcTable {
  readonly styleInfo?: XmlElement;
}

export function readTables({ package: parts }: Workbook, { tab }: Sheet): Table[] {
  return parts.related(tab.path, 'table').flatMap((path) => {
    const root = parts.xml(path);
    const area: Area | undefined = parseArea(root.get('ref'));
    if (!area) return [];
    const columns = root.child('tableColumns')?.children() ?? [];
    return {
      name: root.get('displayName') ?? '',
      area,
      headerRows: root.number('headerRowCount') ?? 1,
      totalsRows: root.number('totalsRowCount') ?? 0,
      columns: columns.map((column) => decodeString(column.get('name') ?? '')),
      styleInfo: root.child('tableStyleInfo'),
    };
  });
}
