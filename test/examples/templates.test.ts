import JSZip from 'jszip';
import { readFileSync } from 'node:fs';
import { loadExampleApps } from '../../examples/index.ts';
import { REPORTS } from '../../examples/reports.ts';
import { sampleData } from '../../examples/sample-data.ts';
import { blankInvoice } from '../../examples/templates/blank-invoice.ts';
import { TEMPLATES } from '../../examples/templates/index.ts';
import { compileWorkbook } from '../../src/render/template.ts';
import { inspect } from '../../src/template/inspect.ts';
import { convertWithLibreOffice, describeWith, runProgram } from '../support/programs.ts';
import { validationErrors } from '../support/validator.ts';
import { after, fill, open, rowsOf } from '../workbooks/reading.ts';

const templateOf = (name: string) => readFileSync(`examples/${name}.xlsx`);
const dataOf = (name: string) => JSON.parse(readFileSync(`examples/${name}.json`, 'utf8'));

function render(name: string, change: (data: any) => void = () => {}) {
  const data = dataOf(name);
  change(data);
  const records = data.records ?? [data.record];
  return fill(templateOf(name), { ...data, records, now: new Date(data.now) });
}

async function partsOf(bytes: Uint8Array): Promise<Record<string, string>> {
  const files = Object.values((await JSZip.loadAsync(bytes)).files);
  return Object.fromEntries(
    await Promise.all(files.map(async (file) => [file.name, await file.async('string')])),
  );
}

describe.each(REPORTS)('$name', (report) => {
  const { name } = report;

  test('is committed as `npm run examples` makes it', async () => {
    expect(await partsOf(templateOf(name))).toEqual(await partsOf(await TEMPLATES[name]()));
    expect(dataOf(name)).toEqual(sampleData(report));
  });

  test('is valid before and after filling, with a Japanese Normal font', async () => {
    expect(validationErrors(templateOf(name))).toEqual([]);
    expect(validationErrors(await render(name))).toEqual([]);
    const styles = (await partsOf(templateOf(name)))['xl/styles.xml']!;
    expect(/<name val="(.*?)"/.exec(styles)![1]).toBe('游ゴシック');
  });

  test("passes the check against its app's form", async () => {
    const apps = await loadExampleApps();
    const formOf = async (id: string) => apps.find((app) => app.id === id)!.properties;
    const template = await compileWorkbook(templateOf(name));
    const { problems, notes } = await inspect([template], await formOf(report.app), formOf);
    expect([...problems, ...notes]).toEqual([]);
  });
});

describe('the invoice', () => {
  test('totals each tax rate, rounds its tax down once, and keeps the seal', async () => {
    const [sheet] = (await open(await render('invoice'))).worksheets;
    const rows = rowsOf(sheet);
    expect(rows).toEqual(
      expect.arrayContaining([
        ['株式会社見本製作所 御中', '株式会社サンプル商事'],
        [1, 'ワークデスク 幅1200', 4, 32800, 10, 131200],
        [7, '天然水 2L 6本 ※', 7, 645, 8, 4515],
        ['税率別内訳', '税抜金額', '消費税額', '小計（税抜）', 365755],
        ['10%対象', 343040, 34304, '消費税', 36121],
        ['8%対象', 22715, 1817, '合計（税込）', 401876],
        ['ご請求金額（税込）', 401876],
        ['お支払期限', '2026-05-29'],
      ]),
    );
    expect(sheet!.getImages()).toHaveLength(1);
    expect(sheet!.pageSetup).toMatchObject({ paperSize: 9, printArea: `A1:H${rows.length}` });
  });

  test.each([
    [13, 13, []],
    [5, 12, []],
    [20, 20, [20]],
  ])('with %d lines has %d, and starts a page at %j', async (count, shown, starts) => {
    const bytes = await render('invoice', ({ record }) => {
      record.明細.value = Array(count).fill(record.明細.value[0]);
    });
    const rows = rowsOf((await open(bytes)).worksheets[0]);
    const at = (text: string) => rows.findIndex(([first]) => String(first).startsWith(text));
    expect(at('※') - at('No.') - 1).toBe(shown);
    const xml = (await partsOf(bytes))['xl/worksheets/sheet1.xml']!;
    const breaks = [...xml.matchAll(/<brk [^>]*id="(\d+)"/g)];
    expect(breaks.map(([, id]) => rows[Number(id)]![0])).toEqual(starts);
  });

  test('with no lines asks for nothing', async () => {
    const bytes = await render('invoice', ({ record }) => (record.明細.value = []));
    const rows = rowsOf((await open(bytes)).worksheets[0]);
    expect(after(rows, 'ご請求金額（税込）')).toEqual([[0]]);
  });
});

