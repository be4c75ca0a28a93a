import { familyNamed, type LineMetrics, type NamedFont } from './families.ts';

export const POINTS_PER_INCH = 72;
/** Windows at 100%, which a file's sizes are in unless it shows signs of another. */
export const USUAL_DPI = 96;

/** In pixels: 8 for 11 pt ＭＳ Ｐゴシック or 游ゴシック, 7 for Calibri. Columns are counted in this. */
export function digitWidth({ name, size }: NamedFont, dpi = USUAL_DPI): number {
  const { digit, japanese } = familyNamed(name);
  const em = (size * dpi) / POINTS_PER_INCH;
  // Hinting keeps a Latin font's digit to its true size, although the em is rounded up.
  return Math.max(1, Math.round((japanese ? Math.round(em) : em) * digit));
}

/** In points, a whole number of pixels. */
export function lineHeight({ name, size }: NamedFont, dpi = USUAL_DPI): number {
  const { line } = familyNamed(name);
  const em = Math.round((size * dpi) / POINTS_PER_INCH);
  const pixels =
    line.hinted?.[em] ??
    bareLine(line, em) + Math.round(em * (line.screenExtra ?? 0)) + line.screenPad;
  return (pixels * POINTS_PER_INCH) / dpi;
}

/** Before Excel adds to it, in the pixels or dots that the em is given in. */
export function bareLine({ parts }: LineMetrics, em: number): number {
  return parts.reduce((sum, part) => sum + Math.round(part * em), 0);
}
