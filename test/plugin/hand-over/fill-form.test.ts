import { fillForm } from '../../../src/plugin/hand-over/fill-form.ts';
import { packParcel } from '../../../src/plugin/hand-over/pack.ts';

const text = { type: 'SINGLE_LINE_TEXT' };
const number = { type: 'NUMBER' };
const now = new Date('2026-04-05T20:00:00Z');

const sourceForm: any = {
  customer: text,
  amount: text,
  blank: text,
  rate: number,
  lines: { type: 'SUBTABLE', fields: { item: text, count: text } },
};
const line = (item: string, count: string) => ({
  value: { item: { ...text, value: item }, count: { ...text, value: count } },
});
const source: any = {
  customer: { ...text, value: 'C1' },
  amount: { ...text, value: '1,200円' },
  blank: { ...text, value: '' },
  rate: { ...number, value: '2' },
  lines: { type: 'SUBTABLE', value: [line('A', '3'), line('B', '一式')] },
};

const form: any = {
  code: { ...text, label: 'Code', lookup: { fieldMappings: [{ field: 'name' }] } },
  name: { ...text, label: 'Name' },
  total: { ...number, label: 'Total', defaultValue: '10' },
  note: { ...text, defaultValue: 'default' },
  day: { type: 'DATE' },
  rows: {
    type: 'SUBTABLE',
    label: 'Rows',
    fields: { product: { ...text, lookup: {} }, count: number, unit: text },
  },
};

function newRecord(): any {
  const cells = { product: { ...text }, count: { ...number }, unit: { ...text, value: '個' } };
  return {
    code: { ...text },
    name: { ...text },
    total: { ...number, value: '10' },
    note: { ...text, value: 'default' },
    day: { type: 'DATE' },
    rows: { type: 'SUBTABLE', value: [{ id: null, value: cells }] },
  };
}

/** As in a cell of Excel, a leading apostrophe keeps the rest as it is typed. */
const typed = (text: string): any =>
  text.startsWith("'")
    ? { kind: 'fixed', value: text.slice(1) }
    : { kind: 'expression', expression: text };

const mappings = (sources: Record<string, string> = {}) =>
  Object.entries(sources).map(([target, from]) => ({
    target,
    source: from.startsWith('=') ? typed(from.slice(1)) : { kind: 'field', field: from },
  }));

function fill({ fields, tables = [], initial = {}, search = '', arrives = {} }: any) {
  const button: any = {
    fields: mappings(fields),
    tables: tables.map(([source, target, columns]: any) => ({
      source,
      target,
      columns: mappings(columns),
    })),
  };
  const data = { records: [source], fields: sourceForm, now, timeZone: 'Asia/Tokyo' };
  const record = newRecord();
  for (const [code, value] of Object.entries(arrives)) record[code].value = value;
  const { problems, doubts } = fillForm(record, {
    form,
    now,
    timeZone: 'Asia/Tokyo',
    parcel: JSON.parse(JSON.stringify(packParcel(button, 'label', data))),
    initialValues: Object.entries<string>(initial).map(([field, expression]) => ({
      field,
      source: typed(expression),
    })),
    parameters: new URLSearchParams(search),
  });
  const rows = record.rows.value.map((row: any) =>
    Object.values<any>(row.value).map((cell) => cell.value),
  );
  return {
    record,
    rows,
    doubts: doubts.map(({ cell, reason }) => `${cell}: ${reason.en}`),
    problems: problems.map(({ cell, code }) => `${cell}: ${code}`),
  };
}

test('fields and expressions arrive converted, and a lookup is started', () => {
  const { record, problems } = fill({
    fields: { code: 'customer', total: 'amount', day: '=TODAY()', note: 'blank' },
  });
  expect(problems).toEqual([]);
  expect(record).toMatchObject({
    code: { value: 'C1', lookup: true },
    total: { value: '1200' },
    day: { value: '2026-04-06' },
    note: { value: '' },
  });
});

test.each(['03-1234-5678', '0012', '1.10', '$(customer)', '${1+1}', 'say "hi"', ' TODAY() '])(
  'the fixed value %s arrives as it is typed',
  (value) => {
    const { record, rows, problems } = fill({
      fields: { note: `='${value}` },
      tables: [['lines', 'rows', { unit: `='${value}` }]],
      initial: { code: `'${value}` },
    });
    expect([record.note.value, record.code.value, rows[1][2]]).toEqual([value, value, value]);
    expect(problems).toEqual([]);
  },
);

