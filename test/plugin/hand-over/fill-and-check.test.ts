import { connect } from '../../../src/kintone/connection/connection.ts';
import { fillAndCheck } from '../../../src/plugin/hand-over/fill-and-check.ts';
import { packParcel } from '../../../src/plugin/hand-over/pack.ts';
import { type MockKintone, startMockKintone } from '../../support/mock-kintone.ts';

// The form is looked at just as often, without the waits between.
jest.mock('../../../src/pacing/waiting.ts', () => ({
  ...jest.requireActual('../../../src/pacing/waiting.ts'),
  sleep: async () => {},
}));

const text = { type: 'SINGLE_LINE_TEXT' };
const number = { type: 'NUMBER' };
const PRICES = { AAA: '100', 'AAA-01': '110', 'BBB-01': '200', CCC: '300', OLD: '1' };
const lookup = (changes = {}) => ({
  relatedApp: { app: '3' },
  relatedKeyField: 'code',
  fieldMappings: [{ field: 'price', relatedField: 'price' }],
  filterCond: 'price > 1',
  ...changes,
});
const formWith = (item: object = { lookup: lookup() }): any => ({
  item: { ...text, label: 'Item', ...item },
  price: { ...number, label: 'Price' },
  total: { type: 'CALC', label: 'Total' },
  note: { ...text, label: 'Note' },
  body: { type: 'RICH_TEXT', label: 'Body' },
  owners: { type: 'USER_SELECT', label: 'Owners' },
});
const recordOf = (form: any, values: any): any =>
  Object.fromEntries(
    Object.entries<any>(form).map(([code, { type }]) => [code, { type, value: values[code] }]),
  );

let kintone: MockKintone;
beforeAll(async () => {
  const records = Object.entries(PRICES).map(([code, price]) => ({
    code: { value: code },
    price: { value: price },
  }));
  kintone = await startMockKintone({
    apps: [{ id: 3, properties: { code: text, price: number }, records }],
  });
});
afterEach(() => {
  kintone.clearFaults();
  kintone.app(3).denials.length = 0;
});
afterAll(() => kintone.close());

/** Hands `source` over field by field. `show` makes of the event's record what the screen then holds. */
async function handOver(source: any, options: any = {}) {
  const {
    form = formWith(),
    sourceForm = form,
    show = () => {},
    directory = [{ code: 'clerk', name: 'Clerk' }],
  } = options;
  const now = new Date(0);
  const fields = Object.keys(source)
    .filter((code) => !['price', 'total'].includes(code))
    .map((code) => ({ target: code, source: { kind: 'field', field: code } }));
  const data = {
    records: [recordOf(sourceForm, { price: '300', ...source })],
    fields: sourceForm,
    now,
    timeZone: 'UTC',
  };
  const record = recordOf(form, { owners: [] });
  const untouched = structuredClone(record);
  const confirm = await fillAndCheck(record, {
    form,
    now,
    timeZone: 'UTC',
    parcel: JSON.parse(JSON.stringify(packParcel({ fields, tables: [] } as any, '', data))),
    initialValues: [],
    parameters: new URLSearchParams(),
    connection: connect({ baseUrl: kintone.url, auth: kintone.auth(), retryDelayMs: 0 }),
    findMembers: async () => directory ?? undefined,
  });
  const screen = { record: options.discards ? untouched : structuredClone(record), looks: 0 };
  const { problems, doubts } = await confirm({
    get: () => (show(screen.record, ++screen.looks) === null ? null : structuredClone(screen)),
    set: (changed) => void (options.refusesSet || Object.assign(screen, changed)),
  });
  const said = [...problems, ...doubts].map(({ cell = '', reason }) => `${cell}: ${reason.en}`);
  return { given: record, shown: screen.record, said };
}

const fetches =
  (price: string, total = price) =>
  (record: any) => {
    record.price.value = price;
    record.total.value = total;
  };

