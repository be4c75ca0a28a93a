import { printedSizes } from '../../src/measure/sheet/printed-sizes.ts';
import { readSheet } from '../../src/xlsx/sheet.ts';
import { openWorkbook } from '../../src/xlsx/workbook.ts';
import { normalFont, SAVED_ON_A_MAC, SHEET, workbook } from '../print/support/workbooks.ts';

const DOT = 72 / 600;

/** Of a sheet whose first column has that width, and whose others have the default. */
async function sizesOf(font: string, defaults: string, width?: number, more = {}) {
  const [, size, name] = /^([\d.]+) (.*)/.exec(font)!;
  const columns = width ? `<cols><col min="1" max="1" width="${width}"/></cols>` : '';
  const book = await openWorkbook(
    await workbook(() => {}, {
      ...normalFont(name!, Number(size)),
      [SHEET]: (xml) =>
        xml.replace(/<sheetFormatPr[^>]*>/, `<sheetFormatPr ${defaults}/>${columns}`),
      ...more,
    }),
  );
  return printedSizes(book, await readSheet(book, book.tabs[0]!));
}

const row = (height: number) => `defaultRowHeight="${height}"`;

describe("as in Excel's own PDFs", () => {
  test.each([
    ['11 ＭＳ Ｐゴシック', 13.5, 42.5, 1955, 27.75, 209],
    ['11 ＭＳ Ｐゴシック', 13.5, 3.5, 161, 24.6, 185],
    ['11 游ゴシック', 18.75, 38.375, 1957, 15.75, 129],
    ['11 Calibri', 15, 25, 1175, 62.25, 502],
    // Saved on screens at 250% and 175%.
    ['11 Calibri', 14.4, 11.7890625, 554, 14.4, 121],
    ['11 Calibri', 14.6, 88.3828125, 4154, 29.15, 241],
  ])(
    'on Windows in %s with rows of %d, a width of %d is %d dots and a height of %d is %d',
    async (font, usual, width, across, height, down) => {
      const sizes = await sizesOf(font, row(usual), width);
      expect(sizes.columnWidth(1) / DOT).toBeCloseTo(across);
      expect(sizes.rowHeight(height) / DOT).toBeCloseTo(down);
    },
  );

  test.each([
    ['10 Arial', 23.1640625, 139, 14, 14],
    ['11 ＭＳ Ｐゴシック', 24.1640625, 145, 13.5, 13],
    ['12 游ゴシック', 5.5703125, 39, 37, 37],
  ])(
    'on a Mac in %s, a width of %d is %d points and a height of %d is %d',
    async (font, width, across, height, down) => {
      const sizes = await sizesOf(font, row(15), width, SAVED_ON_A_MAC);
      expect([sizes.columnWidth(1), sizes.rowHeight(height)]).toEqual([across, down]);
    },
  );
});

test.each([
  ['11 ＭＳ Ｐゴシック', row(13.5), 9],
  ['11 Calibri', row(15), 64 / 7],
  ['11 Calibri', row(14.4), 80 / 9],
  ['11 Calibri', row(14.5), 96 / 11],
  ['11 Calibri', row(14.6), 120 / 13],
  ['11 游ゴシック', row(18), 88 / 10],
])('in %s with %s, the default column is %d digits', async (font, defaults, digits) => {
  const sizes = await sizesOf(font, defaults);
  const { printer } = sizes;
  const digit = printer.digitWidth({ name: font.slice(3), size: 11 });
  expect(sizes.columnWidth(1) / digit).toBeCloseTo(digits, 1);
});

test('a Mac does not round the default column up', async () => {
  const sizes = await sizesOf('12 Calibri', `baseColWidth="10" ${row(16)}`, 0, SAVED_ON_A_MAC);
  expect(sizes.columnWidth(1)).toBe(65);
});

test.each([
  ['the author set', `${row(13)} customHeight="1"`],
  ["is another font's", row(11.25)],
  ['is missing', ''],
])('a default row that %s says nothing of the screen', async (_, defaults) => {
  const sizes = await sizesOf('11 ＭＳ Ｐゴシック', defaults);
  expect(sizes.rowHeight(13.5) / DOT).toBeCloseTo(102);
});

test('the screen is allowed for in a font that is only like one we know', async () => {
  const sizes = await sizesOf('11 Aptos Narrow', row(14.4));
  expect(sizes.rowHeight(14.4) / DOT).toBeCloseTo(121);
});

test('widths that no screen of Excel gave are taken on the usual one', async () => {
  const sizes = await sizesOf('11 Calibri', `${row(20)} customHeight="1"`, 12.333);
  expect(sizes.shownWidth(1)).toBe(86 * 0.75);
});

test.each([
  ['9 ＭＳ 明朝', 38, 85],
  ['10.5 ＭＳ Ｐ明朝', 44, 98],
  ['11 メイリオ', 57, 146],
  ['10 Arial', 46, 104],
  ['12 Calibri', 51, 130],
])('by the same rule, %s has a digit of %d dots and a row of %d', async (font, digit, line) => {
  const { printer, columnWidth } = await sizesOf(font, '', 10);
  const [size, ...name] = font.split(' ');
  expect(columnWidth(1) / DOT).toBeCloseTo(10 * digit);
  expect(printer.lineHeight({ name: name.join(' '), size: Number(size) }) / DOT).toBeCloseTo(line);
});

test('a hidden row stays hidden, and a very low one stays', async () => {
  const { rowHeight } = await sizesOf('11 Calibri', row(15), 0, SAVED_ON_A_MAC);
  expect([rowHeight(0), rowHeight(0.75)]).toEqual([0, 1]);
});
