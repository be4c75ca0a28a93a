import type { Alignment } from 'exceljs';
import {
  COLUMN,
  describePdf,
  near,
  normalFont,
  print,
  put,
  ROW,
  SHEET,
  x,
  y,
} from './support/workbooks.ts';

const font = { name: 'ＭＳ ゴシック', size: 10 };
const aligned = (alignment: Partial<Alignment>) => ({ font, alignment });
/** Twenty characters of 10 points, in a cell that holds eight. */
const LONG = '一二三四五六七八九十壱弐参肆伍陸漆捌玖拾';
/** What a row that stores 100 points prints as, in Calibri. */
const TALL = 96.72;
const hasInk = (colours: string[]) => colours.includes('000000');

describePdf('alignment', () => {
  test('across', async () => {
    const { page } = await print((sheet) => {
      put(sheet, 'A1', '左', { font });
      put(sheet, 'A2', 42, { font });
      put(sheet, 'A3', true, { font });
      put(sheet, 'A4', '字下', aligned({ horizontal: 'left', indent: 2 }));
      put(sheet, 'A5', '均等割', aligned({ horizontal: 'distributed' }));
      put(sheet, 'A6', '選択', aligned({ horizontal: 'centerContinuous' }));
      put(sheet, 'B6', null, aligned({ horizontal: 'centerContinuous' }));
      put(sheet, 'A7', '結合', aligned({ horizontal: 'right' }));
      sheet.mergeCells('A7:C7');
      put(sheet, 'A8', '＊', aligned({ horizontal: 'fill' }));
    });
    const middleOf = (text: string) => (page.word(text).left + page.word(text).right) / 2;
    expect(page.word('左').left).toEqual(near(x(1) + 2));
    expect(page.word('42').right).toEqual(near(x(2) - 2));
    expect(middleOf('TRUE')).toEqual(near(x(1) + COLUMN / 2));
    expect(page.word('字下').left).toEqual(near(x(1) + 2 + 6 * 0.226 * 11));
    expect(page.word('均等割')).toMatchObject({ left: near(x(1) + 2), right: near(x(2) - 2) });
    expect(middleOf('選択')).toEqual(near(x(2)));
    expect(page.word('結合').right).toEqual(near(x(4) - 2));
    expect(page.text).toMatch(/\n＊{8}$/);
  });

  test('down', async () => {
    const { page } = await print((sheet) => {
      sheet.getRow(1).height = 100;
      put(sheet, 'A1', '上', aligned({ vertical: 'top' }));
      put(sheet, 'B1', '中', aligned({ vertical: 'middle' }));
      put(sheet, 'C1', '下', { font });
    });
    expect(['上', '中', '下'].map((text) => page.word(text).top - y(1))).toEqual([
      near(0.5),
      near((TALL - 10) / 2),
      near(TALL - 10.5),
    ]);
  });

  test('stacked text runs down, from the right, and can be found whole', async () => {
    const { page } = await print((sheet) => {
      sheet.getRow(1).height = 100;
      put(
        sheet,
        'A1',
        '振込先\n備考',
        aligned({ textRotation: 'vertical', vertical: 'top', wrapText: true }),
      );
    });
    expect(page.word('振込先').left).toBeGreaterThan(page.word('備考').left);
    const middle = x(1) + COLUMN / 2;
    expect(hasInk(page.colours(middle + 2, y(1) + 25, 8, 8))).toBe(true);
    expect(hasInk(page.colours(middle - 10, y(1) + 25, 8, 8))).toBe(false);
  });

  test.each([90, -90])('turned by %d°', async (textRotation) => {
    const { page } = await print((sheet) => {
      sheet.getRow(1).height = 100;
      put(
        sheet,
        'A1',
        '回転する',
        aligned({ textRotation, vertical: 'bottom', horizontal: 'center' }),
      );
    });
    const { left, right, top, bottom } = page.word('回転する');
    expect([right - left, bottom - top, bottom]).toEqual([
      near(10),
      near(40),
      near(y(1) + TALL - 1),
    ]);
  });

  test('rich text keeps its sizes and colours', async () => {
    const { page } = await print((sheet) => {
      const richText = [
        { text: '■', font: { ...font, size: 16, color: { argb: 'FFFF0000' } } },
        { text: ' 御中', font },
      ];
      put(sheet, 'A1', { richText });
    });
    expect(page.word('御中')).toMatchObject({ left: near(x(1) + 23), right: near(x(1) + 43) });
    expect(page.colourAt(x(1) + 10, y(1) + 10)).toBe('FF0000');
  });
});

