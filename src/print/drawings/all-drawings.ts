import { intersects } from '../../measure/sheet/area-index.ts';
import { notDrawn } from '../../messages/print.ts';
import type { Pacer } from '../../pacing/pacer.ts';
import type { Sheet } from '../../xlsx/sheet.ts';
import { drawPatch } from '../cells/draw-patch.ts';
import { createPatch } from '../cells/patch.ts';
import { translation } from '../geometry.ts';
import { type Graphic, vectorGraphic } from '../graphic.ts';
import type { Operation } from '../page.ts';
import { inGreys } from '../repaint.ts';
import { boxOf, createGrid, fitRows, type SheetGrid } from '../sheet/grid.ts';
import { readCellPictures } from './cell-pictures.ts';
import type { ChartOpener, Drawing, Openers } from './drawing.ts';
import { linkedArea } from './linked-cell.ts';
import { readDrawings } from './read-drawings.ts';
import { readSparklines } from './sparklines.ts';
import { readVmlObjects } from './vml-objects.ts';

/** A thousand copies of a form may all show the same cells of one sheet. */
const sources = new WeakMap<Sheet, LinkedSheet>();

/** Returns all that lies over a sheet's cells and prints, with the lowest first. */
export async function allDrawings(
  grid: SheetGrid,
  openChart: ChartOpener,
  pacer: Pacer,
): Promise<Drawing[]> {
  const { book } = grid;
  const sourceOf = async (sheet: Sheet): Promise<LinkedSheet> => {
    let source = sources.get(sheet);
    if (source) return source;
    const pause = pacer.step(pacer.fraction, pacer.fraction);
    const own = await fitRows(createGrid(book, book.sheets.indexOf(sheet)), pause);
    // A linked picture within another is not followed: the two may show each other.
    const openers = { openChart, openLink: () => Promise.resolve(undefined) };
    sources.set(sheet, (source = { grid: own, drawings: await read(own, openers, pause) }));
    return source;
  };
  const openers: Openers = { openChart, openLink: (range) => linkedPicture(grid, range, sourceOf) };
  const drawings = await read(grid, openers, pacer);
  if (!grid.isBlackAndWhite) return drawings;
  const onBitmap = (): void =>
    book.notices.add(notDrawn('black-and-white'), { sheet: grid.sheet.tab.name });
  return drawings.map((each) => ({ ...each, draw: () => inGreys(each.draw(), 'grey', onBitmap) }));
}

async function read(grid: SheetGrid, openers: Openers, pacer: Pacer): Promise<Drawing[]> {
  return [
    ...readSparklines(grid),
    ...(await readCellPictures(grid)),
    ...(await readDrawings(grid, openers, pacer)),
    ...(await readVmlObjects(grid, openers)),
  ];
}

/** The sheet whose cells a linked picture shows. */
interface LinkedSheet {
  readonly grid: SheetGrid;
  readonly drawings: readonly Drawing[];
}

/** This leaves room for the outer half of the borders around the cells, in points. */
const RIM = 0.75;

/**
 * Draws the cells as they are now. The picture that the file stores shows the template before it
 * was filled.
 */
async function linkedPicture(
  from: SheetGrid,
  range: string | undefined,
  sourceOf: (sheet: Sheet) => Promise<LinkedSheet>,
): Promise<Graphic | undefined> {
  const linked = linkedArea(from, range);
  if (!linked) return undefined;
  const { area } = linked;
  const { grid, drawings } = await sourceOf(linked.sheet);
  const { x, y, width, height } = boxOf(grid, area);
  const over = drawings.filter((each) => intersects(each.area, area));
  const at = (left: number, top: number, operations: Operation[]): Operation => ({
    kind: 'group',
    transform: translation(left + RIM, top + RIM),
    operations,
  });
  return vectorGraphic(width + 2 * RIM, height + 2 * RIM, () => [
    at(0, 0, drawPatch(createPatch(grid, area, area), false)),
    ...over.map(({ box, draw }) => at(box.x - x, box.y - y, draw())),
  ]);
}
