import fc from 'fast-check';
import { layOutPages } from '../../src/print/lay-out.ts';
import { writePdf } from '../../src/print/pdf/write-pdf.ts';
import { relationships } from './support/drawings.ts';
import {
  addSheet,
  type Build,
  COLUMN,
  describePdf,
  fillGrid,
  MARGIN,
  near,
  normalFont,
  NOW,
  SAVED_ON_A_MAC,
  print,
  put,
  ROW,
  SHEET,
  solid,
  workbook,
  x,
  y,
} from './support/workbooks.ts';

const PADDING = 2;
const A4 = { width: 595.28, height: 841.89 };

/** The first and the last text of each page. */
async function spans(build: Build, edits = {}) {
  const { pages } = await print(build, edits);
  return pages.map(({ text }) => text.split(/\s+/)).map((words) => `${words[0]}-${words.at(-1)}`);
}

const grid =
  (rows: number, columns: number, setup = {}): Build =>
  (sheet) => {
    fillGrid(sheet, rows, columns);
    Object.assign(sheet.pageSetup, setup);
  };

/** Gives the sheet a printer's settings, as a DEVMODE structure. Lengths are millimetres. */
function printer({ code = 0, width = 210, height = 297, isSet = false, name = '', bytes = 220 }) {
  const settings = Buffer.alloc(220);
  settings.writeUint16LE(220, 68);
  settings.writeUint32LE(isSet ? 0xe : 0x2, 72);
  [code, height * 10, width * 10].forEach((value, at) =>
    settings.writeUint16LE(value, 78 + 2 * at),
  );
  settings.write(name, 102, 'utf16le');
  return {
    [SHEET]: (xml: string) => xml.replace('<pageSetup ', '$&r:id="printer" '),
    'xl/worksheets/_rels/sheet1.xml.rels': relationships([
      ['printer', 'printerSettings', '../printerSettings/printerSettings1.bin'],
    ]),
    'xl/printerSettings/printerSettings1.bin': settings.subarray(0, bytes),
  };
}

const printArea = (formula: string) => ({
  'xl/workbook.xml': (xml: string) =>
    xml.replace(
      '</sheets>',
      (end) =>
        `${end}<definedNames><definedName name="_xlnm.Print_Area" localSheetId="0">${formula}</definedName></definedNames>`,
    ),
});

