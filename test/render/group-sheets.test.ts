import { compileWorkbook } from '../../src/render/template.ts';
import { inspect } from '../../src/template/inspect.ts';
import { validationErrors } from '../support/validator.ts';
import { buildTemplate } from './build-template.ts';
import { fill } from './support.ts';

const SALES = [
  { 客: '甲', 額: 1, 明細: [{ 数: 1 }, { 数: 2 }] },
  { 客: '乙', 額: 20, 明細: [{ 数: 4 }] },
  { 客: '甲', 額: 3, 明細: [{ 数: 8 }] },
];
const LIST = [['$($no)/$($count)', '${SUM(額)}'], ['$FOREACH'], ['$($no):$(額)'], ['$END']];

const summary = (sheets: { name: string; rows: unknown[][] }[]) =>
  sheets.map(({ name, rows }) => `${name}=${rows.flat().join(' ')}`);

test.each([
  ['#(group 客)$($key)', ['甲=1/2 4 1:1 2:3', '乙=2/2 20 1:20']],
  ['＃（group　客）（sort SUM(額) desc）', ['乙=1/2 20 1:20', '甲=2/2 4 1:1 2:3']],
  ['#(where 額 < 9) (group 客) $(客)様', ['甲様=1/1 4 1:1 2:3']],
  ['#(chunk 2)', ['1=1/2 21 1:1 2:20', '2=2/2 3 3:3']],
  ['#(where 額 > 99)(group 客)請求', ['請求=/0']],
])('%s', async (name, expected) => {
  const { sheets, problems, bytes } = await fill({ sheets: { [name]: LIST } }, SALES);
  expect([summary(sheets), problems]).toEqual([expected, []]);
  expect(await validationErrors(bytes)).toEqual([]);
});

test.each([
  ['#(sort 額 desc)(where 額 > 1)$(額)', ['20', '3']],
  ['#(控 え)$(額)', ['(控 え)1', '(控 え)20', '(控 え)3']],
  ['#(page 1)$(額)', ['(page 1)1', '(page 1)20', '(page 1)3']],
])('%s makes %j', async (name, expected) => {
  const { sheets } = await fill({ sheets: { [name]: [['$(額)']] } }, SALES);
  expect(sheets.map((sheet) => sheet.name)).toEqual(expected);
});

test.each([
  ['#(group 容客)x', 'unknown-field'],
  ['#(chunk 0)x', 'bad-option'],
  ['#(chunk auto)x', 'misplaced-option'],
])('%s is a problem, with data and without', async (name, code) => {
  const sheets = { [name]: [['x']] };
  expect((await fill({ sheets }, SALES)).report.problems).toMatchObject([{ code, sheet: name }]);
  const template = await compileWorkbook(await buildTemplate({ sheets }));
  const form = { 客: { type: 'SINGLE_LINE_TEXT' } };
  expect((await inspect([template], form, async () => undefined)).problems).toMatchObject([
    { code },
  ]);
});

test('a chunk’s sheet can be padded to its size', async () => {
  const rows = [['$FOREACH(pad chunk)'], ['.'], ['$END']];
  const { sheets, problems } = await fill({ sheets: { '#(chunk 2)': rows } }, SALES);
  expect([summary(sheets), problems]).toEqual([['1=. .', '2=. .'], []]);
});

test('a reference between sheets with different options means the copy with the same record', async () => {
  const { sheets, problems } = await fill(
    {
      sheets: {
        '#(group 客)': [
          ['$FOREACH($items.明細)'],
          ['$(数)'],
          ['$END'],
          ['=SUM(A2)', "='#$(額)'!B1"],
        ],
        '#$(額)': [["='#(group 客)'!A4", '$(額)']],
      },
    },
    SALES,
  );
  expect(summary(sheets)).toEqual(['甲=1 2 8 11 1', '乙=4 4 20', '1=11 1', '20=4 20', '3=11 3']);
  expect(problems).toEqual([]);
});

test('where the other sheet has no copy for the record, that is a problem', async () => {
  const sheets = { '#(where 額 > 1)a': [['$(額)']], '#b': [["='#(where 額 > 1)a'!A1"]] };
  expect((await fill({ sheets }, SALES)).problems).toEqual(['no-such-copy']);
});
