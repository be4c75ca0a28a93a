import bwip from '@bwip-js/browser';
import {
  BinaryBitmap,
  CodaBarReader,
  Code128Reader,
  Code39Reader,
  DecodeHintType,
  EAN13Reader,
  HybridBinarizer,
  QRCodeReader,
  RGBLuminanceSource,
} from '@zxing/library';
import fc from 'fast-check';
import { PNG } from 'pngjs';
import { codePicture } from '../../src/codes/code-picture.ts';
import type { Symbology } from '../../src/template/command.ts';
import { postalContent } from '../../src/codes/postal-content.ts';

const READERS = {
  qr: QRCodeReader,
  code128: Code128Reader,
  ean13: EAN13Reader,
  code39: Code39Reader,
  nw7: CodaBarReader,
};

async function pixelsOf(symbology: Symbology, text: string) {
  const picture = await codePicture(symbology, text);
  const { width, height, data } = PNG.sync.read(Buffer.from(picture.png));
  expect([picture.width, picture.height]).toEqual([width, height]);
  const grey = new Uint8ClampedArray(width * height);
  for (let index = 0; index < grey.length; index++) grey[index] = data[index * 4];
  return { width, height, grey, row: (y: number) => grey.subarray(y * width, (y + 1) * width) };
}

async function scan(symbology: Symbology, text: string) {
  const { width, height, grey } = await pixelsOf(symbology, text);
  const bitmap = new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(grey, width, height)));
  // A reader that takes unmarked bytes as Shift_JIS, as many in Japan do.
  const hints = new Map<DecodeHintType, unknown>([
    [DecodeHintType.PURE_BARCODE, true],
    [DecodeHintType.CHARACTER_SET, 'SJIS'],
  ]);
  return new READERS[symbology]().decode(bitmap, hints).getText();
}

test.each<[Symbology, string, string?]>([
  ['qr', 'https://example.com/請求?a=1&b=2'],
  ['qr', '領収書'],
  ['qr', '𠮷野 ｶﾅ ①\n二行目'],
  ['qr', '0'],
  ['qr', ' ^ECI000003 ^^ ^065 '],
  ['code128', 'INV-001'],
  ['code128', '00123456789'],
  ['code128', 'a^FNC1 ^065~'],
  ['code128', 'ＩＮＶ−００１　', 'INV-001'],
  ['ean13', '2001234567893'],
  ['ean13', '200123456789', '2001234567893'],
  ['ean13', '２ ００１２３４-５６７８９３', '2001234567893'],
  ['code39', 'AB-12 $/+%.'],
  ['code39', '*AB12*', 'AB12'],
  ['nw7', '1234-5678', 'A1234-5678A'],
  ['nw7', 'b123456d', 'B123456D'],
])('%s of %j scans', async (...[symbology, text, expected = text]) => {
  expect(await scan(symbology, text)).toBe(expected);
});

test('the longest values scan', async () => {
  const japanese = `${'あ'.repeat(776)}ab`;
  expect(await scan('qr', japanese)).toBe(japanese);
  expect(await scan('code128', 'a1'.repeat(40))).toBe('a1'.repeat(40));
});

test('any text scans from a QR code', async () => {
  const text = fc.string({ unit: 'grapheme', minLength: 1, maxLength: 20 });
  await fc.assert(
    fc.asyncProperty(text, async (value) => (await scan('qr', value)) === value),
    { seed: 5, numRuns: 15 },
  );
});

test.each<[Symbology, string, string]>([
  ['qr', '', 'code-empty'],
  ['qr', 'あ'.repeat(777), 'code-too-long'],
  ['code128', '請求', 'code-character'],
  ['code128', 'a\nb', 'code-character'],
  ['code128', ' ', 'code-empty'],
  ['code128', 'a'.repeat(81), 'code-too-long'],
  ['ean13', '2001234567890', 'code-check-digit'],
  ['ean13', '20012345', 'code-length'],
  ['ean13', '200123456789X', 'code-character'],
  ['code39', 'ab12', 'code-character'],
  ['nw7', 'A1234', 'code-character'],
])('%s refuses case %#', async (symbology, text, code) => {
  await expect(codePicture(symbology, text)).rejects.toMatchObject({
    name: 'FillError',
    cause: { code },
  });
});