describePdf('text that is too long', () => {
  test('runs over empty neighbours, and widens the printed range', async () => {
    const { page, notices } = await print((sheet) => put(sheet, 'A1', LONG, { font }));
    expect([hasInk(page.colours(x(3), y(1), 30, ROW)), notices]).toEqual([true, []]);
  });

  test('stops at a filled neighbour, with a notice', async () => {
    const { page, notices } = await print((sheet) => {
      put(sheet, 'A1', LONG, { font });
      put(sheet, 'B1', 1);
    });
    expect([hasInk(page.colours(x(2) + 1, y(1), 60, ROW)), notices]).toEqual([
      false,
      ['text-cut A1'],
    ]);
  });

  test('runs on to the next page', async () => {
    const { pages } = await print((sheet) => put(sheet, 'E1', LONG, { font }));
    expect(hasInk(pages[1]!.colours(x(1), y(1), 60, ROW))).toBe(true);
  });

  test('shrinks to fit', async () => {
    const { page, notices } = await print((sheet) => {
      put(sheet, 'A1', LONG, aligned({ shrinkToFit: true }));
      put(sheet, 'B1', 1);
    });
    expect([page.word(LONG).right, notices]).toEqual([near(x(2) - 2), []]);
  });

  test.each([
    ['is narrowed if it fitted on the screen', 'ＭＳ Ｐゴシック', 'ＭＳ ゴシック', 15.75, []],
    ['is cut if it did not', 'ＭＳ Ｐゴシック', 'ＭＳ ゴシック', 14.5, ['text-cut A1']],
    ['is cut where print is the wider', 'Calibri', 'ＭＳ ゴシック', 15.75, ['text-cut A1']],
    ['may take the padding', 'Calibri', 'ＭＳ ゴシック', 16.15, []],
    ['is narrowed further in a font that we lack', 'Calibri', 'HG丸ｺﾞｼｯｸM-PRO', 15, []],
  ])('a line that nearly fits %s', async (_, normal, name, width, expected) => {
    const { notices } = await print((sheet) => {
      sheet.getColumn(1).width = width;
      put(sheet, 'A1', LONG.slice(0, 9), { font: { name, size: 10 } });
      put(sheet, 'B1', 1);
    }, normalFont(normal));
    expect(notices).toEqual(expected);
  });

  test.each([
    ['runs on where the page has room', 'A1', 90],
    ['is narrowed where it would cost a page', 'E1', COLUMN - 3.6],
  ])('the end of a row %s', async (_, address, width) => {
    const text = LONG.slice(0, 9);
    const { pages, page } = await print((sheet) =>
      put(sheet, address, text, { font: { name: 'HG丸ｺﾞｼｯｸM-PRO', size: 10 } }),
    );
    expect([pages.length, page.word(text).right - page.word(text).left]).toEqual([1, near(width)]);
  });

  test.each([
    [LONG, '一二三四五六七八|九十壱弐参肆伍陸|漆捌玖拾'],
    ['一二三四五六七八。九', '一二三四五六七|八。九'],
    ['一二三四五六七「八」', '一二三四五六七|「八」'],
    ['payment within thirty days', 'payment within|thirty days'],
    ['一\r\n二', '一|二'],
  ])('%j wraps as %s', async (text, lines) => {
    const { page } = await print((sheet) => {
      sheet.getRow(1).height = 60;
      put(sheet, 'A1', text, aligned({ wrapText: true }));
    });
    expect(page.text.replaceAll('\n', '|')).toBe(lines);
  });

  test('blank lines at the end need no room', async () => {
    const { page, notices } = await print((sheet) => {
      sheet.getRow(1).height = 28;
      put(sheet, 'A1', '一\n二\n\u3000\n\n', aligned({ wrapText: true }));
    });
    expect([page.text, notices]).toEqual(['一\n二', []]);
  });

  test('a row that stores no height grows; one that does cuts its text, with a notice', async () => {
    const { page, notices } = await print((sheet) => {
      put(sheet, 'A1', LONG, aligned({ wrapText: true }));
      put(sheet, 'A2', LONG, aligned({ wrapText: true }));
      sheet.getRow(2).height = 14;
      put(sheet, 'A3', '次', aligned({ vertical: 'top' }));
    });
    expect([page.word('次').top, notices]).toEqual([
      near(y(1) + (36 + 14) * 0.968 + 0.5),
      ['text-cut A2'],
    ]);
  });
});

