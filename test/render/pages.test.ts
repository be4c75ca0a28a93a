import fc from 'fast-check';
import { layOutPages } from '../../src/print/lay-out.ts';
import { writePdf } from '../../src/print/pdf/write-pdf.ts';
import { shareOut } from '../../src/render/paginate/fit-chunks.ts';
import { compileWorkbook } from '../../src/render/template.ts';
import { inspect } from '../../src/template/inspect.ts';
import { readPdf } from '../print/support/read-pdf.ts';
import { describePdf } from '../print/support/workbooks.ts';
import { record } from '../support/records.ts';
import { validationErrors } from '../support/validator.ts';
import {
  type BookSpec,
  buildTemplate,
  type CellSpec,
  type SheetSpec,
  STYLE,
} from './build-template.ts';
import { bookOf, fill, NOW } from './support.ts';

// An A4 page with Excel's own margins is 733 pt high: 48 rows of 15 pt. Text of n lines takes 15n + 2.25.
const WIDE = '<cols><col min="1" max="1" width="30"/></cols>';
const wrapped = (value: string): CellSpec => ({ value, style: STYLE.wrap });
const lines = (count: number, name = '行') =>
  Array.from({ length: count }, (_, index) => `${name}${index + 1}`).join('\n');
/** Items whose names take that many lines, and whose amounts count up from 1. */
const order = (lineCounts: number[], 客 = '架空商事') => ({
  客,
  明細: lineCounts.map((count, index) => ({ 品: lines(count, `品${index + 1}-`), 数: index + 1 })),
});
const times = (count: number, lineCount = 1) => Array<number>(count).fill(lineCount);
const breaksOf = ({ sheet }: Awaited<ReturnType<typeof fill>>) =>
  sheet.attributes('brk', 'id').map(Number);

/** A heading, the items, and the page's total. */
const form = (outer: string, inner = '', more: Partial<SheetSpec> = {}): SheetSpec => ({
  before: WIDE,
  rows: [
    [`$FOREACH(明細)${outer}`],
    ['$(客)', 'p$($no)/$($count)'],
    [`$FOREACH${inner}`],
    [wrapped('$(品)'), '$(数)'],
    ['$END'],
    ['計', '=SUM(B4)'],
    ['$END'],
  ],
  ...more,
});

async function printed(spec: BookSpec | SheetSpec, records: object | object[]) {
  const template = await compileWorkbook(await buildTemplate(bookOf(spec)));
  const data = { records: [records].flat().map(record), now: NOW };
  const { bytes, pagination, problems } = await template.render(data);
  const printout = await layOutPages(bytes, { now: NOW, pagination });
  expect([...problems, ...printout.notices]).toEqual([]);
  return readPdf(await writePdf(printout)).map(({ text }) => text.split(/\s+/));
}

describe('a form with no lines', () => {
  test.each([
    ['(chunk 3, 5)', '(pad chunk)', 5],
    ['(where 数 > 9)(chunk 2)(page 1)', '(pad chunk)', 4],
    ['(chunk 3)', '', 0],
  ])('under %s and %j has %d rows', async (outer, inner, count) => {
    const { rows, problems } = await fill(
      form(outer, inner),
      order(outer.includes('where') ? [1] : []),
    );
    const shown =
      count > 0
        ? [
            ['架空商事', 'p1/1'],
            ['計', 0],
          ]
        : [];
    expect([rows.length, rows.filter((row) => row.length > 0), problems]).toEqual([
      count,
      shown,
      [],
    ]);
  });

  test('fills one page with blank lines under (chunk auto)', async () => {
    const spec = form('(chunk auto)', '(pad chunk)');
    const [empty, one] = [await fill(spec, order([])), await fill(spec, order([1]))];
    expect([empty.rows[0], empty.rows.at(-1)]).toEqual([
      ['架空商事', 'p1/1'],
      ['計', 0],
    ]);
    expect([empty.rows.length, breaksOf(empty), empty.problems]).toEqual([one.rows.length, [], []]);
  });
});

