import { type Area, parseArea } from '../../xlsx/address.ts';
import type { Package } from '../../xlsx/package/package.ts';
import { decodeString } from '../../xml/escape.ts';
import type { SheetOutline } from './sheet-outline.ts';

export interface TablePlan {
  readonly sheet: SheetOutline;
  /** This is its position among its sheet's tables. */
  readonly index: number;
  readonly id: number;
  readonly name: string;
  readonly area: Area;
  readonly headerRows: number;
  readonly totalsRows: number;
  readonly columns: readonly string[];
}

export function planTables(sheet: SheetOutline, parts: Package): TablePlan[] {
  return parts.related(sheet.sheet.tab.path, 'table').flatMap((path, index) => {
    const root = parts.xml(path);
    const area = parseArea(root.get('ref'));
    if (!area) return [];
    const columns = root.child('tableColumns')?.children('tableColumn') ?? [];
    return {
      sheet,
      index,
      id: root.number('id') ?? 0,
      name: root.get('displayName') ?? root.get('name') ?? '',
      area,
      headerRows: root.number('headerRowCount') ?? 1,
      totalsRows: root.number('totalsRowCount') ?? 0,
      columns: columns.map((column) => decodeString(column.get('name') ?? '')),
    };
  });
}
