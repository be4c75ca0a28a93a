import { PNG } from 'pngjs';
import { FillError } from '../../src/problems/errors.ts';
import { attachments, field } from '../support/records.ts';
import { validationErrors } from '../support/validator.ts';
import { type SheetSpec, STYLE } from './build-template.ts';
import { fill } from './support.ts';

const png = (width: number, height: number) =>
  new Uint8Array(PNG.sync.write(new PNG({ width, height })));

/** Only a JPEG's headers: its EXIF orientation, and a frame of 80 by 40. */
function jpeg(orientation: number) {
  const exif = `457869660000 4d4d002a00000008 0001 0112 0003 00000001 000${orientation}0000 00000000`;
  return new Uint8Array(
    Buffer.from(
      `ffd8 ffe10022 ${exif} ffc0000b 08 0028 0050 01011100 ffda0002 ffd9`.replaceAll(' ', ''),
      'hex',
    ),
  );
}

const FILES: Record<string, Uint8Array> = {
  'small.png': png(40, 20),
  'again.png': png(40, 20),
  'wide.png': png(800, 200),
  'turned.jpg': jpeg(6),
  'photo.HEIC': new Uint8Array(Buffer.from('00000010667479706865696300000000', 'hex')),
  // A WebP of one pixel, under a name that does not tell.
  download: new Uint8Array(
    Buffer.from('UklGRhoAAABXRUJQVlA4TA0AAAAvAAAAEAcQERGIiP4HAA==', 'base64'),
  ),
  'notes.dat': new TextEncoder().encode('not a picture'),
  'fake.png': new TextEncoder().encode('not a picture'),
};

/** Column A is 210 px wide in Calibri, and row 1 is 120 px high. */
const BOX = {
  before: '<cols><col min="1" max="1" width="30"/></cols>',
  rowAttributes: { 1: 'ht="90" customHeight="1"' },
};

async function place(spec: SheetSpec, names: string[], font?: string) {
  const loaded: string[] = [];
  const loadFile = async ({ name }: { name: string }) => (loaded.push(name), FILES[name]!);
  const output = await fill(
    { sheets: { S: spec }, font },
    { 写真: attachments(...names) },
    { loadFile },
  );
  const drawing = output.sheet.linked('drawing')[0];
  const frames = drawing?.all('oneCellAnchor').map((anchor) => {
    const { cx, cy } = drawing.all('ext', anchor)[0]!.attribs;
    const [left, top] = ['colOff', 'rowOff'].map(
      (name) => (drawing.all(name, anchor)[0]!.children[0] as any).data,
    );
    return [left, top, cx, cy].map((emu) => Math.round(Number(emu) / 9525));
  });
  return { ...output, drawing, frames, loaded };
}

test.each([
  ['$IMG(写真)(0)', 'small.png', [85, 50, 40, 20]],
  ['$EXTIMG(写真)', 'small.png', [2, 9, 206, 103]],
  ['$IMG(写真)', 'wide.png', [2, 34, 206, 52]],
  ['${a_p.写真_jshfilename:image}', 'turned.jpg', [85, 20, 40, 80]],
])('%s of %s is centred, in proportion', async (command, name, frame) => {
  const { frames, bytes } = await place({ rows: [[command]], ...BOX }, [name]);
  expect(frames).toEqual([frame]);
  expect(validationErrors(bytes)).toEqual([]);
});

test('columns are wider under a Japanese Normal font', async () => {
  const { frames } = await place(
    { rows: [['$IMG(写真)']], ...BOX },
    ['wide.png'],
    'ＭＳ Ｐゴシック',
  );
  expect(frames![0]![2]).toBe(236);
});

test("a camera's turn is applied to the frame, and taken out of the file", async () => {
  const { drawing } = await place({ rows: [['$IMG(写真)']], ...BOX }, ['turned.jpg']);
  expect(drawing!.attributes('xfrm', 'rot')).toEqual(['5400000']);
  expect(drawing!.linked('image')[0]!.xml).not.toContain('Exif');
});

test('a merged area is one box', async () => {
  const after = '<mergeCells><mergeCell ref="A1:B2"/></mergeCells>';
  expect((await place({ rows: [['$EXTIMG(写真)']], ...BOX, after }, ['small.png'])).frames).toEqual(
    [[2, 3, 270, 135]],
  );
});