describePdf('values', () => {
  const day = new Date('2026-04-05T00:00:00Z');
  test.each([
    [1234567, '"¥"#,##0', '¥1,234,567'],
    [1234567, '"\\"#,##0"-"', '¥1,234,567-'],
    [-12800, '#,##0;"▲"#,##0', '▲12,800'],
    [day, '[$-411]ggge"年"m"月"d"日"(aaa)', '令和8年4月5日(日)'],
    [0.1 + 0.2, 'General', '0.3'],
    [{ formula: '1+1', result: 2 }, '0.0', '2.0'],
    [{ error: '#N/A' }, 'General', '#N/A'],
    ['山田', '@" 様"', '山田 様'],
    ['一\n二', 'General', '一二'],
    ['(a) <b> %c /d )Tj', 'General', '(a) <b> %c /d )Tj'],
  ])('%j as %s', async (value, numFmt, shown) => {
    const { page, notices } = await print((sheet) => {
      sheet.getColumn(1).width = 40;
      put(sheet, 'A1', value as never, { font, numFmt });
    });
    expect([page.text, notices]).toEqual([shown, []]);
  });

  test('an accounting format holds ¥ at the left, and a format gives its colour', async () => {
    const { page } = await print((sheet) => {
      put(sheet, 'A1', 500, { font, numFmt: '"¥"* #,##0' });
      put(sheet, 'A2', -1, { font, numFmt: '0;[Red]"■"' });
    });
    expect([page.word('¥').left, page.word('500').right]).toEqual([near(x(1) + 2), near(x(2) - 2)]);
    expect(page.colourAt(x(2) - 7, y(2) + 14)).toBe('FF0000');
  });

  test('a gap in a format is as wide as the character that it names', async () => {
    const { page } = await print((sheet) => put(sheet, 'A1', 500, { font, numFmt: '0_円' }));
    expect(page.word('500').right).toEqual(near(x(2) - 12));
  });

  test('a number is never cut: it drops decimals, shrinks, or reads ### with a notice', async () => {
    const { page, notices } = await print((sheet) => {
      sheet.getColumn(1).width = 6;
      put(sheet, 'A1', 2 / 3, { font });
      put(sheet, 'A2', 1234567, { font, numFmt: '#,##0' });
      put(sheet, 'A3', 123456789012345, { font, numFmt: '#,##0' });
      put(sheet, 'A4', -1, { font, numFmt: 'm/d' });
    });
    expect(page.text.split('\n')).toEqual(['0.6667', '1,234,567', '######', '######']);
    expect(page.word('1,234,567').left).toEqual(near(x(1) + 2));
    expect(notices).toEqual(['value-hidden A3', 'value-hidden A4']);
  });

  test('zeros and errors are hidden where the sheet says so', async () => {
    const { page } = await print(
      (sheet) => {
        sheet.addRow([0, { error: '#N/A' }, 7]);
        sheet.pageSetup.errors = 'blank';
        sheet.views = [{}];
      },
      { [SHEET]: (xml) => xml.replace('<sheetView ', '$&showZeros="0" ') },
    );
    expect(page.text).toBe('7');
  });

  test('a formula without a result is named, if it is printed', async () => {
    const { notices } = await print(
      (sheet) => {
        sheet.addRow([
          '合計',
          { formula: 'CUBEVALUE(1)' },
          { formula: '""', result: 'empty' },
          { formula: 'CUBEVALUE(2)' },
        ]);
        sheet.pageSetup.printArea = 'A1:C1';
      },
      { [SHEET]: (xml) => xml.replace('empty', '') },
    );
    expect(notices).toEqual(['formula-without-result B1']);
  });

  test('many notices of a kind end in a count', async () => {
    const { printout } = await print((sheet) => {
      for (let row = 0; row < 25; row++) sheet.addRow(['a', { formula: 'CUBEVALUE(1)' }]);
    });
    expect(printout.notices).toHaveLength(11);
    expect(printout.notices.at(-1)!.reason.en).toContain('15 more');
  });
});

describePdf('text that is a little wider than its cell’s room', () => {
  test.each([
    ['keeps the border while it ends in the padding', 10, true],
    ['runs over the border once it passes the edge', 10.5, false],
  ])('%s', async (_, size, hasBorder) => {
    const border = { right: { style: 'medium', color: { argb: 'FFFF0000' } } } as const;
    const { page } = await print((sheet) => {
      sheet.getColumn(1).width = 14.6;
      put(sheet, 'A1', LONG.slice(0, 8), { font: { ...font, size }, border });
      put(sheet, 'C1', '右', { font });
    });
    expect(page.colours(x(2) - 4, y(1) + 3, 6, 0).includes('FF0000')).toBe(hasBorder);
  });
});
