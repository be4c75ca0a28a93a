import { searchRows, toRow } from '../../../src/plugin/run/list/picker-rows.ts';
import { chooseColumns, idsOnScreen } from '../../../src/plugin/run/list/view.ts';

const record = (id: number, fields = {}) => ({
  $id: { type: '__ID__', value: `${id}` },
  ...fields,
});

test('a calendar gives its records day by day, each once', () => {
  const records = { '2026-04-10': [record(1), record(3)], '2026-04-02': [record(3), record(2)] };
  expect(idsOnScreen({ records })).toEqual(['3', '2', '1']);
});

describe('the columns', () => {
  const form = {
    number: { type: 'RECORD_NUMBER' },
    name: { type: 'SINGLE_LINE_TEXT' },
    day: { type: 'DATE' },
    files: { type: 'FILE' },
    sum: { type: 'CALC' },
  };
  const layout = [{ fields: [{}, { code: 'files' }] }, { layout: [{ fields: [{ code: 'sum' }] }] }];

  test("are the view's, less those that tell nothing or are gone", () => {
    const fields = ['number', 'day', 'files', 'gone', 'name'];
    expect(chooseColumns({ fields }, layout, form)).toEqual(['day', 'name']);
  });

  test('take in those that the list is sorted and filtered by, in place of later ones', () => {
    const text = { type: 'SINGLE_LINE_TEXT' };
    const wide = { ...form, a: text, b: text, c: text, d: text, e: text };
    const view = { fields: ['a', 'b', 'c', 'd', 'e', 'day'] };
    const query = 'sum>5 and a like "name" order by day desc, $id asc';
    expect(chooseColumns(view, layout, wide, query)).toEqual(['a', 'b', 'c', 'day', 'sum']);
  });

  test("are a calendar's date and title, then the form's first", () => {
    const view = { date: 'day', title: 'name' };
    expect(chooseColumns(view, layout, form)).toEqual(['day', 'name', 'sum']);
  });
});

test("a row shows names, lists, blanks, and date-times on the user's clock", () => {
  const fields = {
    users: { type: 'USER_SELECT', value: [{ name: '佐藤' }, { name: '鈴木' }] },
    creator: { type: 'CREATOR', value: { name: '高橋' } },
    day: { type: 'DATE', value: null },
    at: { type: 'DATETIME', value: '2026-04-04T15:31:00Z' },
    typed: { type: 'SINGLE_LINE_TEXT', value: '2026-04-04T15:31:00Z' },
  };
  expect(toRow(record(1, fields), [...Object.keys(fields), 'hidden'], 'Asia/Tokyo').cells).toEqual([
    '佐藤, 鈴木',
    '高橋',
    '',
    '2026-04-05 00:31',
    '2026-04-04T15:31:00Z',
    '',
  ]);
});

test.each([
  ['', ['1', '2', '30']],
  ['あおば', ['1', '2']],
  ['ｱｵﾊﾞ　abc', ['2']],
  ['３０', ['30']],
  ['.*', []],
])('searching for "%s" finds %j', (typed, ids) => {
  const rows = Object.entries({ 1: 'アオバ商事', 2: 'ＡＢＣあおば', 30: '緑川' }).map(
    ([id, value]) =>
      toRow(record(+id, { name: { type: 'SINGLE_LINE_TEXT', value } }), ['name'], 'UTC'),
  );
  expect(searchRows(rows, typed).map(({ id }) => id)).toEqual(ids);
});
