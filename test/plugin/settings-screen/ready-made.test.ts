import JSZip from 'jszip';
import { readFileSync } from 'node:fs';
import { loadExampleApps } from '../../../examples/index.ts';
import { REPORTS } from '../../../examples/reports.ts';
import { fitForm, senderKeysOf } from '../../../src/plugin/settings-screen/ready-made/fit.ts';
import {
  fieldsAndColumnsOf,
  READY_MADE,
} from '../../../src/plugin/settings-screen/ready-made/forms.ts';
import { matchForm } from '../../../src/plugin/settings-screen/ready-made/match.ts';
import { compileWorkbook } from '../../../src/render/template.ts';
import { inspect } from '../../../src/template/inspect.ts';
import { validationErrors } from '../../support/validator.ts';
import { fill, open } from '../../workbooks/reading.ts';

const workbookOf = (name: string) => readFileSync(`examples/${name}.xlsx`);
const formOf = (name: string) => READY_MADE.find((form) => form.name === name)!;

async function allText(bytes: Uint8Array) {
  const zip = await JSZip.loadAsync(bytes);
  return (await Promise.all(zip.file(/\.xml$/).map((part) => part.async('string')))).join('');
}

/** The example's app, with its related records' fields behind them. */
async function exampleFields(name: string): Promise<any> {
  const apps = await loadExampleApps();
  const fieldsOf = (id: string) => apps.find((app) => app.id === id)!.properties;
  const own = fieldsOf(REPORTS.find((report) => report.name === name)!.app);
  return Object.fromEntries(
    Object.entries<any>(own).map(([code, field]) => [
      code,
      field.referenceTable
        ? { ...field, fields: fieldsOf(field.referenceTable.relatedApp.app) }
        : field,
    ]),
  );
}

/** Only the mapped fields, under their new codes. */
const recoded = (fields: any, mapping: any): any =>
  Object.fromEntries(
    Object.entries<any>(fields)
      .filter(([code]) => mapping[code])
      .map(([code, { type, format, enabled, fields: columns }]) => [
        mapping[code],
        {
          type: type === 'REFERENCE_TABLE' ? 'SUBTABLE' : type,
          format,
          enabled,
          fields: columns && recoded(columns, mapping),
        },
      ]),
  );

test('every example is offered', () => {
  expect(READY_MADE.map(({ name }) => name).sort()).toEqual(REPORTS.map(({ name }) => name).sort());
});

describe.each(READY_MADE)('$name', (form) => {
  const wanted = fieldsAndColumnsOf(form);

  test('finds each of its fields in its own app', async () => {
    expect(matchForm(form, await exampleFields(form.name))).toEqual(
      Object.fromEntries(wanted.map(({ code }) => [code, code])),
    );
  });

  test.each(['all', 'only the required'])(
    'names no field that the app lacks, with %s fields under other codes',
    async (which) => {
      const kept = wanted.filter(({ required }) => required || which === 'all');
      const mapping = Object.fromEntries(kept.map(({ code }, index) => [code, `field_${index}`]));
      const fitted = await fitForm(workbookOf(form.name), form, mapping, {});
      const { problems, notes } = await inspect(
        [await compileWorkbook(fitted)],
        recoded(await exampleFields(form.name), mapping),
        async () => undefined,
        { isPerGroup: form.groupBy !== undefined },
      );
      expect([...problems, ...notes]).toEqual([]);
      expect(await allText(fitted)).not.toMatch(/サンプル|見本|0000-0000|T0000|<xdr:pic>/);
    },
  );
});

