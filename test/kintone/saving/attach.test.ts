import { attachFile, type AttachTarget } from '../../../src/kintone/saving/attach.ts';
import { bytesOf, causeOf, fields, FILE, start, TEXT, times, until } from '../support.ts';

const ADD: AttachTarget = { appId: '1', recordId: '1', field: '帳票', mode: 'add' };
const REPLACE: AttachTarget = { ...ADD, mode: 'replace' };
const file = (name: string, text: string) => ({ name, bytes: bytesOf(text) });

describe.each([true, false])('where kintone changes and uses up file keys: %s', (harsh) => {
  async function setUp(properties = {}) {
    const 帳票 = [
      { name: 'ガイド.xlsx', data: bytesOf('old') },
      { name: 'b.pdf', data: bytesOf('b') },
    ];
    const started = await start({
      apps: [
        {
          id: 1,
          properties: { 帳票: FILE, 件名: TEXT, ...properties },
          records: [fields({ 帳票 })],
        },
      ],
      quirks: {
        fileKeysChange: harsh,
        uploadKeysAreSingleUse: harsh,
        readOnlyFieldsAreSkipped: harsh,
      },
    });
    const attached = () =>
      started.kintone.files(1, 1, '帳票').map(({ name, data }) => `${name}=${Buffer.from(data)}`);
    return { ...started, attached };
  }
  const BEFORE = ['ガイド.xlsx=old', 'b.pdf=b'];

  test('adds a file after those that are there, even of the same name', async () => {
    const { connection, attached } = await setUp();
    await attachFile(connection, ADD, file('ガイド.xlsx', 'new'));
    expect(attached()).toEqual([...BEFORE, 'ガイド.xlsx=new']);
  });

  test('replaces the file of that name in its place, however a Mac spells the name', async () => {
    const { connection, attached } = await setUp();
    const name = 'ガイド.xlsx'.normalize('NFD');
    await attachFile(connection, REPLACE, file(name, 'new'));
    await attachFile(connection, REPLACE, file('c.pdf', 'c'));
    expect(attached()).toEqual([`${name}=new`, 'b.pdf=b', 'c.pdf=c']);
  });

  test("keeps a colleague's edit and attachment", async () => {
    const { kintone, connection, attached } = await setUp();
    const theirs = fields({ 件名: '変更', 帳票: [{ name: 'theirs.txt', data: bytesOf('t') }] });
    kintone.inject('PUT record', () => kintone.editRecord(1, 1, theirs));
    await attachFile(connection, ADD, file('c.pdf', 'c'));
    expect(attached()).toEqual(['theirs.txt=t', 'c.pdf=c']);
    expect(kintone.record(1, 1).件名.value).toBe('変更');
    expect(kintone.requests('POST file')).toHaveLength(1);
  });

  test.each([
    ['different', (number: number) => file(`${number}.pdf`, `${number}`)],
    ['identical', () => file('same.pdf', 'same')],
  ])('20 saves of %s files racing on one record leave all 20', async (_, make) => {
    const { open, attached } = await setUp();
    const files = times(20, make);
    await Promise.all(files.map((each) => attachFile(open(), ADD, each)));
    const expected = files.map(({ name, bytes }) => `${name}=${Buffer.from(bytes)}`);
    expect(attached().sort()).toEqual([...BEFORE, ...expected].sort());
  });

  test('so do 20 whose replies are often lost', async () => {
    const { kintone, open, attached } = await setUp();
    const lost = new Set<unknown>();
    // The first update to each revision is the one that counts.
    const counts = ({ method, params }: any) =>
      method === 'PUT' && params.revision % 2 === 0 && lost.size < lost.add(params.revision).size;
    kintone.inject(counts, 'lost-reply', { times: Infinity });
    const texts = times(20, (number) => String(number + 100));
    await Promise.all(texts.map((text) => attachFile(open(), ADD, file('same.pdf', text))));
    expect(attached().sort()).toEqual(
      [...BEFORE, ...texts.map((text) => `same.pdf=${text}`)].sort(),
    );
  });

  describe.each([
    'lost-reply',
    'drop',
    'too-many-requests',
    'maintenance',
    'applied-then-503',
    'cut-off',
    'stale-revision',
  ] as const)('%s', (fault) => {
    test('adds once, although the same file is there already', async () => {
      const { kintone, connection, attached } = await setUp();
      kintone.inject('PUT record', fault);
      await attachFile(connection, ADD, file('ガイド.xlsx', 'old'));
      expect(attached()).toEqual([...BEFORE, 'ガイド.xlsx=old']);
    });

    test('replaces a file of the same size', async () => {
      const { kintone, connection, attached } = await setUp();
      kintone.inject('PUT record', fault);
      await attachFile(connection, REPLACE, file('ガイド.xlsx', 'new'));
      expect(attached()).toEqual(['ガイド.xlsx=new', 'b.pdf=b']);
    });
  });

  test.each(['lost-reply', 'drop'] as const)(
    "the user's retry after a %s and an outage attaches once",
    async (fault) => {
      const { kintone, connection, attached } = await setUp();
      const report = file('c.pdf', 'c');
      kintone.inject('PUT record', fault);
      kintone.inject('GET record', 'drop', { skip: 1, times: Infinity });
      expect((await causeOf(attachFile(connection, ADD, report))).code).toBe('save-unconfirmed');
      kintone.clearFaults();
      await attachFile(connection, ADD, report);
      expect(attached()).toEqual([...BEFORE, 'c.pdf=c']);
    },
  );

  test('an update that counts, but is always answered with 503, is saved once', async () => {
    const { kintone, connection, attached } = await setUp();
    kintone.inject('PUT record', 'applied-then-503', { times: Infinity });
    await attachFile(connection, ADD, file('c.pdf', 'c'));
    expect(attached()).toEqual([...BEFORE, 'c.pdf=c']);
  });

  test.each([
    ['maintenance', 'busy'],
    ['drop', 'save-unconfirmed'],
  ] as const)('an update that always meets %s ends as %s', async (fault, code) => {
    const { kintone, connection, attached } = await setUp();
    kintone.inject('PUT record', fault, { times: Infinity });
    expect((await causeOf(attachFile(connection, ADD, file('c.pdf', 'c')))).code).toBe(code);
    expect(attached()).toEqual(BEFORE);
  });

  test("a browser's own resend does not attach the file again", async () => {
    const { kintone, open, attached } = await setUp();
    kintone.inject('PUT record', 'resent');
    await attachFile(open({ resendsUnasked: true }), ADD, file('c.pdf', 'c'));
    expect(attached()).toEqual([...BEFORE, 'c.pdf=c']);
  });

  test.each(['hang', 'applied-then-hang'] as const)(
    'outlasts a %s with no cancel',
    async (fault) => {
      const { kintone, open, attached } = await setUp();
      kintone.inject('PUT record', fault);
      await attachFile(open({ patienceMs: 200 }), ADD, file('c.pdf', 'c'));
      expect(attached()).toEqual([...BEFORE, 'c.pdf=c']);
    },
  );

  test('an update that was given up on, and counts during the retry, is the only one', async () => {
    const { kintone, open, attached } = await setUp();
    const connection = open({ graceMs: 1 });
    const stop = new AbortController();
    const held = kintone.hold('PUT record');
    const first = attachFile(connection.withSignal(stop.signal), ADD, file('c.pdf', 'first'), {
      shows: 'c',
    });
    await held.reached;
    stop.abort();
    expect((await causeOf(first)).code).toBe('save-unconfirmed');
    kintone.inject('PUT record', () => (held.release(), until(() => attached().length === 3)));
    await attachFile(connection, ADD, file('d.pdf', 'made anew'), { shows: 'c' });
    expect(attached()).toEqual([...BEFORE, 'c.pdf=first']);
  });

  test.each([ADD, REPLACE])('notices a field that may not be edited ($mode)', async (target) => {
    const { kintone, connection, attached } = await setUp();
    kintone.deny(1, { editFields: ['帳票'] });
    const { code } = await causeOf(attachFile(connection, target, file('ガイド.xlsx', 'new')));
    expect(code).toBe(harsh ? 'field-not-editable' : 'no-permission');
    expect(attached()).toEqual(BEFORE);
  });

  test('never writes to a field whose files it cannot see', async () => {
    const { kintone, connection } = await setUp();
    kintone.deny(1, { viewFields: ['帳票'] });
    expect((await causeOf(attachFile(connection, ADD, file('c.pdf', 'c')))).code).toBe(
      'field-not-found',
    );
    expect(kintone.requests('PUT record')).toEqual([]);
  });

  test('names the empty required field that keeps the record from being saved', async () => {
    const { connection } = await setUp({ 担当: { ...TEXT, required: true } });
    const { code, reason } = await causeOf(attachFile(connection, ADD, file('c.pdf', 'c')));
    expect([code, reason.ja]).toEqual(['record-invalid', expect.stringContaining('担当')]);
  });

  test('gives up on a record that never holds still', async () => {
    const { kintone, connection, attached } = await setUp();
    kintone.inject('PUT record', 'stale-revision', { times: Infinity });
    expect((await causeOf(attachFile(connection, ADD, file('c.pdf', 'c')))).code).toBe('conflict');
    expect(attached()).toEqual(BEFORE);
  });

  test.each([
    ['POST file', 'stop', BEFORE],
    ['PUT record', 'c.pdf', [...BEFORE, 'c.pdf=c']],
  ])('a cancel during %s tells truly how the save ended', async (pattern, outcome, files) => {
    const { kintone, connection, attached } = await setUp();
    const stop = new AbortController();
    kintone.inject(pattern, () => stop.abort('stop'));
    const saving = attachFile(connection.withSignal(stop.signal), ADD, file('c.pdf', 'c'));
    expect(await saving.catch((error) => error)).toBe(outcome);
    expect(attached()).toEqual(files);
  });
});
