import { compileWorkbook } from '../../src/render/template.ts';
import { inspect, type Needs } from '../../src/template/inspect.ts';
import { compileExpression, compileText } from '../../src/template/standalone.ts';
import { buildTemplate } from '../render/build-template.ts';
import { anchor, drawing, shape } from '../render/parts.ts';
import { bookOf, NOW, ORDER } from '../render/support.ts';
import { record } from '../support/records.ts';

const text = { type: 'SINGLE_LINE_TEXT' };
const lookup = { ...text, lookup: { relatedApp: { app: '2' }, relatedKeyField: '番号' } };
const related = (app: string) => ({
  type: 'REFERENCE_TABLE',
  referenceTable: { relatedApp: { app }, condition: { field: '客', relatedField: '番号' } },
});
const FORM = {
  客: text,
  件名: text,
  備考: text,
  写真: { type: 'FILE' },
  状態: { type: 'DROP_DOWN', options: { 発行済み: { label: '発行済み', index: '0' } } },
  会社: lookup,
  履歴: related('2'),
  秘密: related('3'),
  明細: { type: 'SUBTABLE', fields: { 品: lookup, 数: { type: 'NUMBER' } } },
};
const OTHER = { 番号: text, 住所: text, 件名: text };

const describeNeeds = ({ fields, related, lookups }: Needs): string =>
  [
    ...fields,
    ...[...related, ...lookups].map(([code, needs]) => `${code}>(${describeNeeds(needs)})`),
  ]
    .sort()
    .join(' ');

async function check(spec: Parameters<typeof bookOf>[0]) {
  const asked: string[] = [];
  const template = await compileWorkbook(await buildTemplate(bookOf(spec)));
  const { needs, problems, notes } = await inspect([template], FORM, async (app) => {
    asked.push(app);
    return app === '2' ? OTHER : undefined;
  });
  const brief = (list: typeof problems) => list.map(({ cell, code }) => `${cell} ${code}`);
  return { needs: describeNeeds(needs), problems: brief(problems), notes: brief(notes), asked };
}

test.each([
  [['$(会社)'], '会社'],
  [['$IF(客)x$(件名)$IMG(写真)'], '件名 写真 客'],
  [['${SUM(明細.数)}', '$($id)', '${username}'], '$id 明細'],
  [
    ['$FOREACH(明細)(where 備考 != "")(group 数)', '$FOREACH', '$(客)$($key)', '$END', '$END'],
    '備考 客 明細',
  ],
  [['$FOREACH(履歴)(sort 住所)', '$(件名)$(備考)', '$END'], '備考 客 履歴>(件名 住所)'],
  [['$FOREACH(履歴)', '$(..)(件名)', '$END'], '件名 客 履歴>()'],
  [['${a_p.会社.b_p.住所}'], '会社 会社>(住所)'],
  [['${a_p.明細.#.品.b_p.件名}'], '品>(件名) 明細'],
  [['${JOIN(明細.品.住所, ",")}'], '品>(住所) 明細'],
  [['${a_lp.客.#}', '${a_cp.件名}'], '客'],
  [['$WHEN(ISBLANK(備考))', 'x', '$END'], '備考'],
  [['${COUNT(明細) + COUNT(履歴) + COUNT($items)}'], '客 履歴>() 明細'],
  [['${SUMIF($items.客, 件名, $items.明細.数)}'], '件名 客 明細'],
  [['$FOREACH(group 客)', '${JOIN($items.会社.住所)}', '$END'], '会社 会社>(住所) 客'],
  [
    ['$FOREACH(group 客)', '$FOREACH($items.履歴)', '$(住所)$(備考)', '$END', '$END'],
    '備考 客 履歴>(住所)',
  ],
  [['$FOREACH($items.明細)(group 数)', '${JOIN($items.件名)}', '$END'], '件名 明細'],
  [['$FOREACH(${SPLIT(備考)})', '${$item & 客}', '$END'], '備考 客'],
])('%j needs %s', async (cells, needs) => {
  expect(await check(cells.map((cell) => [cell]))).toMatchObject({ needs, problems: [] });
});

test.each([
  [['${SUM($items.件明)}'], 'A1 unknown-field'],
  [['$FOREACH(group 客)', '${SUM($items.明細.個)}', '$END'], 'A2 unknown-field'],
  [['$FOREACH($items.明紬)', 'x', '$END'], 'A1 unknown-field'],
  [['$FOREACH(${SEQUENCE(3)})', '$(件明)', '$END'], 'A2 unknown-field'],
  [['${COUNT(明細) & 明細}'], 'A1 not-one-value'],
  [['$IMG("logo.png")'], 'A1 not-an-attachment'],
])('%j has the problem %s', async (cells, problem) => {
  expect((await check(cells.map((cell) => [cell]))).problems).toEqual([problem]);
});

