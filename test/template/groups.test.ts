import { inspect } from '../../src/template/inspect.ts';
import { compileGrouping, compileText } from '../../src/template/standalone.ts';
import { fill, NOW } from '../render/support.ts';
import { field, record } from '../support/records.ts';

const line = (品: string, 率: number, 数: number) => ({ 品, 率, 数 });
const SALES = [
  { 客: '甲', 月: '4月', 額: 100, 明細: [line('机', 10, 1), line('茶', 8, 2)] },
  { 客: '乙', 月: '5月', 額: 50, 明細: [line('紙', 10, 4)] },
  { 客: '甲', 月: '5月', 額: 200, 明細: [] },
  { 客: '甲', 月: '4月', 額: 400, 明細: [line('棚', 10, 8), line('米', 8, 16)] },
];

async function column(cells: string[], records: object[] = SALES) {
  const { rows, problems } = await fill(
    cells.map((cell) => cell.split('|')),
    records,
  );
  return [...rows.map((row) => row.join('|')), ...problems.map((each) => `!${each}`)].join(' ');
}

describe('in a group of records', () => {
  test.each([
    ['SUM(額)', '700 50'],
    ['SUM($items.額)', '700 50'],
    ['SUM(額, 1)', '101 51'],
    ['SUM(額 * 2) + 額', '1500 150'],
    ['SUM(IF(客 == $key && 月 == "5月", 額, 0))', '200 50'],
    ['MAX(額) & "/" & MIN(額)', '400/100 50/50'],
    ['AVERAGE(明細.数)', '6.75 4'],
    ['SUM(明細.数)', '27 4'],
    ['SUM($items.明細.数)', '27 4'],
    ['SUM(明細.0.数)', '9 4'],
    ['SUM(SUM(明細.数) * 0 + 額)', '700 50'],
    ['COUNT($items)', '3 1'],
    ['COUNT(明細)', '4 1'],
    ['COUNT($items.明細)', '4 1'],
    ['COUNT(UNIQUE(月))', '2 1'],
    ['JOIN($items.月)', '4月,5月,4月 5月'],
    ['SUMIF(月, "4月", 額)', '500 0'],
    ['SUMIF(明細.率, 8, 明細.数)', '18 0'],
    ['SUMIF($items.明細.率, 8, 明細.数)', '18 0'],
    ['XLOOKUP("5月", $items.月, $items.額)', '200 50'],
    ['SUMIF(月, "4月", 明細.数)', '0 !A2 lists-differ'],
  ])('%s is %s', async (expression, expected) => {
    const shown = await column(['$FOREACH(group 客)', `\${${expression}}`, '$END']);
    expect(shown.trim()).toBe(expected);
  });
});

test.each([
  ['outside any loop, all the records', ['${SUM(額)}|${COUNT($items)}'], '750|4'],
  [
    'a loop over the records picks one',
    ['$FOREACH(..1)', '${SUM(額)}|${SUM(明細.数)}|${SUM($items.額)}', '$END'],
    '100|3|750 50|4|750',
  ],
  [
    "so does a loop over one record's table",
    ['$FOREACH(group 客)(..0)', '$FOREACH(明細)', '${SUM(明細.数)}', '$END', '$END'],
    '3 3',
  ],
  [
    'a loop over values picks none',
    [
      '$FOREACH(group 客)(..0)',
      '$FOREACH(${UNIQUE(月)})',
      '$|${SUM(IF(月 == $item, 額, 0))}',
      '$END',
      '$END',
    ],
    '4月|500 5月|200',
  ],
  [
    'groups are sorted and kept by their totals',
    ['$FOREACH(group 月)(where SUM(額) > 0)(sort SUM(額))', '$($key)', '$END'],
    '5月 4月',
  ],
  [
    'a chunk of groups covers the items of its groups',
    ['$FOREACH(group 客)(chunk 2)', '${SUM(額)}', '$END'],
    '750',
  ],
  [
    'padding is no item',
    ['$FOREACH(pad 6)(chunk 3)', '${COUNT($items)}|${SUM(額)}', '$END'],
    '3|350 1|400',
  ],
  [
    'the rows of all the items know their own records',
    [
      '$FOREACH(group 客)(..0)',
      '$FOREACH($items.明細)(where 額 > 0)',
      '$($no)$(品)$(額)/$(..)(額)',
      '$END',
      '$END',
    ],
    '1机100/100 2茶100/100 3棚400/400 4米400/400',
  ],
  [
    'those rows can be grouped again, and their records still count once',
    ['$FOREACH($items.明細)(group 率)', '$($key)|${SUM(数)}|${JOIN($items.客)}|${SUM(額)}', '$END'],
    '10|13|甲,乙,甲|750 8|18|甲,甲|750',
  ],
  [
    'or cut into pages',
    [
      '$FOREACH($items)(明細)(chunk 3)',
      '${SUM(数)}/${SUM(明細.数)}',
      '$FOREACH($items)',
      '$($no)$(客)',
      '$END',
      '$END',
    ],
    '7/31 1甲 2甲 3乙 24/31 4甲 5甲',
  ],
])('%s', async (_, cells, expected) => {
  expect(await column(cells)).toBe(expected);
});

