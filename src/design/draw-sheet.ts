import { drawPatch } from '../print/cells/draw-patch.ts';
import { createPatch } from '../print/cells/patch.ts';
import { openChart } from '../print/charts/open-chart.ts';
import { readControls } from '../print/drawings/controls.ts';
import { readDrawings } from '../print/drawings/read-drawings.ts';
import { translation } from '../print/geometry.ts';
import type { Operation, Page } from '../print/page.ts';
import { boxOf } from '../print/sheet/grid.ts';
import type { Area } from '../xlsx/address.ts';
import type { Cell, Row } from '../xlsx/sheet-rows.ts';
import { type GridSheet, withoutRest } from './read-form.ts';

/**
 * The whole sheet on one page of its own size, as it prints. Cells that show a field are left
 * blank, for the screen to put the field's label there.
 */
export async function drawSheet(form: GridSheet, area: Area = form.area): Promise<Page> {
  const { sheet } = form.grid;
  const blanked = (row: number, cell: Cell): Cell => {
    const holds = form.cellAt(row, cell.column)?.holds;
    const isLeftOut = holds === undefined || holds === 'field' || holds === 'command';
    return isLeftOut ? { column: cell.column, style: cell.style, value: null } : cell;
  };
  const rows = new Map<number, Row>();
  for (const [number, row] of sheet.rows) {
    if (number <= area.bottom + 1)
      rows.set(number, { ...row, cells: row.cells.map((cell) => blanked(number, cell)) });
  }
  const grid = { ...form.grid, sheet: { ...sheet, rows } };
  const drawings = [...(await readDrawings(grid, openChart, withoutRest)), ...readControls(grid)];
  const operations = [
    ...drawPatch(createPatch(grid, area, area), false),
    ...drawings.map(({ box, draw }): Operation => {
      return { kind: 'group', transform: translation(box.x, box.y), operations: draw() };
    }),
  ];
  const { width, height } = boxOf(grid, area);
  return { sheet: form.name, width, height, operations: () => operations };
}
