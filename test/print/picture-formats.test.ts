import fc from 'fast-check';
import sharp from 'sharp';
import { OPAQUE } from '../../src/print/graphic.ts';
import { readMetafile } from '../../src/print/metafiles/read-metafile.ts';
import { readBmp } from '../../src/print/pictures/bmp.ts';
import { readImage } from '../../src/print/pictures/read-image.ts';
import { readTiff } from '../../src/print/pictures/tiff.ts';
import { createTypesetter } from '../../src/print/text/glyphs.ts';
import { anchor, drawing, picture } from './support/drawings.ts';
import {
  bmp,
  colour,
  dibHeader,
  emf,
  emfBrush,
  emfRecord,
  emfText,
  floats,
  longs,
  shorts,
  wmf,
  wmfRecord,
} from './support/metafiles.ts';
import { describePdf, print, x, y } from './support/workbooks.ts';

const [RED, BLUE, WHITE] = ['FF0000', '0000FF', 'FFFFFF'];
const hex = (text: string) => Buffer.from(text, 'hex');
const palette = hex('0000ff00ff000000');
const inPalette = (depth: number, method = 0) => longs(dibHeader(2, 2, depth, method, 2), palette);

/** Each is red and blue over blue and blue. */
const BITMAPS = {
  '1 bit': bmp(inPalette(1), 'c000000040000000'),
  '4 bits': bmp(inPalette(4), '1100000001000000'),
  '8 bits': bmp(inPalette(8), '0101000000010000'),
  'runs of 8 bits': bmp(inPalette(8, 1), '020100000003000100000001'),
  'runs of 4 bits': bmp(inPalette(4, 2), '0211000002010001'),
  '16 bits': bmp(dibHeader(2, 2, 16), '1f001f00007c1f00'),
  masks: bmp(longs(dibHeader(2, 2, 16, 3), 0xf800, 0x7e0, 0x1f), '1f001f0000f81f00'),
  '24 bits': bmp(dibHeader(2, 2, 24), 'ff0000ff000000000000ffff00000000'),
  'top row first': bmp(dibHeader(2, -2, 32), '0000ff00ff000000ff000000ff000000'),
  'OS/2': bmp(longs(12, shorts(2, 2, 1, 1), hex('0000ffff0000')), 'c000000040000000'),
};

test.each(Object.entries(BITMAPS))('a BMP: %s', (_, file) => {
  expect(Buffer.from(readBmp(file).rgba).toString('hex')).toBe(`ff0000ff${'0000ffff'.repeat(3)}`);
});

/** Varied enough to fill LZW's table several times. */
const speckled = Buffer.from(
  Array.from({ length: 96 * 96 * 3 }, (_, at) => (at % 900 < 200 ? 7 : (at * at) % 251)),
);
const tiff = (compression: string, width = 96) =>
  sharp(speckled, { raw: { width: 96, height: 96, channels: 3 } })
    .resize(width)
    .tiff({ compression })
    .toBuffer();

test.each(['none', 'packbits', 'lzw', 'deflate'])('a TIFF from libtiff: %s', async (method) => {
  const { rgba } = readTiff(await tiff(method));
  expect(Buffer.from(rgba.filter((_, at) => at % 4 < 3)).equals(speckled)).toBe(true);
});

const square = (left: number, top: number, side: number) =>
  shorts(left, top, left + side, top, left + side, top + side, left, top + side);
const ring = [square(10, 10, 60), square(30, 30, 20)];
const bits = hex('ff0000ff000000000000ffff00000000');
const wmfBrush = (rgb: string, place: number) => [
  wmfRecord(0x2fc, 0, colour(rgb), 0),
  wmfRecord(0x12d, place),
];

/** A red ring on the left, and a blue square on the right. */
const LOGOS = {
  'EMF polygons': emf(
    emfBrush(RED),
    emfRecord(91, 0, 0, 0, 0, 2, 8, 4, 4, ...ring),
    emfBrush(BLUE),
    emfRecord(43, 100, 20, 140, 60),
  ),
  'EMF paths, transforms and clips': emf(
    emfBrush(RED),
    emfRecord(33),
    emfRecord(35, floats(2, 0, 0, 2, 10, 10)),
    emfRecord(29, 10, 10, 20, 20),
    emfRecord(59),
    emfRecord(27, 0, 0),
    emfRecord(89, 0, 0, 0, 0, 3, shorts(30, 0, 30, 30, 0, 30)),
    emfRecord(61),
    emfRecord(60),
    emfRecord(62, 0, 0, 0, 0),
    emfRecord(34, -1),
    emfBrush(BLUE),
    emfRecord(75, 48, 5, 32, 1, 1, 16, 0, 0, 0, 0, 100, 20, 140, 60),
    emfRecord(17, 8),
    emfRecord(9, 1, -1),
    emfRecord(11, 10, 10),
    emfRecord(42, -20, 20, 40, -40),
  ),
  ...Object.fromEntries(
    [true, false].map((isPlaceable) => [
      isPlaceable ? 'WMF' : 'WMF without a placeable header',
      wmf(
        [
          ...wmfBrush(RED, 0),
          wmfRecord(0x538, 2, 4, 4, ...ring),
          wmfRecord(0x1f0, 0),
          ...wmfBrush(BLUE, 0),
          wmfRecord(0x416, 60, 140, 20, 100),
          wmfRecord(0x41b, 80, 168, 0, 0),
        ],
        isPlaceable,
      ),
    ]),
  ),
};
const WITH_BITMAPS = {
  EMF: emf(
    emfRecord(
      81,
      0,
      0,
      0,
      0,
      0,
      0,
      0,
      0,
      2,
      2,
      80,
      40,
      120,
      16,
      0,
      0xcc0020,
      168,
      80,
      dibHeader(2, 2, 24),
      bits,
    ),
  ),
  WMF: wmf([
    wmfRecord(0xf43, longs(0xcc0020), 0, 2, 2, 0, 0, 80, 168, 0, 0, dibHeader(2, 2, 24), bits),
  ]),
  BMP: BITMAPS['24 bits'],
};
const shiftJis = hex('8d878c76');
const WITH_TEXT = {
  EMF: emf(emfText('合計', 20, 40, 12)),
  WMF: wmf([
    wmfRecord(0x2fb, -12, 0, 0, 0, 400, hex('0000008000000000'), Buffer.from('MS Gothic\0')),
    wmfRecord(0x12d, 0),
    wmfRecord(0x12e, 24),
    wmfRecord(0xa32, 40, 20, 4, 0, shiftJis, 12, 0, 12, 0),
  ]),
};

