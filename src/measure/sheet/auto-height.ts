import { builtInFormat, formatValue } from '../../calc/format/format-value.ts';
import type { Area } from '../../xlsx/address.ts';
import { TALLEST_ROW } from '../../xlsx/limits.ts';
import type { Cell } from '../../xlsx/sheet-rows.ts';
import { type CellFormat, wrapsText } from '../../xlsx/styles.ts';
import type { Workbook } from '../../xlsx/workbook.ts';
import { lineHeight } from '../fonts/devices.ts';
import { textWidthOf } from '../text/characters.ts';
import { type CellText, lineHeights, measureText } from '../text/measure-text.ts';
import { textWidth } from '../text/text-margins.ts';
import { wrap } from '../text/wrap.ts';
import type { AreaIndex } from './area-index.ts';
import type { SheetAxis } from './axis.ts';

/** This is the distance from one upright character to the next below it, in ems. */
export const STACKED_PITCH = 1.1;
const STACKED = 255;

export interface RowContext {
  readonly workbook: Workbook;
  readonly columns: SheetAxis;
  readonly merges: AreaIndex<Area>;
}

/**
 * When it opens a file, Excel fits each row that stores no height to its text. This is 0 for one
 * line no larger than the Normal font, which the sheet's default height is made for.
 */
export function autoHeight(row: number, cells: readonly Cell[], around: RowContext): number {
  const needed = cells.reduce((most, cell) => Math.max(most, heightNeeded(row, cell, around)), 0);
  return Math.min(needed, TALLEST_ROW);
}

function heightNeeded(row: number, cell: Cell, around: RowContext): number {
  if (cell.value === null) return 0;
  const { workbook } = around;
  const { normalFont } = workbook.styles;
  const format = workbook.styles.format(cell.style);
  const { font } = format;
  const rotation = format.alignment?.number('textRotation') ?? 0;
  const isLarge = font.size > normalFont.size;
  const mayBreak = typeof cell.value === 'string' && wrapsText(format);
  if (!isLarge && !mayBreak && rotation === 0) return 0;
  const width = around.columns.size(cell.column);
  const [merge] = around.merges.at(row, cell.column);
  if (width === 0 || (merge && merge.bottom > merge.top)) return 0;
  const oneLine = isLarge ? lineHeight(font) : 0;
  // Excel does not fit a row to the lines of a merged cell.
  if (merge || (!mayBreak && rotation === 0)) return oneLine;

  const characters = measureText(shownText(cell, format, workbook), font);
  if (rotation === STACKED) {
    const lengths = wrap(characters, Infinity).map(({ start, end }) => end - start);
    return Math.max(0, ...lengths) * font.size * STACKED_PITCH;
  }
  if (rotation !== 0) {
    // 1 to 90 turn anticlockwise, and 91 to 180 stand for 1 to 90 clockwise.
    const degrees = rotation > 90 ? rotation - 90 : rotation;
    return textWidthOf(characters) * Math.sin((degrees * Math.PI) / 180) + font.size;
  }
  const lines = lineHeights(characters, textWidth(width, format, normalFont));
  return lines.length > 1 ? lines.reduce((sum, height) => sum + height) : oneLine;
}

function shownText({ value, runs }: Cell, format: CellFormat, { dateSystem }: Workbook): CellText {
  const code = format.numberFormatCode ?? builtInFormat(format.numberFormatId);
  const { text } = formatValue(value, code, dateSystem);
  return text === value && runs ? runs : text;
}
