import type { Bitmap } from './bitmap.ts';

// bwip-js has this symbology too, but its bars are not in Japan Post's proportions, and it refuses
// a long address, which the manual cuts short.

/**
 * L is a long bar, U an upper bar, D a lower bar and T a timing bar. The patterns stand for 0 to 9,
 * `-`, and CC1 to CC8.
 */
const PATTERNS =
  'LTT LLT LDU DLU LUD LTL DUL ULD UDL TLL TLT DUT DTU UDT TDU UTD TUD TTL LLL'.split(' ');
const [START, STOP] = ['LD', 'DL'];
const [HYPHEN, CC1, CC4] = [10, 11, 14];
const LENGTH = 20;

/** A bar and a space are each one module wide, and a long bar is six high. */
const MODULE_PIXELS = 8;
const MODULE_MM = 0.6;
/** Japan Post asks for a clear margin of 2 mm, even at the smallest size. */
const MARGIN_PIXELS = 34;
const BARS = 3 * (LENGTH + 1) + START.length + STOP.length;
const WIDTH = (2 * BARS - 1) * MODULE_PIXELS + 2 * MARGIN_PIXELS;
const HEIGHT = 6 * MODULE_PIXELS + 2 * MARGIN_PIXELS;

/** The picture's size is in millimetres. Sorting machines can read it down to 80% of that. */
export const POSTAL_SIZE = {
  width: (WIDTH / MODULE_PIXELS) * MODULE_MM,
  height: (HEIGHT / MODULE_PIXELS) * MODULE_MM,
  leastScale: 0.8,
};

/** Draws Japan Post's customer bar code. The content is digits, hyphens and capital letters. */
export function drawPostalBars(content: string): Bitmap {
  const values = [...[...content].flatMap(valuesOf), ...Array<number>(LENGTH).fill(CC4)].slice(
    0,
    LENGTH,
  );
  const sum = values.reduce((total, value) => total + value, 0);
  const check = (PATTERNS.length - (sum % PATTERNS.length)) % PATTERNS.length;
  const bars = START + [...values, check].map((value) => PATTERNS[value]).join('') + STOP;
  const moduleAt = (pixel: number): number => Math.floor((pixel - MARGIN_PIXELS) / MODULE_PIXELS);
  return {
    width: WIDTH,
    height: HEIGHT,
    isBlack(x, y) {
      // There is no bar in a space or in the margin.
      const bar = bars[moduleAt(x) / 2];
      const third = Math.floor(moduleAt(y) / 2);
      return bar !== undefined && (['LU', 'LUDT', 'LD'][third]?.includes(bar) ?? false);
    },
  };
}

/** A letter is written as one of three control codes, followed by a digit. */
function valuesOf(character: string): number[] {
  if (character === '-') return [HYPHEN];
  const value = parseInt(character, 36);
  return value < 10 ? [value] : [CC1 + Math.floor(value / 10) - 1, value % 10];
}
