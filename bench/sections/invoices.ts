import { deepStrictEqual, equal } from 'node:assert/strict';
import JSZip from 'jszip';
import type { AppSeed } from '../../demo/domain/seed.ts';
import { listPath } from '../../demo/pages/addresses.ts';
import { lookup, related } from '../../examples/apps/fields.ts';
import { configWith, downloadBy, observations, startOnAll } from '../page/site.ts';
import { templatesApp, withSite } from '../page/site.ts';
import { count, judge, milliseconds, printHeads, printRow, type Verdict } from '../report.ts';
import { workbookOf } from '../work/templates.ts';
import { readWorkbook } from '../work/verify.ts';

const INVOICES = 500;
const CUSTOMERS = 250;
const TEXT = { type: 'SINGLE_LINE_TEXT' };

const TEMPLATE = [
  ['$(請求番号)', '${invoice_p.顧客コード.customer_p.住所}'],
  ['$FOREACH(入金)'],
  ['$(入金番号)'],
  ['$END'],
];

const records = (length: number, values: (index: number) => Record<string, string>) =>
  Array.from({ length }, (_, index) =>
    Object.fromEntries(Object.entries(values(index)).map(([code, value]) => [code, { value }])),
  );

/** Each invoice looks up a customer, and has two payments as related records. */
const APPS: readonly AppSeed[] = [
  {
    id: 1,
    properties: {
      請求番号: TEXT,
      顧客コード: lookup('顧客コード', '2', []),
      入金: related('入金', { app: '3', key: '請求番号', displayFields: [], sort: '入金番号 asc' }),
    },
    records: records(INVOICES, (n) => ({ 請求番号: `INV-${n}`, 顧客コード: `C${n % CUSTOMERS}` })),
    pluginConfig: configWith({
      label: '請求書',
      listOutput: 'per-record',
      fileName: '$(請求番号)',
    }),
  },
  {
    id: 2,
    properties: { 顧客コード: { ...TEXT, unique: true }, 住所: TEXT },
    records: records(CUSTOMERS, (n) => ({ 顧客コード: `C${n}`, 住所: `見本市${n}` })),
  },
  {
    id: 3,
    properties: { 請求番号: TEXT, 入金番号: TEXT },
    records: records(INVOICES * 2, (n) => ({
      請求番号: `INV-${n >> 1}`,
      入金番号: `R${n >> 1}-${n % 2}`,
    })),
  },
];

export async function invoices(): Promise<Verdict[]> {
  const apps = [...APPS, templatesApp(await workbookOf(TEMPLATE, '請求書'))];
  return withSite({ apps }, async ({ open, requests }) => {
    const page = await open(listPath({ appId: 1 }));
    await verifyZip(await downloadBy(page, () => startOnAll(page, '請求書')));
    const { lastClick, download, workbooksOpened } = await observations(page);

    const names = requests.map(({ method, api, params }) =>
      [method, api, ...(params.app ? [`of app ${params.app}`] : [])].join(' '),
    );
    const named = (wanted: string): number => names.filter((name) => name === wanted).length;
    printHeads([`${INVOICES} invoices, in ${milliseconds(download - lastClick)}`, 'Requests']);
    for (const name of new Set(names)) printRow([name, count(named(name))]);

    const { atMost, exactly } = judge(`${INVOICES} invoices as separate files`);
    return [
      exactly('template fetches', named('GET file'), 1, count),
      exactly("compiles on the page's thread", workbooksOpened, 1, count),
      atMost('requests in all', requests.length, INVOICES / 10, count),
    ];
  });
}

async function verifyZip(bytes: Uint8Array): Promise<void> {
  const zip = await JSZip.loadAsync(bytes);
  equal(Object.keys(zip.files).length, INVOICES, 'number of files');
  for (let n = 0; n < INVOICES; n++) {
    const file = zip.file(`INV-${n}.xlsx`) as JSZip.JSZipObject;
    const { worksheets } = await readWorkbook(await file.async('uint8array'));
    deepStrictEqual(
      worksheets.flatMap((sheet) => sheet.getSheetValues().flat()),
      [`INV-${n}`, `見本市${n % CUSTOMERS}`, `R${n}-0`, `R${n}-1`],
    );
  }
}