describe('in an app of other names', () => {
  const field = (type: string, label: string, more = {}) => ({ type, label, ...more });
  const rates = { options: { '10%': { label: '10%', index: '0' } } };
  const fields: any = {
    client: field('SINGLE_LINE_TEXT', '得意先名'),
    day: field('DATE', '請求日'),
    memo: field('SUBTABLE', '明細', { fields: { text: field('SINGLE_LINE_TEXT', 'ひとこと') } }),
    rows: field('SUBTABLE', 'Table', {
      fields: {
        what: field('SINGLE_LINE_TEXT', '商品名'),
        rate: field('DROP_DOWN', '税率', rates),
        sum: field('NUMBER', 'Amount'),
      },
    }),
  };
  const row = (what: string, sum: string) => ({
    value: { what: { type: 'SINGLE_LINE_TEXT', value: what }, sum: { type: 'NUMBER', value: sum } },
  });
  const record = {
    client: { type: 'SINGLE_LINE_TEXT', value: '架空工業' },
    day: { type: 'DATE', value: '2026-04-25' },
    rows: { type: 'SUBTABLE', value: [row('ねじ', '1000'), row('ばね', '2345')] },
  };

  async function valuesOf(bytes: Uint8Array) {
    const filled = await fill(bytes, { records: [record], fields } as any);
    const values: unknown[] = [];
    (await open(filled)).worksheets[0]!.eachRow((each) =>
      each.eachCell(({ result, value }) => void values.push(result ?? value)),
    );
    return values;
  }

  test('the invoice is valid, has the company as typed, and charges 10% without a usable rate', async () => {
    const form = formOf('invoice');
    const mapping = matchForm(form, fields);
    expect(JSON.parse(JSON.stringify(mapping))).toEqual({
      顧客名: 'client',
      請求日: 'day',
      明細: 'rows',
      品名: 'what',
      金額: 'sum',
    });
    const sender = { name: 'A&B <架空> $&', phone: '01-2345' };
    const fitted = await fitForm(workbookOf('invoice'), form, mapping, sender);
    expect(validationErrors(fitted)).toEqual([]);
    const values = await valuesOf(fitted);
    expect(values).toEqual(
      expect.arrayContaining(['架空工業 御中', sender.name, 'TEL 01-2345', 3345, 334, 3679]),
    );
    expect(values).not.toContain('〒');
  });

  test.each([
    ['invoice', ['10', '8', '0'], ['5', '0.1', '']],
    ['closing-invoice', ['10', '8'], ['5', '0.1', '', '0']],
  ])('the %s takes the rates %j, and tells the user of %j', async (name, taken, refused) => {
    const form = formOf(name);
    const mapping = {
      ...matchForm(form, fields),
      顧客コード: 'client',
      納品日: 'day',
      税率: 'rate',
    };
    const template = await compileWorkbook(await fitForm(workbookOf(name), form, mapping, {}));
    const problemsAt = async (type: string, value: string, sum = '1000') => {
      const line = { value: { ...row('ねじ', sum).value, rate: { type, value } } };
      const records = [{ ...record, rows: { type: 'SUBTABLE', value: [line] } }];
      const { problems } = await template.render({ records, now: new Date(0) } as any);
      return problems.map((problem) => JSON.stringify(problem));
    };
    for (const type of ['NUMBER', 'DROP_DOWN']) {
      for (const rate of taken) expect(await problemsAt(type, rate)).toEqual([]);
      for (const rate of refused)
        expect(await problemsAt(type, rate)).toEqual([
          expect.stringContaining(`rate is [${rate}]`),
        ]);
      expect(await problemsAt(type, '', '')).toEqual([]);
    }
  });

  test('a column that says more than the form does is found', () => {
    const columns = { price: field('NUMBER', '販売単価'), sum: field('NUMBER', '金額') };
    const app: any = { rows: field('SUBTABLE', '明細', { fields: columns }) };
    expect(matchForm(formOf('invoice'), app)).toMatchObject({ 単価: 'price', 金額: 'sum' });
  });

  test('the closing invoice charges 10% too, and its sheet keeps a name that Excel takes', async () => {
    const form = formOf('closing-invoice');
    const mapping = { ...matchForm(form, fields), 顧客コード: 'client', 納品日: 'day' };
    const fit = (more = {}) => fitForm(workbookOf(form.name), form, { ...mapping, ...more }, {});
    expect(await valuesOf(await fit())).toEqual(expect.arrayContaining([3345, 334, 3679]));
    const long = await fit({ 顧客コード: 'customer_code', 顧客名: 'customer_name' });
    expect((await open(long)).worksheets[0]!.name).toBe('#(group customer_code)');
    expect(validationErrors(long)).toEqual([]);
    await expect(fit({ 顧客コード: 'c'.repeat(23) })).rejects.toThrow('31 characters');
  });
});

test("a form asks only for the sender's details that it shows, and a footer takes an ampersand", async () => {
  const workbook = workbookOf('sales-list');
  expect(await senderKeysOf(workbook)).toEqual(['name']);
  const fitted = await fitForm(workbook, formOf('sales-list'), {}, { name: '3A&B' });
  expect(await allText(fitted)).toContain('&amp;9 3A&amp;&amp;B&amp;R');
});