describePdf('paper', () => {
  test.each([
    [{ paperSize: 9 }, 595.3, 841.9],
    [{ paperSize: undefined }, 595.3, 841.9],
    [{ paperSize: 8, orientation: 'landscape' }, 1190.6, 841.9],
    [{ paperSize: 13 }, 515.9, 728.5],
    [{ paperSize: 73 }, 340.2, 666.1],
  ])('%j', async (setup, width, height) => {
    const { page } = await print(grid(1, 1, setup));
    expect(page).toMatchObject({ width: near(width), height: near(height) });
  });

  test("a printer's own paper becomes A4, with a notice", async () => {
    const { page, notices } = await print(grid(1, 1, { paperSize: 281 }));
    expect([page.width, notices]).toEqual([near(A4.width), ['unknown-paper']]);
  });

  test.each([
    [7, 728.5, 'B4'],
    [8, 841.9, 'A3'],
    [20, A4.width, 'A4'],
  ])('or, for %d columns, the smallest that holds them', async (columns, width, name) => {
    const { page, printout } = await print((sheet, book) => {
      grid(1, columns, { paperSize: 281 })(sheet, book);
      sheet.pageSetup.margins!.right = 0.5;
    });
    expect(page.width).toEqual(near(width));
    expect(printout.notices[0]!.reason.en).toContain(`so ${name} is used`);
  });

  test.each([
    ['none, and the printer has Letter', undefined, { code: 1 }, [215.9, 279.4], []],
    ['one, which comes first', 11, { code: 1 }, [148, 210], []],
    [
      'its own, with a size',
      256,
      { code: 256, width: 241.3, height: 127, isSet: true },
      [241.3, 127],
      [],
    ],
    [
      'its own, with a size that it does not vouch for',
      281,
      { code: 281, width: 89, height: 127 },
      [89, 127],
      [],
    ],
    ['its own, by name', 125, { code: 125, name: 'B5 (JIS)' }, [182, 257], []],
    [
      'its own, with the default left over',
      125,
      { code: 125, name: 'A4' },
      [210, 297],
      ['unknown-paper'],
    ],
    ['another than the settings do', 281, { code: 282, width: 89 }, [210, 297], ['unknown-paper']],
    ['none, and the settings are cut short', undefined, { code: 1, bytes: 80 }, [210, 297], []],
  ])('the sheet names %s', async (_, paperSize, settings, millimetres, expected) => {
    const { page, notices } = await print(grid(1, 1, { paperSize }), printer(settings));
    const size = millimetres.map((side) => near((side * 72) / 25.4));
    expect([[page.width, page.height], notices]).toEqual([size, expected]);
  });

  test('a page that was set up on a Mac, and names no paper, is Letter', async () => {
    const { page } = await print(grid(1, 1, { paperSize: undefined }), SAVED_ON_A_MAC);
    expect([page.width, page.height]).toEqual([612, 792]);
  });

  test('a Mac has margins, columns and letters in whole points', async () => {
    const { page } = await print((sheet) => {
      sheet.pageSetup.margins!.left = 0.79;
      put(sheet, 'B1', '0000000000', { font: { name: 'Arial', size: 10 } });
    }, SAVED_ON_A_MAC);
    const { left, right } = page.word('0000000000');
    expect([left, right - left]).toEqual([near(56 + 89 + 2.5), near(60)]);
  });

  test('cells lie where margins, widths and heights put them', async () => {
    const { page } = await print(grid(3, 3));
    expect(page.word('C3').left).toEqual(near(x(3) + PADDING));
    expect(page.word('C3').top).toBeGreaterThan(y(3));
    expect(page.word('C3').bottom).toBeLessThan(y(4));
  });

  test('a column is counted in digits of the Normal font', async () => {
    const { page } = await print(grid(1, 2), {
      'xl/styles.xml': (xml) => xml.replace('Calibri', '游ゴシック'),
    });
    expect(page.word('B1').left).toEqual(near(MARGIN + 14.86 * 6.12 + PADDING));
  });

  test('scale and centring', async () => {
    const { page } = await print(
      grid(2, 2, { scale: 50, horizontalCentered: true, verticalCentered: true }),
    );
    expect(page.word('B2').left).toEqual(near(A4.width / 2 + PADDING / 2));
    expect(page.word('A1').bottom).toBeLessThan(A4.height / 2);
    expect(page.word('A2').top).toBeGreaterThan(A4.height / 2);
  });
});