test('in a chunk of a table, its column is the chunk and the table is whole', async () => {
  const cells = ['$FOREACH(明細)(chunk 1)', '${SUM(数)}|${SUM(明細.数)}|${COUNT(明細)}', '$END'];
  expect(await column(cells, SALES.slice(0, 1))).toBe('1|3|2 2|3|2');
});

test('long lists, which are read once, give each group its own total', async () => {
  const records = Array.from({ length: 120 }, (_, index) => ({ 組: index % 2, 額: index }));
  const cells = [
    '$FOREACH(group 組)',
    '${SUM(額)}|${SUM($items.額)}|${COUNT(額)}|${SUM(組)}',
    '$END',
  ];
  expect(await column(cells, records)).toBe('3540|3540|60|0 3600|3600|60|60');
});

test('a long list is read again where the argument depends on an inner loop', async () => {
  const records = Array.from({ length: 60 }, () => ({ 額: 1 }));
  const cells = [
    '${COUNT($items)}',
    '$FOREACH(${SEQUENCE(2)})',
    '${SUM(額 * $item)}|${SUM(額 * SUM($item))}|${SUM(額 * 3)}',
    '$END',
  ];
  expect(await column(cells, records)).toBe('60 60|60|180 120|120|180');
});

test.each([
  ['${SEQUENCE(3)})(sort $item desc', '${$item * 2}', '6 4 2'],
  ['${ SPLIT("a b") })(pad 3', '$($no)$($item)|.', '1a|. 2b|. |.'],
  [
    '${DATERANGE(日, MOVEDAY(日, 1))}',
    '${TEXT($item, "M/d")}|$DATE($)$()',
    '2/28|2028-02-28 2/29|2028-02-29',
  ],
  ['${DATERANGE(空, 日)}', '$', ''],
  ['${明細}', '$(品)', '机 茶'],
  ['${1 +}', '$', '!A1 expression-syntax'],
  ['明細', '$($item)', '!A2 outside-loop'],
])('$FOREACH(%s) of %s', async (source, body, expected) => {
  const values = { ...SALES[0], 日: field('DATE', '2028-02-28'), 空: field('DATE', null) };
  expect((await column([`$FOREACH(${source})`, body, '$END'], [values])).trim()).toBe(expected);
});

test("files are grouped by a table's column only where each record's rows agree", () => {
  const split = (expression: string, records: object[]) =>
    compileGrouping(expression)
      .split({ records: records.map(record), now: NOW })
      .map(({ key, records: members }) => [key.value, members.length]);
  const lines = (...names: string[]) => ({ 明細: names.map((name) => line(name, 10, 1)) });
  expect(split('明細.品', [lines('机', '机'), lines('紙'), lines('', '机'), lines()])).toEqual([
    ['机', 2],
    ['紙', 1],
    ['', 1],
  ]);
  for (const expression of ['明細.品', 'UNIQUE(明細.品)'])
    expect(() => split(expression, SALES)).toThrow('rows with "机" and with "茶"');
  expect(split('JOIN(明細.品, "+")', [lines('机', '茶')])).toEqual([['机+茶', 1]]);
  expect(split('色', [{ 色: field('CHECK_BOX', ['赤', '青']) }])).toEqual([['赤,青', 1]]);
});

test('a file per group has its key and its totals, in its name and its cells', async () => {
  const data = { records: SALES.map(record), now: NOW };
  const name = compileText('請求書_$($key)_${SUM(額)}');
  const groups = compileGrouping('客').split(data);
  expect(groups.map((group) => name.fill({ ...data, ...group }).text)).toEqual([
    '請求書_甲_700',
    '請求書_乙_50',
  ]);
  const { rows } = await fill({ sheets: { '#S': [['$($key)']] } }, SALES[1], {
    key: groups[1]!.key,
  });
  expect(rows).toEqual([['乙']]);

  const form = { 額: { type: 'NUMBER' } };
  const codes = async (isPerGroup: boolean) =>
    (await inspect([name], form, async () => undefined, { isPerGroup })).problems.map(
      ({ code }) => code,
    );
  expect([await codes(true), await codes(false)]).toEqual([[], ['outside-loop']]);
});
