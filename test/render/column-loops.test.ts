import { compileWorkbook } from '../../src/render/template.ts';
import { inspect } from '../../src/template/inspect.ts';
import { validationErrors } from '../support/validator.ts';
import { buildTemplate, type CellSpec } from './build-template.ts';
import { bookOf, EMPTY_ORDER, fill, ORDER, SECOND_ORDER } from './support.ts';

const SALES = [
  { 客: '甲', 年: 2025, 月: '12月', 額: 1, 明細: [{ 品: '机', 数: 1 }] },
  { 客: '甲', 年: 2026, 月: '1月', 額: 2, 明細: [{ 品: '棚', 数: 2 }] },
  { 客: '乙', 年: 2026, 月: '2月', 額: 4, 明細: [{ 品: '机', 数: 4 }] },
  {
    客: '甲',
    年: 2026,
    月: '1月',
    額: 8,
    明細: [
      { 品: '机', 数: 8 },
      { 品: '棚', 数: 16 },
    ],
  },
];

const merged = (rows: CellSpec[][], ...refs: string[]) => ({
  rows,
  after: `<mergeCells>${refs.map((ref) => `<mergeCell ref="${ref}"/>`).join('')}</mergeCells>`,
});

describe('$FORCOL', () => {
  test.each([
    ['$FORCOL(明細)', '$(品)', ['机', '棚', '箱']],
    ['＄ｆｏｒｃｏｌ（明細）（sort 数 desc）（0..1）', '$(品)', ['箱', '棚']],
    [
      '$FORCOL(明細)',
      '$($colno)/$($count) $(客)',
      ['1/3 架空商事', '2/3 架空商事', '3/3 架空商事'],
    ],
    ['$FORCOL(明細)', '${$col.数}', [1, 2, 4]],
    ['$FORCOL(明細)(group 数 > 1)', '${SUM(価)}', [100, 500]],
    ['$FORCOL(明細)(pad 4)', '$(品)', ['机', '棚', '箱', null]],
    ['$FORCOL(${SEQUENCE(2)})', '${$col * 10}', [10, 20]],
    ['$FORCOL(明細)(where 数 > 9)', '$(品)', []],
  ])('%s with %s', async (marker, cell, expected) => {
    const { rows, problems } = await fill([
      [null, marker],
      ['左', cell, '右'],
    ]);
    expect([rows, problems]).toEqual([[['左', ...expected, '右']], []]);
  });

  test('a row with more than the marker stays', async () => {
    expect(
      (
        await fill([
          ['題', '$FORCOL(明細)'],
          [null, '$(数)'],
        ])
      ).rows,
    ).toEqual([['題'], [null, 1, 2, 4]]);
  });

  test('a merged marker repeats several columns, and loops may follow one another', async () => {
    const rows = [
      ['$FORCOL(明細)(..1)', null, '$FORCOL(明細)(2..)'],
      ['$(品)', '$(数)', '$(価)', '=SUM(B2)'],
    ];
    expect((await fill(merged(rows, 'A1:B1'))).rows).toEqual([['机', 1, '棚', 2, 300, 3]]);
  });

  test('a lower one nests, under a heading that stretches over it', async () => {
    const rows = [
      [null, '$FORCOL(group 年)'],
      [null, '$FORCOL(group 月)'],
      [null, '$($col)年'],
      [null, '$($col)', '計'],
      ['額', '${SUM(額)}', '=SUM(B5)', '=SUM(C5)', '=SUM(B5)'],
      [null, '=B3'],
    ];
    const output = await fill(merged(rows, 'B1:C1', 'B3:C3'), SALES);
    expect([output.rows, output.problems]).toEqual([
      [
        [null, '2025年', null, '2026年'],
        [null, '12月', '計', '1月', '2月', '計'],
        ['額', 1, 1, 10, 4, 14, 15, 15],
        [null, '2025年', null, '2026年', '2026年'],
      ],
      [],
    ]);
    expect(output.sheet.attributes('mergeCell', 'ref')).toEqual(['B1:C1', 'D1:F1']);
  });

  test('a row between two markers shows the outer loop', async () => {
    const rows = [['$FORCOL(group 年)'], ['$($col)'], ['$FORCOL(group 月)'], ['$($col)']];
    expect((await fill(rows, SALES)).rows).toEqual([
      [2025, 2026, 2026],
      ['12月', '1月', '2月'],
    ]);
  });

  test('each record of a # sheet, or of a one-record form, has its own columns', async () => {
    for (const name of ['#$(客)', 'S']) {
      const { sheets } = await fill(
        { sheets: { [name]: [['$FORCOL(明細)'], ['$(数)', '=SUM(A2)']] } },
        [ORDER, SECOND_ORDER],
      );
      expect(sheets.map(({ rows }) => rows)).toEqual([[[1, 2, 4, 7]], [[8, 8]]]);
    }
  });

  test('with no items, a hidden column keeps sums at 0 and is not counted', async () => {
    const { cells, sheet, bytes } = await fill(
      [
        [null, '$FORCOL(明細)'],
        ['左', '$(数)', '=SUM(B2)', '=COLUMNS(B2)'],
      ],
      EMPTY_ORDER,
    );
    expect(cells).toEqual({ A1: '左', C1: 0, D1: 0 });
    expect(sheet.all('col').map(({ attribs }) => [attribs.min, attribs.hidden])).toEqual([
      ['2', '1'],
    ]);
    expect(validationErrors(bytes)).toEqual([]);
  });

  test('the last column is XFD', async () => {
    const make = (count: number) => fill([[`$FORCOL(\${SEQUENCE(${count})})`], [1, '右']]);
    expect((await make(16_383)).cells.XFD1).toBe('右');
    await expect(make(16_384)).rejects.toMatchObject({ cause: { code: 'too-many-columns' } });
  });
});