describe('an expression that looks like a fixed value', () => {
  test.each([
    ['03-1234-5678', '-6909'],
    ['０３－１２３４－５６７８', '-6909'],
    ['0012', '12'],
    ['100-0001', '99'],
    ['2026/4/1', '506.5'],
    ['1.10', '1.1'],
  ])('%s is named, with its result', (expression, result) => {
    const said = `"${expression}" was calculated as an expression, and gave "${result}".`;
    expect(fill({ fields: { note: `=${expression}` } }).doubts).toEqual([`note: ${said}`]);
    expect(fill({ initial: { note: expression } }).doubts).toEqual([`note: ${said}`]);
    const tables = [['lines', 'rows', { unit: `=${expression}` }]];
    expect(fill({ tables }).doubts).toEqual([`Rows #1 unit: ${said}`]);
  });

  test.each([
    ['note', '12'],
    ['note', '-1.5'],
    ['note', '100 - 1'],
    ['note', '"0012"'],
    ['note', 'rate-1'],
    ['total', '0.10'],
    ['total', '10/100'],
  ])('%s = %s is none', (field, expression) => {
    expect(fill({ fields: { [field]: `=${expression}` } })).toMatchObject({
      problems: [],
      doubts: [],
    });
  });
});

test('a blank key starts no lookup', () => {
  expect(fill({ fields: { code: 'blank' } }).record.code).toEqual({ ...text, value: '' });
});

test('what can not be read or put is reported, and the field keeps its default', () => {
  const { record, problems } = fill({
    fields: { total: 'customer', name: 'customer', gone: 'customer', note: '=1 / 0' },
  });
  expect(problems).toEqual([
    expect.stringMatching(/^note: /),
    'Total: misfit',
    'Name: filled-by-lookup',
    'gone: no-target-field',
  ]);
  expect(record).toEqual(newRecord());
});

describe('tables', () => {
  test('go row by row, with defaults for the other columns and a misfit named by its row', () => {
    const { record, rows, problems } = fill({
      tables: [['lines', 'rows', { product: '=item & "-" & rate', count: 'count', gone: 'item' }]],
    });
    expect(rows).toEqual([
      ['A-2', '3', '個'],
      ['B-2', undefined, '個'],
    ]);
    expect(record.rows.value[1].value.product).toEqual({ ...text, value: 'B-2', lookup: true });
    expect(problems).toEqual(['Rows gone: no-target-field', 'Rows #2 count: misfit']);
  });

  test('follow each other when two fill the same one', () => {
    const table = (product: string) => ['lines', 'rows', { product }];
    const { rows } = fill({ tables: [table('item'), table('customer')] });
    expect(rows.map(([product]: string[]) => product)).toEqual(['A', 'B', 'C1', 'C1']);
  });

  test('are reported when either end is gone', () => {
    const { record, problems } = fill({
      tables: [
        ['gone', 'rows', {}],
        ['lines', 'note', {}],
      ],
    });
    expect(problems).toEqual(['Rows: no-source-table', 'note: no-target-field']);
    expect(record).toEqual(newRecord());
  });
});

describe('initial values', () => {
  test('read the URL, by the field code or by a key', () => {
    const { record } = fill({
      initial: { note: 'REQUEST()', day: 'REQUEST("d")' },
      search: '?note=%3Cb%3E+x&d=2026/4/5',
    });
    expect([record.note.value, record.day.value]).toEqual(['<b> x', '2026-04-05']);
  });

  test('leave the defaults when there is nothing to read', () => {
    const { record, problems } = fill({ initial: { note: 'REQUEST()', total: 'REQUEST("t")' } });
    expect([record, problems]).toEqual([newRecord(), []]);
  });

  test('read what was handed over before the URL, under a key that is no field too', () => {
    const { record, problems } = fill({
      fields: { from: 'customer' },
      initial: { note: '"for " & REQUEST("from")' },
      search: '?from=other',
    });
    expect([record.note.value, problems]).toEqual(['for C1', []]);
  });

  test('can mend a value that would not fit', () => {
    const { record, problems } = fill({
      fields: { total: 'customer' },
      initial: { total: 'MID(REQUEST(), 2, 9)' },
    });
    expect([record.total.value, problems]).toEqual(['1', []]);
  });

  test('give way to a handed-over value that they do not read, unless it is blank', () => {
    const initial = { note: '"fixed"' };
    expect(fill({ fields: { note: 'customer' }, initial }).record.note.value).toBe('C1');
    expect(fill({ fields: { note: 'blank' }, initial }).record.note.value).toBe('fixed');
  });

  describe("leave what kintone's Action copied", () => {
    const initial = { note: '"Re: " & REQUEST("title")', total: "'5", day: 'TODAY()', code: "'C9" };
    const arrives = { note: 'copied', total: '10', code: 'C2' };

    test('even a value that equals the default, and fill the blanks', () => {
      const { record } = fill({ initial, arrives, search: '?action=7&app=1&record=3' });
      expect(
        [record.note, record.total, record.code, record.day].map(({ value }) => value),
      ).toEqual(['copied', '10', 'C2', '2026-04-06']);
    });

    test('and, where the address does not show an Action, any value that is no default', () => {
      const { record } = fill({ initial, arrives: { code: 'C2' }, search: '?action=print' });
      expect([record.code.value, record.total.value]).toEqual(['C2', '5']);
    });
  });

  test('that fail are reported, and do not leave the raw value behind', () => {
    const { record, problems } = fill({
      fields: { note: 'customer' },
      initial: { note: 'REQUEST() * 2' },
    });
    expect(record.note.value).toBe('default');
    expect(problems).toEqual([expect.stringMatching(/^note: /)]);
  });
});