describePdf('metafiles', () => {
  async function shown(file: Buffer) {
    const { page, notices } = await print(() => {}, drawing([anchor(picture('p'))], { p: file }));
    const [across, down] = [(x(4) - x(2)) / 168, (y(6) - y(2)) / 80];
    const at = (left: number, top: number) =>
      page.colourAt(x(2) + left * across, y(2) + top * down);
    return { page, notices, at, across };
  }

  test.each(Object.entries(LOGOS))('a logo: %s', async (_, file) => {
    const { at, notices } = await shown(file);
    expect([at(20, 40), at(40, 40), at(85, 40), at(120, 40), at(120, 70), notices]).toEqual([
      RED,
      WHITE,
      WHITE,
      BLUE,
      WHITE,
      [],
    ]);
  });

  test.each(Object.entries(WITH_BITMAPS))('a bitmap stands upright: %s', async (_, file) => {
    const { at } = await shown(file);
    expect([at(10, 10), at(158, 10), at(10, 70)]).toEqual([RED, BLUE, BLUE]);
  });

  test.each(Object.entries(WITH_TEXT))('text stays text: %s', async (_, file) => {
    const { page, across } = await shown(file);
    const { left, right } = page.word('合計');
    expect([left, right].map((edge) => Math.round((edge - x(2)) / across))).toEqual([20, 44]);
  });

  const gdiPlusOnly = emfRecord(70, 16, Buffer.from('EMF+'), shorts(0x4001, 0), 12, 0);
  test.each([
    ['an unknown record', emf(emfText('合計', 20, 40, 12), emfRecord(118)), 'picture-part'],
    [
      'numbers of glyphs',
      emf(emfRecord(43, 0, 0, 9, 9), emfText('ab', 0, 9, 6, 0x10)),
      'picture-part',
    ],
    ['EMF+ alone', emf(gdiPlusOnly), 'picture'],
    ['an EMF cut short', LOGOS['EMF polygons'].subarray(0, -24), 'picture'],
    ['a record of no length', emf(longs(43, 0)), 'picture'],
    [
      'a BMP of a billion pixels',
      bmp(longs(dibHeader(40_000, 40_000, 8, 1, 2), palette), '0001'),
      'picture',
    ],
  ])('%s gives a notice', async (_, file, thing) => {
    expect((await shown(file)).notices).toEqual([`${thing}-not-drawn B2`]);
  });
});

test('a picture with bytes changed is drawn with sound numbers, or not at all', async () => {
  const tiffs = await Promise.all(
    ['none', 'packbits', 'lzw', 'deflate'].map((each) => tiff(each, 6)),
  );
  const files = [...[BITMAPS, LOGOS, WITH_BITMAPS, WITH_TEXT].flatMap(Object.values), ...tiffs];
  const typeset = createTypesetter(undefined);
  const changes = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 1, 2, 0x7f, 0x80, 0xff)), {
    minLength: 1,
    maxLength: 4,
  });
  const outcomes = new Set<boolean>();
  const property = fc.asyncProperty(fc.constantFrom(...files), changes, async (sound, edits) => {
    const file = Uint8Array.from(sound);
    for (const [at, value] of edits) file[at % file.length] = value;
    const graphic = await readMetafile(file, typeset);
    outcomes.add((graphic ?? (await readImage(file))) !== undefined);
    JSON.stringify(graphic?.draw({ x: 0, y: 0, width: 100, height: 100 }, OPAQUE), (key, value) => {
      if (typeof value === 'number') expect(Math.abs(value)).toBeLessThan(1e9);
      return /^(image|typeface)$/.test(key) ? undefined : value;
    });
  });
  await fc.assert(property, { seed: 14, numRuns: 600 });
  expect(outcomes.size).toBe(2);
});
