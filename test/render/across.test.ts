import { compileWorkbook } from '../../src/render/template.ts';
import { inspect } from '../../src/template/inspect.ts';
import { validationErrors } from '../support/validator.ts';
import { buildTemplate, type CellSpec } from './build-template.ts';
import { anchor, checkBox, comments, drawing, shape, vml } from './parts.ts';
import { bookOf, fill, ORDER, SECOND_ORDER } from './support.ts';

const _ = null;
const BOOK = {
  名: '家計',
  収入: [{ 入: 100 }, { 入: 200 }],
  支出: [{ 出: 1 }, { 出: 2 }, { 出: 4 }],
};

const fieldsOf = (...codes: string[]) =>
  Object.fromEntries(codes.map((code) => [code, { type: 'NUMBER', code, label: code }]));
const FORM: any = {
  ...fieldsOf('名'),
  収入: { type: 'SUBTABLE', code: '収入', fields: fieldsOf('入') },
  支出: { type: 'SUBTABLE', code: '支出', fields: fieldsOf('出') },
};

/** What the template check finds without data. It must be what filling finds. */
async function problemsOf(rows: CellSpec[][]) {
  const template = await compileWorkbook(await buildTemplate(bookOf(rows)));
  const { problems } = await inspect([template], FORM, async () => undefined);
  const found = problems.map(({ cell, code }) => `${cell} ${code}`).sort();
  expect((await fill(rows, BOOK)).problems.sort()).toEqual(found);
  return found;
}

describe('$NEXT', () => {
  const labels = (options = ''): CellSpec[][] => [
    [`$FOREACH(明細)${options}`, _, '＄ｎｅｘｔ'],
    ['$(品)', '様', '$(品)', '様'],
    ['$($no)', '=A3*10', '$($no)', '=C3*10'],
    ['$END'],
  ];

  test('deals the items across, and a slot with none shows nothing', async () => {
    const { rows, problems, bytes } = await fill([...labels(), ['=SUM(B3,D3)']]);
    expect(rows).toEqual([['机', '様', '棚', '様'], [1, 10, 2, 20], ['箱', '様'], [3, 30], [60]]);
    expect([...problems, ...validationErrors(bytes)]).toEqual([]);
  });

  test('skipped slots are not numbered or padded, and a page counts passes', async () => {
    const { rows, sheet } = await fill(labels('(skip 3)(pad 4)(page 2)'));
    expect(rows).toEqual([
      ...[[], []],
      ...[
        [_, _, '机', '様'],
        [_, _, 1, 10],
      ],
      ...[
        ['棚', '様', '箱', '様'],
        [2, 20, 3, 30],
      ],
      ...[[], []],
    ]);
    expect(sheet.attributes('brk', 'id')).toEqual(['4']);
  });

  test('skips without $NEXT too, but not where there is no item', async () => {
    const rows = [['$FOREACH(明細)(skip 1)', '$(品)', '様', '$END']];
    expect((await fill(rows)).rows.map((row) => row[1])).toEqual([undefined, '机', '棚', '箱']);
    expect((await fill(rows, { 明細: [] })).rows).toEqual([]);
  });

  test('works in a loop of one row', async () => {
    const { rows } = await fill([['$FOREACH(明細)', '$(品)', '$NEXT', '$(品)', '$END']]);
    expect(rows).toEqual([
      [_, '机', _, '棚'],
      [_, '箱'],
    ]);
  });

  test.each<[string, CellSpec[], CellSpec[]]>([
    ['marked once', ['$FOREACH(明細)'], ['$END']],
    ['marked in each slot', ['$FOREACH(明細)', '$FOREACH(明細)'], ['$END', '$END']],
  ])('each slot runs an inner loop for its own item, %s', async (__, open, close) => {
    const { rows, problems } = await fill(
      [['$FOREACH', '$NEXT'], ['$(客)', '$(客)'], open, ['$(品)', '$(品)'], close, ['$END']],
      [SECOND_ORDER, ORDER],
    );
    expect(problems).toEqual([]);
    expect(rows).toEqual([
      ['見本工業', '架空商事'],
      ['紙', '机'],
      [_, '棚'],
      [_, '箱'],
    ]);
  });

  test('the rows of a $WHEN stay if it holds for any slot', async () => {
    const { rows } = await fill([
      ['$FOREACH(明細)', '$NEXT'],
      ['$(品)', '$(品)'],
      ['$WHEN(数 == 2)'],
      ['特価', '特価'],
      ['$END'],
      ['$END'],
    ]);
    expect(rows).toEqual([['机', '棚'], [_, '特価'], ['箱']]);
  });

  test("a shape shows its slot's item, and is left out of an empty slot", async () => {
    // The shape lies in column F.
    const parts = [drawing([anchor(2, 3, shape(['$(品)']))])];
    const rows = [['$FOREACH(明細)', _, '$NEXT'], ['$(品)'], ['$END']];
    const { sheet } = await fill({ rows, parts, after: '<drawing r:id="rId1"/>' });
    expect(sheet.linked('drawing')[0]!.texts('t')).toEqual(['棚']);
  });

  test('notes, links and controls are left out of an empty slot', async () => {
    const { sheet } = await fill({
      rows: [
        ['$FOREACH(明細)(skip 2)', _, _, _, _, _, _, _, '$NEXT'],
        ['$(品)', _, _, _, _, _, _, _, '$(品)'],
        ['$END'],
      ],
      after:
        '<hyperlinks><hyperlink ref="I2" location="S!A1"/></hyperlinks><legacyDrawing r:id="rId1"/>',
      parts: [vml(checkBox(2, '$C$2')), comments('I2')],
    });
    expect(sheet.attributes('hyperlink', 'ref')).toEqual(['I2']);
    expect(sheet.linked('comments')[0]!.attributes('comment', 'ref')).toEqual(['I2']);
    expect(sheet.linked('vmlDrawing')[0]!.texts('FmlaLink')).toEqual(['$C$2', '$C$3']);
  });

  test('a slot without a command would lose its items, and is a problem', async () => {
    expect(
      await problemsOf([['$FOREACH(収入)', _, '$NEXT'], ['$(入)', '$(入)', '円'], ['$END']]),
    ).toEqual(['A1 slot-shows-nothing']);
  });

  test('anywhere but in a $FOREACH row, it is a problem', async () => {
    expect(await problemsOf([['$FOREACH(収入)'], ['$(入)', '$NEXT'], ['$END']])).toEqual([
      'B2 next-without-loop',
    ]);
    expect(await problemsOf([['$FOREACH(収入)(skip -1)'], ['$(入)'], ['$END']])).toEqual([
      'A1 bad-option',
    ]);
  });
});