describe('(chunk auto)', () => {
  test('fills each page, and totals it', async () => {
    const made = await fill(form('(chunk auto)'), order(times(100)));
    expect([breaksOf(made), made.problems]).toEqual([[47, 94], []]);
    expect(made.rows.filter(([first]) => first === '計').map((row) => row[1])).toEqual([
      1035, 3060, 955,
    ]);
    expect(made.cells.B48).toBe('p2/3');
  });

  test('goes by the measured heights', async () => {
    expect(breaksOf(await fill(form('(chunk auto)'), order(times(20, 5))))).toEqual([10, 20]);
  });

  test.each([0, 1, 45])('%d items need no break', async (count) => {
    const made = await fill(form('(chunk auto)'), order(times(count)));
    expect([breaksOf(made), made.problems]).toEqual([[], []]);
  });

  test('(pad chunk) fills what is left of each page', async () => {
    const made = await fill(form('(chunk auto)', '(pad chunk)'), order([...times(44), 3]));
    expect([breaksOf(made), made.rows.length]).toEqual([[47], 47 + 45]);
  });

  test('leaves room for the title above it and the total below it', async () => {
    const { rows } = form('(chunk auto)');
    rows[5] = ['計'];
    const rowAttributes = { 1: 'ht="300" customHeight="1"', 9: 'ht="150" customHeight="1"' };
    const spec = { before: WIDE, rows: [['題'], ...rows, ['総計']], rowAttributes };
    expect(breaksOf(await fill(spec, order(times(70))))).toEqual([28, 74]);
  });

  test('counts rows that only some pages have', async () => {
    const { rows } = form('(chunk auto)');
    rows.splice(5, 1, ['$WHEN($no > 1)'], ['繰越'], ['$END']);
    const spec = { before: WIDE, rows, rowAttributes: { 7: 'ht="300" customHeight="1"' } };
    const made = await fill(spec, order(times(100)));
    expect([breaksOf(made), made.problems]).toEqual([[47, 75, 103], []]);
  });

  test('counts print titles, and the scale', async () => {
    const { rows } = form('(chunk auto)');
    rows[5] = ['計'];
    const sheet = {
      before: WIDE,
      rows: [['題'], ...rows],
      rowAttributes: { 1: 'ht="400" customHeight="1"' },
      after: '<pageSetup scale="50"/>',
    };
    const names = { '_xlnm.Print_Titles@0': 'S!$1:$1' };
    expect(breaksOf(await fill({ sheets: { S: sheet }, names }, order(times(150))))).toEqual([
      70, 139,
    ]);
  });

  test('a form fitted to one page gets as many as it needs', async () => {
    const before = `<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>${WIDE}`;
    const made = await fill(form('(chunk auto)', '', { before }), order(times(100)));
    expect(made.sheet.attributes('pageSetup', 'fitToHeight')).toEqual(['3']);
  });

  test("each record's list starts a page, with the record's own heading", async () => {
    const { rows } = form('(chunk auto)');
    rows[5] = ['計'];
    const spec = { before: WIDE, rows: [['$FOREACH'], ['$(客) 御中'], ...rows, ['$END']] };
    const made = await fill(spec, [order(times(2)), order(times(50), '見本工業')]);
    expect([breaksOf(made), made.cells.A6]).toEqual([[5, 52], '見本工業 御中']);
  });

  test('counts the items that $NEXT sets across one row', async () => {
    const { rows } = form('(chunk auto)');
    rows.splice(2, 2, ['$FOREACH(pad chunk)', '$NEXT'], ['$(数)', '$(数)']);
    const made = await fill({ rows }, order(times(101)));
    expect([breaksOf(made), made.rows.length, made.rows[48]]).toEqual([[47], 94, [91, 92]]);
  });

  test('an item that no page can hold is a problem', async () => {
    const { problems } = await fill(form('(chunk auto)'), order([1, 60, 1]));
    expect(problems).toEqual(['A1 page-overflows']);
  });

  test('every item is on one page, in order, and no page overflows', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.integer({ min: 1, max: 30 }), { maxLength: 25 }),
        fc.constantFrom('', '(pad chunk)', '(sort 数)'),
        async (counts, inner) => {
          const made = await fill(form('(chunk auto)', inner), order(counts));
          const amounts = made.rows.filter(([name]) => /^品/.test(name)).map((row) => row[1]);
          expect([amounts, made.problems]).toEqual([counts.map((_, index) => index + 1), []]);
          const pages = [0];
          for (let row = 1; row <= made.rows.length; row++) {
            pages[0]! += made.heights[row] || 15;
            if (breaksOf(made).includes(row)) pages.unshift(0);
          }
          expect(Math.max(...pages)).toBeLessThan(733);
        },
      ),
      { seed: 12, numRuns: 15 },
    ));

  test('a last page with less room still gets an item', () => {
    const rooms = { only: 20, first: 30, middle: 30, last: 20 };
    expect(shareOut(times(3, 10), rooms, { height: 10, slots: 1 })).toEqual([
      { items: 2, slots: 3 },
      { items: 1, slots: 2 },
    ]);
  });
});

