import type { Job, MarkSetting } from '../../src/jobs/job.ts';
import { fields, FILE, NUMBER, start, TEXT, times } from '../kintone/support.ts';
import { workbook } from './support.ts';

export const mark = (field: string, expression: string): MarkSetting => ({
  field,
  source: { kind: 'expression', expression },
});

export const MARKS = [mark('発行日', 'TODAY()'), mark('回数', '回数 + 1'), mark('済', '"請求書"')];
export const UNISSUED: Job['selection'] = { query: '発行日 = "" order by $id asc' };

const options = Object.fromEntries(
  ['請求書', '納品書'].map((label, index) => [label, { label, index: String(index) }]),
);

/** Invoices that can be marked (app 1), their customers (3) and templates (8). */
export async function startIssuing(count = 3) {
  const list = (title: string) => workbook(['$FOREACH'], [title, '$($id)', '$(回数)'], ['$END']);
  const 雛形 = await Promise.all(
    ['請求書', '納品書'].map(async (title) => ({ name: `${title}.xlsx`, data: await list(title) })),
  );
  const lookup = { relatedApp: { app: '3' }, relatedKeyField: '名', fieldMappings: [] };
  const started = await start({
    apps: [
      {
        id: 1,
        properties: {
          顧客: { ...TEXT, lookup },
          金額: NUMBER,
          発行日: { type: 'DATE' },
          回数: NUMBER,
          済: { type: 'CHECK_BOX', options },
          備考: TEXT,
          帳票: FILE,
        },
        records: times(count, (id) => fields({ 顧客: `見本${id % 2}`, 金額: `${id}00` })),
      },
      {
        id: 3,
        properties: { 名: TEXT, 帳票: FILE },
        records: ['見本1', '見本0'].map((名) => fields({ 名 })),
      },
      { id: 8, properties: { 雛形: FILE }, records: [fields({ 雛形 })] },
    ],
  });
  const { kintone } = started;
  return {
    ...started,
    valuesOf: (code: string) => times(count, (id) => kintone.record(1, id)[code].value),
    fileCounts: () => times(count, (id) => kintone.files(1, id, '帳票').length),
  };
}