describe('loops side by side', () => {
  const beside = (left: string, right: string, body: CellSpec[]): CellSpec[][] => [
    [left, _, right],
    body,
    ['$END', _, '$END'],
  ];
  const both = (body: CellSpec[], options = '') =>
    beside(`$FOREACH(収入)${options}`, '$FOREACH(支出)', body);

  test('repeat for the longer list, and each total is its own', async () => {
    const template = [...both(['円', '$(入)', '$($no)', '$(出)']), [_, '=SUM(B2)', _, '=SUM(D2)']];
    const { rows, bytes } = await fill(template, BOOK);
    expect(rows).toEqual([
      ['円', 100, 1, 1],
      ['円', 200, 2, 2],
      [_, _, 3, 4],
      [_, 300, _, 7],
    ]);
    expect([...(await problemsOf(template)), ...validationErrors(bytes)]).toEqual([]);
    expect((await fill(template, { ...BOOK, 収入: [] })).rows.at(-1)).toEqual([_, 0, _, 7]);
    expect((await fill(template, { 収入: [], 支出: [] })).rows).toEqual([[_, 0, _, 0]]);
  });

  test('running sums run, and a formula over both goes on beside the shorter', async () => {
    const body = ['$(出)', '=SUM(A$2:A2)', '$(入)', '=C2*2', '=N(E1)+C2-A2'];
    const { rows } = await fill(beside('$FOREACH(支出)', '$FOREACH(収入)', body), BOOK);
    expect(rows.map((row) => row.slice(0, 4))).toEqual([
      [1, 1, 100, 200],
      [2, 3, 200, 400],
      [4, 7, _, _],
    ]);
    expect(rows.map((row) => row[4])).toEqual([99, 297, 293]);
  });

  test("either loop's (page n) counts the rows", async () => {
    const { sheet } = await fill(both(['$(入)', _, '$(出)'], '(page 1)'), BOOK);
    expect(sheet.attributes('brk', 'id')).toEqual(['1', '2']);
  });

  test('may each open and close in one row, with what lies left of them outside both', async () => {
    const row = [
      '$(名)$($no)',
      '$FOREACH(収入)',
      '$(入)',
      '$END',
      '$FOREACH(支出)',
      '$(出)',
      '$END',
    ];
    expect((await fill([row], BOOK)).rows.map((each) => each.filter(Boolean))).toEqual([
      ['家計1', 100, 1],
      ['家計2', 200, 2],
      ['家計3', 4],
    ]);
    expect(await problemsOf([row])).toEqual([]);
  });

  test('may split the items of one group', async () => {
    const inner = beside('$FOREACH(where 数 > 1)', '$FOREACH(where 数 <= 1)', [
      '$(品)',
      _,
      '$(品)',
    ]);
    const { rows } = await fill([['$FOREACH(明細)(chunk 3)'], ...inner, ['$END']]);
    expect(rows).toEqual([['棚', _, '机'], ['箱']]);
  });

  test('stand within the records, when all three share their rows', async () => {
    const { rows } = await fill(
      [
        ['$FOREACH', '$FOREACH(収入)', '$FOREACH(支出)'],
        ['$(名)', '$(入)', '$(出)'],
        ['$END', '$END', '$END'],
      ],
      [BOOK, { 名: '町会', 収入: [{ 入: 9 }], 支出: [] }],
    );
    expect(rows).toEqual([
      ['家計', 100, 1],
      ['家計', 200, 2],
      ['家計', _, 4],
      ['町会', 9],
    ]);
  });

  test.each([
    ['its list', '$FOREACH', '$FOREACH(支出)', 3],
    ['its group', '$FOREACH(支出)(chunk 2)', '$FOREACH', 3],
    ['its number', '$FOREACH(支出)', '$FOREACH(${SEQUENCE($no)})', 6],
    ['a condition', '$FOREACH(収入)', '$FOREACH(支出)(where 出 * 100 >= 入)', 5],
    ['$(..)', '$FOREACH(収入)', '$FOREACH(..)(支出)', 6],
  ])('still nest where the left item gives the right loop %s', async (__, left, right, count) => {
    const { rows, problems } = await fill(beside(left, right, ['左', _, '右']), BOOK);
    expect(problems).toEqual([]);
    expect(rows).toEqual(Array(count).fill(['左', _, '右']));
  });

  test("an inner loop in one leaves the other's item as it is", async () => {
    const template: CellSpec[][] = [
      ['$FOREACH(収入)', '$FOREACH(支出)'],
      [_, '$FOREACH(${SEQUENCE(出)})(0..1)'],
      ['$(入)', '$(出)-$($no)'],
      [_, '$END'],
      ['$END', '$END'],
    ];
    expect((await fill(template, BOOK)).rows).toEqual([
      [100, '1-1'],
      [200, '2-1'],
      [_, '2-2'],
      [_, '4-1'],
      [_, '4-2'],
    ]);
    expect(await problemsOf(template)).toEqual([]);
  });

  test('may have columns repeated in one of them, and a $MERGE in those', async () => {
    const { rows, sheet, problems } = await fill(
      [
        ['$FORCOL(${SEQUENCE(2)})'],
        ['$FOREACH(収入)', '$FOREACH(支出)'],
        ['$MERGE(${$col})', '$(出)'],
        ['$END', '$END'],
      ],
      BOOK,
    );
    expect(problems).toEqual([]);
    expect(rows).toEqual([
      [1, 2, 1],
      [_, _, 2],
      [_, _, 4],
    ]);
    expect(sheet.attributes('mergeCell', 'ref')).toEqual(['A1:A2', 'B1:B2']);
  });

  test("a field in the other loop's columns is a problem", async () => {
    expect(await problemsOf(both(['$(出)', _, '$(入)']))).toEqual([
      'A2 unknown-field',
      'C2 unknown-field',
    ]);
  });

  test.each<[string, CellSpec[][], string[]]>([
    ['the left ends first', [['$END'], [_, _, '$END']], ['C1 loops-misaligned']],
    ['the right ends first', [[_, _, '$END'], ['$END']], ['C1 loops-misaligned']],
    ['both end in one column', [['$END'], ['$END']], []],
  ])('that end in different rows: %s', async (__, ends, expected) => {
    expect(await problemsOf([...both(['$(入)', _, '$(出)']).slice(0, 2), ...ends])).toEqual(
      expected,
    );
  });
});
