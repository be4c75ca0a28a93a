import { correction, generate, mode } from 'lean-qr';
import { nothingToEncode, tooLongForQr } from '../messages/codes.ts';
import { FillError } from '../problems/errors.ts';
import type { Bitmap } from './bitmap.ts';

/**
 * The largest symbol holds this many bytes at error correction level M, besides the marker for
 * UTF-8.
 */
const MOST_BYTES = 2330;
const QUIET_ZONE = 4;
/** This keeps the code sharp when a cell enlarges the picture. */
const LEAST_PIXELS = 400;

export function drawQr(text: string): Bitmap {
  if (text === '') throw new FillError(nothingToEncode('QR'));
  const { length } = new TextEncoder().encode(text);
  if (length > MOST_BYTES) throw new FillError(tooLongForQr(length, MOST_BYTES));
  // `utf8` writes the marker, without which a reader often guesses Shift_JIS.
  const content = length === text.length ? text : mode.utf8(text);
  const symbol = generate(content, { minCorrectionLevel: correction.M });

  const modules = symbol.size + 2 * QUIET_ZONE;
  const scale = Math.max(4, Math.ceil(LEAST_PIXELS / modules));
  const moduleAt = (pixel: number): number => Math.floor(pixel / scale) - QUIET_ZONE;
  return {
    width: modules * scale,
    height: modules * scale,
    isBlack: (x, y) => symbol.get(moduleAt(x), moduleAt(y)),
  };
}
