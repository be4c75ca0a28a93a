import fc from 'fast-check';
import { idOf } from '../../../src/data/records.ts';
import { saveFiles, type SaveOutcome } from '../../../src/jobs/delivery/save.ts';
import type { Connection } from '../../../src/kintone/connection/connection.ts';
import { readReceipts } from '../../../src/kintone/connection/receipts.ts';
import { addLinkedRecords } from '../../../src/kintone/fetching/linked-records.ts';
import { fetchRecords } from '../../../src/kintone/fetching/records.ts';
import { createFormLoader, fetchForm, fieldsToFetch } from '../../../src/kintone/forms.ts';
import { inspect } from '../../../src/template/inspect.ts';
import { compileText } from '../../../src/template/standalone.ts';
import { bytesOf, fields, times, until } from '../../kintone/support.ts';
import type { MockKintone } from '../../support/mock-kintone.ts';
import { PICTURE, startOffice } from '../support.ts';

const ADD = { appId: '1', field: '帳票', mode: 'add' } as const;
const REPLACE = { ...ADD, mode: 'replace' } as const;
const SHOWS = '$(金額) $(更新日時) $(帳票) $(顧客)(印) ${SUM(入金.額)}';

let stamp = 0;

/** A file for each record. No two have the same name or bytes, as if each showed the time. */
async function make(connection: Connection, ids: string[], text = SHOWS): Promise<any[]> {
  const form = await fetchForm(connection, '1');
  const loadForm = createFormLoader(connection);
  const { needs, problems } = await inspect([compileText(text)], form, loadForm);
  expect(problems).toEqual([]);
  const app = { appId: '1', form, needs, loadForm };
  const fetched = await fetchRecords(connection, {
    appId: '1',
    selection: { ids },
    fields: fieldsToFetch(needs.fields, form),
  });
  const { records } = await addLinkedRecords(connection, app, fetched);
  return records.map((record) => ({
    name: `${++stamp}.pdf`,
    bytes: bytesOf(`${stamp}`),
    format: 'pdf',
    recordIds: [idOf(record)],
    snapshot: { appId: '1', records: [record], needs, form, template: '請求書.xlsx' },
  }));
}

const summary = ({ saved, failed, unknown }: SaveOutcome) => [
  saved.length,
  ...[...failed, ...unknown].map(({ file, cause }) => `${file.recordIds} ${cause.code}`),
];
const countOn = (kintone: MockKintone, id: number) => kintone.files(1, id, '帳票').length;

test('a cancel waits only briefly for updates that hang, and they block no later request', async () => {
  const { kintone, open } = await startOffice(20);
  const connection = open({ graceMs: 1 });
  const files = await make(connection, times(20, String));
  const hangs = ({ method, params }: any) => method === 'PUT' && params.id === '20';
  kintone.inject(hangs, 'hang', { times: 5 });
  for (let round = 1; round <= 5; round++) {
    const stop = new AbortController();
    let done = 0;
    const saving = saveFiles(connection, round === 1 ? files : files.slice(19), ADD, {
      signal: stop.signal,
      onProgress: (progress) => (done = progress.done),
    });
    await until(() => kintone.requests(hangs).length === round && (round > 1 || done === 19));
    stop.abort();
    expect(summary(await saving)).toEqual([round === 1 ? 19 : 0, '20 save-unconfirmed']);
  }
  expect(summary(await saveFiles(connection, files.slice(19), ADD))).toEqual([1]);
  expect(times(20, (id) => countOn(kintone, id))).toEqual(times(20, () => 1));
});

