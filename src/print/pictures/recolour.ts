import { remember } from '../../util/once.ts';
import type { Colour } from '../page.ts';
import { channelsOf } from '../style/colour-maths.ts';
import { type Image, imageOf } from './image.ts';
import { pixelsOf } from './read-image.ts';

/** Holds the settings of Corrections and Color in Excel's Picture Format. */
export interface Recolouring {
  readonly transparent?: Colour;
  readonly isGrey?: boolean;
  /** A pixel that is at least this light, from 0 to 1, becomes white, and any other black. */
  readonly threshold?: number;
  /** Black and white become these two colours. */
  readonly tones?: readonly Colour[];
  /** Brightness and contrast each go from -1 to 1. */
  readonly brightness?: number;
  readonly contrast?: number;
}

/** Each result is kept, so that a logo on a thousand sheets is still one picture in the PDF. */
const made = new WeakMap<Image, Map<string, Promise<Image | undefined>>>();

/** Returns undefined for a JPEG, which goes into the PDF without being decoded. */
export function recolour(image: Image, change: Recolouring): Promise<Image | undefined> {
  const ofImage = remember(made, image, () => new Map());
  return remember(ofImage, JSON.stringify(change), async () => {
    const pixels = pixelsOf(image);
    if (pixels) repaint(pixels.rgba, change);
    return pixels && imageOf(pixels);
  });
}

function repaint(rgba: Uint8Array, change: Recolouring): void {
  const { transparent, threshold, tones, brightness = 0, contrast = 0 } = change;
  const key = transparent ? parseInt(transparent, 16) : undefined;
  const [dark, pale] = (tones ?? []).map(channelsOf);
  const isGrey = change.isGrey || threshold !== undefined || tones !== undefined;
  const gain = contrast > 0 ? 1 / Math.max(0.001, 1 - contrast) : 1 + contrast;
  const out = new Uint8ClampedArray(rgba.buffer, rgba.byteOffset, rgba.length);
  for (let at = 0; at < out.length; at += 4) {
    const [red = 0, green = 0, blue = 0] = [out[at], out[at + 1], out[at + 2]];
    if (((red << 16) | (green << 8) | blue) === key) out[at + 3] = 0;
    let light = (0.299 * red + 0.587 * green + 0.114 * blue) / 255;
    if (threshold !== undefined) light = Number(light >= threshold);
    for (let channel = 0; channel < 3; channel++) {
      const [from, to] = [dark?.[channel] ?? 0, pale?.[channel] ?? 1];
      const value = isGrey ? from + (to - from) * light : (out[at + channel] ?? 0) / 255;
      // Office adds half of the brightness before the contrast, and half after it.
      out[at + channel] = 255 * ((value + brightness / 2 - 0.5) * gain + 0.5 + brightness / 2);
    }
  }
}