describe('a cell in both a row loop and a column loop', () => {
  const cross = async (down: string, across: string, cell: string, records: object = SALES) => {
    const { rows, problems } = await fill([[across], [down], [cell, '|'], ['$END']], records);
    expect(problems).toEqual([]);
    return rows.map((row) => row.slice(0, -1));
  };

  test.each([
    [
      '${SUM(額)}',
      [
        [1, 10, null],
        [null, null, 4],
      ],
    ],
    [
      '${COUNT($items)}',
      [
        [1, 2, null],
        [null, null, 1],
      ],
    ],
    [
      '${SUM(明細.数)}',
      [
        [1, 26, null],
        [null, null, 4],
      ],
    ],
    [
      '$(額)',
      [
        [1, 2, null],
        [null, null, 4],
      ],
    ],
    [
      '$($key)$($no) $($col)$($colno)',
      [
        ['甲1 12月1', '甲1 1月2', '甲1 2月3'],
        ['乙2 12月1', '乙2 1月2', '乙2 2月3'],
      ],
    ],
  ])('%s has the items that are in both', async (cell, expected) => {
    expect(await cross('$FOREACH(group 客)', '$FORCOL(group 月)', cell)).toEqual(expected);
  });

  test.each([
    [
      '$FOREACH',
      '$FORCOL(group 年)',
      '$(額)',
      [
        [1, null],
        [null, 2],
        [null, 4],
        [null, 8],
      ],
    ],
    [
      '$FOREACH(group 客)',
      '$FORCOL(where 額 > 2)',
      '${SUM(額)}',
      [
        [null, 8],
        [4, null],
      ],
    ],
    [
      '$FOREACH(group 客)',
      '$FORCOL(group 年)(pad 3)',
      '${SUM(額)}',
      [
        [1, 10, null],
        [null, 4, null],
      ],
    ],
    [
      '$FOREACH($items.明細)(group 品)',
      '$FORCOL(group 年)',
      '${SUM(数)}',
      [
        [1, 12],
        [null, 18],
      ],
    ],
    [
      '$FOREACH(group 年)',
      '$FORCOL($items.明細)(group 品)',
      '${SUM(数)}',
      [
        [1, null],
        [12, 18],
      ],
    ],
    [
      '$FOREACH($items.明細)(group 品)',
      '$FORCOL($items.明細)(group 客)',
      '${SUM(数)}',
      [
        [9, 4],
        [18, null],
      ],
    ],
    [
      '$FOREACH(group 客)',
      '$FORCOL(${SEQUENCE(2)})',
      '${SUM(額) * $col}',
      [
        [11, 22],
        [4, 8],
      ],
    ],
    [
      '$FOREACH(${SEQUENCE(2)})',
      '$FORCOL(${SEQUENCE(3)})',
      '${$item * $col}',
      [
        [1, 2, 3],
        [2, 4, 6],
      ],
    ],
    [
      '$FOREACH(${SEQUENCE(2)})',
      '$FORCOL(group 客)',
      '${SUM(額) * $item}',
      [
        [11, 4],
        [22, 8],
      ],
    ],
  ])('%s by %s: %s', async (down, across, cell, expected) => {
    expect(await cross(down, across, cell)).toEqual(expected);
  });

  test("over one record's table", async () => {
    expect(
      await cross(
        '$FOREACH(明細)(group 数 > 1)',
        '$FORCOL(明細)(group 価 > 200)',
        '${SUM(価)}',
        ORDER,
      ),
    ).toEqual([
      [100, null],
      [200, 300],
    ]);
  });

  test('nested both ways, with subtotals', async () => {
    const rows = [
      ['$FORCOL(group 年)'],
      ['$FORCOL(group 月)'],
      ['$FOREACH(group 客)'],
      ['$FOREACH'],
      ['$FOREACH(明細)'],
      ['$(数)', '=SUM(A6)'],
      ['$END'],
      ['$END'],
      ['${SUM(額)}', '${SUM(額)}'],
      ['$END'],
      ['=SUM(A9)', '=SUM(B9)', '=SUM(A6)'],
    ];
    expect((await fill(merged(rows, 'A1:B1'), SALES)).rows).toEqual([
      [1, 1, null, null, 0],
      [null, 0, 2, null, 2],
      [null, 0, 8, null, 8],
      [null, 0, 16, null, 16],
      [1, 1, 10, null, 10],
      [null, 0, null, 4, 4],
      [null, null, null, 4, 4],
      [1, 1, 10, 4, 14, 31],
    ]);
  });
});

