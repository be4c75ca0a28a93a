import { checkRecord } from '../../src/cli/data-file/records.ts';
import { compileWorkbook } from '../../src/render/template.ts';
import { inspect } from '../../src/template/inspect.ts';
import { field, record } from '../support/records.ts';
import { buildTemplate } from './build-template.ts';
import { bookOf, fill } from './support.ts';

const change = (status: string, changedAt: string, ...names: string[]) => ({
  status,
  changedAt: `2026-04-${changedAt}:00Z`,
  assignees: names.map((name) => ({ code: 'u', name })),
});

const CHANGES = [
  change('承認済', '03T01:00'),
  change('部長確認', '01T16:00', '花子', '次郎'),
  change('課長確認', '01T16:00', '太郎'),
];
const approved = (changes = CHANGES) => ({ 件名: '机', $history: field('__HISTORY__', changes) });
const LOOP = [
  ['$FOREACH($history)'],
  ['$(status)', '$(assignees)(name)', '${TEXT(changedAt, "M/d")}', '$(件名)'],
  ['$END'],
];

test('the history comes oldest first, also within one minute', async () => {
  const { rows, problems } = await fill(LOOP, approved());
  expect(rows).toEqual([
    ['課長確認', '太郎', '4/2', '机'],
    ['部長確認', '花子,次郎', '4/2', '机'],
    ['承認済', null, '4/3', '机'],
  ]);
  expect(problems).toEqual([]);
});

test('it is a table to options and expressions', async () => {
  const { rows } = await fill(
    [
      [
        '${COUNT($history)}',
        '$(＄History)(0)(status)',
        '${TEXT(XLOOKUP("承認済", $history.status, $history.changedAt), "M/d")}',
      ],
      ['$FOREACH($history)(where status != "課長確認")(0..0)', '$(status)', '$END'],
    ],
    approved(),
  );
  expect(rows).toEqual([
    [3, '課長確認', '4/3'],
    [null, '部長確認'],
  ]);
});

test('an empty history is no problem', async () => {
  expect(await fill(LOOP, approved([]))).toMatchObject({ rows: [], problems: [] });
});

test("a record without one has a problem, and never another record's history", async () => {
  const count = [['$FOREACH'], ['${COUNT($history)}'], ['$END']];
  const list = await fill(count, [approved(), { 件名: '棚' }]);
  expect([list.rows.flat(), list.problems]).toEqual([[3], ['A2 no-history']]);
  const related = field('REFERENCE_TABLE', [record({ 件名: '棚' })]);
  const inner = await fill(count.with(0, ['$FOREACH(関連)']), { ...approved(), 関連: related });
  expect([inner.rows.flat(), inner.problems]).toEqual([[], ['A2 no-history']]);
  expect((await fill(LOOP, { 件名: '棚' })).problems).toEqual(['A1 no-history']);
});

test('the check knows its columns, and needs it only if it is named', async () => {
  const form = { 件名: { type: 'SINGLE_LINE_TEXT' }, 状態: { type: 'STATUS' } };
  const check = async (rows: string[][]) =>
    inspect(
      [await compileWorkbook(await buildTemplate(bookOf(rows)))],
      form,
      async () => undefined,
    );
  const { needs, problems } = await check([...LOOP, ['$($history)(0)(assignee)']]);
  expect([needs.history, [...needs.fields], [...needs.columns]]).toEqual([
    true,
    ['状態', '件名'],
    [],
  ]);
  expect(problems.map(({ advice }) => advice?.en)).toEqual([expect.stringContaining('assignees')]);
  expect((await check([['$(件名)']])).needs.history).toBeUndefined();
});

test('a data file may leave out the assignees, but not the status', () => {
  const given = (entry: object) => () => checkRecord({ $history: field('__HISTORY__', [entry]) });
  expect(given({ status: '済', changedAt: '2026-04-03T01:00:00Z' })).not.toThrow();
  expect(given({ changedAt: '2026-04-03T01:00:00Z' })).toThrow();
});
