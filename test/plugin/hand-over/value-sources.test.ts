import { connect } from '../../../src/kintone/connection/connection.ts';
import { fetchRecord } from '../../../src/kintone/fetching/records.ts';
import { createFormLoader, fetchForm } from '../../../src/kintone/forms.ts';
import { fillForm } from '../../../src/plugin/hand-over/fill-form.ts';
import { describePlace, withPermissions } from '../../../src/plugin/hand-over/form-fields.ts';
import { packParcel } from '../../../src/plugin/hand-over/pack.ts';
import { hiddenInitialValues, readSources } from '../../../src/plugin/hand-over/value-sources.ts';
import { startMockKintone } from '../../support/mock-kintone.ts';

const text = { type: 'SINGLE_LINE_TEXT' };
const number = { type: 'NUMBER' };
const now = new Date(0);
const values = (all: object) =>
  Object.fromEntries(Object.entries(all).map(([code, value]) => [code, { value }]));
const quotes = {
  id: 1,
  properties: {
    rate: { ...number, label: '税率' },
    blank: number,
    item: { ...text, lookup: { relatedApp: { app: '2' }, relatedKeyField: 'code' } },
    sold: {
      type: 'REFERENCE_TABLE',
      referenceTable: {
        relatedApp: { app: '2' },
        condition: { field: 'item', relatedField: 'code' },
      },
    },
    lines: { type: 'SUBTABLE', fields: { count: number, cost: number } },
  },
  records: [values({ rate: 10, item: 'P1', lines: [{ value: values({ count: 2, cost: 7 }) }] })],
};
const products = {
  id: 2,
  properties: { code: text, price: number },
  records: [values({ code: 'P1', price: 5 })],
};
const mappings = (expressions: Record<string, string>) =>
  Object.entries(expressions).map(([target, expression]) => ({
    target,
    source: { kind: 'expression', expression },
  }));
const button: any = {
  fields: [
    { target: 'rate', source: { kind: 'field', field: 'rate' } },
    ...mappings({
      blank: 'blank',
      costs: 'SUM(lines.cost)',
      price: 'item.price',
      sold: 'SUM(sold.price)',
    }),
  ],
  tables: [
    { source: 'lines', target: 'rows', columns: mappings({ taxed: 'count * rate', cost: 'cost' }) },
  ],
};
const ALL = ['rate', 'blank', 'costs', 'price', 'sold', 'rows taxed', 'rows cost'];

test.each([
  [1, {}, [], ''],
  [1, { viewFields: ['rate'] }, ['rate', 'rows taxed'], '税率'],
  [1, { viewFields: ['cost'] }, ['costs', 'rows cost'], 'cost'],
  [1, { viewFields: ['item'] }, ['price', 'sold'], 'item'],
  [2, { viewFields: ['price'] }, ['price', 'sold'], 'price'],
  [2, { app: ['view'] }, ['price', 'sold'], ''],
  [2, { app: ['view', 'add'] }, ['price', 'sold'], ''],
] as const)(
  'in app %i, %j keeps back %j and nothing else',
  async (appId, denial, keptBack, named) => {
    const kintone = await startMockKintone({ apps: [quotes, products] });
    try {
      kintone.deny(appId, denial);
      const connection = connect({ baseUrl: kintone.url, auth: kintone.auth('clerk') });
      const form = await fetchForm(connection, '1');
      const app = { connection, appId: '1', form, loadForm: createFormLoader(connection) };
      const read = await readSources(app, button, [], await fetchRecord(connection, '1', '1'));
      const { fields, tables, problems } = packParcel(button, '', {
        ...read,
        fields: form,
        now,
        timeZone: 'UTC',
      });

      expect(
        [...read.problems, ...problems].map(({ target }: any) => describePlace({}, target)),
      ).toEqual(keptBack);
      for (const { reason } of problems) expect(reason.en).toContain(named);
      expect([
        ...fields.map(({ target }) => target),
        ...tables[0]!.rows[0]!.fields.map(({ target }) => `rows ${target}`),
      ]).toEqual(ALL.filter((target) => !(keptBack as readonly string[]).includes(target)));
    } finally {
      await kintone.close();
    }
  },
);

test('an initial value is not worked out from a hidden field of the new record', async () => {
  const permissions = { rate: { readField: false, editField: false } };
  const form = withPermissions({ rate: { ...number, label: '税率' }, tax: number }, permissions);
  const initialValues = [
    { field: 'tax', source: { kind: 'expression', expression: '100 * rate' } } as const,
  ];
  const hiddenSources = await hiddenInitialValues(initialValues, form);
  const record = { tax: { ...number } };
  const parameters = new URLSearchParams();
  const { problems } = fillForm(record, {
    form,
    initialValues,
    hiddenSources,
    parameters,
    now,
    timeZone: 'UTC',
  });
  expect(record.tax).toEqual(number);
  expect(problems).toMatchObject([
    { cell: 'tax', reason: { en: expect.stringContaining('税率') } },
  ]);
});
