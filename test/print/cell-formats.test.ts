import type { BorderStyle, ConditionalFormattingRule } from 'exceljs';
import {
  addSheet,
  type Build,
  COLUMN,
  describePdf,
  print,
  put,
  ROW,
  solid,
  x,
  y,
} from './support/workbooks.ts';

const red = { argb: 'FFFF0000' };
/** How many separate stretches of ink there are among the pixels. */
const strokes = (colours: string[]) =>
  colours.filter((colour, at) => colour !== 'FFFFFF' && (colours[at - 1] ?? 'FFFFFF') === 'FFFFFF')
    .length;

describePdf('fills', () => {
  test.each([
    [solid({ argb: '00123456' }), '123456'],
    [solid({ theme: 4 }), '4F81BD'],
    [solid({ theme: 4, tint: 0.7999816888943144 }), 'DCE6F2'],
    [solid({ theme: 0, tint: -0.1499984740745262 }), 'D9D9D9'],
    [solid({ indexed: 44 }), '99CCFF'],
    [{ type: 'pattern', pattern: 'mediumGray' } as const, '808080'],
  ])('%j', async (fill, colour) => {
    const { page } = await print((sheet) => put(sheet, 'B2', null, { fill }));
    expect([page.colourAt(x(2) + 5, y(2) + 5), page.colourAt(x(2) - 5, y(2) + 5)]).toEqual([
      colour,
      'FFFFFF',
    ]);
  });

  test("a workbook's own palette, and the fill of a whole column", async () => {
    const palette = `<colors><indexedColors>${'<rgbColor rgb="FF00AA55"/>'.repeat(64)}</indexedColors></colors>`;
    const { page } = await print(
      (sheet) => {
        put(sheet, 'C3', 1);
        sheet.getColumn(1).fill = solid({ indexed: 10 });
      },
      { 'xl/styles.xml': (xml) => xml.replace('</styleSheet>', `${palette}$&`) },
    );
    expect(page.colourAt(x(1) + 5, y(2) + 5)).toBe('00AA55');
  });
});

describePdf('borders', () => {
  test('every style differs from the others', async () => {
    const styles =
      'hair dotted dashDotDot dashDot dashed thin mediumDashDotDot slantDashDot mediumDashDot mediumDashed medium thick double'.split(
        ' ',
      );
    const { page } = await print((sheet) => {
      styles.forEach((style, at) =>
        put(sheet, `A${at + 1}`, null, { border: { bottom: { style: style as BorderStyle } } }),
      );
    });
    const pictures = styles.map((_, at) => page.colours(x(1), y(at + 2) - 2, COLUMN, 4).join());
    expect(new Set(pictures).size).toBe(styles.length);
    expect(pictures.filter((picture) => !picture.includes('000000'))).toEqual([]);
    expect(strokes(page.colours(x(1) + 9, y(14) - 3, 0, 6))).toBe(2);
  });

  test('the heavier of two wins, a merge has none inside, and a diagonal crosses it', async () => {
    const { page } = await print((sheet) => {
      put(sheet, 'A1', null, { border: { right: { style: 'thin' } } });
      put(sheet, 'B1', null, { border: { left: { style: 'thick', color: red } } });
      const side = { style: 'thin' } as const;
      put(sheet, 'A3', null, {
        border: { left: side, right: side, diagonal: { ...side, down: true } },
      });
      sheet.mergeCells('A3:B4');
    });
    expect(new Set(page.colours(x(2) - 3, y(1) + 9, 6))).toEqual(new Set(['FFFFFF', 'FF0000']));
    expect(strokes(page.colours(x(1) - 3, y(3) + 5, 2 * COLUMN + 6))).toBe(3);
    expect(strokes(page.colours(x(2) - 4, y(3) + ROW - 3, 0, 6))).toBe(1);
  });

  test.each([
    [true, 3],
    [false, 0],
  ])('gridlines set to print: %s', async (showGridLines, lines) => {
    const { page } = await print((sheet) => {
      put(sheet, 'B2', 1);
      sheet.pageSetup.showGridLines = showGridLines;
    });
    expect(strokes(page.colours(x(1) - 3, y(1) + 5, 3 * COLUMN))).toBe(lines);
  });
});