describePdf('page breaks', () => {
  test.each<[string, Build, string[]]>([
    ['by rows', grid(80, 1), ['A1-A34', 'A35-A68', 'A69-A80']],
    ['down, then over', grid(40, 7), ['A1-E34', 'A35-E40', 'F1-G34', 'F35-G40']],
    [
      'over, then down',
      grid(40, 7, { pageOrder: 'overThenDown' }),
      ['A1-E34', 'F1-G34', 'A35-E40', 'F35-G40'],
    ],
    ['a form that another printer may fit stays one page', grid(35, 1), ['A1-A35']],
    ['one that is taller does not', grid(36, 1), ['A1-A34', 'A35-A36']],
    ['fit to one page', grid(90, 12, { fitToPage: true }), ['A1-L90']],
    ['fit to the width', grid(90, 10, { fitToPage: true, fitToHeight: 0 }), ['A1-J65', 'A66-J90']],
    ['a print area', grid(50, 9, { printArea: 'B2:C4' }), ['B2-C4']],
    ['title rows', grid(70, 1, { printTitlesRow: '2:3' }), ['A1-A34', 'A2-A66', 'A2-A70']],
    ['title columns', grid(1, 10, { printTitlesColumn: 'A:A' }), ['A1-E1', 'A1-I1', 'A1-J1']],
  ])('%s', async (_, build, expected) => expect(await spans(build)).toEqual(expected));

  test.each([
    [{}, ['A1-A3', 'A4-A6']],
    [{ fitToPage: true, fitToHeight: 0 }, ['A1-A3', 'A4-A6']],
    [{ fitToPage: true, fitToHeight: 1 }, ['A1-A6']],
  ])('a manual break with %j', async (setup, expected) => {
    const build: Build = (sheet, book) => {
      grid(6, 1, setup)(sheet, book);
      sheet.getRow(3).addPageBreak();
    };
    expect(await spans(build)).toEqual(expected);
  });

  test.each([
    ['帳票!$A$1:$A$2,帳票!$C$3:$C$4', ['A1-A2', 'C3-C4']],
    ['帳票!$B:$C', ['B1-C5']],
    ['帳票!$2:$3', ['A2-D3']],
    ['OFFSET(帳票!$A$1,1,0,COUNTA(帳票!$A:$A)-2,2)', ['A2-B4']],
    ['帳票!$B$1:INDEX(帳票!$C:$C,3)', ['B1-C3']],
    ['IF(帳票!$A$1="A1",帳票!$C$4:$D$5,帳票!$A$1)', ['C4-D5']],
  ])('the print area %s', async (formula, expected) => {
    expect(await spans(grid(5, 4), printArea(formula))).toEqual(expected);
  });

  test.each(['OFFSET(帳票!$A$1,0,0,0,1)', 'CUBEVALUE(1)', '1+1', '#REF!'])(
    'the print area %s gives the whole sheet, with a notice',
    async (formula) => {
      const { page, notices } = await print(grid(2, 1), printArea(formula));
      expect([page.text, notices]).toEqual(['A1\nA2', ['unknown-print-area']]);
    },
  );

  test.each([
    ['ＭＳ Ｐゴシック', 37, ['A1-A37']],
    ['ＭＳ Ｐゴシック', 39, ['A1-A37', 'A38-A39']],
    ['游ゴシック', 35, ['A1-A34', 'A35-A35']],
    ['A Font Of Its Own', 36, ['A1-A36']],
  ])('with %s as the Normal font, %d rows print as %j', async (name, rows, expected) => {
    expect(await spans(grid(rows, 1), normalFont(name))).toEqual(expected);
  });

  test('scaled rows are whole dots each, which adds up down the page', async () => {
    // 167 dots at 45% are 75.15, and print as 75.
    const { page } = await print(grid(71, 1, { scale: 45 }));
    expect(page.word('A71').top - page.word('A1').top).toBeCloseTo(70 * 75 * 0.12, 1);
  });

  test('an automatic break keeps merged rows together', async () => {
    const build: Build = (sheet) => {
      fillGrid(sheet, 60);
      sheet.mergeCells('B33:B36');
      sheet.getCell('B33').fill = solid({ theme: 4 });
    };
    expect(await spans(build)).toEqual(['A1-A32', 'A33-A60']);
  });

  test('what is hidden is nowhere in the file', async () => {
    const { pages, page } = await print((sheet, book) => {
      fillGrid(sheet, 3, 3);
      sheet.getRow(2).hidden = true;
      sheet.getColumn(2).hidden = true;
      Object.assign(addSheet(book, '原価'), { state: 'hidden' }).getCell('A1').value = '社外秘';
      addSheet(book, '空');
    });
    expect(pages.map(({ text }) => text)).toEqual(['A1 C1\nA3 C3']);
    expect(page.word('C3').left).toEqual(near(x(2) + PADDING));
    expect(page.word('C3').top - page.word('C1').top).toEqual(near(ROW));
  });

  test('formats without ink, and blank pages, add no page', async () => {
    const build: Build = (sheet) => {
      put(sheet, 'A1', 'first');
      put(sheet, 'A200', 'last');
      put(sheet, 'Z900', null, { fill: solid({ argb: 'FFFFFFFF' }), numFmt: '0.0' });
    };
    expect(await spans(build)).toEqual(['first-first', 'last-last']);
  });

  test('a column wider than the page is reduced to it', async () => {
    const { page } = await print((sheet) => {
      sheet.getColumn(1).width = (16 * 900) / COLUMN;
      put(sheet, 'A1', 5);
    });
    expect(page.word('5').right).toEqual(near(A4.width - MARGIN - 1));
  });

  test('every shown cell is printed once, within the margins', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(
          fc.record({
            height: fc.integer({ min: 14, max: 200 }),
            hidden: fc.boolean(),
            breaks: fc.nat(5),
          }),
          { maxLength: 30 },
        ),
        fc.array(fc.integer({ min: 6, max: 60 }), { minLength: 1, maxLength: 6 }),
        fc.record({
          scale: fc.integer({ min: 40, max: 200 }),
          fitToPage: fc.boolean(),
          fitToHeight: fc.nat(2),
          horizontalCentered: fc.boolean(),
        }),
        async (rows, widths, setup) => {
          const { pages } = await print((sheet, book) => {
            grid(rows.length + 1, widths.length, setup)(sheet, book);
            widths.forEach((width, index) => (sheet.getColumn(index + 1).width = width));
            rows.forEach(({ height, hidden, breaks }, index) => {
              const row = Object.assign(sheet.getRow(index + 2), { height, hidden });
              if (breaks === 0) row.addPageBreak();
            });
          });
          const shown = [1, ...rows.flatMap(({ hidden }, index) => (hidden ? [] : index + 2))];
          const words = pages.flatMap((page) => page.words);
          const addresses = shown.flatMap((row) =>
            widths.map((_, index) => 'ABCDEF'[index]! + row),
          );
          expect(words.map(({ text }) => text).sort()).toEqual(addresses.sort());
          const outside = words.filter(
            (word) =>
              word.left < MARGIN ||
              word.top < MARGIN ||
              word.right > A4.width - MARGIN ||
              word.bottom > A4.height - MARGIN,
          );
          expect(outside).toEqual([]);
        },
      ),
      { seed: 6, numRuns: 15 },
    ));
});

