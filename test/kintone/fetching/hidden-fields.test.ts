import { findHiddenFields } from '../../../src/kintone/fetching/hidden-fields.ts';
import { addLinkedRecords } from '../../../src/kintone/fetching/linked-records.ts';
import { fetchRecords } from '../../../src/kintone/fetching/records.ts';
import { createFormLoader, fetchForm, fieldsToFetch } from '../../../src/kintone/forms.ts';
import { inspect } from '../../../src/template/inspect.ts';
import { compileText } from '../../../src/template/standalone.ts';
import { fields, NUMBER, start, TEXT, times } from '../support.ts';

const 品番 = { ...TEXT, lookup: { relatedApp: { app: '3' }, relatedKeyField: '番号' } };
const 入金 = {
  type: 'REFERENCE_TABLE',
  referenceTable: {
    relatedApp: { app: '2' },
    condition: { field: 'レコード番号', relatedField: '請求' },
  },
};
const row = { id: null, value: fields({ 品番: 'A', 単価: '5', 原価: '3' }) };
const apps = [
  {
    id: 1,
    properties: {
      rate: { ...NUMBER, label: '税率' },
      備考: TEXT,
      税: { type: 'CALC', expression: 'rate * 2' },
      明細: { type: 'SUBTABLE', fields: { 品番, 単価: NUMBER, 原価: NUMBER } },
      入金,
    },
    records: times(3, (id) => fields({ rate: '10', 税: '20', 明細: id === 3 ? [] : [row] })),
    apiTokens: { token: ['view' as const] },
  },
  { id: 2, properties: { 請求: NUMBER, 額: NUMBER }, records: [fields({ 請求: '2', 額: '7' })] },
  { id: 3, properties: { 番号: TEXT, 品名: TEXT }, records: [fields({ 番号: 'A', 品名: '見本' })] },
];

async function hiddenIn(connection: any, text: string) {
  const form = await fetchForm(connection, '1');
  const loadForm = createFormLoader(connection);
  const { needs } = await inspect([compileText(text)], form, loadForm);
  const app = { appId: '1', form, needs, loadForm };
  const fetched = await fetchRecords(connection, {
    appId: '1',
    selection: { ids: ['1', '2', '3'] },
    fields: fieldsToFetch(needs.fields, form),
  });
  const { records } = await addLinkedRecords(connection, app, fetched);
  return findHiddenFields(connection, app, records);
}

const ALL = '$(rate)$(備考)$(税)$(消した)${SUM(明細.単価)}${JOIN(明細.品番.品名)}${SUM(入金.額)}';

test.each([
  [1, { viewFields: ['原価'] }, []],
  [1, { viewFields: ['rate'] }, ['rate 1,2,3']],
  [1, { viewFields: ['rate'], onRecords: ['2'] }, ['rate 2']],
  [1, { viewFields: ['税'], onRecords: ['1'] }, ['税 1']],
  [1, { viewFields: ['単価'] }, ['明細.単価 1,2']],
  [1, { viewFields: ['明細'] }, ['明細 1,2,3']],
  [1, { viewFields: ['品番'] }, ['明細.品番 1,2']],
  [2, { viewFields: ['額'] }, ['入金.額 2']],
  [3, { viewFields: ['品名'] }, ['明細.品番.品名 1,2']],
])('in app %s, %j hides %j', async (appId, denial, expected) => {
  const { kintone, connection } = await start({ apps });
  kintone.deny(appId, denial);
  const hidden = await hiddenIn(connection, ALL);
  expect(hidden.map((each) => `${[...each.via, each.code].join('.')} ${each.recordIds}`)).toEqual(
    expected,
  );
});

test('names the field as the user sees it, and asks kintone nothing more', async () => {
  const { kintone, connection } = await start({ apps });
  kintone.deny(1, { viewFields: ['rate', '単価'] });
  const [rate, price] = await hiddenIn(connection, ALL);
  expect(rate?.cause.reason.ja).toContain('フィールド「税率」（rate）を閲覧する権限がありません');
  expect(price?.cause.reason.en).toContain('the field "単価" of "明細"');
  expect(kintone.requests('records/acl/evaluate')).toEqual([]);
});

test('a blank calculation that kintone leaves out is not hidden', async () => {
  const { kintone, connection, open } = await start({ apps });
  kintone.record(1, 2).税.value = '';
  expect(await hiddenIn(connection, '$(税)')).toEqual([]);
  expect(await hiddenIn(open({ auth: { apiToken: 'token' } }), '$(税)')).toEqual([]);
  expect(kintone.requests('records/acl/evaluate')).toMatchObject([{ params: { ids: ['2'] } }]);
});