test('a row whose height was never set grows; the same picture is stored once', async () => {
  const rows = [['$FOREACH(写真)'], ['$EXTIMG'], ['$END']];
  const { heights, paths, frames, cells } = await place({ rows, before: BOX.before }, [
    'small.png',
    'again.png',
    'fake.png',
  ]);
  expect([heights[1], frames![1]]).toEqual([80.25, [2, 2, 206, 103]]);
  expect(paths.filter((path) => path.includes('media'))).toHaveLength(1);
  expect(cells).toEqual({ A3: 'fake.png' });
});

test('pictures that cannot be shown give their names, and a problem that lists them', async () => {
  const names = ['photo.HEIC', 'small.png', 'download', 'notes.dat', 'fake.png'];
  const files = names.map((name) => ({ fileKey: name, name, contentType: '', size: '9' }));
  const { rows, problems, report } = await fill(
    [['$FOREACH(写真)', '$IMG', '$END']],
    { 写真: field('FILE', files) },
    { loadFile: async ({ name }) => FILES[name]! },
  );
  expect(rows.flat().filter(Boolean)).toEqual(['photo.HEIC', 'download', 'notes.dat', 'fake.png']);
  expect(problems).toEqual(['B1 picture-not-shown']);
  expect(report.problems[0]!.reason.en).toContain('"photo.HEIC", "download", "fake.png":');
});

test('only the pictures that are shown are fetched, each once', async () => {
  const { loaded } = await place(
    { rows: [['$IMG(写真)(1)', '$IMG(写真)(1)', '$IMG(写真)(7)', '$(写真)']] },
    ['wide.png', 'small.png'],
  );
  expect(loaded).toEqual(['small.png']);
});

test('a file that plainly is no picture gives its name without being fetched', async () => {
  const 添付 = field('FILE', [
    { fileKey: 'k', name: '見積.pdf', contentType: 'application/pdf', size: '9' },
  ]);
  expect(await fill([['$IMG(添付)']], { 添付 })).toMatchObject({
    cells: { A1: '見積.pdf' },
    problems: [],
  });
});

test('a file that cannot be had is a problem; any other failure ends the run', async () => {
  const attempt = (error: Error) =>
    fill(
      [['$IMG(写真)']],
      { 写真: attachments('a.png') },
      { loadFile: () => Promise.reject(error) },
    );
  expect(
    (await attempt(new FillError({ code: 'gone', reason: { ja: '無', en: 'gone' } }))).problems,
  ).toEqual(['A1 gone']);
  await expect(attempt(new Error('offline'))).rejects.toThrow('offline');
  expect((await fill([['$IMG(写真)']], { 写真: attachments('a.png') })).problems).toEqual([
    'A1 file-unavailable',
  ]);
});

test('codes are pictures, and a value that one cannot hold is a problem', async () => {
  const { sheet, problems } = await fill(
    [['$QR(a)', '$BARCODE,ean13(a)', '$BARCODE,nw7(空)', '$BARCODE,x(a)']],
    { a: '請求', 空: '' },
  );
  expect(sheet.linked('drawing')[0]!.attributes('cNvPr', 'descr')).toEqual(['請求']);
  expect(problems.map((problem) => problem.slice(0, 2))).toEqual(['B1', 'D1']);
});

describe('wrapped text', () => {
  const heightsFor = async (text: string, more: Partial<SheetSpec> = {}) =>
    (
      await fill(
        { rows: [[{ value: '$(文)', style: STYLE.wrap }]], before: BOX.before, ...more },
        { 文: text },
      )
    ).heights;

  test.each([
    ['短い', NaN],
    ['一\n二\n三', 47.25],
    ['あ'.repeat(14), 32.25],
    ['a'.repeat(24), NaN],
    ['あ'.repeat(13), 32.25],
    [`${'a'.repeat(20)} `.repeat(3), 47.25],
    ['行\n'.repeat(26), 407.25],
  ])('%j makes its row %d pt high', async (text, height) =>
    expect((await heightsFor(text))[1]).toBe(height),
  );

  test('never shrinks its row', async () => {
    expect((await heightsFor('一\n二', { rowAttributes: BOX.rowAttributes }))[1]).toBe(90);
  });

  test('grows all the rows of a merged area', async () => {
    const after = '<mergeCells><mergeCell ref="A1:B2"/></mergeCells>';
    expect(await heightsFor('一\n二\n三\n四', { after })).toEqual({ 1: 31.5, 2: 31.5 });
  });
});