describePdf('conditional formats', () => {
  const marked = { fill: { type: 'pattern', pattern: 'solid', bgColor: red } };
  const withRules =
    (values: unknown[], ...rules: object[]): Build =>
    (sheet, book) => {
      sheet.addRow(values);
      addSheet(book, '設定').addRow([20]).worksheet.state = 'hidden';
      sheet.addConditionalFormatting({
        ref: 'A1:D1',
        rules: rules.map(
          (rule) => ({ style: marked, ...rule }) as unknown as ConditionalFormattingRule,
        ),
      });
    };
  const fills = (page: { colourAt(x: number, y: number): string | undefined }) =>
    [1, 2, 3, 4].map((column) => page.colourAt(x(column) + 40, y(1) + 2));

  test.each([
    [{ type: 'cellIs', operator: 'greaterThan', formulae: [20] }, '..xx'],
    [{ type: 'cellIs', operator: 'between', formulae: [20, 10] }, 'xx..'],
    [{ type: 'cellIs', operator: 'equal', formulae: ['設定!$A$1'] }, '.x..'],
    [{ type: 'expression', formulae: ['A1+10=B1'] }, 'xx..'],
    [{ type: 'expression', formulae: ['MOD(COLUMN(),2)'] }, 'x.x.'],
    [{ type: 'containsText', operator: 'containsText', text: '3' }, '..xx'],
    [{ type: 'top10', rank: 1, bottom: true }, 'x...'],
    [{ type: 'aboveAverage' }, '..xx'],
  ])('%j', async (rule, expected) => {
    const { page, notices } = await print(withRules([10, 20, 30, 30], rule));
    expect([
      fills(page)
        .map((colour) => (colour === 'FF0000' ? 'x' : '.'))
        .join(''),
      notices,
    ]).toEqual([expected, []]);
  });

  test('the first in priority wins, and a rule can change the number format', async () => {
    const blue = { numFmt: '0.0"個"', fill: { ...marked.fill, bgColor: { argb: 'FF0000FF' } } };
    const { page } = await print(
      withRules(
        [1, 2, 3, 4],
        { type: 'expression', formulae: ['A1>2'], priority: 2, style: blue },
        { type: 'expression', formulae: ['A1>3'], priority: 1 },
      ),
    );
    expect(fills(page)).toEqual(['FFFFFF', 'FFFFFF', '0000FF', 'FF0000']);
    expect(page.text).toBe('1 2 3.0個 4.0個');
  });

  test('a colour scale', async () => {
    const rule = {
      type: 'colorScale',
      cfvo: [{ type: 'min' }, { type: 'max' }],
      color: [{ argb: 'FFFFFFFF' }, red],
    };
    expect(fills((await print(withRules([0, 1, 2, 3], rule))).page)).toEqual([
      'FFFFFF',
      'FFAAAA',
      'FF5555',
      'FF0000',
    ]);
  });

  test.each([
    [{ type: 'expression', formulae: ['CUBEVALUE(A1)'] }, 'condition-not-drawn A1:D1'],
    [
      { type: 'iconSet', iconSet: '3Arrows', cfvo: [{ type: 'percent', value: 0 }] },
      'condition-not-drawn A1:D1',
    ],
  ])('%j is named', async (rule, notice) => {
    expect((await print(withRules([1, 2, 3, 4], rule))).notices).toEqual([notice]);
  });
});

describePdf('tables', () => {
  const table =
    (theme: string): Build =>
    (sheet) =>
      sheet.addTable({
        name: 'T',
        ref: 'A1',
        columns: [{ name: '数' }],
        rows: [[1], [2]],
        style: { theme: theme as never, showRowStripes: true },
      });

  test('a built-in style has its header and stripes', async () => {
    const { page } = await print(table('TableStyleMedium2'));
    expect([1, 2, 3].map((row) => page.colourAt(x(1) + 40, y(row) + 5))).toEqual([
      '4F81BD',
      'DCE6F2',
      'FFFFFF',
    ]);
  });

  test('one that the workbook does not define is named', async () => {
    expect((await print(table('社内'))).notices).toEqual(['table-style-not-drawn A1:A3']);
  });
});