describe('with the other markers and commands', () => {
  const CROSS = [
    [null, '$FORCOL(group 年)'],
    ['$FOREACH(group 客)(pad 3)'],
    ['$($key)', '${SUM(額)}', '=SUM(B3)'],
    ['$END'],
    ['計', '=SUM(B3)', '=SUM(B3)'],
  ];

  test.each([
    [
      SALES,
      [
        ['甲', 1, 10, 11],
        ['乙', null, 4, 4],
        [null, null, null, 0],
        ['計', 1, 14, 15],
      ],
    ],
    [
      [],
      [
        [null, null, 0],
        [null, null, 0],
        [null, null, 0],
        ['計', null, 0],
      ],
    ],
  ])('padding and no records leave a cross-tab blank (%#)', async (records, expected) => {
    const { rows, problems } = await fill(CROSS, records);
    expect([rows, problems]).toEqual([expected, []]);
  });

  test('$WHEN, $MERGE and $BOXES work in each copy', async () => {
    const rows = [
      ['$FORCOL(明細)(..1)'],
      ['$WHEN(客 <> "")'],
      ['$BOXES,2(${数 * 12})'],
      ['$END'],
      ['$FOREACH(${SEQUENCE(2)})'],
      ['$MERGE(品)'],
      ['$END'],
    ];
    const output = await fill(merged(rows, 'A1:B1'));
    expect([output.rows, output.problems]).toEqual([
      [['1', '2', '2', '4'], ['机', null, '棚'], []],
      [],
    ]);
    expect(output.sheet.attributes('mergeCell', 'ref')).toEqual(['A2:A3', 'C2:C3']);
  });

  test('a span of sheets adds up the columns that each has', async () => {
    const sheets = {
      始: [['=SUM(中:終!A2)']],
      中: [[]],
      '#$(客)': [['$FORCOL(明細)'], ['$(数)', 100]],
      終: [[]],
    };
    expect((await fill({ sheets }, [ORDER, SECOND_ORDER])).cells.A1).toBe(15);
  });

  test('a sum over one column of each of many copies goes into hidden names', async () => {
    const rows = [['$FORCOL(${SEQUENCE(2000)})'], [1, 100, '=SUM(A2)']];
    const { cells, problems } = await fill(merged(rows, 'A1:B1'));
    expect([cells.EWW1, problems]).toEqual([2000, []]);
  });
});