describe.each(['applied-then-503', 'lost-reply', 'drop'] as const)(
  'after a %s and an outage',
  (fault) => {
    async function unconfirmed() {
      const office = await startOffice(1);
      const kept = new Map<string, string>();
      const storage = {
        getItem: (key: string) => kept.get(key) ?? null,
        setItem: (key: string, value: string) => void kept.set(key, value),
        removeItem: (key: string) => void kept.delete(key),
      };
      const loadPage = () => office.open({ receiptStorage: () => storage });
      const connection = loadPage();
      const files = await make(connection, ['1']);
      office.kintone.inject('PUT record', fault, { times: Infinity });
      office.kintone.inject('GET record', 'maintenance', { skip: 1, times: Infinity });
      const outcome = await saveFiles(connection, files, ADD);
      expect(summary(outcome)).toEqual([0, '1 save-unconfirmed']);
      office.kintone.clearFaults();
      return { ...office, connection, files, loadPage, kept, receipt: outcome.unknown[0]!.receipt };
    }

    test.each(['the same file', 'the same page', 'the page reloaded', 'another process'])(
      'a retry with %s leaves one file',
      async (retry) => {
        const { kintone, connection, files, loadPage, open, receipt } = await unconfirmed();
        kintone.editRecord(1, 1, fields({ 備考: 'not shown' }));
        let next = retry === 'the page reloaded' ? loadPage() : connection;
        if (retry === 'another process') {
          next = open();
          for (const each of readReceipts(receipt)) next.receipts.add(each);
        }
        const again = retry === 'the same file' ? files : await make(next, ['1']);
        const outcome = await saveFiles(next, again, ADD);
        expect(summary(outcome)).toEqual([1]);
        expect(outcome.names?.get(again[0])).toBe(kintone.files(1, 1, '帳票')[0]!.name);
        expect(countOn(kintone, 1)).toBe(1);
      },
    );

    test('a file that is not tried again stays not known', async () => {
      const { connection, files } = await unconfirmed();
      const outcome = await saveFiles(connection, files, ADD, { signal: AbortSignal.abort() });
      expect(summary(outcome)).toEqual([0, '1 save-unconfirmed']);
    });

    test('a file with corrected values is another document, and is attached', async () => {
      const { kintone, connection } = await unconfirmed();
      kintone.editRecord(1, 1, fields({ 金額: '999' }));
      const [file] = await make(connection, ['1']);
      await saveFiles(connection, [file], ADD);
      expect(kintone.files(1, 1, '帳票').at(-1)?.name).toBe(file.name);
    });

    test('the doubt ends once it is settled, so a later press adds a file as usual', async () => {
      const { kintone, connection, files, kept } = await unconfirmed();
      await saveFiles(connection, files, ADD);
      expect(kept.size).toBe(0);
      await saveFiles(connection, await make(connection, ['1']), ADD);
      expect(countOn(kintone, 1)).toBe(2);
    });
  },
);

test('under any faults, saved means one file, failed means none, and a retry leaves one', async () => {
  const { kintone, open } = await startOffice(1);
  const fault = fc.record({
    at: fc.constantFrom('PUT record', 'PUT record', 'GET record', 'GET file', 'POST file'),
    kind: fc.constantFrom(
      'drop',
      'lost-reply',
      'cut-off',
      'maintenance',
      'applied-then-503',
      'resent',
      'stale-revision',
      'expired-login',
    ),
    skip: fc.nat(2),
    times: fc.constantFrom(1, 3, Infinity),
  });
  const attempts = fc.array(fc.array(fault, { minLength: 1, maxLength: 3 }), {
    minLength: 1,
    maxLength: 2,
  });
  const check = fc.asyncProperty(attempts, fc.boolean(), async (all, harsh) => {
    Object.assign(kintone.domain.quirks, { fileKeysChange: harsh, uploadKeysAreSingleUse: harsh });
    kintone.editRecord(1, 1, fields({ 帳票: [{ name: 'memo.txt', data: bytesOf('memo') }] }));
    const connection = open({ resendsUnasked: true, retryDelayMs: 0 });
    for (const faults of [...all, []]) {
      kintone.clearFaults();
      const files = await make(connection, ['1'], '$(金額)');
      for (const { at, kind, ...when } of faults) kintone.inject(at, kind, when);
      const { saved, unknown } = await saveFiles(connection, files, ADD);
      expect(unknown.length > 0 ? [1, 2] : [1 + saved.length]).toContain(countOn(kintone, 1));
      if (saved.length > 0) return;
    }
    throw new Error('It was not saved, even with no fault');
  });
  await fc.assert(check, { seed: 11, numRuns: 40 });
});

