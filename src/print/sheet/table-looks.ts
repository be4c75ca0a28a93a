import { AreaIndex } from '../../measure/sheet/area-index.ts';
import { notDrawn, pivotNotRefreshed } from '../../messages/print.ts';
import { type Area, parseArea, stringifyArea } from '../../xlsx/address.ts';
import type { Sheet } from '../../xlsx/sheet.ts';
import type { PrintedBook } from '../book.ts';
import { readTables } from '../stored-cells.ts';
import { BLACK } from '../style/colour-maths.ts';
import type { Look, Overlay } from '../style/look.ts';
import { builtInPivotStyle, pivotStyle } from '../style/pivot-styles.ts';
import { customStyle } from '../style/style-elements.ts';
import { customTableStyle, type TableStyle, tableStyle } from '../style/table-styles.ts';

/**
 * Gives a function that lays the styles of a sheet's tables and PivotTables under a cell's look.
 */
export function tableLooks(
  { workbook, theme, notices }: PrintedBook,
  sheet: Sheet,
): (look: Look, row: number, column: number) => Look {
  const index = new AreaIndex<TableStyle>();
  const add = (area: Area, name: string, style: TableStyle | undefined, isStale = false): void => {
    const place = { sheet: sheet.tab.name, cell: stringifyArea(area) };
    // Notices are given when a cell is drawn, so a table outside the print area gives none.
    index.add(area, (row, column) => {
      if (name && !style) notices.add(notDrawn('table-style'), place);
      if (isStale) notices.add(pivotNotRefreshed(), place);
      return style?.(row, column) ?? {};
    });
  };
  for (const table of readTables(workbook, sheet)) {
    const [info, name] = [table.styleInfo, table.styleInfo?.get('name')];
    if (!info || !name) continue;
    const custom = customStyle(workbook.styles, name, theme);
    add(
      table.area,
      name,
      custom ? customTableStyle(table, info, custom) : tableStyle(table, info, theme),
    );
  }
  const parts = workbook.package;
  for (const path of parts.related(sheet.tab.path, 'pivotTable')) {
    const pivot = parts.xml(path);
    const area = parseArea(pivot.child('location')?.get('ref'));
    const name = pivot.child('pivotTableStyleInfo')?.get('name') ?? '';
    const elements = customStyle(workbook.styles, name, theme) ?? builtInPivotStyle(name, theme);
    const [cache] = parts.related(path, 'pivotCacheDefinition');
    const isStale = cache !== undefined && parts.xml(cache).flag('refreshOnLoad');
    if (area) add(area, name, elements && pivotStyle(pivot, area, elements), isStale);
  }
  return (look, row, column) => {
    const [table] = index.at(row, column);
    return table ? overTable(look, table(row, column)) : look;
  };
}

/** A table's style shows only where the cell says nothing of its own. */
function overTable(own: Look, { text, fill, borders }: Overlay): Look {
  const keepsColour = own.text.colour !== BLACK || own.fill !== undefined;
  return {
    ...own,
    text: {
      ...own.text,
      bold: own.text.bold || text?.bold,
      italic: own.text.italic || text?.italic,
      colour: keepsColour ? own.text.colour : (text?.colour ?? BLACK),
    },
    fill: own.fill ?? fill,
    borders: { ...borders, ...own.borders },
  };
}
