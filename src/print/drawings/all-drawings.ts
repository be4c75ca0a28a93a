import { notDrawn } from '../../messages/print.ts';
import type { Pacer } from '../../pacing/pacer.ts';
import type { Sheet } from '../../xlsx/sheet.ts';
import { inGreys } from '../repaint.ts';
import { fitRows } from '../sheet/fit-rows.ts';
import { createGrid, type Grid } from '../sheet/grid.ts';
import { readCellPictures } from './cell-pictures.ts';
import type { ChartOpener, Drawing, Openers } from './drawing.ts';
import { linkedPicture, type Source } from './linked-picture.ts';
import { readDrawings } from './read-drawings.ts';
import { readSparklines } from './sparklines.ts';
import { readVmlObjects } from './vml-objects.ts';

/** A thousand copies of a form may all show the same cells of one sheet. */
const sources = new WeakMap<Sheet, Source>();

/** All that lies over a sheet's cells and prints, from the bottom up. */
export async function allDrawings(
  grid: Grid,
  openChart: ChartOpener,
  pacer: Pacer,
): Promise<Drawing[]> {
  const { book } = grid;
  const sourceOf = async (sheet: Sheet): Promise<Source> => {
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

async function read(grid: Grid, openers: Openers, pacer: Pacer): Promise<Drawing[]> {
  return [
    ...readSparklines(grid),
    ...(await readCellPictures(grid)),
    ...(await readDrawings(grid, openers, pacer)),
    ...(await readVmlObjects(grid, openers)),
  ];
}
