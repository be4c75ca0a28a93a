import type { ThisApp } from '../../../src/plugin/settings-screen/catalog/this-app.ts';
import { pathToFault, validate } from '../../../src/plugin/settings-screen/checks/validate.ts';
import { completeSettings } from '../../../src/plugin/settings/parse.ts';

const text = { type: 'SINGLE_LINE_TEXT' };
const app = {
  id: '1',
  name: '見積',
  form: {
    顧客名: text,
    区分: { type: 'DROP_DOWN', options: { 国内: { label: '国内', index: '0' } } },
    合計: { type: 'CALC' },
    帳票: { type: 'FILE' },
    履歴: {
      type: 'REFERENCE_TABLE',
      referenceTable: {
        relatedApp: { app: '3' },
        condition: { field: '顧客名', relatedField: '名' },
      },
    },
    明細: { type: 'SUBTABLE', fields: { 数量: { type: 'NUMBER' } } },
  },
  layout: [],
  views: [{ id: '10', name: '今月' }],
  statuses: [],
} as ThisApp;
const targetForm = {
  宛名: text,
  総額: { type: 'CALC' },
  行: { type: 'SUBTABLE', fields: { 個数: { type: 'NUMBER' } } },
};
const loadForm = async (appId: string) => (appId === '2' ? targetForm : undefined);

const file = { kind: 'attachment', appId: '8', recordId: '1', field: 'F' } as const;
const unpicked = { ...file, recordId: '', field: '' };
const field = (code: string) => ({ kind: 'field', field: code });
const expression = (source: string) => ({ kind: 'expression', expression: source });
const byValue = (...values: string[]) => ({
  kind: 'by-value',
  field: '区分',
  choices: values.map((value) => ({ value, template: file })),
});
const table = (...columns: object[]) => ({ tables: [{ target: '行', source: '明細', columns }] });

async function faultsOf({ report = {}, handOver = {}, rest = {} }) {
  const settings = completeSettings({
    reportButtons: [{ id: 'r', label: '見積書', template: file }],
    handOverButtons: [{ id: 'h', label: '請求へ', targetAppId: '2' }],
  });
  Object.assign(settings.reportButtons[0]!, report);
  Object.assign(settings.handOverButtons[0]!, handOver);
  const faults = await validate({ app, loadForm }, { ...settings, ...rest });
  return faults.map((fault) => `${pathToFault(fault).en}: ${fault.message.en}`);
}

test('sound settings have no fault', async () => {
  const report = {
    label: '$(顧客名)の見積書',
    views: ['10', '99'],
    template: { ...byValue('国内'), otherwise: file },
    fileName: '見積_${TEXT(TODAY(), "yyyyMMdd")}',
    saveTo: { field: '帳票', mode: 'replace' },
    condition: 'SUM(明細.数量) > 0',
  };
  const handOver = {
    fields: [{ target: '宛名', source: field('顧客名') }],
    ...table({ target: '個数', source: expression('数量 * 合計') }),
  };
  const rest = { initialValues: [{ field: '顧客名', source: expression('REQUEST("name")') }] };
  expect(await faultsOf({ report, handOver, rest })).toEqual([]);
});

