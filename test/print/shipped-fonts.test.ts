import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { shippedFonts } from '../../src/cli/shipped-fonts.ts';
import { openPack } from '../../src/plugin/font-pack/open-pack.ts';
import { SHIPPED_FACES, type ShippedFace } from '../../src/print/fonts/shipped-faces.ts';
import { asShownIn } from '../../src/print/fonts/symbol-fonts.ts';
import { compileWorkbook } from '../../src/render/template.ts';
import { poppler } from './support/read-pdf.ts';
import { describePdf, near, NOW, print, printFile, put } from './support/workbooks.ts';

/** Each line is a font, a text, and whether it is bold. */
async function printLines(lines: [string, string, boolean?][], options: object = { shippedFonts }) {
  const printed = await print(
    (sheet) =>
      lines.forEach(([name, text, bold], at) =>
        put(sheet, `A${at + 1}`, text, { font: { name, size: 10, bold } }),
      ),
    {},
    options,
  );
  const listed = poppler('pdffonts', ['-'], printed.pdf).toString().trim().split('\n').slice(2);
  /** A font that is not embedded has no tag before its name, and gets a ? after it. */
  const fonts = listed.map(
    (line) => /^[A-Z]{6}\+(\S+)/.exec(line)?.[1] ?? `${line.split(' ')[0]}?`,
  );
  return { ...printed, fonts };
}

describePdf('the shipped fonts', () => {
  test.each([
    ['ＭＳ ゴシック', '請求A1', false, ['BIZUDGothic-Regular']],
    ['ＭＳ 明朝', '請求A1', false, ['BIZUDMincho-Regular']],
    ['游ゴシック', '請求A1', false, ['BIZUDGothic-Regular', 'Arimo-Regular']],
    ['ＭＳ Ｐ明朝', '請求A1', true, ['BIZUDMincho-Regular', 'Tinos-Bold']],
    ['Courier New', 'A°', false, ['BIZUDGothic-Regular', 'Arimo-Regular']],
    ['Calibri', 'Tiếng Việt', true, ['Arimo-Bold']],
    ['Times New Roman', 'Ωμέγα', false, ['Tinos-Regular']],
  ])('%s is drawn in the faces of its kind', async (font, text, bold, faces) => {
    const { fonts, page, notices } = await printLines([[font, text, bold]]);
    expect([fonts, page.text, notices]).toEqual([faces, text, []]);
  });

  test.each(['ＭＳ ゴシック', 'ＭＳ 明朝'])(
    '%s has the signs and rare kanji of forms',
    async (font) => {
      const text = '㊞㎥㈱①髙﨑𠮟鷗';
      const { fonts, page, notices } = await printLines([[font, text]]);
      expect([fonts.length, page.text, notices]).toEqual([1, text, []]);
    },
  );

  test('text is as wide as in the font that the cell names', async () => {
    const { page } = await printLines([
      ['ＭＳ ゴシック', 'iiiiWWWW'],
      ['Arial', '0000000000'],
    ]);
    const widths = page.words.map(({ left, right }) => right - left);
    expect(widths).toEqual([near(40), expect.closeTo(55.6, -0.3)]);
  });

  test('a character that none of them has is left to the reader, with a notice', async () => {
    const { fonts, printout } = await printLines([['ＭＳ ゴシック', '𠮷田']]);
    expect(fonts).toEqual(['MS-Gothic?', 'BIZUDGothic-Regular']);
    expect(printout.notices.map(({ reason }) => reason.en)).toEqual([
      expect.stringMatching(/𠮷.*does not show in every PDF reader/),
    ]);
  });

  test("the administrator's font comes first, and they supply what it lacks", async () => {
    const options = { shippedFonts, font: shippedFonts('serif') };
    const { fonts, notices } = await printLines([['ＭＳ ゴシック', 'A請']], options);
    expect([fonts, notices]).toEqual([
      ['Tinos-Regular', 'BIZUDGothic-Regular'],
      ['missing-character A1'],
    ]);
  });

  test('the invoice of the examples stays under 150 KB', async () => {
    const { record, files } = JSON.parse(readFileSync('examples/invoice.json', 'utf8'));
    const template = await compileWorkbook(readFileSync('examples/invoice.xlsx'));
    const { bytes } = await template.render(
      { records: [record], now: NOW },
      { loadFile: async ({ fileKey }) => readFileSync(`examples/${files[fileKey]}`) },
    );
    const { pdf, page, notices } = await printFile(bytes, { shippedFonts });
    expect([page.text, notices]).toEqual([expect.stringContaining('¥401,876'), []]);
    expect(pdf.length).toBeLessThan(150_000);
  });

  test('only the faces that the text needs are read', async () => {
    const read = jest.fn(shippedFonts);
    await printLines([['ＭＳ ゴシック', '請求書 No.1']], { shippedFonts: read });
    expect(read.mock.calls).toEqual([['gothic']]);
  });

  test.each([
    ['embedded', { shippedFonts }],
    ["the reader's", {}],
  ])(
    'boxes and Greek typed in a symbol font read as what they show, in %s fonts',
    async (_, options) => {
      const { page, notices } = await printLines(
        [
          ['Wingdings 2', 'R£'],
          ['Wingdings', 'þý¨ü'],
          ['Symbol', 'mW'],
        ],
        options,
      );
      expect([page.text.replace(/\s/g, ''), notices]).toEqual(['☑☐☑☒☐✓μΩ', []]);
    },
  );

  test('a pictogram is drawn in the font of symbols', async () => {
    const { fonts, page, notices } = await printLines([['Wingdings', '"Ø']]);
    expect([fonts, page.text, notices]).toEqual([['NotoSansSymbols2-Regular'], '✂⮚', []]);
  });
});

test.each([
  ['WINGDINGS', '\uf0fe', '☑'],
  ['Wingdings', '\x81Œ', '①❶'],
  ['Wingdings 2', 'R 済\nR', '☑ 済\n☑'],
  ['Segoe UI Symbol', 'R', 'R'],
])('in %s, %j shows as %j', (font, typed, shown) => {
  expect(asShownIn(font, typed)).toBe(shown);
});

describe("the plugin's pack of fonts", () => {
  const script = `import('./scripts/font-pack.js').then((m) => process.stdout.write(m.makeFontPack()))`;
  let pack: Buffer;
  beforeAll(() => {
    pack = execFileSync(process.execPath, ['-e', script], { maxBuffer: 1 << 26 });
  });

  test('gives the very files that the command uses', () => {
    const fonts = openPack(pack);
    const faces = Object.keys(SHIPPED_FACES) as ShippedFace[];
    expect(faces.filter((face) => Buffer.compare(fonts(face), shippedFonts(face)) !== 0)).toEqual(
      [],
    );
  });

  test('is refused if it is cut short', () => {
    expect(() => openPack(pack.subarray(0, 100_000))).toThrow(
      expect.objectContaining({ cause: expect.objectContaining({ code: 'damaged-font-pack' }) }),
    );
  });
});
