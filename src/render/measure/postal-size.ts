import { POSTAL_SIZE } from '../../codes/postal-bars.ts';
import { type Cause, cause } from '../../problems/cause.ts';
import type { FilledPart } from '../../template/command.ts';
import { EMU_PER_PIXEL } from '../../xlsx/units.ts';

// Sorting machines read Japan Post's bar code at one size on paper, whatever room its cell has.

const PIXELS_PER_MM = 36_000 / EMU_PER_PIXEL;

export function isPostalCode({ picture }: FilledPart): boolean {
  return picture?.kind === 'code' && picture.symbology === 'japanpost';
}

/** In pixels, on a sheet that is printed at that scale. */
export function postalWidth(printScale: number): number {
  return (POSTAL_SIZE.width * PIXELS_PER_MM) / printScale;
}

/** Undefined if a bar code that many pixels wide can be read. */
export function whyTooSmall(width: number, printScale: number): Cause | undefined {
  if (width >= postalWidth(printScale) * POSTAL_SIZE.leastScale) return undefined;
  // With the room that a picture leaves to its cell's borders.
  const [wide, tall] = [POSTAL_SIZE.width + 2, POSTAL_SIZE.height].map((size) =>
    Math.ceil(size * POSTAL_SIZE.leastScale),
  );
  const percent = Math.round(printScale * 100);
  return cause(
    'code-too-small',
    {
      ja: `セルが小さいため、カスタマバーコードを読み取れる大きさで印刷できません (印刷の倍率は ${percent}%)。`,
      en: `The cell is too small for a customer bar code that can be read (the sheet prints at ${percent}%).`,
    },
    {
      ja: `印刷したときに幅 ${wide} mm、高さ ${tall} mm 以上になるよう、セルを広げるか結合してください。`,
      en: `Enlarge or merge the cell, to at least ${wide} mm wide and ${tall} mm high on paper.`,
    },
  );
}
