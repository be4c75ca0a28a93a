import JSZip from 'jszip';
import sharp from 'sharp';
import { sharpCodec } from '../../src/cli/picture-codec.ts';
import { compileWorkbook } from '../../src/render/template.ts';
import { HEIC, phonePhoto, photo, WHERE_TAKEN } from '../support/photos.ts';
import { attachments, record } from '../support/records.ts';
import { buildTemplate, type CellSpec, STYLE } from './build-template.ts';
import { NOW, readOutput } from './support.ts';

/** Column A is 280 px wide, and row 1 is 200 px high. */
const BOX = {
  before: '<cols><col min="1" max="1" width="40"/><col min="3" max="3" width="80"/></cols>',
  rowAttributes: { 1: 'ht="150" customHeight="1"', 2: 'ht="400" customHeight="1"' },
};

async function show(
  file: Uint8Array,
  { keepOriginals = false, rows = [['$IMG(写真)']] as CellSpec[][] } = {},
) {
  const template = await compileWorkbook(await buildTemplate({ sheets: { S: { rows, ...BOX } } }));
  const { bytes, problems } = await template.render(
    { records: [record({ 写真: attachments('a.jpg'), 説明: '長い説明' })], now: NOW },
    { loadFile: async () => file, pictures: { codec: sharpCodec, keepOriginals } },
  );
  const [media, ...others] = (await JSZip.loadAsync(bytes)).file(/media/);
  expect(others).toEqual([]);
  const stored = await media?.async('nodebuffer');
  const drawing = (await readOutput(bytes)).sheets[0]!.sheet.linked('drawing')[0];
  const about = stored && (await sharp(stored).metadata());
  return { stored, about, size: [about?.width, about?.height], drawing, problems };
}

const colourAt = async (file: Uint8Array, left: number, top: number) => [
  ...(await sharp(file).extract({ left, top, width: 1, height: 1 }).raw().toBuffer()),
];

const near = (colour: number[]) => colour.map((channel) => expect.closeTo(channel, -1.5));

let landscape: Buffer;
beforeAll(async () => {
  landscape = await (
    await photo(2000, 1000)
  )
    .withExif(WHERE_TAKEN)
    .jpeg({ quality: 92 })
    .toBuffer();
});

test('a photo is scaled to 220 dpi, loses its EXIF data, and fills the same frame', async () => {
  const scaled = await show(landscape);
  const kept = await show(landscape, { keepOriginals: true });
  expect(scaled.size).toEqual([Math.round((280 * 220) / 96), Math.round((140 * 220) / 96)]);
  expect(scaled.about).toMatchObject({ format: 'jpeg' });
  expect(scaled.about!.exif).toBeUndefined();
  expect(kept.stored!.equals(landscape)).toBe(true);
  expect(scaled.drawing!.xml).toBe(kept.drawing!.xml);
});

test('a photo that is shown twice is scaled for the larger place', async () => {
  const { size } = await show(landscape, { rows: [['$IMG(写真)'], [null, null, '$IMG(写真)']] });
  expect(size[0]).toBe(Math.round((560 * 220) / 96));
});

describe('a photo taken upright, in Display P3', () => {
  let portrait: Buffer;
  beforeAll(async () => {
    portrait = await phonePhoto();
  });

  test('keeps its orientation and its colours', async () => {
    const { stored, size, drawing } = await show(portrait);
    expect(size).toEqual([229, 458]);
    expect(await colourAt(stored!, 200, 20)).toEqual(near([200, 50, 20]));
    expect(drawing!.attributes('xfrm', 'rot')).toEqual([undefined]);
  });

  test('is scaled for its width alone where text may make the row taller', async () => {
    const rows = [['$IMG(写真)', { value: '$(説明)', style: STYLE.wrap }]];
    expect((await show(portrait, { rows })).size[0]).toBe(Math.round((280 * 220) / 96));
  });
});

test('a PNG photo becomes a JPEG, unless it has transparency', async () => {
  const opaque = await (await photo(1200, 600)).png().toBuffer();
  const seeThrough = await (await photo(1200, 600)).ensureAlpha(0.5).png().toBuffer();
  expect((await show(opaque)).about).toMatchObject({ format: 'jpeg', width: 642 });
  const { stored, about } = await show(seeThrough);
  expect(about).toMatchObject({ format: 'png', width: 642 });
  expect((await colourAt(stored!, 9, 9))[3]).toBeCloseTo(128, -1);
});

describe('line art', () => {
  const drawn = () => {
    const pixels = Buffer.alloc(3000 * 1500, 255);
    for (let row = 0; row < 1500; row += 100) pixels.fill(0, row * 3000, (row + 2) * 3000);
    return sharp(pixels, { raw: { width: 3000, height: 1500, channels: 1 } });
  };

  test('is left alone as a PNG', async () => {
    const file = await drawn().png({ compressionLevel: 0 }).toBuffer();
    expect((await show(file)).stored!.equals(file)).toBe(true);
  });

  test('keeps twice the resolution of a photo as a JPEG', async () => {
    const file = await drawn().jpeg({ quality: 100, optimiseCoding: false }).toBuffer();
    expect((await show(file)).size[0]).toBe(Math.round((280 * 440) / 96));
  });
});

test('WebP is converted, also when the originals are kept', async () => {
  const webp = await (await photo(1200, 600)).webp().toBuffer();
  expect((await show(webp)).about).toMatchObject({ format: 'jpeg', width: 642 });
  const kept = await show(webp, { keepOriginals: true });
  expect(kept.about).toMatchObject({ format: 'jpeg', width: 1200 });
  expect(kept.problems).toEqual([]);
});

test('a picture that was cut short is a problem, and one with more after its end is none', async () => {
  const png = await (await photo(60, 60)).png().toBuffer();
  for (const file of [landscape, png]) {
    const cut = await show(file.subarray(0, file.length / 2));
    expect(cut.problems).toMatchObject([{ code: 'picture-not-shown' }]);
    expect((await show(Buffer.concat([file, Buffer.alloc(99)]))).problems).toEqual([]);
  }
});

test('HEIC, which the platform cannot decode, is a problem that names the file', async () => {
  const { stored, problems } = await show(HEIC);
  expect(stored).toBeUndefined();
  expect(problems).toMatchObject([
    { cell: 'A1', reason: { en: expect.stringContaining('a.jpg') } },
  ]);
});
