import { existsSync } from 'node:fs';
import { CID_WIDTHS, japaneseWidth } from '../../src/print/fonts/standard-fonts.ts';
import { describeUnless } from '../support/programs.ts';
import { CMAP_PATH, readCmap } from './support/adobe-japan1.ts';
import { poppler } from './support/read-pdf.ts';
import { describePdf, near, print, put, x } from './support/workbooks.ts';

const named = (name: string, bold = false) => ({ font: { name, size: 10, bold } });
const range = (first: number, last: number) =>
  Array.from({ length: last - first + 1 }, (_, at) => first + at);

describeUnless(
  existsSync(CMAP_PATH) ? '' : 'poppler-data is not installed.',
  'the table of Adobe-Japan1',
  () => {
    test("has every character of Adobe's CMap and no other, as wide as the PDF says", () => {
      const cids = readCmap();
      const declared = (cid?: number) =>
        cid &&
        (CID_WIDTHS.find(([first, last]) => first <= cid && cid <= last)?.[2] ?? 1000) / 1000;
      expect(cids.size).toBeGreaterThan(15_000);
      expect(
        range(32, 0x2ffff).filter(
          (code) => japaneseWidth(String.fromCodePoint(code)) !== declared(cids.get(code)),
        ),
      ).toEqual([]);
    });
  },
);

describePdf('with no font file', () => {
  test('gothic and mincho follow the cell, and nothing is embedded', async () => {
    const fontsFor = async (name: string) => {
      const { pdf } = await print((sheet) => put(sheet, 'A1', '請求A', named(name)));
      expect(pdf.length).toBeLessThan(3000);
      return poppler('pdffonts', ['-'], pdf)
        .toString()
        .match(/^[A-Z]\S+/gm);
    };
    expect(await fontsFor('メイリオ')).toEqual(['MS-Gothic', 'Helvetica']);
    expect(await fontsFor('ＭＳ Ｐ明朝')).toEqual(['MS-Mincho', 'Times-Roman']);
  });

  test('every character of Windows Japanese is drawn, and copies as itself', async () => {
    const decoder = new TextDecoder('shift_jis');
    const all = [...range(0x81, 0x9f), ...range(0xe0, 0xee), ...range(0xfa, 0xfc)].flatMap((lead) =>
      range(0x40, 0xfc).map((trail) => decoder.decode(Uint8Array.of(lead, trail))),
    );
    const characters = [...new Set(all)]
      .filter((text) => /^[^\s\ufffd]$/.test(text))
      .concat('〜', '−', 'ｱ', 'ō');
    const { pages, notices } = await print((sheet) => {
      for (let at = 0; at < characters.length; at += 40)
        put(sheet, `A${at / 40 + 1}`, characters.slice(at, at + 40).join(''), named('ＭＳ 明朝'));
    });
    const copied = [
      ...pages
        .map(({ text }) => text)
        .join('')
        .replace(/\s/g, ''),
    ];
    expect(characters.length).toBeGreaterThan(7000);
    expect([notices, characters.filter((text, at) => copied[at] !== text).join('')]).toEqual([
      [],
      '',
    ]);
  });

  test.each([
    ['Arial', false],
    ['Arial', true],
    ['Times New Roman', false],
    ['Times New Roman', true],
  ])("the widths of %s (bold: %s) are the reader's", async (name, bold) => {
    const characters = [
      ...String.fromCharCode(...range(33, 126), ...range(0xa1, 0xac), ...range(0xae, 0xff)),
      ...'€…‘’“”•–—™Œœ',
    ];
    const { pages } = await print((sheet) => {
      characters.forEach((text, at) =>
        put(sheet, `A${at + 1}`, text.repeat(7), {
          ...named(name, bold),
          alignment: { horizontal: 'right' },
        }),
      );
    });
    const words = pages.flatMap((page) => page.words);
    expect(words).toHaveLength(characters.length);
    const edge = x(2) - (name === 'Arial' ? 1.92 : 1.8);
    expect(words.filter(({ right }) => Math.abs(right - edge) > 0.1)).toEqual([]);
  });

  test.each([
    ['ＭＳ ゴシック', 'ｶﾌﾞｼｷ', 25],
    ['ＭＳ ゴシック', '12345', 25],
    ['ＭＳ ゴシック', 'あいう（株）', 60],
    ['ＭＳ Ｐゴシック', 'あいう（株）', 46.4],
  ])('in %s, %s is %d points wide', async (name, text, width) => {
    const { page } = await print((sheet) => put(sheet, 'A1', text, named(name)));
    expect(page.word(text).right - page.word(text).left).toEqual(near(width));
  });

  test.each([
    ['游ゴシック', '\\100', '¥100'],
    ['游ゴシック', '☑有☒無', '☑有☒無'],
    ['Arial', 'C:\\a ¥1', 'C:\\a ¥1'],
    ['游ゴシック', 'か\u3099き\u200b\u0007\ufa19', 'がき\ufa19'],
  ])('in %s, %j reads %j', async (name, text, shown) => {
    const { page, notices } = await print((sheet) => put(sheet, 'A1', text, named(name)));
    expect([page.text, notices]).toEqual([shown, []]);
  });

  test('a character that the fonts lack is named once, where it first stands', async () => {
    const { page, printout } = await print((sheet) =>
      sheet.addRows([['株😀'], ['😀한'], ['葛\u{e0100}城'], ['𠮷田']]),
    );
    expect(page.text).toBe('株〓\n〓〓\n葛城\n𠮷田');
    expect(
      printout.notices.map(({ cell, reason }) => `${cell} ${/\((.*)\)/.exec(reason.en)?.[1]}`),
    ).toEqual(['A1 U+1F600', 'A2 U+D55C', 'A3 U+845B U+E0100', 'A4 U+20BB7']);
  });
});
