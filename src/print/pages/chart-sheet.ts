import { pageSetupOf } from '../../measure/pages/page-setup.ts';
import { AreaIndex } from '../../measure/sheet/area-index.ts';
import { SheetAxis } from '../../measure/sheet/axis.ts';
import { cellArea } from '../../xlsx/address.ts';
import type { PrintedBook } from '../book.ts';
import { openChart } from '../charts/open-chart.ts';
import type { Drawing } from '../drawings/drawing.ts';
import { drawObject, openChartsIn } from '../drawings/objects.ts';
import { createGrid } from '../sheet/grid.ts';
import { headerDrawer } from './headers.ts';
import type { SheetPages } from './sheet-pages.ts';

/** A chart sheet prints as one cell that fills the page, with its chart over it. */
export async function planChartSheet(book: PrintedBook, position: number): Promise<SheetPages> {
  const plain = createGrid(book, position);
  const root = plain.sheet.root.clone();
  const page = root.child('pageSetup') ?? root.append('pageSetup');
  if (page.get('orientation') !== 'portrait') page.set({ orientation: 'landscape' });
  const setup = pageSetupOf(book.workbook, { ...plain.sheet, root }, 0);
  const box = { ...setup.body, x: 0, y: 0 };
  const grid = {
    ...plain,
    rows: new SheetAxis(() => box.height, 1),
    columns: new SheetAxis(() => box.width, 1),
  };

  const area = cellArea(1, 1);
  const drawings = new AreaIndex<Drawing>();
  const parts = book.workbook.package;
  const [path] = parts.related(grid.sheet.tab.path, 'drawing');
  const frame = path && parts.xml(path).descendants('graphicFrame')[0];
  if (frame) {
    const scene = {
      grid,
      images: new Map(),
      charts: await openChartsIn(frame, book, path, openChart),
    };
    drawings.add(area, { box, area, order: 0, draw: () => drawObject(frame, box, scene, false) });
  }
  const band = { first: 1, last: 1 };
  return {
    grid,
    setup,
    drawings,
    tiles: [{ rows: band, columns: band, printed: area, scale: 1 }],
    keepsBlankPages: false,
    startsDocument: setup.firstPageNumber !== undefined,
    drawHeaders: await headerDrawer(grid, setup),
  };
}
