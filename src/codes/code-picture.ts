import type { Symbology } from '../template/command.ts';
import { type Bitmap, encodePng } from './bitmap.ts';
import { drawPostalBars } from './postal-bars.ts';
import { postalContent } from './postal-content.ts';
import { drawQr } from './qr.ts';

export interface CodePicture {
  readonly png: Uint8Array;
  /** The size is in pixels, and includes the quiet zone. */
  readonly width: number;
  readonly height: number;
}

/** Throws a FillError for a value that the symbology cannot hold, and for an empty one. */
export async function codePicture(symbology: Symbology, text: string): Promise<CodePicture> {
  const ink = await draw(symbology, text);
  return { png: encodePng(ink), width: ink.width, height: ink.height };
}

async function draw(symbology: Symbology, text: string): Promise<Bitmap> {
  if (symbology === 'qr') return drawQr(text);
  if (symbology === 'japanpost') return drawPostalBars(postalContent(text));
  // bwip-js decodes its fonts as it loads, and most templates have no bar code.
  const { drawBarCode: drawBars } = await import(/* webpackMode: "eager" */ './bars.ts');
  return drawBars(symbology, text);
}