describe('a lookup', () => {
  test.each(['CCC', 'ccc', 'ＣＣＣ'])(
    'that finds its one record by %s is no problem',
    async (item) => {
      const { given, said } = await handOver({ item, price: '300' }, { show: fetches('300') });
      expect([given.item.lookup, said]).toEqual([true, []]);
    },
  );

  test.each([
    ['ZZZ', '"ZZZ" matches no record, so the lookup copied nothing.'],
    ['OLD', '"OLD" matches no record, so the lookup copied nothing.'],
    ['x" or code != "', '"x" or code != "" matches no record, so the lookup copied nothing.'],
    ['AAA', '"AAA" is found in several records, so the lookup copied nothing.'],
  ])('by %s is named', async (item, words) => {
    expect((await handOver({ item })).said).toEqual([`Item: ${words}`]);
  });

  test('that would copy from a record with a longer key is not started', async () => {
    const { given, said } = await handOver({ item: 'BBB' });
    expect(given.item).toEqual({ ...text, value: 'BBB' });
    expect(said).toEqual([expect.stringContaining('Only "BBB-01" was found')]);
  });

  test('by a number goes by equality', async () => {
    const form = formWith({ ...number, lookup: lookup({ relatedKeyField: 'price' }) });
    expect(
      (await handOver({ item: '110.0', price: '110' }, { form, show: fetches('110') })).said,
    ).toEqual([]);
    expect((await handOver({ item: '11' }, { form })).said).toEqual([
      expect.stringContaining('matches no record'),
    ]);
  });

  test('into an app that is closed to the user is named', async () => {
    const closed = [expect.stringContaining('you may not view')];
    expect((await handOver({ item: 'CCC' }, { form: formWith({ lookup: null }) })).said).toEqual(
      closed,
    );
    kintone.deny(3, { app: ['view'] });
    expect((await handOver({ item: 'CCC' })).said).toEqual(closed);
  });

  test('that would copy a hidden field as blank names it', async () => {
    kintone.deny(3, { viewFields: ['price'] });
    const form = formWith({ lookup: lookup({ filterCond: '' }) });
    expect((await handOver({ item: 'CCC' }, { form })).said).toEqual([
      'Item: This needs the field "price", which you may not view.',
    ]);
  });

  test('that could not be checked is started, and not called a success', async () => {
    kintone.inject('GET records', 'maintenance', { times: Infinity });
    const { given, said } = await handOver({ item: 'CCC' });
    expect([given.item.lookup, said]).toEqual([true, [expect.stringContaining('did not answer')]]);
  });

  test('is waited for, and named if its copies never come', async () => {
    const late = (record: any, looks: number) => looks > 50 && fetches('300')(record);
    expect((await handOver({ item: 'CCC' }, { show: late })).said).toEqual([]);
    expect((await handOver({ item: 'CCC' })).said).toEqual([
      expect.stringContaining("its record's values are not on the form"),
    ]);
  });
});

describe('a price that is fetched anew', () => {
  const changed = [
    'Total: This is "250,000" in the original record, but comes to "1,300,000.1234" here.',
    'Price: This is "250" in the original record, but the lookup now gives "300".',
  ];
  const source = { item: 'CCC', price: '250', total: '250000' };
  const show = fetches('300', '1300000.1234');

  test('is named with the total that it changes', async () => {
    expect((await handOver(source, { show })).said).toEqual(changed);
  });

  test('is held against one that was typed under the same label', async () => {
    expect((await handOver(source, { show, sourceForm: formWith({}) })).said).toEqual(changed);
  });

  test("is held against the first lookup's copy under another label", async () => {
    const sourceForm = { ...formWith(), price: { ...number, label: 'Quoted' } };
    expect((await handOver(source, { show, sourceForm })).said).toEqual(changed);
  });

  test('is not named if it is the same, whatever the total', async () => {
    expect((await handOver({ ...source, price: '300.0' }, { show })).said).toEqual([]);
  });
});

describe('users', () => {
  const sourceForm = { ...formWith(), owners: text };

  test('that kintone lacks are taken out and named, and guests are left in', async () => {
    const { given, said } = await handOver(
      { owners: 'clerk, nobody, guest/a@example.com' },
      { sourceForm },
    );
    expect(given.owners.value.map(({ name }: any) => name)).toEqual([
      'Clerk',
      'guest/a@example.com',
    ]);
    expect(said).toEqual(['Owners: "nobody" is not known to kintone, or is no longer in use.']);
  });

  test('that have left since the first record was saved are named too', async () => {
    const { said } = await handOver({ owners: [{ code: 'gone', name: '見本 次郎' }] });
    expect(said).toEqual([expect.stringContaining('"見本 次郎" is not known')]);
  });

  test('that cannot be checked are filled in, and judged by the form', async () => {
    const options = { sourceForm, directory: null };
    expect((await handOver({ owners: 'clerk' }, options)).said).toEqual([]);
    expect((await handOver({ owners: 'nobody' }, { ...options, show: () => null })).said).toEqual([
      ': It could not be confirmed that the form took the values.',
    ]);
  });
});

describe('the form', () => {
  test('gets again the values that kintone discarded', async () => {
    const { shown, said } = await handOver(
      { note: 'n', item: 'CCC' },
      { discards: true, show: fetches('300') },
    );
    expect([shown.note.value, shown.item, said]).toEqual([
      'n',
      { ...text, value: 'CCC', lookup: true },
      [],
    ]);
  });

  test('is named field by field if it takes them neither way', async () => {
    const { said } = await handOver(
      { note: 'n', item: 'CCC' },
      { discards: true, refusesSet: true },
    );
    expect(said).toEqual([
      'Item: This should be "CCC", but on the form it is blank.',
      'Note: This should be "n", but on the form it is blank.',
    ]);
  });

  test('keeps what another script changed on purpose, and the user is told', async () => {
    const show = (record: any) => void (record.note.value = 'theirs');
    const { shown, said } = await handOver({ note: 'n', body: '<p>b</p>' }, { show });
    expect([shown.note.value, said]).toEqual([
      'theirs',
      ['Note: This should be "n", but on the form it is "theirs".'],
    ]);
  });

  test('may be drawn late, tidy its markup, and be typed in afterwards', async () => {
    const show = (record: any, looks: number) => {
      record.body.value = '<div>a&nbsp;<b>b</b></div>';
      if (looks > 60) record.note.value = 'typed';
      if (looks > 70) fetches('300')(record);
      return looks < 50 ? null : record;
    };
    const source = { note: 'n', body: '<p>a <strong>b</strong></p>', item: 'CCC' };
    expect((await handOver(source, { show })).said).toEqual([]);
  });
});