describe('a page that overflows', () => {
  const twenty = form('(chunk 20)(page 1)', '(pad 20)');

  test('is a problem that names its rows', async () => {
    const { report } = await fill(twenty, order([...times(20), ...times(40, 3)]));
    expect(report.problems).toMatchObject([{ code: 'page-overflows', cell: 'A1' }]);
    expect(report.problems[0]!.reason.en).toMatch(/^Rows 23 to 44 .* 1 more page\.$/);
  });

  test('also where the break is drawn by hand', async () => {
    const after = '<rowBreaks count="1"><brk id="6" man="1"/></rowBreaks>';
    const { problems } = await fill(form('(chunk 20)', '', { after }), order(times(20, 3)));
    expect(problems).toEqual(['A1 page-overflows']);
  });

  test('is none while the text fits, or Fit to Page makes it fit', async () => {
    const before = `<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>${WIDE}`;
    expect((await fill(twenty, order(times(45, 2)))).problems).toEqual([]);
    expect((await fill({ ...twenty, before }, order(times(45, 3)))).problems).toEqual([]);
  });

  test('is none where a loop inside breaks the pass into pages', async () => {
    const { problems } = await fill(form('(chunk 90)(page 1)', '(page 30)'), order(times(100)));
    expect(problems).toEqual([]);
  });
});

describe('(keep together)', () => {
  const cards = (option: string, above: CellSpec[][] = []): SheetSpec => ({
    rows: [...above, [`$FOREACH(明細)${option}`], ['s$($no)'], ['-'], ['e$($no)'], ['$END']],
    rowAttributes: { [above.length + 3]: 'ht="200" customHeight="1"' },
  });

  test('writes a break before each pass that would be split', async () => {
    expect(breaksOf(await fill(cards('(keep together)'), order(times(7))))).toEqual([9, 18]);
    expect(breaksOf(await fill(cards(''), order(times(7))))).toEqual([]);
  });

  test('takes the heading along with the first pass', async () => {
    const spec = cards('(keep together)', [['a'], ['b'], [], ['題'], ['見出し']]);
    Object.assign(spec.rowAttributes!, { 1: 'ht="300"', 2: 'ht="300"' });
    expect(breaksOf(await fill(spec, order(times(1))))).toEqual([3]);
  });

  test('takes the last pass along with the totals', async () => {
    const rows = [['$FOREACH(明細)(keep together)'], ['$(数)'], ['$END'], ['小計'], ['合計']];
    expect(breaksOf(await fill(rows, order(times(95))))).toEqual([48, 94]);
  });

  test('adds no break to what the printer fits on one page', async () => {
    const rows = [['$FOREACH(明細)(keep together)'], ['$(数)'], ['$END'], ['小計'], ['合計']];
    expect(breaksOf(await fill(rows, order(times(47))))).toEqual([]);
  });

  describePdf('in a PDF', () => {
    test('a pass stays whole without it', async () => {
      const pages = await printed(cards(''), order(times(7)));
      expect(pages.map((words) => `${words[0]}-${words.at(-1)}`)).toEqual([
        's1-e3',
        's4-e6',
        's7-e7',
      ]);
    });
  });
});

describe('(fixed height)', () => {
  const label = (cells: CellSpec[], height = 'ht="36" customHeight="1"'): SheetSpec => ({
    before: WIDE,
    rows: [['$FOREACH(明細)(fixed height)'], cells, ['$END']],
    rowAttributes: { 2: height },
  });

  test('keeps the height, and says which text does not fit', async () => {
    const { heights, report } = await fill(label([wrapped('$(品)')]), order([2, 3, 1, 4]));
    expect(heights).toEqual({ 1: 36, 2: 36, 3: 36, 4: 36 });
    expect(report.problems).toMatchObject([{ code: 'text-does-not-fit', cell: 'A2' }]);
    expect(report.problems[0]!.reason.en).toMatch(/^"品2-1 品2-2 品2-3" in A2 .* 1 more cell\.$/);
  });

  test('stores the height of a row that has none, so that Excel does not fit it', async () => {
    const { sheet } = await fill(label([wrapped('$(品)')], ''), order([1]));
    expect(sheet.all('row')[0]!.attribs).toMatchObject({ ht: '15', customHeight: '1' });
  });

  test.each([
    ['a neighbour cuts', ['$(品)', '様'], ['A2 text-does-not-fit']],
    ['runs on into an empty cell', ['$(品)', null, '様'], []],
  ])('one line that %s', async (_, cells, expected) => {
    const { problems } = await fill(label(cells), { 明細: [{ 品: 'あ'.repeat(16) }] });
    expect(problems).toEqual(expected);
  });
});

