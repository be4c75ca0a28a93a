import { Pacer } from '../pacing/pacer.ts';
import { drawPatch } from '../print/cells/draw-patch.ts';
import { createPatch } from '../print/cells/patch.ts';
import { openChart } from '../print/charts/open-chart.ts';
import { allDrawings } from '../print/drawings/all-drawings.ts';
import { translation } from '../print/geometry.ts';
import type { Operation, Page, Segment } from '../print/page.ts';
import { boxOf } from '../print/sheet/grid.ts';
import { type Area, cellArea } from '../xlsx/address.ts';
import type { Cell, Row } from '../xlsx/sheet-rows.ts';
import { type GridSheet } from './read-form.ts';

const GRIDLINE = { colour: 'DFE3E6', width: 0.6 };

/**
 * Draws the whole sheet over its grid, as it prints, on one page of its own size. Cells that show a
 * field are left blank, so that the screen can put the field's name there.
 */
export async function drawSheet(form: GridSheet, area: Area): Promise<Page> {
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
  const drawings = (await allDrawings(grid, openChart, new Pacer())).toSorted(
    (a, b) => a.order - b.order,
  );
  const operations = [
    gridlines(form, area),
    ...drawPatch(createPatch(grid, area, area), false),
    ...drawings.map(({ box, draw }): Operation => {
      return { kind: 'group', transform: translation(box.x, box.y), operations: draw() };
    }),
  ];
  const { width, height } = boxOf(grid, area);
  return { sheet: form.name, width, height, operations: () => operations, links: () => [] };
}

function gridlines(form: GridSheet, area: Area): Operation {
  const { grid } = form;
  const segments: Segment[] = [];
  for (const row of grid.rows.shown(area.top, area.bottom)) {
    for (const column of grid.columns.shown(area.left, area.right)) {
      const own = form.cellAt(row, column)?.area ?? cellArea(row, column);
      const { x, y, width, height } = boxOf(grid, cellArea(row, column));
      const corner = ['L', x + width, y + height] as const;
      if (own.right === column) segments.push(['M', x + width, y], corner);
      if (own.bottom === row) segments.push(['M', x, y + height], corner);
    }
  }
  return { kind: 'path', segments, stroke: GRIDLINE };
}
