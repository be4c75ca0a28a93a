const packed =
  (size: number, write: (buffer: Buffer, value: number) => unknown) =>
  (...values: (number | Buffer)[]) =>
    Buffer.concat(
      values.map((value) => {
        if (typeof value !== 'number') return value;
        const buffer = Buffer.alloc(size);
        write(buffer, value);
        return buffer;
      }),
    );

export const longs = packed(4, (buffer, value) => buffer.writeInt32LE(value | 0));
export const shorts = packed(2, (buffer, value) => buffer.writeUInt16LE(value & 0xffff));
export const floats = packed(4, (buffer, value) => buffer.writeFloatLE(value));
export const colour = (rgb: string) => Buffer.from(`${rgb}00`, 'hex');
const padded = (bytes: Buffer, length: number) => Buffer.concat([bytes], length);

export function emfRecord(type: number, ...fields: (number | Buffer)[]) {
  const body = longs(...fields);
  const length = Math.ceil(body.length / 4) * 4;
  return longs(type, length + 8, padded(body, length));
}

/** 168 by 80 points, which is B2:C5, on a device with one pixel to a point. */
export function emf(...records: Buffer[]) {
  const frame = [0, 0, 5927, 2822];
  const body = Buffer.concat([...records, emfRecord(14, 0, 16, 20)]);
  const counts = [body.length + 88, records.length + 2, 8, 0, 0, 0];
  const header = [0, 0, 167, 79, ...frame, 0x464d4520, 0x10000, ...counts, 720, 720, 254, 254];
  return Buffer.concat([emfRecord(1, ...header), body]);
}

/** Selects a brush of that colour, and no pen. */
export const emfBrush = (rgb: string) =>
  Buffer.concat([emfRecord(39, 1, 0, colour(rgb), 0), emfRecord(37, 1), emfRecord(37, 0x80000008)]);

/** In a 12-point font, from the baseline. */
export function emfText(text: string, x: number, y: number, advance: number, options = 0) {
  const name = padded(Buffer.from('ＭＳ ゴシック', 'utf16le'), 64);
  const letters = padded(Buffer.from(text, 'utf16le'), Math.ceil(text.length / 2) * 4);
  const advances = longs(...Array<number>(text.length).fill(advance));
  const reference = [x, y, text.length, 76, options, 0, 0, 0, 0, 76 + letters.length];
  return Buffer.concat([
    emfRecord(82, 2, -12, 0, 0, 0, 400, 0, 0, name),
    emfRecord(37, 2),
    emfRecord(22, 24),
    emfRecord(84, 0, 0, 0, 0, 1, floats(1, 1), ...reference, letters, advances),
  ]);
}

export function wmfRecord(type: number, ...fields: (number | Buffer)[]) {
  const body = shorts(...fields);
  return Buffer.concat([longs(body.length / 2 + 3), shorts(type), body]);
}

/** Of the same size as `emf`. */
export function wmf(records: Buffer[], isPlaceable = true) {
  const placeable = isPlaceable ? [longs(0x9ac6cdd7), shorts(0, 0, 0, 168, 80, 72, 0, 0, 0)] : [];
  const header = shorts(1, 9, 0x300, 0, 0, 4, 0, 0, 0);
  return Buffer.concat([...placeable, header, wmfRecord(0x20c, 80, 168), ...records, wmfRecord(0)]);
}

export const dibHeader = (width: number, height: number, depth: number, method = 0, colours = 0) =>
  longs(40, width, height, shorts(1, depth), method, 0, 0, 0, colours, 0);

/** `info` is the header with its masks or its palette. */
export const bmp = (info: Buffer, bits: string) =>
  Buffer.concat([Buffer.from('BM'), longs(0, 0, 14 + info.length), info, Buffer.from(bits, 'hex')]);