describe('formulas', () => {
  const ACROSS = [
    [null, '$FORCOL(明細)'],
    ['品', '$(品)', '計'],
    ['数', '$(数)', '=SUM(B3)'],
  ];

  test.each([
    ['=B3*2', [2, 4, 8]],
    ['=SUM($B3:B3)', [1, 3, 7]],
    ['=B3/SUM($B3:$B3)*7', [1, 2, 4]],
    ['=$C3-B3', [6, 5, 3]],
    ['=COLUMN()-COLUMN($A3)', [1, 2, 3]],
    ['=N(OFFSET(B4,0,-1))+B3', [1, 3, 7]],
    ['=INDIRECT("B3")', [1, 2, 4]],
  ])('in the loop, %s gives %j', async (formula, expected) => {
    expect((await fill([...ACROSS, [null, formula]])).rows[2]).toEqual([null, ...expected]);
  });

  test.each([
    ['=S!B3', 1],
    ['=S!C3', 7],
    ['=SUM(S!B:B)', 7],
    ['=SUM(数量)', 7],
    ['=SUM(S!B3*2)', 14],
    ['=HLOOKUP("箱",S!B2:B3,2,0)', 4],
    ['=VLOOKUP("数",S!A2:C3,3,0)', 7],
    ['=INDEX(S!B2,MATCH(2,S!B3,0))', '棚'],
    ['=INDIRECT("S!C"&ROW()+1)', '#N/A'],
  ])('from another sheet, %s gives %j', async (formula, expected) => {
    const { cells } = await fill({
      sheets: { T: [[formula]], S: ACROSS },
      names: { 数量: 'S!$B$3' },
    });
    expect(cells.A1).toBe(expected);
  });

  test('an array in the loop repeats with it', async () => {
    const array = { xml: '<f t="array" ref="B4:B5">B2:B3</f>' };
    const { rows, sheet } = await fill([...ACROSS, [null, array], [null, 0]]);
    expect(rows.slice(2)).toEqual([
      [null, '机', '棚', '箱'],
      [null, 1, 2, 4],
    ]);
    expect(sheet.attributes('f', 'ref').filter(Boolean)).toEqual(['B3:B4', 'C3:C4', 'D3:D4']);
  });
});

test.each([
  [
    'loops that overlap',
    merged([['$FORCOL(明細)'], [null, '$FORCOL(明細)'], [1]], 'A1:B1', 'B2:C2'),
    'B2 column-loops-overlap',
  ],
  [
    'an outer loop below its inner one',
    merged([['$FORCOL(明細)'], ['$FORCOL(明細)'], [1]], 'A2:B2'),
    'A2 column-loops-overlap',
  ],
  [
    'a merge across an edge',
    merged([[null, '$FORCOL(明細)'], ['題']], 'A2:B2'),
    'A2:B2 merge-crosses-loop',
  ],
  [
    'an array across an edge',
    [[null, '$FORCOL(明細)'], [{ xml: '<f t="array" ref="A2:B2">1</f>' }]],
    'A2:B2 array-crosses-loop',
  ],
  [
    "a record's list inside a row loop",
    [['$FOREACH'], ['$FORCOL(明細)'], [1], ['$END']],
    'A2 column-loop-in-row-loop',
  ],
  ['an option for rows', [['$FORCOL(明細)(fixed height)'], [1]], 'A1 option-only-for-rows'],
  ['$col outside the loop', [['$FORCOL(明細)'], [1, '$($col)']], 'B2 outside-loop'],
  ['a list that does not exist', [['$FORCOL(内訳)'], [1]], 'A1 unknown-field'],
  [
    "a wrong name in a cross-tab's cell",
    [['$FORCOL(明細)'], ['$FOREACH'], ['$(品)$($col)(品)$(色)'], ['$END']],
    'A3 unknown-field',
  ],
])('%s is a problem, which the check knows without data', async (_, sheet, expected) => {
  const form: any = {
    明細: {
      type: 'SUBTABLE',
      code: '明細',
      fields: { 品: { type: 'SINGLE_LINE_TEXT', code: '品' } },
    },
  };
  const template = await compileWorkbook(await buildTemplate(bookOf(sheet)));
  const { problems } = await inspect([template], form, async () => undefined);
  expect(problems.map(({ cell, code }) => `${cell} ${code}`)).toEqual([expected]);
  expect((await fill(sheet)).problems).toEqual([expected]);
});