test('a receipt that was mistyped is refused', () => {
  expect(() => readReceipts('20-3-abc')).toThrow('"20-3-abc" is not the receipt');
});

describe('a file that was made before', () => {
  const pdf = { name: 'theirs.pdf', data: bytesOf('theirs') };
  const photo = { name: '現場.png', data: PICTURE };

  test.each([
    ['a field that it shows', 1, { 金額: '1' }, true],
    ['a related record', 2, { 額: '9' }, true],
    ['which records are related', 2, { 請求: '2' }, true],
    ['a field that it does not show', 1, { 備考: '変更' }, false],
    ['the photos beside the reports', 1, { 帳票: [photo] }, true],
    ['the reports alone', 1, { 帳票: [pdf] }, false],
  ])('a change to %s', async (_, appId, change, isOutdated) => {
    const { kintone, connection } = await startOffice(1);
    const files = await make(connection, ['1']);
    kintone.editRecord(appId, 1, fields(change));
    const outcome = await saveFiles(connection, files, REPLACE);
    expect(summary(outcome)).toEqual(isOutdated ? [0, '1 file-outdated'] : [1]);
    expect(kintone.requests('POST file')).toHaveLength(isOutdated ? 0 : 1);
  });

  test('a change to what a lookup points at is outdated', async () => {
    const { kintone, connection } = await startOffice(2);
    const files = await make(connection, ['1', '2']);
    kintone.editRecord(3, 2, fields({ 印: [photo] }));
    expect(summary(await saveFiles(connection, files, ADD))).toEqual([1, '1 file-outdated']);
  });

  test("a correction at the last moment leaves the colleague's file, unless the user insists", async () => {
    const { kintone, connection } = await startOffice(1);
    const files = await make(connection, ['1'], '$(金額)');
    const theirs = fields({ 金額: '1', 帳票: [{ ...pdf, name: files[0].name }] });
    const content = () => kintone.files(1, 1, '帳票').map(({ data }) => String(Buffer.from(data)));
    kintone.inject('PUT record', () => kintone.editRecord(1, 1, theirs));
    expect(summary(await saveFiles(connection, files, REPLACE))).toEqual([0, '1 file-outdated']);
    expect(content()).toEqual(['theirs']);
    await saveFiles(connection, files, REPLACE, { evenIfOutdated: true });
    expect(content()).toEqual([String(stamp)]);
  });

  test('a change to any of its records is outdated, wherever it is saved', async () => {
    const { kintone, connection } = await startOffice(2);
    const [first, second] = await make(connection, ['1', '2'], '$(金額)');
    const snapshot = {
      ...first.snapshot,
      records: [...first.snapshot.records, ...second.snapshot.records],
    };
    const file = {
      ...first,
      recordIds: ['1', '2'],
      snapshot,
      savedTo: { appId: '3', recordId: '1' },
    };
    const target = { ...ADD, field: '印' };
    expect(summary(await saveFiles(connection, [file], target))).toEqual([1]);
    kintone.deleteRecord(1, 2);
    expect(summary(await saveFiles(connection, [file], target))).toEqual([0, '1,2 file-outdated']);
    expect(kintone.files(3, 1, '印').map(({ name }) => name)).toEqual(['印.png', file.name]);
  });
});

test.each([
  ['a.xlsx', 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet'],
  ['a.pdf', 'application/pdf'],
  ['a.zip', 'application/zip'],
])('%s is stored as %s', async (name, type) => {
  const { kintone, connection } = await startOffice(1);
  const [file] = await make(connection, ['1']);
  await saveFiles(connection, [{ ...file, name }], ADD);
  expect(kintone.files(1, 1, '帳票')).toMatchObject([{ contentType: type }]);
});
