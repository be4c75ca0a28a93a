import { webStream } from '../../src/platform/deflate.ts';
import { PartWriter } from '../../src/xml/part-writer.ts';
import { Deflater, type Packed, store } from '../../src/zip/packed.ts';
import { readZip } from '../../src/zip/read-zip.ts';
import { writeZip } from '../../src/zip/write-zip.ts';

const TEXT = Array.from({ length: 30_000 }, (_, index) => `<c>${index ** 2} 𠮷野家</c>`);
const BYTES = new TextEncoder().encode(TEXT.join(''));

async function readBack(packed: Packed) {
  const [entry] = await readZip(writeZip([['part.xml', packed]]));
  return new TextDecoder().decode(entry!.bytes);
}

test('a part written in pieces of any size reads back whole', async () => {
  const pieces = ['', ...TEXT, 'あ'.repeat(200_000), 'end'];
  const writer = new PartWriter();
  for (const piece of pieces) if (writer.write(piece)) await writer.flush();
  expect(await readBack(await writer.close())).toBe(pieces.join(''));
});

/** In pieces from 1 byte to 256 KB, both shorter and longer than deflate's window. */
async function deflate(bytes: Uint8Array, deflater = new Deflater()) {
  for (let start = 0; start < bytes.length; start = 2 * start + 1)
    await deflater.write(bytes.slice(start, 2 * start + 1));
  return deflater.close();
}

describe.each([
  ['deflated', deflate],
  ['browser-deflated', (bytes: Uint8Array) => deflate(bytes, new Deflater(webStream()))],
  ['stored', async (bytes: Uint8Array) => store(bytes)],
])('a %s part', (_, pack) => {
  test.each([BYTES, new Uint8Array()].map((bytes) => [bytes.length, bytes] as const))(
    'of %d bytes reads back',
    async (_, bytes) => {
      expect(await readBack(await pack(bytes))).toBe(new TextDecoder().decode(bytes));
    },
  );

  test.each<[string, (packed: Packed) => Partial<Packed>]>([
    ['a wrong checksum', ({ crc }) => ({ crc: (crc ^ 1) >>> 0 })],
    ['more bytes than it declares', () => ({ size: 100 })],
    ['fewer bytes than it declares', ({ size }) => ({ size: size + 1 })],
    ['its end cut off', ({ bytes }) => ({ bytes: bytes.subarray(0, -20) })],
    ['a changed byte', ({ bytes }) => ({ bytes: bytes.with(5_000, bytes[5_000]! ^ 0xff) })],
  ])('with %s is refused by name', async (_, damage) => {
    const packed = await pack(BYTES);
    await expect(readBack({ ...packed, ...damage(packed) })).rejects.toMatchObject({
      fault: 'damaged',
      path: 'part.xml',
    });
  });
});