test('a QR code has four clear modules on each side', async () => {
  const { width, height, grey, row } = await pixelsOf('qr', '1');
  // The smallest symbol is 21 modules wide.
  const margin = (width / (21 + 8)) * 4;
  expect(height).toBe(width);
  expect(grey.indexOf(0)).toBe(margin * width + margin);
  expect(row(margin).lastIndexOf(0)).toBe(width - margin - 1);
  expect(Math.floor(grey.lastIndexOf(0) / width)).toBe(height - margin - 1);
});

test.each<Symbology>(['code128', 'ean13', 'code39', 'nw7'])(
  '%s has quiet zones, and its text beneath',
  async (symbology) => {
    const { width, height, row } = await pixelsOf(symbology, '2001234567893');
    const bars = row(Math.floor(height / 3));
    const narrowest = Math.min(...(bars.join('').match(/0+/g) ?? []).map((bar) => bar.length));
    expect(bars.indexOf(0)).toBeGreaterThanOrEqual(10 * narrowest);
    expect(width - 1 - bars.lastIndexOf(0)).toBeGreaterThanOrEqual(10 * narrowest);
    const caption = row(Math.floor(height * 0.9));
    expect(caption).toContain(0);
    expect(caption).not.toEqual(bars);
  },
);

describe("Japan Post's customer bar code", () => {
  test.each([
    ['〒100-0001 架空県見本市本町3丁目30-8　見本ビル403号', '3-30-8-403'],
    ['１００－０００１見本町５ー６ー３ ABCビル10F', '5-6-3-10'],
    ['1000001 見本区北六条東4丁目 見本館6号棟', '4-6'],
    ['1000001 見本区北6条東14丁目2', '14-2'],
    ['1000001 東3丁目-20-5 見本・A&bコーポB604号', '3-20-5B604'],
    ['1000001 見本町十一丁目六番地一号 見本タワーⅡ601', '11-6-1-601'],
    ['1000001 大字見本第二十一地割480', '21-480'],
    ['1000001 見本町四丁六番十九号', '4-6-19'],
    ['1000001 見本町南七線 西28', '7-28'],
    ['1000001 見本町9-7-6 見本シティa棟1F1号', '9-7-6A1-1'],
    ['1000001 見本町百二番地の三', '102-3'],
    ['1000001 見本町一－一二－三〇五', '1-12-305'],
    ['1000001 見本区八丁堀2-3', '2-3'],
    ['1000001 見本区見本十番一丁目2-3', '1-2-3'],
    ['1000001 一ノ見市二番町5', '5'],
    ['10000011-3-2-503', '1-3-2-503'],
    ['100-0001', ''],
  ])('of %s holds %s', (address, number) => {
    expect(postalContent(address)).toBe(`1000001${number}`);
  });

  test.each(['見本町1-2-3', '100-001 見本町'])('of %s is refused', async (address) => {
    await expect(codePicture('japanpost', address)).rejects.toMatchObject({
      cause: { code: 'code-postal' },
    });
  });

  /** Whether each bar reaches the top, and whether it reaches the bottom. */
  async function barsOf(text: string) {
    const { width, height, row } = await pixelsOf('japanpost', text);
    const middle = row(height / 2);
    const starts = [...middle.keys()].filter((x) => middle[x] === 0 && middle[x - 1] !== 0);
    const module = middle.indexOf(255, starts[0]) - starts[0];
    const inked = [...Array(height).keys()].filter((y) => row(y)[starts[0]] === 0);
    const bars = starts.map((x) => [row(inked[0])[x] === 0, row(inked.at(-1)!)[x] === 0]);
    return { bars, starts, module, long: inked.length, width };
  }

  test.each(['01234567-8-9', '98765431A2K3Z4', '10000011J2T3U4'])(
    'of %s has the bars that another encoder gives',
    async (content) => {
      const [{ bhs, bbs }] = bwip.raw('japanpost', content) as any;
      const top = Math.max(...bhs) * 0.99;
      const expected = bhs.map((size: number, at: number) => [size + bbs[at] > top, bbs[at] === 0]);
      expect((await barsOf(content)).bars).toEqual(expected);
    },
  );

  test('has the check digit 0 where its values add up to a multiple of 19', async () => {
    const { bars } = await barsOf('31578869-2Q203');
    expect(bars.slice(62, 65)).toEqual([
      [true, true],
      [false, false],
      [false, false],
    ]);
  });

  test('is in the standard proportions, and a long address is cut short', async () => {
    const { bars, starts, module, long } = await barsOf('100000129-1524-23-2-501');
    expect([starts.length, (starts[1] - starts[0]) / module, long / module]).toEqual([67, 2, 6]);
    expect(bars).toEqual((await barsOf('100000129-1524-23-2-9')).bars);
  });
});
