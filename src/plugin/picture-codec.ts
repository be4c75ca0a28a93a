import type { PictureCodec, PixelSize } from '../render/cells/scale-picture.ts';

/** The browser's own decoder. It obeys a photo's EXIF rotation and its colour profile. */
export const browserCodec: PictureCodec = {
  async open(bytes) {
    const bitmap = await createImageBitmap(new Blob([bytes as Uint8Array<ArrayBuffer>]));
    return {
      width: bitmap.width,
      height: bitmap.height,
      pixels: async (size) =>
        contextOf(drawn(bitmap, size, 'low')).getImageData(0, 0, size.width, size.height).data,
      async encode(size, format, quality) {
        const canvas = scaled(bitmap, size);
        const blob = await canvas.convertToBlob({ type: `image/${format}`, quality });
        release(canvas);
        return new Uint8Array(await blob.arrayBuffer());
      },
      close: () => bitmap.close(),
    };
  },
};

type Source = ImageBitmap | OffscreenCanvas;

/**
 * Halves the picture step by step, since some browsers skip pixels when they shrink by more at
 * once.
 */
function scaled(source: Source, size: PixelSize): OffscreenCanvas {
  const half = { width: Math.ceil(source.width / 2), height: Math.ceil(source.height / 2) };
  if (half.width <= size.width) return drawn(source, size, 'high');
  // At exactly half, the plainest smoothing is exact, and needs no smaller copies of its own.
  const step = drawn(source, half, 'low');
  const result = scaled(step, size);
  release(step);
  return result;
}

/** A canvas keeps its memory until it is collected, unless it is emptied. */
function release(canvas: OffscreenCanvas): void {
  canvas.width = canvas.height = 0;
}

function drawn(
  source: Source,
  { width, height }: PixelSize,
  quality: ImageSmoothingQuality,
): OffscreenCanvas {
  const canvas = new OffscreenCanvas(width, height);
  const context = contextOf(canvas);
  // eslint-disable-next-line browsers/supported-api -- Ignored there, which `scaled` makes up for.
  context.imageSmoothingQuality = quality;
  context.drawImage(source, 0, 0, width, height);
  return canvas;
}

function contextOf(canvas: OffscreenCanvas): OffscreenCanvasRenderingContext2D {
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('The browser has no memory left for a canvas');
  return context;
}