test.each([
  [
    { detail: false, list: false },
    'Screens: Tick Record, List or both, or have it run automatically.',
  ],
  [
    { detail: false, list: false, format: 'ask', trigger: { create: true, statuses: [] } },
    'Run it automatically: To run it automatically, choose Excel or PDF as its format.',
  ],
  [
    { saveTo: { field: '帳票', mode: 'add' }, trigger: { edit: true, statuses: [] } },
    'Run it automatically: Every save adds one more file. To keep only the latest, choose to replace a file of the same name.',
  ],
  [
    { trigger: { statuses: ['済'] } },
    'On reaching a status: Process management has no status "済".',
  ],
  [{ views: [] }, 'Views: Tick at least one'],
  [{ views: ['99'] }, 'Views: Tick at least one'],
  [{ template: { ...unpicked, appId: '' } }, 'Template: Drop in an Excel file'],
  [{ template: unpicked }, 'Template: Drop in an Excel file'],
  [{ template: { kind: 'own', field: '顧客名' } }, 'Template: The field "顧客名"'],
  [{ template: byValue() }, 'Template: Add at least one value.'],
  [{ template: byValue('') }, 'Template › Value 1: Give a value.'],
  [{ template: byValue('海外') }, 'Template › Value 1: "海外" is not a choice of "区分".'],
  [{ template: byValue('国内', '国内') }, 'Template › Value 2: "国内" is used more than once.'],
  [
    { template: { ...byValue('国内'), otherwise: unpicked } },
    'Template › When no value matches: Drop in',
  ],
  [{ fileName: '$(顧客明)' }, /File name: .*顧客名/],
  [{ fileName: '見積_$(顧客明)' }, /File name: .*顧客明/],
  [{ fileName: '$($key)' }, 'File name: '],
  [{ listOutput: 'per-group', fileName: '$($key)_${SUM(合計)}' }, 'Group by: Fill this in.'],
  [{ listOutput: 'per-group', groupBy: '顧客明' }, /Group by: .*顧客名/],
  [{ saveTo: { field: '帳票', lookup: '顧客名' } }, 'Record to save to: The field "顧客名"'],
  [{ download: false }, 'Destination: Tick at least one.'],
  [{ saveTo: { field: '控え', mode: 'add' } }, 'Field to save to: The field "控え"'],
  [
    { template: { kind: 'own', field: '帳票' }, saveTo: { field: '帳票' } },
    'Field to save to: That field holds the template',
  ],
  [
    { template: { ...file, appId: '1', field: '帳票' }, saveTo: { field: '帳票' } },
    'Field to save to: That field holds the template',
  ],
  [{ audience: { users: [], groups: [], organizations: [] } }, 'Who sees it: Choose at least one'],
  [{ condition: '合計 >' }, 'Record condition: '],
  [{ condition: '合算 > 0' }, /Record condition: .*合算/],
])('a report button with %j is named, with its setting', async (report, words) => {
  const faults = await faultsOf({ report });
  expect(faults).toEqual([expect.stringMatching(/^Report buttons › "見積書" › /)]);
  expect(faults[0]).toMatch(words);
});

test('a button without a label can still be found', async () => {
  expect(await faultsOf({ report: { label: '　' } })).toEqual([
    'Report buttons › (no label) › Label: Fill this in.',
  ]);
});

test.each([
  [{ targetAppId: '' }, 'Target app: Choose one.'],
  [{ fields: [{ target: '総額', source: field('合計') }] }, 'row 1: The field "総額"'],
  [{ fields: [{ target: '宛名', source: field('') }] }, 'row 1: Choose one.'],
  [{ fields: [{ target: '宛名', source: field('数量') }] }, 'row 1: The field "数量"'],
  [{ fields: [{ target: '宛名', source: expression(' ') }] }, 'row 1: Fill this in.'],
  [
    { fields: Array(2).fill({ target: '宛名', source: field('顧客名') }) },
    'row 2: "宛名" is used more than once.',
  ],
  [table(), 'table 1: Add at least one column.'],
  [table({ target: '宛名', source: field('数量') }), 'table 1 › row 1: The field "宛名"'],
  [table({ target: '個数', source: expression('数料 * 2') }), /table 1 › row 1: .*数料/],
  [{ tables: [{ target: '行', source: '顧客名', columns: [] }] }, 'table 1: The field "顧客名"'],
])('a hand-over button with %j is named, with its setting', async (handOver, words) => {
  const faults = await faultsOf({ handOver });
  expect(faults).toEqual([expect.stringMatching(/^Hand-over buttons › "請求へ" › /)]);
  expect(faults[0]).toMatch(words);
});

test('an app that this administrator cannot open does not keep the rest from being saved', async () => {
  const handOver = {
    targetAppId: '3',
    condition: 'SUM(履歴.金額) > 0',
    fields: [{ target: '何か', source: field('顧客名') }],
  };
  expect(await faultsOf({ handOver })).toEqual([]);
});

test.each([
  [
    { initialValues: [{ field: '合計', source: expression('1') }] },
    'Initial values › row 1: The field "合計"',
  ],
  [
    { initialValues: [{ field: '顧客名', source: expression('REQEST()') }] },
    /^Initial values › row 1: .*REQUEST/,
  ],
  [{ initialValues: [{ field: '顧客名', source: { kind: 'fixed', value: '' } }] }, 'Fill this in.'],
  [
    { initialValues: [{ field: '区分', source: { kind: 'fixed', value: '海外' } }] },
    '"海外" is not one of the choices',
  ],
  [{ timeZone: 'Asia/Edo' }, 'General › Time zone: There is no time zone "Asia/Edo".'],
  [{ pdfFont: unpicked }, 'General › PDF font: Choose the record'],
  [{ designTemplate: unpicked }, 'Design document › Design document template: Choose the record'],
])('%j is named', async (rest, words) => {
  const faults = await faultsOf({ rest });
  expect(faults).toHaveLength(1);
  expect(faults[0]).toMatch(words);
});
