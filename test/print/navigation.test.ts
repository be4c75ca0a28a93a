import { fillFiles } from '../../src/jobs/filling/fill.ts';
import { layOutPages } from '../../src/print/lay-out.ts';
import { compileWorkbook } from '../../src/render/template.ts';
import { type BookSpec, buildTemplate, type SheetSpec } from '../render/build-template.ts';
import { bookOf } from '../render/support.ts';
import { describeWith, runProgram } from '../support/programs.ts';
import { field, record } from '../support/records.ts';
import { anchor, drawing, fill, relationships, shape } from './support/drawings.ts';
import { POPPLER } from './support/read-pdf.ts';
import {
  addSheet,
  type Build,
  fillGrid,
  NOW,
  print,
  ROW,
  SHEET,
  x,
  y,
} from './support/workbooks.ts';

const about = (value: number) => expect.closeTo(value, -1);
const link = (hyperlink: string) => ({ text: 'link', hyperlink });
const linksOf = async (...made: Parameters<typeof print>) =>
  (await print(...made)).printout.pages.map((page) => page.links());

/** What Poppler finds in the file itself. */
function readBack(pdf: Uint8Array) {
  const xml = runProgram('pdftohtml', ['-xml', '-stdout', '-i', '-', 'unused'], pdf);
  return {
    links: [...xml.matchAll(/<a href="(.*?)"/g)].map(([, href]) => href!.replace(/^\w*\.html/, '')),
    bookmarks: [...xml.matchAll(/<item page="(\d+)">(.*?)</g)].map(
      ([, page, title]) => `${page} ${title}`,
    ),
  };
}

async function report(spec: BookSpec | SheetSpec, count: number, output: object = {}) {
  const template = await compileWorkbook(await buildTemplate(bookOf(spec)));
  const records = Array.from({ length: count }, (_, at) => ({
    ...record({ 客: `客${at + 1}` }),
    $id: field('__ID__', `${at + 11}`),
  }));
  const plans = [{ name: '請求書.xlsx', template, records }];
  const filling = { plans, data: { now: NOW }, loadFile: undefined, idOf: () => '' };
  return (await fillFiles({ ...filling, format: 'pdf', ...output })).files[0]!;
}

