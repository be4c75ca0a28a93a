import { encode } from 'fast-png';

/** A black and white picture, which says for each pixel whether it is black. */
export interface Bitmap {
  readonly width: number;
  readonly height: number;
  isBlack(x: number, y: number): boolean;
}

/** Writes a PNG with one bit for each pixel. The bit is set for white. */
export function encodePng({ width, height, isBlack }: Bitmap): Uint8Array {
  const bytesInARow = Math.ceil(width / 8);
  const data = new Uint8Array(bytesInARow * height);
  for (let y = 0; y < height; y++) {
    for (let left = 0; left < width; left += 8) {
      let byte = 0;
      for (let x = left; x < left + 8; x++) byte = byte * 2 + (x < width && isBlack(x, y) ? 0 : 1);
      data[y * bytesInARow + left / 8] = byte;
    }
  }
  return encode({ width, height, data, depth: 1, channels: 1 }, { zlib: { level: 6 } });
}
