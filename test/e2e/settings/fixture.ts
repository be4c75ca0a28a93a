import ExcelJS from 'exceljs';
import { completeSettings } from '../../../src/plugin/settings/parse.ts';
import { writeSettings } from '../../../src/plugin/settings/plugin-config.ts';
import type { AppSeed, DomainSeed } from '../../support/mock-kintone.ts';

export const QUOTES = 1;
export const INVOICES = 2;
export const TEMPLATES = 3;

export async function workbook(...rows: string[][]): Promise<Uint8Array> {
  const book = new ExcelJS.Workbook();
  book.addWorksheet('Form').addRows(rows);
  return new Uint8Array(await book.xlsx.writeBuffer());
}

/** Each sheet's rows by its name, as exceljs reads them. Empty rows and cells are left out. */
export async function sheetsOf(bytes: Uint8Array): Promise<Record<string, unknown[][]>> {
  const book = await new ExcelJS.Workbook().xlsx.load(Buffer.from(bytes) as any);
  const rowsOf = (sheet: ExcelJS.Worksheet) =>
    sheet
      .getSheetValues()
      .filter(Boolean)
      .map((row) => Object.values(row!));
  return Object.fromEntries(book.worksheets.map((sheet) => [sheet.name, rowsOf(sheet)]));
}

export const valuesIn = async (bytes: Uint8Array) => Object.values(await sheetsOf(bytes)).flat(2);

export const values = (record: Record<string, unknown>) =>
  Object.fromEntries(Object.entries(record).map(([code, value]) => [code, { value }]));

const text = (label: string) => ({ type: 'SINGLE_LINE_TEXT', label });
const lines = { item: text('Item'), count: { type: 'NUMBER', label: 'Count' } };
const line = (item: string, count: string) => ({ value: values({ item, count }) });
const options = { Home: { label: 'Home', index: '0' }, Abroad: { label: 'Abroad', index: '1' } };

export const storedFile = (recordId: number, fileName: string) =>
  ({
    kind: 'attachment',
    appId: String(TEMPLATES),
    recordId: String(recordId),
    field: 'file',
    fileName,
  }) as const;

export const quoteButton = { id: 'q', label: 'Quote', template: storedFile(1, 'quote.xlsx') };

type Written = Parameters<typeof completeSettings>[0];

/** Quotes, which has the settings; invoices, to hand over to; and an app of templates. */
export async function company(
  settings?: Written,
  changes: Partial<AppSeed> = {},
): Promise<DomainSeed> {
  const quote = await workbook(
    ['$FOREACH'],
    ['$(customer)', '$(total)'],
    ['$FOREACH(lines)'],
    ['$(item)', '$(count)'],
    ['$END'],
    ['$END'],
  );
  const file = async (name: string, ...rows: string[][]) => ({
    name,
    data: await workbook(...rows),
  });
  const quotes = {
    id: QUOTES,
    name: 'Quotes',
    properties: {
      customer: text('Customer'),
      region: { type: 'DROP_DOWN', label: 'Region', options },
      total: { type: 'NUMBER', label: 'Total' },
      sent: { type: 'DATETIME', label: 'Sent' },
      lines: { type: 'SUBTABLE', label: 'Lines', fields: lines },
      reports: { type: 'FILE', label: 'Reports' },
      form: { type: 'FILE', label: 'Own form' },
    },
    views: { Open: { fields: ['customer'], sort: '$id asc' }, Closed: { fields: ['customer'] } },
    records: [
      values({
        customer: '見本商事',
        region: 'Home',
        total: '1200',
        sent: '2026-04-25T06:31:00Z',
        lines: [line('ねじ', '3'), line('ばね', '4')],
        reports: [{ name: 'memo.txt', data: Buffer.from('keep me') }],
        form: [await file('own.xlsx', ['Own: $(customer)'], ['$(totl)'])],
      }),
      values({
        customer: 'Example Ltd',
        region: 'Abroad',
        total: '50',
        lines: [line('Bolt', '1')],
      }),
    ],
    pluginConfig: settings && writeSettings(completeSettings(settings)),
    ...changes,
  };
  const invoices = {
    id: INVOICES,
    name: 'Invoices',
    properties: {
      client: text('Customer'),
      subject: text('Subject'),
      rows: {
        type: 'SUBTABLE',
        label: 'Lines',
        fields: { ...lines, spare: { type: 'NUMBER', label: 'Spare' } },
      },
      scan: { type: 'FILE', label: 'Scan' },
    },
  };
  const templates = {
    id: TEMPLATES,
    name: 'Templates',
    properties: { title: text('Title'), file: { type: 'FILE', label: 'File' } },
    records: [
      values({
        title: 'Quote',
        file: [
          { name: 'quote.xlsx', data: quote },
          await file('abroad.xlsx', ['Dear $(customer)']),
        ],
      }),
      values({
        title: 'Faulty',
        file: [await file('faulty.xlsx', ['ok', '$(custmer)'], ['$FOREACH(lines)'])],
      }),
      values({ title: 'Notes', file: [{ name: 'notes.txt', data: Buffer.from('no template') }] }),
      values({
        title: 'Broken',
        file: ['broken.xlsx', 'broken.ttf'].map((name) => ({ name, data: Buffer.from('not one') })),
      }),
      values({ title: 'Clock', file: [await file('clock.xlsx', ['At $DATE(sent)'])] }),
    ],
  };
  return { apps: [quotes, invoices, templates] };
}
