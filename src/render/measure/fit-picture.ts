import { readPageSetup } from '../../measure/pages/page-setup.ts';
import { advance } from '../../measure/sheet/sizes.ts';
import type { AnchorPoint } from '../../xlsx/anchor.ts';
import { TALLEST_ROW } from '../../xlsx/limits.ts';
import type { Picture } from '../../xlsx/picture.ts';
import { EMU_PER_PIXEL, PIXELS_PER_POINT } from '../../xlsx/units.ts';
import type { CellContent } from '../cells/fill-command-cell.ts';
import type { Stamp } from '../cells/stamp-design.ts';
import { heightOf, type SheetCopy, widthOf } from '../draft/draft.ts';
import type { Pass } from '../layout/axis-map.ts';
import type { CommandCell } from '../plan/cell-plan.ts';
import { growRows, rowsOfBox, totalHeight } from './grow-rows.ts';
import { isPostalCode, postalWidth } from './postal-size.ts';

export interface PlacedPicture {
  readonly cell: CommandCell;
  readonly row: number;
  readonly pass: Pass;
  readonly content: CellContent;
  readonly image: Picture | Stamp;
}

/** As it is seen, after any turn. */
export interface Frame {
  readonly from: AnchorPoint;
  /** In EMU. */
  readonly width: number;
  readonly height: number;
}

const SMALL_FIT = 0.5;
/** A stamp's rim must not be taken for part of the box round it. */
const STAMP_SHARE = 0.92;

/** Keeps a picture off the cell's borders, where the cell is large enough to spare it. */
function margin(pixels: number): number {
  return pixels >= 80 ? 4 : pixels >= 40 ? 2 : 0;
}

function scaleFor(
  { image, content }: PlacedPicture,
  width: number,
  height: number,
  printScale: number,
): [number, number] {
  const [ownWidth, ownHeight] =
    image.turn % 180 ? [image.height, image.width] : [image.width, image.height];
  const largest = content.picture?.kind === 'file' && !content.picture.enlarge ? 1 : Infinity;
  const scale = Math.min(
    isPostalCode(content) ? postalWidth(printScale) / ownWidth : largest,
    (width - margin(width)) / ownWidth,
    (height - margin(height)) / ownHeight,
  );
  const share = image.format === 'stamp' ? STAMP_SHARE : 1;
  return [ownWidth * scale * share, ownHeight * scale * share];
}

/**
 * A row whose height the author never set grows to show the picture at the column's width.
 * Rows merged into one area are the size that the author wants, even at their default height.
 */
export function growToShow(sheet: SheetCopy, picture: PlacedPicture): void {
  const { box } = picture.cell;
  if (box.top < box.bottom || sheet.content.rows.get(box.top)?.element.flag('customHeight')) return;
  const [, fitted] = scaleFor(picture, box.width, Infinity, likelyScale(sheet, picture));
  const { image } = picture;
  const height = image.format === 'stamp' ? Math.min(fitted, image.height) / STAMP_SHARE : fitted;
  const points = (height + margin(height + 4)) / PIXELS_PER_POINT;
  growRows(sheet, [picture.row], Math.min(points, TALLEST_ROW));
}

/** What Fit to Page comes to is known only once the rows have their heights. */
function likelyScale({ plan }: SheetCopy, { content }: PlacedPicture): number {
  if (!isPostalCode(content)) return 1;
  const { fit, scale } = readPageSetup(plan.sheet.root);
  return fit ? SMALL_FIT : scale;
}

/** Centred in its cell or merged area, once all rows have their final heights. */
export function frameOf(sheet: SheetCopy, picture: PlacedPicture, printScale: number): Frame {
  const { box } = picture.cell;
  const rows = rowsOfBox(sheet, picture.cell, picture.row, picture.pass);
  const boxHeight = totalHeight(sheet, rows) * PIXELS_PER_POINT;
  const [width, height] = scaleFor(picture, box.width, boxHeight, printScale);
  const [column, left] = advance(box.left, box.right, (box.width - width) / 2, (each) =>
    widthOf(sheet, each),
  );
  const rowPixels = (row: number): number => heightOf(sheet, row) * PIXELS_PER_POINT;
  const [row, top] = advance(
    picture.row,
    picture.row + rows.length - 1,
    (boxHeight - height) / 2,
    rowPixels,
  );
  const emu = (pixels: number): number => Math.round(pixels * EMU_PER_PIXEL);
  return {
    from: { row, column, rowOffset: emu(top), columnOffset: emu(left) },
    width: emu(width),
    height: emu(height),
  };
}
