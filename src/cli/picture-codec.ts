import type { Sharp } from 'sharp';
import type { PictureCodec, PixelSize } from '../render/cells/scale-picture.ts';

/**
 * This uses sharp, which is loaded only when a picture needs it. It reads WebP, AVIF and TIFF, but
 * not HEIC.
 */
export const sharpCodec: PictureCodec = {
  async open(bytes) {
    const { default: sharp } = await import('sharp');
    const source = sharp(bytes, { autoOrient: true, failOn: 'truncated' });
    const { autoOrient, format } = await source.metadata();
    // The plugin cannot draw an SVG, and the tool must make the same file as the plugin.
    if (format === 'svg') return undefined;
    const resized = (size: PixelSize): Sharp => source.clone().resize({ ...size, fit: 'fill' });
    return {
      ...autoOrient,
      pixels: (size) => resized(size).toColourspace('srgb').ensureAlpha().raw().toBuffer(),
      encode: (size, to, quality) =>
        (to === 'png'
          ? resized(size).png()
          : resized(size).jpeg({ quality: Math.round(quality * 100) })
        ).toBuffer(),
      close: () => void source.destroy(),
    };
  },
};