describePdf('headers and footers', () => {
  test('codes, sections, and numbers that run on across sheets', async () => {
    const { pages } = await print(
      (first, book) => {
        for (const sheet of [first, addSheet(book, '控え')]) {
          fillGrid(sheet, 40);
          sheet.headerFooter.oddHeader = '&L&"ＭＳ 明朝,太字"&14&A&C&KFF0000R&&D&R&D_&T';
          sheet.headerFooter.oddFooter = '&L&F&C&P/&N&R&P+10';
        }
      },
      {},
      { fileName: '請求書.xlsx' },
    );
    const page = pages[2]!;
    expect(page.word('控え')).toMatchObject({ left: near(MARGIN), top: expect.closeTo(37, -1) });
    expect(page.word('2026/4/6_0:04').right).toEqual(near(A4.width - MARGIN));
    expect((page.word('3/4').left + page.word('3/4').right) / 2).toEqual(near(A4.width / 2));
    expect(page.word('13').bottom).toBeGreaterThan(A4.height - 42);
    expect(page.text).toMatch(/R&D[^]*請求書\.xlsx/);
  });

  test('first, even and odd pages, from a chosen number', async () => {
    const { pages } = await print((sheet) => {
      fillGrid(sheet, 80);
      Object.assign(sheet.pageSetup, { firstPageNumber: 5, useFirstPageNumber: true });
      sheet.headerFooter = {
        differentFirst: true,
        differentOddEven: true,
        firstFooter: 'first&P',
        evenFooter: 'even&P',
        oddFooter: 'odd&P',
      };
    });
    expect(pages.map(({ text }) => /[a-z]+\d/.exec(text)?.[0])).toEqual([
      'first5',
      'even6',
      'odd7',
    ]);
  });
});

describe('limits and progress', () => {
  const refusalOf = async (build: Build, edits = {}) =>
    layOutPages(await workbook(build, edits), { now: NOW }).catch((error) => error.cause);

  test('an empty workbook is refused', async () => {
    expect(await refusalOf(() => {})).toMatchObject({ code: 'nothing-to-print' });
  });

  test('more than 5,000 pages are refused, naming the sheet', async () => {
    const cause = await refusalOf(grid(1, 1), printArea('帳票!$A$1:$A$170001'));
    expect(cause).toMatchObject({
      code: 'too-many-pages',
      reason: { ja: expect.stringMatching(/帳票.*5,000/) },
    });
  });

  test('more than 40 MB of sheets are refused', async () => {
    const cause = await refusalOf(grid(1, 1), {
      [SHEET]: (xml: string) => xml.padEnd(40 * 2 ** 20 + 1),
    });
    expect(cause).toMatchObject({ code: 'too-much-to-print' });
  });

  test('5,000 pages are not', async () => {
    const xlsx = await workbook(grid(1, 1), printArea('帳票!$A$1:$A$170000'));
    expect((await layOutPages(xlsx, { now: NOW })).pages).toHaveLength(5000);
  });

  test('progress only rises, and an abort stops either step', async () => {
    const xlsx = await workbook(grid(2000, 1));
    const fractions: number[] = [];
    const printout = await layOutPages(xlsx, {
      now: NOW,
      onProgress: (done) => void fractions.push(done),
    });
    expect(fractions.length).toBeGreaterThan(printout.pages.length);
    expect(fractions.filter((done, at) => done < (fractions[at - 1] ?? 0) - 1e-9)).toEqual([]);
    expect(fractions.at(-1)).toBe(1);

    const abortHalfway = () => {
      const control = new AbortController();
      return {
        signal: control.signal,
        onProgress: (done: number) => void (done > 0.5 && control.abort('stop')),
      };
    };
    await expect(layOutPages(xlsx, { now: NOW, ...abortHalfway() })).rejects.toBe('stop');
    await expect(writePdf(printout, abortHalfway())).rejects.toBe('stop');
  });
});
