import { createCatalog } from '../../../src/plugin/settings-screen/catalog/catalog.ts';
import { fetchThisApp } from '../../../src/plugin/settings-screen/catalog/this-app.ts';
import { checkInKintone } from '../../../src/plugin/settings-screen/checks/in-kintone.ts';
import { pathToFault } from '../../../src/plugin/settings-screen/checks/validate.ts';
import { completeSettings } from '../../../src/plugin/settings/parse.ts';
import { startOffice, stored, workbook } from '../../jobs/support.ts';
import { fields } from '../../kintone/support.ts';

const choices = (...labels: string[]) => ({
  type: 'DROP_DOWN',
  options: Object.fromEntries(labels.map((label, index) => [label, { label, index: `${index}` }])),
});
const member = (code: string) => ({ code, name: `名 ${code}` });

beforeAll(() =>
  Object.assign(globalThis, { kintone: { getLoginUser: () => ({ language: 'en' }) } }),
);

async function office() {
  const { kintone, connection } = await startOffice(1);
  const read = await fetchThisApp(connection, '1');
  const form = {
    ...read.form,
    ステータス: { type: 'STATUS' },
    税率: choices('8', '10'),
    明細: { type: 'SUBTABLE', fields: { 区分: choices('商品', '値引') } },
  };
  const app = {
    ...read,
    form,
    statuses: ['下書き', '発行済み'],
    views: [{ id: '10', name: '今月' }],
  };
  const catalog = {
    ...createCatalog(connection),
    members: async () => [member('here')],
    translations: async () => [{ form, statuses: ['Draft', 'Issued'] }],
  };
  async function warnings(invoice = {}, rest = {}) {
    const draft = completeSettings({
      reportButtons: [
        { id: 'i', label: '請求', template: stored('請求書.xlsx'), ...invoice },
        { id: 'q', label: '見積', template: stored('見積書.xlsx') },
      ],
      ...rest,
    });
    const found = await checkInKintone({ app, catalog, draft });
    expect(found.filter(({ isWarning }) => !isWarning)).toEqual([]);
    expect(JSON.stringify(found.map(({ message }) => message))).not.toMatch(/administrator|管理者/);
    return found.map((fault) => `${pathToFault(fault).en}: ${fault.message.en}`);
  }
  return { kintone, catalog, warnings };
}

test('sound settings have no warning, and each template is fetched once', async () => {
  const { kintone, warnings } = await office();
  const audience = { users: [member('here'), member('guest/someone@example.com')] };
  expect(await warnings({ audience, views: ['10'] })).toEqual([]);
  expect(await warnings({ label: '別名' })).toEqual([]);
  expect(kintone.requests('file')).toHaveLength(2);
});

test('a deleted template is reported at its own button, until it is back', async () => {
  const { kintone, catalog, warnings } = await office();
  const 雛形 = kintone.files(8, 1, '雛形').map(({ name, data }) => ({ name, data }));
  kintone.deleteFile(8, 1, '雛形', '請求書.xlsx');
  expect(await warnings()).toEqual([
    expect.stringMatching(
      /^Report buttons › "請求" › Template: Cannot read the template "請求書.xlsx".* pick another.$/,
    ),
  ]);
  kintone.editRecord(8, 1, fields({ 雛形 }));
  catalog.forget();
  expect(await warnings()).toEqual([]);
});

test.each([
  [
    '請求書.xlsx',
    ['$(金学)', '$(無し)'],
    /\[請求書.xlsx\] Sheet1!A1 \$\(金学\): .*金額.*\(and 1 more\)$/,
  ],
  ['請求書.xlsx', ['拝啓 $(顧客名) 様'], /Sheet1!A1 \$\(顧客名\): .*Did you mean 顧客/],
  ['新様式.xlsx', ['$(金額)'], /"請求書.xlsx" is gone, so "新様式.xlsx" in the same field is used/],
])('%s with %j is reported', async (name, row, words) => {
  const { kintone, warnings } = await office();
  const quote = { name: '見積書.xlsx', data: await workbook(['$(備考)']) };
  kintone.editRecord(8, 1, fields({ 雛形: [quote, { name, data: await workbook(row) }] }));
  expect(await warnings()).toEqual([expect.stringMatching(words)]);
});

test.each([
  [{ views: ['10', '99'] }, 'Views: Cannot find the view with ID 99.'],
  [
    { audience: { users: [member('here'), member('left')] } },
    'Users that cannot be found: 名 left (left).',
  ],
  [{ audience: { groups: [member('old')] } }, 'Groups that cannot be found: 名 old (old).'],
  [{ audience: { organizations: [member('old')] } }, 'Departments that cannot be found'],
  [
    { condition: 'ステータス == "発行済"' },
    '"ステータス" has no value "発行済". Did you mean 発行済み?',
  ],
  [{ condition: '金額 > 0 && !("完了" <> ステータス)' }, 'Its values are 下書き, 発行済み.'],
  [{ condition: '${EXACT(ステータス, "下書")}' }, 'Did you mean 下書き?'],
  [{ condition: '明細.区分 = "値引き"' }, '"区分" has no value "値引き". Did you mean 値引?'],
  [{ condition: '税率 == 5' }, '"税率" has no value "5".'],
])('%j is reported', async (invoice, words) => {
  expect(await (await office()).warnings(invoice)).toEqual([expect.stringContaining(words)]);
});

test.each([
  'ステータス == "発行済み" || ステータス == "Issued"',
  '税率 == 10 && 税率 != ""',
  '備考 == "何でも"',
  'ステータス ==',
])('%s names no false choice', async (condition) => {
  expect(await (await office()).warnings({ condition })).toEqual([]);
});

test('hand-over buttons, the design template and the font are checked too', async () => {
  const rest = {
    handOverButtons: [{ id: 'h', label: '入金へ', targetAppId: '77', condition: '税率 == 5' }],
    designTemplate: stored('設計書.xlsx'),
    pdfFont: stored('明朝.ttf'),
  };
  expect(await (await office()).warnings({}, rest)).toEqual([
    expect.stringContaining('"入金へ" › Target app: App 77 was deleted'),
    expect.stringContaining('"入金へ" › Record condition: '),
    expect.stringContaining('Design document template: Cannot read the template "設計書.xlsx"'),
    expect.stringContaining('PDF font: Cannot read the font "明朝.ttf"'),
  ]);
});

test("saving to the field that holds another button's template is reported", async () => {
  const reportButtons = [
    { id: 'o', label: '個別', template: { kind: 'own', field: '帳票' } },
    {
      id: 's',
      label: '控え',
      template: stored('請求書.xlsx'),
      saveTo: { field: '帳票', mode: 'add' },
    },
  ];
  expect(await (await office()).warnings({}, { reportButtons })).toEqual([
    expect.stringContaining(
      '"控え" › Field to save to: "帳票" holds the template of the button "個別"',
    ),
  ]);
});

test('what could not be checked is not passed as sound', async () => {
  const { kintone, warnings } = await office();
  kintone.inject('GET record', 'drop', { times: Infinity });
  expect(await warnings()).toEqual(
    Array(2).fill(expect.stringContaining('could not be checked. kintone cannot be reached')),
  );
});
