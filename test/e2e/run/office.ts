import ExcelJS from 'exceljs';
import JSZip from 'jszip';
import { completeSettings } from '../../../src/plugin/settings/parse.ts';
import { writeSettings } from '../../../src/plugin/settings/plugin-config.ts';
import { visit, type VisitOptions } from '../../support/browser.ts';

export const DEVICES: [string, boolean][] = [
  ['desktop', false],
  ['mobile', true],
];

export const MARKUP = '<img src="//example.com/x" onerror="throw 1">';

export const [ORDERS, TEMPLATES] = [1, 2];

export const values = (fields: Record<string, unknown>) =>
  Object.fromEntries(Object.entries(fields).map(([code, value]) => [code, { value }]));

export async function workbook(rows: string[][]): Promise<Uint8Array> {
  const book = new ExcelJS.Workbook();
  const sheet = book.addWorksheet('Sheet');
  sheet.columns = [{ width: 30 }, { width: 20 }, { width: 20 }];
  sheet.addRows(rows);
  return new Uint8Array(await book.xlsx.writeBuffer());
}

/** The first sheet's values, as exceljs reads them. */
export async function rowsIn(bytes: Uint8Array): Promise<unknown[][]> {
  const book = await new ExcelJS.Workbook().xlsx.load(bytes as any);
  return book.worksheets[0]!.getSheetValues()
    .filter(Boolean)
    .map((row: any) => row.slice(1));
}

export async function filesIn(zip: Uint8Array): Promise<Record<string, Uint8Array>> {
  const entries = Object.values((await JSZip.loadAsync(zip)).files);
  return Object.fromEntries(
    await Promise.all(entries.map(async (each) => [each.name, await each.async('uint8array')])),
  );
}

export const stored = (fileName: string) =>
  ({ kind: 'attachment', appId: `${TEMPLATES}`, recordId: '1', field: 'files', fileName }) as const;

export const SAVE = { download: false, saveTo: { field: 'files', mode: 'add' } };

/** Each report button is labelled "Report" and uses list.xlsx, unless it says otherwise. */
export function config(buttons: object[], more: object = {}) {
  const reportButtons = buttons.map((button, index) => ({
    id: `b${index}`,
    label: 'Report',
    template: stored('list.xlsx'),
    fileName: '$(customer)',
    ...button,
  }));
  return writeSettings(completeSettings({ reportButtons, ...more }));
}

const RECORDS = [
  { customer: 'アオバ商事', amount: 300, day: '2026-04-20', files: [note()] },
  { customer: 'Birch & Co', amount: 100, day: '2026-04-05' },
  { customer: '緑川工業', amount: 200, day: '2026-05-01' },
  { customer: 'あおば食品', amount: 400, day: '2026-04-10' },
];

function note() {
  return { name: 'note.txt', data: new TextEncoder().encode('kept') };
}

interface Setup extends VisitOptions {
  buttons?: object[];
  settings?: object;
  records?: Record<string, unknown>[];
  /** More files beside list.xlsx. */
  files?: Record<string, Uint8Array>;
  guestSpaceId?: number;
  quirks?: object;
  /** More fields of the orders. */
  properties?: object;
}

/** An app of orders with report buttons, seen in English by default. */
export async function office(setup: Setup = {}) {
  const { buttons = [{}], settings, records = RECORDS, guestSpaceId, quirks } = setup;
  const files = {
    'list.xlsx': await workbook([['$FOREACH'], ['$(customer)', '$(amount)'], ['$END']]),
    ...setup.files,
  };
  const orders = {
    id: ORDERS,
    guestSpaceId,
    properties: {
      customer: { type: 'SINGLE_LINE_TEXT', label: 'Customer' },
      amount: { type: 'NUMBER', label: 'Amount' },
      day: { type: 'DATE', label: 'Day' },
      files: { type: 'FILE' },
      ...setup.properties,
      same: {
        type: 'REFERENCE_TABLE',
        referenceTable: {
          relatedApp: { app: `${ORDERS}` },
          condition: { field: 'customer', relatedField: 'customer' },
          displayFields: ['amount'],
          filterCond: '',
          sort: '',
        },
      },
    },
    views: {
      cheapest: { fields: ['customer', 'amount'], sort: 'amount asc' },
      calendar: { type: 'CALENDAR', date: 'day', title: 'customer', sort: 'amount asc' },
      custom: { type: 'CUSTOM', html: '<p></p>', pager: false, device: 'ANY', sort: 'amount desc' },
    },
    records: records.map(values),
    pluginConfig: config(buttons, settings),
  };
  const templates = {
    id: TEMPLATES,
    guestSpaceId,
    properties: { files: { type: 'FILE' } },
    records: [values({ files: Object.entries(files).map(([name, data]) => ({ name, data })) })],
  };
  return withHelpers(
    await visit({ apps: [orders, templates], quirks }, { language: 'en', ...setup }),
  );
}

export function withHelpers(seen: Awaited<ReturnType<typeof visit>>) {
  const { page } = seen;
  const dialog = page.getByRole('dialog');
  const slot = page.getByTestId('slot');
  const downloads: string[] = [];
  page.on('download', (file) => downloads.push(file.suggestedFilename()));
  return {
    ...seen,
    dialog,
    /** The names of all the files downloaded so far. */
    downloads,
    press: (name = 'Report') => slot.getByRole('button', { name, exact: true }).click(),
    answer: (name: string) => dialog.getByRole('button', { name, exact: true }).click(),
    /** Waits until the dialog says this, and gives all that it says. */
    async said(text: string | RegExp) {
      await dialog.getByText(text).first().waitFor();
      return dialog.innerText();
    },
    /** The labels on the page, once there are any. */
    async labels() {
      await slot.getByRole('button').first().waitFor();
      return slot.getByRole('button').allTextContents();
    },
    focused: () => page.evaluate(() => document.activeElement?.textContent?.trim()),
    fileNames: (recordId: number) =>
      seen.kintone.files(ORDERS, recordId, 'files').map(({ name }) => name),
  };
}
