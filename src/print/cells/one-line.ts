import { textWidthOf } from '../../measure/text/characters.ts';
import { type Area, LAST_COLUMN } from '../../xlsx/address.ts';
import type { CellValue } from '../../xlsx/cell-value.ts';
import { clipped } from '../geometry.ts';
import type { Box } from '../page.ts';
import type { Look } from '../style/look.ts';
import { drawBlock } from '../text/block.ts';
import { FULL_SIZE, type Sizing } from '../text/draw-line.ts';
import type { Glyph } from '../text/glyphs.ts';
import { type HorizontalAlignment, type Line, makeLine, shareLeft } from '../text/lines.ts';
import { smallestFit } from './content.ts';
import type { Patch } from './patch.ts';
import { spillOf } from './spill.ts';
import type { DrawnText } from './turned-text.ts';

/** A number that does not fit is narrowed this far before it is made smaller. */
const NARROWEST_NUMBER = 0.85;
/** Letters stop short of their em square, so a row may be somewhat lower than its font. */
const TALLEST_UNCLIPPED = 1.2;

/** One cell's text, and where it goes. */
export interface TextInCell {
  readonly patch: Patch;
  readonly own: Area;
  readonly box: Box;
  readonly look: Look;
  readonly glyphs: readonly Glyph[];
  readonly align: HorizontalAlignment;
  readonly value: CellValue;
  /** It is set if the cell is not merged. */
  readonly isSingle: boolean;
}

export interface DrawnCellText extends DrawnText {
  /** The cells that the text lies in. */
  readonly covers: Area;
}

interface Fit {
  readonly covers: Area;
  readonly sizing: Sizing;
  readonly cut: boolean;
}

export function drawOneLine(setting: TextInCell): DrawnCellText {
  const { patch, box, look, glyphs, align } = setting;
  const line = makeLine(glyphs, align, glyphs[0] as Glyph);
  const { covers, sizing, cut } = fitLine(line, setting);
  const operations = drawBlock({ lines: [line], sizing }, box, look.alignment.down);
  const overhangs =
    (sizing === FULL_SIZE && line.width > box.width) ||
    line.size * sizing.scale > box.height * TALLEST_UNCLIPPED;
  return {
    operations: overhangs ? [clipped(patch.boxOf(covers), operations)] : operations,
    cut,
    covers,
  };
}

function fitLine(line: Line, { patch, own, box, look, value, isSingle }: TextInCell): Fit {
  const { shrinks, across } = look.alignment;
  const excess = line.width - box.width;
  if (excess <= 0) return { covers: own, sizing: FULL_SIZE, cut: false };
  if (shrinks || typeof value !== 'string') {
    const fit = box.width / line.width;
    const squeeze = shrinks ? 1 : Math.max(fit, NARROWEST_NUMBER);
    return { covers: own, sizing: { scale: fit / squeeze, squeeze }, cut: false };
  }

  const { grid, printed } = patch;
  const share = shareLeft(line.align);
  // Excel cuts text at the cell's edge, so a line may use its padding before it runs into the next
  // cell.
  const cell = patch.boxOf(own);
  const padding = { left: box.x - cell.x, right: cell.x + cell.width - box.x - box.width };
  const needs = {
    left: excess * share - padding.left,
    right: excess * (1 - share) - padding.right,
  };
  const isPrinted = printed.left <= own.left && own.left <= printed.right;
  const limits = isPrinted ? printed : { left: 1, right: LAST_COLUMN };
  const covers = isSingle && across !== 'fill' ? spillOf(grid, own, needs, limits) : own;
  const before = grid.columns.size(covers.left, own.left - 1);
  const after = grid.columns.size(own.right + 1, covers.right);
  const left = before + padding.left;
  const right = after + padding.right;
  if (!losesInk(line.glyphs, needs.left - before, needs.right - after))
    return { covers, sizing: FULL_SIZE, cut: false };

  const squeezeWith = (toLeft: number, toRight: number): number => {
    const gained = share === 0 ? toRight : share === 1 ? toLeft : 2 * Math.min(toLeft, toRight);
    return (box.width + gained) / line.width;
  };
  const smallest = smallestFit(grid, look);
  if (squeezeWith(left, right) < smallest) return { covers, sizing: FULL_SIZE, cut: true };
  const squeeze = Math.max(smallest, squeezeWith(before, after));
  return { covers, sizing: { scale: 1, squeeze }, cut: false };
}

/** Tells whether anything but spaces lies within those widths of the line's two ends. */
function losesInk(glyphs: readonly Glyph[], left: number, right: number): boolean {
  const blankStart = (from: readonly Glyph[]): number => {
    const ink = from.findIndex(({ written }) => written.trim() !== '');
    return ink < 0 ? Infinity : textWidthOf(from.slice(0, ink));
  };
  return left > blankStart(glyphs) || right > blankStart(glyphs.toReversed());
}