test("the delivery note carries each page's total to the next", async () => {
  const amounts = dataOf('delivery-note').record.明細.value.map(
    (row: any) => +row.value.金額.value,
  );
  const upTo = (count: number) =>
    amounts.slice(0, count).reduce((a: number, b: number) => a + b, 0);
  const rows = rowsOf((await open(await render('delivery-note'))).worksheets[0]);
  expect(amounts).toHaveLength(45);
  expect(after(rows, '前ページから繰越').flat()).toEqual([0, upTo(20), upTo(40)]);
  expect(after(rows, '次ページへ繰越').flat()).toEqual([upTo(20), upTo(40)]);
  expect(after(rows, '合計').flat()).toEqual([upTo(45)]);
  expect(after(rows, 45)[0]!.slice(0, 2)).toEqual(['P408', '防災用ビスケット 24缶']);
});

test("the closing invoice has a customer's lines by date, and rounds the month's tax once", async () => {
  const { worksheets } = await open(await render('closing-invoice'));
  expect(worksheets).toHaveLength(3);
  const rows = rowsOf(worksheets.find(({ name }) => name === '株式会社見本製作所'));
  expect(
    rows
      .map((row) => /^D-2026-(\d+)$/.exec(String(row[1]))?.[1])
      .filter(Boolean)
      .join(),
  ).toBe('104,104,104,111,111,121,121');
  expect(rows).toEqual(
    expect.arrayContaining([
      ['ご請求金額（税込）', 74183],
      ['10%対象', 59840, 5984],
      ['8%対象', 7740, 619],
    ]),
  );
});

test('the photo report has the finished room in front, and every photo behind', async () => {
  const [report, album] = (await open(await render('photo-report'))).worksheets;
  expect(after(rowsOf(report), '担当者')).toEqual([['例示 次郎、架空 花子']]);
  expect([report!.getImages().length, album!.getImages().length]).toEqual([1, 5]);
  expect(after(rowsOf(album), '工程').flat().join()).toBe('作業前,作業中,作業中,作業中,作業後');
});

/** Two rows are 作業後, the last has two photos, and the second has none. */
function withMorePhotos({ record }: any): void {
  const rows = record.写真一覧.value.map((row: any) => row.value);
  rows[3].工程.value = '作業後';
  rows[4].写真.value.push(...rows[1].写真.value.splice(0));
}

test('the photo report shows every photo of a row, and breaks no page inside one', async () => {
  const bytes = await render('photo-report', withMorePhotos);
  const [report, album] = (await open(bytes)).worksheets;
  expect([report!.getImages().length, album!.getImages().length]).toEqual([3, 5]);
  const numbers = rowsOf(album)
    .flat()
    .filter((text) => /^No/.test(String(text)));
  expect(numbers.join()).toBe('No. 1,No. 2,No. 3,No. 4,No. 5,No. 5-2');
  const parts = await partsOf(bytes);
  const [onReport, onAlbum] = [1, 2].map((sheet) =>
    [...parts[`xl/worksheets/sheet${sheet}.xml`]!.matchAll(/<brk [^>]*id="(\d+)"/g)].map(
      ([, row]) => +row!,
    ),
  );
  expect(onReport!.map((row) => report!.getCell(row + 1, 1).value)).toEqual([
    '完了写真　5階 執務室',
  ]);
  expect(onAlbum!.map((row) => album!.getCell(row + 2, 3).value)).toEqual(['No. 4']);
});

