import { POSTAL_SIZE } from '../../codes/postal-bars.ts';
import { readPageSetup } from '../../measure/pages/page-setup.ts';
import { advance } from '../../measure/sheet/sizes.ts';
import { postalCodeTooSmall } from '../../messages/render.ts';
import type { Cause } from '../../problems/cause.ts';
import type { FilledPart } from '../../template/command.ts';
import type { AnchorPoint } from '../../xlsx/anchor.ts';
import { TALLEST_ROW } from '../../xlsx/limits.ts';
import type { Picture } from '../../xlsx/picture.ts';
import { EMU_PER_PIXEL, PIXELS_PER_POINT } from '../../xlsx/units.ts';
import type { CellContent } from '../cells/fill-command-cell.ts';
import type { Stamp } from '../cells/stamp-design.ts';
import { outputColumnWidth, outputRowHeight, type SheetCopy } from '../draft/draft.ts';
import type { Pass } from '../layout/axis-map.ts';
import type { CommandCell } from '../plan/cell-plan.ts';
import { growRows, rowsOfBox, totalHeight } from './row-heights.ts';

export interface PlacedPicture {
  readonly cell: CommandCell;
  readonly row: number;
  readonly pass: Pass;
  readonly content: CellContent;
  readonly image: Picture | Stamp;
}

/** The place and size of a picture as it is seen, after any turn. */
export interface Frame {
  readonly from: AnchorPoint;
  /** The width and height are in EMU. */
  readonly width: number;
  readonly height: number;
}

const SMALL_FIT = 0.5;
/** A stamp is drawn a little smaller, so that its rim is not taken for part of the box round it. */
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

/**
 * Guesses the print scale, since that of Fit to Page is known only once the rows have their
 * heights.
 */
function likelyScale({ plan }: SheetCopy, { content }: PlacedPicture): number {
  if (!isPostalCode(content)) return 1;
  const { fit, scale } = readPageSetup(plan.sheet.root);
  return fit ? SMALL_FIT : scale;
}

/** Centres the picture in its cell or merged area. All rows must have their final heights. */
export function frameOf(sheet: SheetCopy, picture: PlacedPicture, printScale: number): Frame {
  const { box } = picture.cell;
  const rows = rowsOfBox(sheet, picture.cell, picture.row, picture.pass);
  const boxHeight = totalHeight(sheet, rows) * PIXELS_PER_POINT;
  const [width, height] = scaleFor(picture, box.width, boxHeight, printScale);
  const [column, left] = advance(box.left, box.right, (box.width - width) / 2, (each) =>
    outputColumnWidth(sheet, each),
  );
  const rowPixels = (row: number): number => outputRowHeight(sheet, row) * PIXELS_PER_POINT;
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

// Sorting machines read Japan Post's bar code at one size on paper, whatever room its cell has.

const PIXELS_PER_MM = 36_000 / EMU_PER_PIXEL;

export function isPostalCode({ picture }: FilledPart): boolean {
  return picture?.kind === 'code' && picture.symbology === 'japanpost';
}

/** Gives the bar code's width in pixels, on a sheet that is printed at that scale. */
function postalWidth(printScale: number): number {
  return (POSTAL_SIZE.width * PIXELS_PER_MM) / printScale;
}

/** Returns undefined if a bar code that many pixels wide can be read. */
export function whyTooSmall(width: number, printScale: number): Cause | undefined {
  if (width >= postalWidth(printScale) * POSTAL_SIZE.leastScale) return undefined;
  // The width includes the room that a picture leaves to its cell's borders.
  const wide = Math.ceil((POSTAL_SIZE.width + 2) * POSTAL_SIZE.leastScale);
  const tall = Math.ceil(POSTAL_SIZE.height * POSTAL_SIZE.leastScale);
  const percent = Math.round(printScale * 100);
  return postalCodeTooSmall(percent, wide, tall);
}
