import JSZip from 'jszip';
import { fill, markdownTables, open, rowsOf, unquote, workbookOf } from './reading.ts';

const text = (value: string) => ({ type: 'SINGLE_LINE_TEXT', value });
const number = (value: number) => ({ type: 'NUMBER', value: String(value) });
const line = (name: string, amount: number) => ({ 品名: text(name), 金額: number(amount) });
const table = (lines: object[]) => ({ type: 'SUBTABLE', value: lines.map((value) => ({ value })) });

const invoice = {
  records: [
    {
      請求番号: text('A-001'),
      請求日: { type: 'DATE', value: '2026-04-30' },
      合計: number(2345600),
      担当者: { type: 'USER_SELECT', value: [{ code: 'taro', name: '見本 太郎' }] },
      明細: table([line('デスク', 2000000), line('チェア', 345600)]),
    },
  ],
  fields: { 合計: { type: 'NUMBER', digit: true } },
  user: { code: 'hanako' },
};

describe.each([
  ['docs/recipes.md', ['Carried forward', 'Total', 'subtotal', 'Total']],
  ['docs/recipes.ja.md', ['次ページへ繰越', '合計', '計', '総合計']],
])('%s', (path, [carried, total, subtotal, grandTotal]) => {
  const tables = markdownTables(path);
  const [paged, grouped, closing] = tables;
  // A template's grid starts with its row number.
  const examples = tables.filter(([first]) => first![0] !== '1');
  const templateOf = (grid: string[][]) => workbookOf(grid.map((row) => row.slice(1).map(unquote)));
  const rowsIn = async (bytes: Uint8Array) => rowsOf((await open(bytes)).worksheets[0]);

  test('20 lines a page carry their total forward', async () => {
    const lines = Array.from({ length: 45 }, (_, index) => line(`品${index + 1}`, index + 1));
    const records = [{ 顧客名: text('見本商店'), 明細: table(lines) }];
    const bytes = await fill(await templateOf(paged!), { records });
    const rows = (await rowsIn(bytes)).slice(1);
    const pages = [0, 1, 2].map((page) => rows.slice(page * 24, page * 24 + 24));

    expect(rows).toHaveLength(72);
    expect(pages.map((page) => page[0])).toEqual(
      [1, 2, 3].map((page) => ['見本商店', expect.stringMatching(`${page}\\D+3`)]),
    );
    expect(pages[2]!.slice(5, 7)).toEqual([[45, '品45', 45], []]);
    expect(pages.map((page) => page.slice(21).map((row) => row[1]))).toEqual([
      [210, 0, 210],
      [610, 210, 820],
      [215, 820, 1035],
    ]);
    expect(pages.map((page) => page[23]![0])).toEqual([carried, carried, total]);
    const xml = await (await JSZip.loadAsync(bytes)).file(/worksheets\/[^/]+$/)[0]!.async('string');
    expect([...xml.matchAll(/<brk [^>]*id="(\d+)"/g)].map(([, id]) => id)).toEqual(['25', '49']);
  });

  test('so do as many lines as fit', async () => {
    const lines = Array.from({ length: 100 }, (_, index) => line(`品${index + 1}`, 1));
    const records = [{ 顧客名: text('見本商店'), 明細: table(lines) }];
    const auto = paged!.map((row) => row.map((cell) => cell.replace('20)(page 1', 'auto')));
    const rows = await rowsIn(await fill(await templateOf(auto), { records }));
    const totals = rows.filter(([label]) => label === carried || label === total);
    expect(totals).toEqual([
      [carried, 42],
      [carried, 85],
      [total, 100],
    ]);
  });

  test('groups have subtotals, and the total counts each line once', async () => {
    const records = [
      { 区分: text('文具'), ...line('ペン', 100) },
      { 区分: text('家具'), ...line('デスク', 30000) },
      { 区分: text('文具'), ...line('ノート', 250) },
    ];
    expect(await rowsIn(await fill(await templateOf(grouped!), { records }))).toEqual([
      ['ノート', 250],
      ['ペン', 100],
      [`文具 ${subtotal}`, 350],
      ['デスク', 30000],
      [`家具 ${subtotal}`, 30000],
      [grandTotal, 30350],
    ]);
  });

  test("a closing invoice has the lines of all its group's records", async () => {
    const delivery = (day: string, lines: object[]) => ({
      納品日: { type: 'DATE', value: day },
      明細: table(lines),
    });
    const records = [
      delivery('2026-04-20', [line('ペン', 100), line('ノート', 250)]),
      delivery('2026-04-05', [line('デスク', 30000)]),
    ];
    const data = { records, key: text('見本商店') };
    expect(await rowsIn(await fill(await templateOf(closing!), data))).toEqual([
      ['見本商店', expect.stringContaining('2 ')],
      ['2026-04-05', 'デスク', 30000],
      ['2026-04-20', 'ペン', 100],
      ['2026-04-20', 'ノート', 250],
      [total, 30350],
    ]);
  });

  test('the attendance sheet has a column for each day of the month', async () => {
    const grid = tables.find((rows) => rows.flat().some((cell) => cell.includes('$FORCOL')))!;
    const records = ['02', '02', '28'].map((day) => ({
      氏名: text('見本'),
      日付: { type: 'DATE', value: `2026-02-${day}` },
      時間: number(4),
    }));
    const rows = await rowsIn(await fill(await templateOf(grid), { records }));
    expect(rows.at(-1)).toEqual(['見本', 0, 8, ...Array(25).fill(0), 4, 12]);
  });

  const written = examples
    .flat()
    .flatMap((row) =>
      row
        .filter((cell) => cell.startsWith('`') && cell.endsWith('`'))
        .map((cell) => [unquote(cell), row.at(-1)!]),
    );

  test('the other recipes have their examples', () => {
    expect(examples).toHaveLength(4);
    expect(written).toHaveLength(23);
  });

  test.each(written)('%s gives %s', async (command, result) => {
    const rows = await rowsIn(await fill(await workbookOf([[command]]), invoice));
    expect(String(rows[0]![0])).toBe(result);
  });
});
