import type { Sheet } from '../../xlsx/sheet.ts';
import type { Font } from '../../xlsx/styles.ts';
import { digitWidth, lineHeight } from '../fonts/families.ts';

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
