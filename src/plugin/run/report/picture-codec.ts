import type { PictureCodec, Size } from '../../../render/cells/scale-picture.ts';

/** The browser's own decoder. It obeys a photo's EXIF rotation and its colour profile. */
export const browserCodec: PictureCodec = {
  async open(bytes) {
    const bitmap = await createImageBitmap(new Blob([bytes as Uint8Array<ArrayBuffer>]));
    return {
      width: bitmap.width,
      height: bitmap.height,
      pixels: async (size) =>
        contextOf(drawn(bitmap, size)).getImageData(0, 0, size.width, size.height).data,
      async encode(size, format, quality) {
        const blob = await scaled(bitmap, size).convertToBlob({ type: `image/${format}`, quality });
        return new Uint8Array(await blob.arrayBuffer());
      },
      close: () => bitmap.close(),
    };
  },
};

type Source = ImageBitmap | OffscreenCanvas;

/** Halves it step by step, since some browsers skip pixels when they shrink by more at once. */
function scaled(source: Source, size: Size): OffscreenCanvas {
  const half = { width: Math.ceil(source.width / 2), height: Math.ceil(source.height / 2) };
  if (half.width <= size.width) return drawn(source, size);
  const step = drawn(source, half);
  const result = scaled(step, size);
  // A canvas keeps its memory until it is collected, unless it is emptied.
  step.width = step.height = 0;
  return result;
}

function drawn(source: Source, { width, height }: Size): OffscreenCanvas {
  const canvas = new OffscreenCanvas(width, height);
  const context = contextOf(canvas);
  context.imageSmoothingQuality = 'high';
  context.drawImage(source, 0, 0, width, height);
  return canvas;
}

function contextOf(canvas: OffscreenCanvas): OffscreenCanvasRenderingContext2D {
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('The browser has no memory left for a canvas');
  return context;
}
