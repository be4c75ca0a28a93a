import { encode } from 'fast-png';
import { deflateToZlib } from '../../platform/deflate.ts';

/** A picture file that has been read. One object serves every place where it stands. */
export interface Image {
  /** A browser shows this. */
  readonly file: Uint8Array;
  readonly mediaType: 'image/jpeg' | 'image/png' | 'image/gif';
  readonly width: number;
  readonly height: number;
  /** A PDF embeds these. */
  readonly samples: Samples;
  /** If any pixel is not opaque, this has one byte for each pixel, deflated. */
  readonly alpha?: Uint8Array;
}

export interface Samples {
  /** `png-rows` is deflated with a filter byte before each row. */
  readonly encoding: 'jpeg' | 'png-rows' | 'deflated';
  readonly channels: number;
  readonly bits: number;
  /** Adobe's programs store CMYK with 0 as full ink. */
  readonly inverted?: boolean;
  readonly data: Uint8Array;
}

/** A small file can unpack to more pixels than a browser tab has memory for. */
export const MOST_PIXELS = 50_000_000;

/** A PDF keeps colour and transparency apart. */
export async function fromPixels(rgba: Uint8Array): Promise<Pick<Image, 'samples' | 'alpha'>> {
  const count = rgba.length / 4;
  const rgb = new Uint8Array(count * 3);
  const alpha = new Uint8Array(count);
  let opaque = true;
  for (let pixel = 0; pixel < count; pixel++) {
    const opacity = rgba[pixel * 4 + 3] as number;
    alpha[pixel] = opacity;
    opaque &&= opacity === 255;
    // Readers blend neighbours when they scale, so a hidden black would darken a seal's edge.
    for (let channel = 0; channel < 3; channel++) {
      rgb[pixel * 3 + channel] = opacity === 0 ? 255 : (rgba[pixel * 4 + channel] as number);
    }
  }
  return {
    samples: { encoding: 'deflated', channels: 3, bits: 8, data: await deflateToZlib(rgb) },
    alpha: opaque ? undefined : await deflateToZlib(alpha),
  };
}

export interface Pixels {
  readonly width: number;
  readonly height: number;
  /** These go row by row from the top. */
  readonly rgba: Uint8Array;
}

/** Returns transparent pixels. Throws for a size that no sound picture has. */
export function blankPixels(width: number, height: number, most = MOST_PIXELS): Pixels {
  if (!(width > 0 && height > 0 && width * height <= most)) throw new RangeError('Bad size');
  return { width, height, rgba: new Uint8Array(width * height * 4) };
}

/**
 * Makes an image of pixels from a file that a browser cannot show. The PNG is encoded only if a
 * preview asks for it.
 */
export async function imageOf({ width, height, rgba }: Pixels): Promise<Image> {
  let file: Uint8Array | undefined;
  return {
    get file() {
      return (file ??= encode({ width, height, data: rgba }));
    },
    mediaType: 'image/png',
    width,
    height,
    ...(await fromPixels(rgba)),
  };
}
