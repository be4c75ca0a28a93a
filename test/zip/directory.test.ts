import fc from 'fast-check';
import { strFromU8, strToU8, zipSync } from 'fflate';
import JSZip from 'jszip';
import { listZip, readDirectory, ZipError } from '../../src/zip/directory.ts';
import { store } from '../../src/zip/packed.ts';
import { readZip } from '../../src/zip/read-zip.ts';
import { writeZip } from '../../src/zip/write-zip.ts';

async function textsOf(zip: Uint8Array) {
  return Object.fromEntries(
    (await readZip(zip)).map(({ path, bytes }) => [path, strFromU8(bytes)]),
  );
}

const ONE_FILE = writeZip([['a.xml', store(strToU8('abc'))]]);
/** Where its file is listed: after a header of 30 bytes, the name and the text. */
const LISTING = 38;

test.each([false, true])(
  'folders and comments are passed over (streamed: %s)',
  async (streamFiles) => {
    const zip = new JSZip()
      .file('xl/請求.xml', '見本'.repeat(50), { comment: 'x' })
      .file('empty', '');
    const options = { compression: 'DEFLATE', comment: 'the end', streamFiles } as const;
    const bytes = await zip.generateAsync({ type: 'uint8array', ...options });
    expect(await textsOf(bytes)).toEqual({ 'xl/請求.xml': '見本'.repeat(50), empty: '' });
    expect(Object.fromEntries(listZip(bytes))).toEqual({ 'xl/請求.xml': 300, empty: 0 });
  },
);

test('paths are read alike however they are written, and the later of two counts', async () => {
  const paths = ['xl\\a.xml', '/xl/b.xml', './xl/x/../c.xml', 'xl/a.xml'];
  const zip = writeZip(paths.map((path, index) => [path, store(strToU8(String(index)))]));
  expect(await textsOf(zip)).toEqual({ 'xl/a.xml': '3', 'xl/b.xml': '1', 'xl/c.xml': '2' });
});

function oneFileInZip64() {
  const wide = (...values: number[]) => Buffer.from(BigUint64Array.from(values, BigInt).buffer);
  const listing = Buffer.from(ONE_FILE.subarray(LISTING, -22));
  for (const at of [20, 24, 42]) listing.writeUInt32LE(0xffffffff, at);
  listing.writeUInt16LE(28, 30);
  const start = Buffer.concat([
    ONE_FILE.subarray(0, LISTING),
    listing,
    Buffer.of(1, 0, 24, 0),
    wide(3, 3, 0),
  ]);
  const end64 = Buffer.concat([
    Buffer.from('PK\x06\x06'),
    wide(44),
    Buffer.alloc(12),
    wide(1, 1, start.length - LISTING, LISTING),
  ]);
  const locator = Buffer.concat([
    Buffer.from('PK\x06\x07\0\0\0\0'),
    wide(start.length),
    Buffer.of(1, 0, 0, 0),
  ]);
  const end = Buffer.from(ONE_FILE.subarray(-22)).fill(0xff, 8, 20);
  return Buffer.concat([start, end64, locator, end]);
}

test('sizes and offsets may be in the 64-bit extensions', async () => {
  expect(await textsOf(oneFileInZip64())).toEqual({ 'a.xml': 'abc' });
});

test.each([
  ["a split archive's marker", strToU8('PK00')],
  ['an older zip of the same length', writeZip([['a.xml', store(strToU8('old'))]])],
])('%s before the zip is passed over', async (_, prefix) => {
  for (const zip of [ONE_FILE, oneFileInZip64()])
    expect(await textsOf(Buffer.concat([prefix, zip]))).toEqual({ 'a.xml': 'abc' });
});

test('a list of files that breaks off is refused, and a wrong count alone is not', async () => {
  const zip = Buffer.from(writeZip(['a.xml', 'b.xml'].map((path) => [path, store(strToU8('x'))])));
  for (const listing of [zip.indexOf('PK\x01\x02'), zip.lastIndexOf('PK\x01\x02')])
    await expect(readZip(zip.with(listing, 0))).rejects.toMatchObject({ fault: 'damaged' });
  expect(await textsOf(zip.with(-12, 3))).toEqual({ 'a.xml': 'x', 'b.xml': 'x' });
});

test.each([
  ['is encrypted', ONE_FILE.with(LISTING + 8, 1), 'encrypted'],
  ['is packed in another way', ONE_FILE.with(LISTING + 10, 12), 'damaged'],
  ['runs past the end', ONE_FILE.with(LISTING + 21, 1), 'damaged'],
])('a zip whose file %s is refused', async (_, zip, fault) => {
  await expect(readZip(zip)).rejects.toMatchObject({ fault });
  expect(listZip(zip).size).toBe(0);
});

test('a zip that is cut short anywhere is refused', () => {
  for (let length = 0; length < ONE_FILE.length; length++)
    expect(() => readDirectory(ONE_FILE.subarray(0, length))).toThrow(ZipError);
});

test('a changed byte never gives another text, nor any error but a ZipError', async () => {
  const text = '見本'.repeat(20);
  const zip = zipSync({ 'a.xml': strToU8(text), 'b.xml': strToU8(text) }, { mtime: '2026-04-01' });
  await fc.assert(
    fc.asyncProperty(fc.nat(zip.length - 1), fc.nat(255), async (at, byte) => {
      const outcome = await readZip(zip.with(at, byte), 1_000).catch((error) => error);
      if (outcome instanceof Error) expect(outcome).toBeInstanceOf(ZipError);
      else for (const { bytes } of outcome) expect(strFromU8(bytes)).toBe(text);
    }),
    { seed: 18, numRuns: 300 },
  );
});