test('the labels are twelve to a page, evenly apart, and end in 様 or 御中', async () => {
  const bytes = await render('address-labels', (data) => {
    data.records = Array.from({ length: 13 }, (_, at) => structuredClone(data.records[at % 5]));
    data.records[1].ご担当者.value = '';
    data.records[12].ご担当者.value = data.records[12].部署.value = '';
  });
  const [sheet] = (await open(bytes)).worksheets;
  const label = (top: number, column: number) =>
    [1, 2, 3, 4, 5].flatMap((row) => sheet!.getCell(top + row, column).value ?? []);
  expect(label(1, 1)).toEqual([
    '〒000-0001',
    '見本県見本市中央1-2-3 見本ビル5階',
    '株式会社見本製作所',
    '総務部',
    '仮名 一郎　様',
  ]);
  expect(label(1, 3).slice(2)).toEqual(['架空物産株式会社', '購買課　御中']);
  expect([label(43, 1).at(-1), label(43, 3)]).toEqual(['有限会社れいじ設計　御中', []]);
  expect(sheet!.getRows(1, 42)!.reduce((sum, { height }) => sum + height, 0)).toBe(6 * 122.25);
  expect(
    (await partsOf(bytes))['xl/worksheets/sheet1.xml']!.match(/(?<=<brk [^>]*id=")\d+/g),
  ).toEqual(['42']);
});

test("the customer book has a sheet for each customer, with that customer's invoices", async () => {
  const [index, ...cards] = (await open(await render('customer-sheets'))).worksheets;
  const listed = rowsOf(index).slice(3);
  expect(cards.map(({ name }) => name)).toEqual(listed.map((row) => row[2]));
  expect(cards.map((card) => after(rowsOf(card), '合計')[0]![0])).toEqual([
    365755 + 53800 + 41250,
    94300,
    153400,
    30200,
    0,
  ]);
});

test('the sales list sums each category, and charts the sums', async () => {
  const sums = new Map<string, number>([
    ['家具', 0],
    ['機器', 0],
    ['文具', 0],
    ['食品', 0],
  ]);
  for (const { 区分, 金額 } of dataOf('sales-list').records) {
    sums.set(区分.value, sums.get(区分.value)! + Number(金額.value));
  }
  const total = [...sums.values()].reduce((a, b) => a + b);
  const bytes = await render('sales-list');
  const [summary, details] = (await open(bytes)).worksheets.map(rowsOf);
  for (const [category, sum] of sums) {
    expect(after(summary!, category)[0]!.slice(1)).toEqual([sum, expect.closeTo(sum / total)]);
    expect(after(details!, `${category} 計`)).toEqual([[sum]]);
  }
  expect(after(summary!, '合計')).toEqual([[18, total, expect.closeTo(1)]]);
  expect(after(details!, '総合計')).toEqual([[total]]);
  const chart = Object.entries(await partsOf(bytes)).find(([path]) => /charts\/chart/.test(path))!;
  expect(chart[1]).toContain('$C$4:$C$7');
  expect([...chart[1].matchAll(/<c:v>(\d+)</g)].map(([, n]) => Number(n))).toEqual([
    ...sums.values(),
  ]);
});

test('the cross-tabs come to the total of the sales, both ways', async () => {
  const [byCustomer, byProduct] = (await open(await render('sales-cross-tab'))).worksheets.map(
    rowsOf,
  );
  expect(after(byCustomer!, '株式会社見本製作所')[0]!.slice(0, -1)).toEqual([
    2, 229200, 1, 79200, 1, 32000, 1, 37800, 5, 378200,
  ]);
  expect(after(byCustomer!, '合計').at(-1)!.slice(0, -1)).toEqual([
    4, 367000, 5, 249080, 5, 178710, 4, 122360, 18, 917150,
  ]);
  expect(after(byProduct!, '総合計')).toEqual([[378200, 121920, 148510, 73040, 195480, 917150]]);
});

test('the attendance sheet has a sheet for each month, with its own days', async () => {
  const bytes = await render('attendance', ({ records }) => (records[0].日付.value = '2026-02-11'));
  const { worksheets } = await open(bytes);
  const read = (sheet: (typeof worksheets)[number]) => {
    const rows = rowsOf(sheet);
    return [sheet.name, after(rows, '氏名')[0]!.at(-2), after(rows, '実働合計')[0]!.at(-1)];
  };
  expect(worksheets.map(read)).toEqual([
    ['2026年2月', 28, 8],
    ['2026年4月', 30, 650.5],
  ]);
  expect(worksheets[0]!.getCell('M4').value).toBe('祝');
});

describeWith(['soffice', 'pdftotext'], 'printed by LibreOffice', () => {
  test.each([
    ['invoice', ['401,876']],
    ['delivery-note', ['次ページへ繰越', '次ページへ繰越', '合計']],
    ['photo-report', ['完了写真', 'No.3', 'No.5']],
  ])('%s ends each page where it should', async (name, expected) => {
    const pdf = convertWithLibreOffice(await render(name), 'pdf');
    const pages = runProgram('pdftotext', ['-', '-'], pdf).split('\f').slice(0, -1);
    expect(pages.map((page) => page.replace(/\s/g, ''))).toEqual(
      expected.map((text) => expect.stringContaining(text)),
    );
  });
});

test("the tutorial's practice form is valid, and committed as `npm run examples` makes it", async () => {
  const committed = templateOf('blank-invoice');
  expect(await partsOf(committed)).toEqual(await partsOf(await blankInvoice()));
  expect(validationErrors(committed)).toEqual([]);
});
