import sharp, { type Sharp } from 'sharp';

/** Seeded noise, smoothed up to the full size from squares of `grain` pixels. */
function noise(width: number, height: number, grain: number, seed: number): Promise<Buffer> {
  const raw = {
    width: Math.ceil(width / grain),
    height: Math.ceil(height / grain),
    channels: 3,
  } as const;
  let state = seed * 7919 + grain;
  const next = (): number => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) >>> 24;
  const bytes = Uint8Array.from({ length: raw.width * raw.height * 3 }, next);
  return sharp(bytes, { raw }).resize(width, height, { fit: 'fill' }).raw().toBuffer();
}

/** Something that compresses as a photo does: broad colours, texture, and a sensor's grain. */
export async function photo(width: number, height: number, seed = 1): Promise<Sharp> {
  const [broad, texture, grain] = (await Promise.all(
    [Math.ceil(width / 6), 12, 2].map((size) => noise(width, height, size, seed)),
  )) as [Buffer, Buffer, Buffer];
  const mixed = broad.map(
    (value, at) => value * 0.65 + (texture[at] as number) * 0.25 + (grain[at] as number) * 0.1,
  );
  return sharp(mixed, { raw: { width, height, channels: 3 } });
}

/** EXIF data as a phone writes it, with a position in the open sea. */
export const WHERE_TAKEN = {
  IFD0: { Make: 'Example' },
  IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '30/1 0/1 0/1' },
};

/** Taken upright and stored on its side, in Display P3. Its patch of #c83214 belongs at the top right. */
export async function phonePhoto(): Promise<Buffer> {
  const input = {
    create: { width: 400, height: 400, channels: 3, background: '#c83214' },
  } as const;
  const patched = (await photo(2000, 1000)).composite([{ input, left: 0, top: 0 }]);
  return sharp(await patched.removeAlpha().png({ compressionLevel: 0 }).toBuffer())
    .withMetadata({ orientation: 6 })
    .withExifMerge(WHERE_TAKEN)
    .withIccProfile('p3')
    .jpeg({ quality: 92 })
    .toBuffer();
}

/** The header of an iPhone's photo, without a picture that anything could decode. */
export const HEIC = new Uint8Array(
  Buffer.concat([Buffer.from('\0\0\0\x18ftypheic\0\0\0\0mif1heic', 'latin1'), Buffer.alloc(64)]),
);