test('an index past the first, on a field with one value, is pointed out', async () => {
  const row = [
    '$(件名)(1)',
    '${a_p.件名.2}',
    '$(明細)(5)(品)(1)',
    '$(件名)(0)',
    '$(備考)（1）',
    '$(写真)(1)',
  ];
  expect(await check([row])).toMatchObject({
    problems: [],
    notes: ['A1 always-blank', 'B1 always-blank', 'C1 always-blank'],
  });
});

test('a condition that names no real choice is pointed out', async () => {
  const rows = [
    ['$WHEN(状態 == "発行済")'],
    ['${IF("取消" != 状態, 1, 2)}', '$IF(状態)$("発行済")$("済")', '$IF(状態)済$(客)'],
    ['${状態 == "発行済み"}', '$IF(状態)発行済み$(客)', '$IF(状態)$(客)$("済")', '${状態 == ""}'],
    ['$END'],
    ['$FOREACH(明細)(where 状態 == "済")', '${客 == "見本"}', '$END'],
  ];
  const { problems, notes } = await check(rows);
  expect(problems).toEqual([]);
  expect(notes.sort()).toEqual(['A1', 'A2', 'A5', 'B2', 'C2'].map((at) => `${at} no-such-choice`));
});

test('commands in sheet names, headers and shapes count too', async () => {
  const sheet = {
    rows: [['$FOREACH(明細)'], ['x'], ['$END']],
    after:
      '<headerFooter><oddHeader>&amp;C$(件名)</oddHeader></headerFooter><drawing r:id="rId1"/>',
    parts: [drawing([anchor(2, 3, shape(['$(数)$(備考)']))])],
  };
  expect(await check({ sheets: { '#$(客)': sheet } })).toMatchObject({
    needs: '件名 備考 客 明細',
    problems: [],
  });
});

test("another app's form is asked for only if a name leads there", async () => {
  expect((await check([['$(会社)']])).asked).toEqual([]);
  expect((await check([['$(履歴)(0)(住所)', '$(会社)(住所)']])).asked).toEqual(['2']);
});

test('problems are found in every branch, without data', async () => {
  const rows = [
    ['$IF(客)x$(ない)', '${LEFTT(客, 1)}', '$IMG(客)', '$(明細)', '$(履歴)(0)(備考)'],
    ['$END'],
  ];
  const { problems } = await check(rows);
  expect(problems).toEqual([
    'A2 unpaired-marker',
    'A1 unknown-field',
    'B1 unknown-function',
    'C1 not-an-attachment',
    'D1 not-one-value',
    'E1 unknown-field',
  ]);
});

test('a loop over an unknown field is one problem, not one for each of its cells', async () => {
  expect((await check([['$FOREACH(明細書)'], ['$(品)', '$(数)'], ['$END']])).problems).toEqual([
    'A1 unknown-field',
  ]);
});

test('what stays as typed, and an app that cannot be read, are pointed out', async () => {
  const { problems, notes } = await check([
    ['US$(approx.)', '$FORECH(明細)', '$(秘密)(0)(何か)', '$', '$100'],
  ]);
  expect(problems).toEqual([]);
  expect(notes).toEqual(['A1 stays-as-typed', 'C1 other-app-unreadable', 'B1 unknown-command']);
});

describe('outside a workbook', () => {
  const data = { records: [record(ORDER)], now: NOW };

  test('text keeps all but the command that fails', () => {
    const { text, problems } = compileText('$(客)_$(ない)_${TEXT(NOW(), "yyyyMMdd")}').fill(data);
    expect([text, problems.map(({ written }) => written)]).toEqual([
      '架空商事__20260405',
      ['$(ない)'],
    ]);
  });

  test('a mistyped code after plain text is a problem, with a suggestion', async () => {
    const { problems } = await inspect([compileText('請求_$(件明)')], FORM, async () => undefined);
    expect(problems).toMatchObject([
      { code: 'unknown-field', advice: { en: 'Did you mean 件名?' } },
    ]);
  });

  test('an expression reads the record, or a row of it', () => {
    expect(compileExpression('${SUM(明細.数) == 7}').holds(data)).toBe(true);
    expect(
      compileExpression('客 & 品 & $no').evaluate(data, { row: { table: '明細', index: 1 } }),
    ).toBe('架空商事棚2');
  });

  test('bad syntax is found by inspection, and thrown on use', async () => {
    const broken = compileExpression('1 +');
    expect((await inspect([broken], FORM, async () => undefined)).problems).toHaveLength(1);
    expect(() => broken.holds(data)).toThrow();
  });
});
