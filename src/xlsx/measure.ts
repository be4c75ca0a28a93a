import type { Sheet } from './sheet.ts';
import type { Font } from './styles.ts';

export const PIXELS_PER_POINT = 96 / 72;
export const EMU_PER_PIXEL = 9_525;
export const EMU_PER_POINT = EMU_PER_PIXEL * PIXELS_PER_POINT;

/** A digit's width and a line's height in ems, chosen to give Excel's pixels at the usual sizes. */
const FACES: readonly { name: RegExp; digit: number; line: number }[] = [
  { name: /メイリオ|^Meiryo$/i, digit: 0.621, line: 1.7 },
  { name: /Meiryo/i, digit: 0.621, line: 1.43 },
  { name: /游|^Yu (Gothic|Mincho)(?! UI)/i, digit: 0.556, line: 1.7 },
  { name: /^(MS|HG|IPA|BIZ|SimSun|宋体)/i, digit: 0.52, line: 1.23 },
  { name: /Calibri|Carlito|Aptos Narrow/i, digit: 0.507, line: 1.36 },
  { name: /Times|Liberation Serif/i, digit: 0.5, line: 1.3 },
  { name: /Arial|Helvetica|Liberation Sans/i, digit: 0.556, line: 1.28 },
  { name: /Verdana/i, digit: 0.636, line: 1.28 },
];
const OTHER_FACE = { digit: 0.54, line: 1.36 };

function faceOf(font: Font): typeof OTHER_FACE {
  const name = font.name.normalize('NFKC');
  return FACES.find((face) => face.name.test(name)) ?? OTHER_FACE;
}

/** In pixels: 8 for 11 pt ＭＳ Ｐゴシック or 游ゴシック, 7 for Calibri. */
export function digitWidth(font: Font): number {
  return Math.max(1, Math.round(font.size * PIXELS_PER_POINT * faceOf(font).digit));
}

/** In points, a whole number of pixels. */
export function lineHeight(font: Font): number {
  return Math.round(font.size * PIXELS_PER_POINT * faceOf(font).line) / PIXELS_PER_POINT;
}

/** Sizes by Excel's measure. A hidden row or column measures 0. */
export interface SheetMeasure {
  /** In pixels. */
  columnWidth(column: number): number;
  /** In points, as stored; Excel may fit a row that stores none to its text. */
  rowHeight(row: number): number;
  readonly defaultRowHeight: number;
}

export function measureSheet({ root, rows }: Sheet, normalFont: Font): SheetMeasure {
  const digit = digitWidth(normalFont);
  const toPixels = (width: number): number =>
    Math.trunc(((256 * width + Math.trunc(128 / digit)) / 256) * digit);
  const defaults = root.child('sheetFormatPr');
  const padded = (defaults?.number('baseColWidth') ?? 8) * digit + 2 * Math.ceil(digit / 4) + 1;
  const defaultWidth =
    toPixels(defaults?.number('defaultColWidth') ?? 0) || Math.ceil(padded / 8) * 8;
  const defaultRowHeight = defaults?.number('defaultRowHeight') || lineHeight(normalFont);
  const columns = root
    .children('cols')
    .flatMap((group) => group.children('col'))
    .map((column) => {
      const width = column.number('width');
      const pixels = column.flag('hidden')
        ? 0
        : width === undefined
          ? defaultWidth
          : toPixels(width);
      return { first: column.number('min') ?? 0, last: column.number('max') ?? 0, pixels };
    });
  return {
    defaultRowHeight,
    columnWidth: (column) =>
      columns.find(({ first, last }) => first <= column && column <= last)?.pixels ?? defaultWidth,
    rowHeight: (number) => {
      const row = rows.get(number)?.element;
      const hidden = row ? row.flag('hidden') : defaults?.flag('zeroHeight');
      return hidden ? 0 : (row?.number('ht') ?? defaultRowHeight);
    },
  };
}

/** Which row or column a distance from the start of `first` ends in, and how far into it. */
export function advance(
  first: number,
  last: number,
  distance: number,
  sizeOf: (index: number) => number,
): [number, number] {
  let [index, rest] = [first, distance];
  while (index < last && rest > 0 && rest >= sizeOf(index)) rest -= sizeOf(index++);
  return [index, rest];
}
