import JSZip from 'jszip';
import { compileTemplate, Refusal } from '../../src/index.ts';
import { buildTemplate } from './build-template.ts';
import { fill, LINES } from './support.ts';

const edited = (edit: (xml: string, path: string) => string) =>
  buildTemplate({ sheets: { S: LINES }, edit });
const inSheet = (change: (xml: string) => string) =>
  edited((xml, path) => (/worksheets\/[^/]*$/.test(path) ? change(xml) : xml));
const compound = (stream: string) =>
  Buffer.concat([Buffer.from('d0cf11e0a1b11ae1', 'hex'), Buffer.from(stream, 'utf16le')]);

/** A workbook with a part of zeros whose headers declare another size. */
async function declaring(size: number) {
  const zip = await JSZip.loadAsync(await buildTemplate({ sheets: { S: LINES } }));
  const bytes = await zip
    .file('big.bin', Buffer.alloc(0x123456))
    .generateAsync({ type: 'nodebuffer', compression: 'DEFLATE' });
  const real = Buffer.from('56341200', 'hex');
  for (let at = bytes.indexOf(real); at >= 0; at = bytes.indexOf(real, at + 4))
    bytes.writeUInt32LE(size, at);
  return bytes;
}

test.each<[string, () => Uint8Array | Promise<Uint8Array>, string]>([
  ['an empty file', () => new Uint8Array(), 'not-xlsx'],
  ['text', () => Buffer.from('a,b\n'), 'not-xlsx'],
  [
    'another kind of zip',
    () => new JSZip().file('a.txt', 'a').generateAsync({ type: 'uint8array' }),
    'not-xlsx',
  ],
  [
    'a Word document',
    () => edited((xml) => xml.replace(/(?<=<\/?)workbook\b/g, 'document')),
    'not-xlsx',
  ],
  ['an .xls', () => compound('Workbook'), 'xls'],
  ['a password', () => compound('EncryptedPackage'), 'password'],
  [
    'macros',
    () => edited((xml) => xml.replace('spreadsheetml.sheet.main', 'sheet.macroEnabled.main')),
    'macros',
  ],
  ['a truncated zip', async () => (await edited((xml) => xml)).subarray(0, 1500), 'damaged'],
  ['truncated XML', () => inSheet((xml) => xml.slice(0, -40)), 'damaged'],
  ['mismatched tags', () => inSheet((xml) => xml.replace('</is>', '')), 'damaged'],
  [
    'a missing sheet',
    () => edited((xml) => xml.replace('Target="/xl/worksheets/', 'Target="/xl/gone/')),
    'damaged',
  ],
  ['a DOCTYPE', () => inSheet((xml) => `<!DOCTYPE a [<!ENTITY b "c">]>${xml}`), 'doctype'],
  [
    'deep XML',
    () => inSheet((xml) => xml.replace('<sheetData>', '<a>'.repeat(100_000))),
    'xml-too-deep',
  ],
  ['more than 50 MB', () => new Uint8Array(51 * 2 ** 20), 'template-too-large'],
  ['600 MB unpacked', () => declaring(600 * 2 ** 20), 'template-too-large'],
  ['3 GB unpacked', () => declaring(3 * 2 ** 30), 'template-too-large'],
  ['a part that is larger than it says', () => declaring(100), 'damaged'],
])('%s is refused', async (_, make, code) => {
  const refusal = await compileTemplate(await make()).catch((error) => error);
  expect(refusal).toBeInstanceOf(Refusal);
  expect(refusal.cause).toMatchObject({
    code,
    reason: { ja: expect.any(String), en: expect.any(String) },
  });
});

test('more than 1,048,576 rows are refused', async () => {
  const rows = [['$FOREACH(表)'], ['$FOREACH(表)'], ...Array(20).fill(['x']), ['$END'], ['$END']];
  await expect(fill(rows, { 表: Array(5_000).fill({}) })).rejects.toMatchObject({
    cause: { code: 'too-many-rows' },
  });
});

test('empty rows at the very end of a sheet may fall off it', async () => {
  const edit = (xml: string) =>
    xml.replace('</sheetData>', '<row r="1048576" ht="9"/></sheetData>');
  const { sheet } = await fill(
    { sheets: { S: LINES }, edit },
    { 明細: Array(4).fill({ 品: '', 数: 1, 価: 1 }) },
  );
  expect(sheet.attributes('row', 'r')).toEqual(['1', '2', '3', '4', '5']);
});

test('text past 32,767 characters is cut, never inside a character', async () => {
  const { cells, problems } = await fill([['$(文)']], { 文: '𠮷'.repeat(20_000) });
  expect([cells.A1, problems]).toEqual(['𠮷'.repeat(16_383), ['A1 text-too-long']]);
});

test('progress rises to 1, and a signal stops the work', async () => {
  const records = { 明細: Array(5_000).fill({ 品: '机', 数: 1, 価: 1 }) };
  const seen: number[] = [];
  await fill(LINES, records, { onProgress: (fraction) => void seen.push(fraction) });
  expect(seen).toEqual(seen.toSorted());
  expect([new Set(seen).size > 4, seen.at(-1)]).toEqual([true, 1]);

  const controller = new AbortController();
  const onProgress = (fraction: number) =>
    void (fraction > 0.5 && controller.abort(new Error('stopped')));
  await expect(fill(LINES, records, { onProgress, signal: controller.signal })).rejects.toThrow(
    'stopped',
  );
});

test('a sheet that is sure to pass 4 GB is refused by name, before it is written', async () => {
  const rows = [['$FORCOL(pad 10000)'], ['$FOREACH(pad 100000)'], ['行'], ['$END']];
  await expect(fill({ sheets: { 表: rows } })).rejects.toMatchObject({
    cause: { code: 'output-too-large', reason: { en: expect.stringContaining('"表"') } },
  });
});