describe('text too tall for a row', () => {
  const note: SheetSpec = {
    before: WIDE,
    rows: [['題'], [wrapped('$(文)'), 5], ['以上', '=SUM(B1:B2)+LEN(A2)']],
  };
  const long = { 文: lines(120) };

  test('goes on in added rows, and all below it follows', async () => {
    const names = { '_xlnm.Print_Area@0': 'S!$A$1:$B$2' };
    const made = await fill({ sheets: { S: note }, names }, long);
    const heights = Object.values(made.heights).slice(1, -1);
    expect([heights.length, heights.reduce((a, b) => a + b)]).toEqual([32, 1947]);
    expect(made.sheet.attributes('mergeCell', 'ref')).toEqual(['A2:A33']);
    expect(made.cells).toMatchObject({ A2: long.文, A34: '以上', B34: 5 + long.文.length });
    expect(made.names['_xlnm.Print_Area@0']).toBe('S!$A$1:$B$33');
    expect([made.problems, validationErrors(made.bytes)]).toEqual([[], []]);
  });

  test('in a loop, balances, counts and positions pass over them', async () => {
    const rows = [
      [null, null, 100],
      ['$FOREACH(明細)'],
      [wrapped('$(品)'), '$(数)', '=C2+B3'],
      ['$END'],
      ['=SUM(B3)', '=COUNTA(A3:A3)', '=AVERAGE(B3:B3)', '=INDEX(B3:B3,MATCH(3,B3:B3,0))'],
    ];
    const made = await fill({ before: WIDE, rows }, order([1, 40, 1]));
    const shown = made.rows.filter((row) => row.length > 0).map((row) => row.slice(-2));
    expect(shown.slice(1, 4)).toEqual([
      [1, 101],
      [2, 103],
      [3, 106],
    ]);
    expect([made.rows.at(-1), made.problems]).toEqual([[6, 3, 2, 3], []]);
  });

  test('a merged area goes on whole, and so does a rule below it', async () => {
    const after =
      '<mergeCells><mergeCell ref="A2:B2"/></mergeCells><conditionalFormatting sqref="A3"><cfRule type="expression" dxfId="0" priority="1"><formula>A3=1</formula></cfRule></conditionalFormatting>';
    const { sheet } = await fill({ ...note, after }, long);
    expect(sheet.attributes('mergeCell', 'ref')).toEqual(['A2:B33']);
    expect([sheet.attributes('conditionalFormatting', 'sqref'), sheet.texts('formula')]).toEqual([
      ['A34'],
      ['A34=1'],
    ]);
  });

  test.each(['=ROW()-ROW($A$1)', '=ROWS(A1:A3)'])(
    '%s makes it a problem instead',
    async (count) => {
      const made = await fill({ ...note, rows: [...note.rows, [count]] }, long);
      expect([made.problems, made.heights[2], made.cells.A4]).toEqual([
        ['A2 text-too-tall'],
        409.5,
        3,
      ]);
    },
  );

  describePdf('in a PDF', () => {
    test('each line is printed once', async () => {
      const pages = await printed(
        { before: WIDE, rows: [['題'], [wrapped('$(文)')], ['以上']] },
        long,
      );
      expect([pages.length, pages.flat()]).toEqual([3, ['題', ...long.文.split('\n'), '以上']]);
    });
  });
});

describePdf('page numbers', () => {
  const after = '<headerFooter><oddFooter>&amp;P/&amp;N</oddFooter></headerFooter>';
  const list = { rows: [['$FOREACH(明細)(page 2)'], ['$(数)'], ['$END']], after };
  const cover = { rows: [['$(客)']], after };

  test.each([
    ['a one-record form', { 表紙: cover, 明細: list }, '1/3 2/3 3/3 1/2 2/2'],
    ['# sheets', { 表紙: cover, '#明細': list }, '1/1 1/2 2/2 1/1'],
  ])('of %s start again for each record', async (_, sheets, expected) => {
    const pages = await printed({ sheets }, [order(times(3)), order(times(1))]);
    expect(pages.map((words) => words.find((word) => word.includes('/'))).join(' ')).toBe(expected);
  });
});

test.each<[string[], string]>([
  [['$FOREACH(明細)(pad chunk)', '$(数)', '$END'], 'A1'],
  [['$FOREACH(明細)(group 数)', '$FOREACH(pad chunk)', '$(数)', '$END', '$END'], 'A2'],
  [['$FOREACH(明細)(chunk auto)', '$(数)', '$END'], 'A1'],
  [['$FOREACH(明細)(chunk auto)(sort 数)', '$FOREACH', '$(数)', '$END', '$END'], 'A1'],
  [['$FOREACH(chunk auto)', '$FOREACH(chunk auto)', '$FOREACH', '-', '$END', '$END', '$END'], 'A2'],
])('the template check knows that %j cannot work', async (cells, cell) => {
  const template = await compileWorkbook(await buildTemplate(bookOf(cells.map((each) => [each]))));
  const fields = { 明細: { type: 'SUBTABLE', fields: { 数: { type: 'NUMBER' } } } };
  const { problems } = await inspect([template], fields as any, async () => undefined as any);
  expect(problems).toMatchObject([{ code: 'misplaced-option', cell }]);
});