describeWith([...POPPLER, 'pdftohtml'], 'a PDF as a document', () => {
  describe('links', () => {
    test('lead to the web, to mail and to a phone, and to nothing else', async () => {
      const addresses = [
        'https://example.com/請求(1)',
        'mailto:keiri@example.com',
        'tel:03-0000-0000',
        'javascript:alert(1)',
        'file:///C:/run.exe',
        '..\\other.xlsx',
      ];
      const { pdf } = await print((sheet) => sheet.addRows(addresses.map((each) => [link(each)])));
      expect(readBack(pdf).links).toEqual([
        'https://example.com/%E8%AB%8B%E6%B1%82(1)',
        ...addresses.slice(1, 3),
      ]);
    });

    test('cover their merged cell, on every page that repeats it, and not a hidden one', async () => {
      const pages = await linksOf((sheet) => {
        fillGrid(sheet, 40, 3);
        sheet.mergeCells('B1:C2');
        sheet.getCell('B1').value = link('https://example.com/');
        sheet.getCell('A5').value = link('https://example.com/hidden');
        sheet.getRow(5).hidden = true;
        sheet.pageSetup.printTitlesRow = '1:2';
      });
      const box = {
        x: about(x(2)),
        y: about(y(1)),
        width: about(x(4) - x(2)),
        height: about(2 * ROW),
      };
      expect(pages).toEqual(Array(2).fill([{ box, to: 'https://example.com/' }]));
    });

    test('shrink with the page', async () => {
      const [links] = await linksOf((sheet) => {
        sheet.getCell('C5').value = link('https://example.com/');
        sheet.pageSetup.scale = 50;
      });
      expect(links![0]!.box).toMatchObject({ x: about(x(2)), y: about(y(3)) });
    });

    test('within the workbook lead to the page of the cell or name, if it is printed', async () => {
      const build: Build = (sheet, book) => {
        fillGrid(sheet, 4);
        fillGrid(addSheet(book, '明 細'), 50);
        fillGrid(Object.assign(addSheet(book, '隠し'), { state: 'hidden' }), 1);
        book.definedNames.add("'明 細'!$A$3", '合計');
      };
      const places = ["'明 細'!A45", '合計', '隠し!A1', 'A4'];
      const xml = places.map((place, at) => `<hyperlink ref="A${at + 1}" location="${place}"/>`);
      const { pdf, printout } = await print(build, {
        [SHEET]: (sheet) =>
          sheet.replace('<pageMargins', `<hyperlinks>${xml.join('')}</hyperlinks>$&`),
      });
      expect(readBack(pdf).links).toEqual(['#3', '#2', '#1']);
      expect(printout.pages[0]!.links()[1]!.to).toEqual({ page: 1, y: about(y(3)) });
    });

    test('are made by HYPERLINK, unless an IF passes it over', async () => {
      const [links] = await linksOf((sheet) =>
        sheet.addRows([
          [7, { formula: 'HYPERLINK("https://example.com/"&A1,"開く")', result: '開く' }],
          [0, { formula: 'IF(A2>0,HYPERLINK("https://example.com/no"),"なし")', result: 'なし' }],
        ]),
      );
      expect(links!.map(({ to }) => to)).toEqual(['https://example.com/7']);
    });

    test('are made by a shape or picture that has one', async () => {
      const linked = shape('rect', fill('FF0000')).replace(
        '"図形 1"/>',
        '"図形 1"><a:hlinkClick r:id="web"/></cNvPr>',
      );
      const [links] = await linksOf((sheet) => fillGrid(sheet, 1), {
        ...drawing([anchor(linked)]),
        'xl/drawings/_rels/drawing1.xml.rels': relationships([
          ['web', 'hyperlink', 'https://example.com/" TargetMode="External'],
        ]),
      });
      expect(links).toMatchObject([
        { box: { x: about(x(2)), y: about(y(2)) }, to: 'https://example.com/' },
      ]);
    });
  });

  describe('bookmarks', () => {
    test.each<[string, BookSpec | SheetSpec, object, string[]]>([
      [
        'a sheet that the record names',
        { sheets: { '#$(客)': [['$(客)']] } },
        {},
        ['1 客1', '2 客2'],
      ],
      [
        'a one-record form',
        { sheets: { 請求書: [['$(客)']] } },
        {},
        ['1 請求書（レコード11）', '2 請求書（レコード12）'],
      ],
      [
        'a page of a loop',
        { sheets: { Bill: [['$FOREACH(page 1)'], ['$(客)'], ['$END']] } },
        { language: 'en' },
        ['1 Bill (record 11)', '2 Bill (record 12)'],
      ],
      ['no line of a list', { rows: [['$FOREACH'], ['$(客)'], ['$END']] }, {}, []],
    ])('mark %s', async (_, sheet, output, expected) => {
      expect(readBack((await report(sheet, 2, output)).bytes).bookmarks).toEqual(expected);
    });

    test('are left out for one record', async () => {
      expect(readBack((await report({ rows: [['$(客)']] }, 1)).bytes).bookmarks).toEqual([]);
    });
  });

  test.each([
    ['請求書', 'ja'],
    ['Invoice', 'en'],
  ])('one that says %s has its title, and the language %s', async (text, language) => {
    const { pdf } = await print((sheet) => sheet.addRow([text]), {}, { fileName: 'No.xlsx' });
    const file = Buffer.from(pdf).toString('latin1');
    expect(file).toContain(`/Lang(${language})`);
    expect(file).toMatch(/DisplayDocTitle true[^]*\/Title<feff004e006f>/);
  });

  test.each([
    ['rows', [['$FOREACH(page 1)'], ['$(客)'], ['$END']]],
    [
      'columns',
      [
        [null, '$FORCOL(page 1)'],
        ['客', '$(客)'],
      ],
    ],
  ])("Excel's limit on breaks between %s is a problem for a workbook alone", async (_, rows) => {
    const { workbook, pagination, problems } = await report({ rows }, 1030);
    expect(problems).toEqual([]);
    expect((await layOutPages(workbook, { now: NOW, pagination })).pages).toHaveLength(1030);
    expect((await report({ rows }, 1030, { format: 'xlsx' })).problems).toMatchObject([
      { code: 'too-many-page-breaks' },
    ]);
  });
});
