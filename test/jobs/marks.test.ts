import fc from 'fast-check';
import { setMaxListeners } from 'node:events';
import { saveFiles, type SaveTarget } from '../../src/jobs/delivery/save.ts';
import { copiesToSave } from '../../src/jobs/delivery/updates.ts';
import type { Job } from '../../src/jobs/job.ts';
import { makeFiles } from '../../src/jobs/make.ts';
import {
  EMPTY_RESULT,
  recordsByState,
  type RunResult,
  whatRemains,
  withBatch,
  withSaves,
} from '../../src/jobs/result.ts';
import type { Connection } from '../../src/kintone/connection/connection.ts';
import { Refusal } from '../../src/problems/errors.ts';
import { causeOf, fields, times } from '../kintone/support.ts';
import { mark, MARKS, startIssuing, UNISSUED } from './marking.ts';
import { job, rowsOf, stored } from './support.ts';

const TARGET = { appId: '1', field: '帳票', mode: 'add' } as const;
const issuing = (more: Partial<Job> = {}) =>
  job({ selection: UNISSUED, perRecord: true, marks: MARKS, saveField: '帳票', ...more });

async function issue(connection: Connection, more: Partial<Job> = {}, target: SaveTarget = TARGET) {
  const batch = await makeFiles(connection, issuing(more));
  return { batch, ...(await saveFiles(connection, copiesToSave('1', batch.files), target)) };
}

const isUpdate = ({ method, api }: any) => method === 'PUT' || api === 'bulkRequest';

describe('marks', () => {
  test('go in the update that attaches the file, and the records leave the list', async () => {
    const { kintone, connection, valuesOf, fileCounts } = await startIssuing();
    kintone.editRecord(1, 2, fields({ 回数: '4', 済: ['納品書'] }));
    await issue(connection);
    expect(valuesOf('発行日')).toEqual(times(3, () => '2026-04-05'));
    expect(valuesOf('回数')).toEqual(['1', '5', '1']);
    expect(valuesOf('済').map((ticks) => ticks.toSorted().join())).toEqual([
      '請求書',
      '納品書,請求書',
      '請求書',
    ]);
    expect([fileCounts(), kintone.requests(isUpdate).length]).toEqual([[1, 1, 1], 3]);
    expect((await causeOf(issue(connection))).code).toBe('no-records');
  });

  test('of two clerks who press at once, one issues it', async () => {
    const { connection, open, valuesOf, fileCounts } = await startIssuing(1);
    const { files } = await makeFiles(connection, issuing());
    await issue(open());
    const { failed } = await saveFiles(connection, files, TARGET);
    expect(failed[0]!.cause.reason.en).toContain('Somebody else may have issued it');
    const again = await causeOf(makeFiles(connection, issuing({ only: ['1'] })));
    expect([again.code, valuesOf('回数'), fileCounts()]).toEqual([
      'no-longer-selected',
      ['1'],
      [1],
    ]);
  });

  test.each([true, false])(
    'a page that still shows an issued record does not issue it again (a file each: %s)',
    async (perRecord) => {
      const { connection, valuesOf, fileCounts } = await startIssuing();
      const page = { selection: { ids: ['1', '2', '3'] }, filter: '発行日 = "" or 金額 < 0' };
      await issue(connection, { selection: { ids: ['2'] } });
      const { batch } = await issue(connection, { ...page, perRecord });
      expect(batch.failed).toMatchObject([{ recordId: '2', cause: { code: 'left-the-list' } }]);
      expect((await causeOf(issue(connection, page))).code).toBe('left-the-list');
      expect([valuesOf('回数'), fileCounts()]).toEqual([
        ['1', '1', '1'],
        [1, 1, 1],
      ]);
    },
  );

  test.each([
    [mark('済', '"領収書"'), '"済" cannot be worked out. "領収書" is not one of the choices'],
    [mark('発行日', '金額'), '"100" is not a date'],
    [mark('回数', '無い + 1'), '無い'],
    [mark('顧客', '"見本0"'), 'cannot be set'],
    [mark('備考', '2026-04-01'), 'would be calculated'],
  ])('one that cannot be set stops the file: %j', async (bad, words) => {
    const { connection } = await startIssuing(1);
    expect((await causeOf(issue(connection, { marks: [bad] }))).reason.en).toContain(words);
  });

  test.each(['回数', '帳票'])('nothing is issued where %s may not be edited', async (code) => {
    const { kintone, connection, valuesOf, fileCounts } = await startIssuing();
    kintone.deny(1, { editFields: [code], onRecords: ['2'] });
    const { batch } = await issue(connection);
    expect(batch.failed).toMatchObject([{ recordId: '2', cause: { code: 'field-not-editable' } }]);
    expect([valuesOf('回数').map(Number), fileCounts()]).toEqual([
      [1, 0, 1],
      [1, 0, 1],
    ]);
  });

  test('a record that is issued while its template is chosen is not issued again', async () => {
    const { kintone, connection, fileCounts } = await startIssuing(2);
    const template = {
      kind: 'by-value',
      field: '顧客',
      choices: [],
      otherwise: stored('請求書.xlsx'),
    } as const;
    kintone.inject('GET file', () => kintone.editRecord(1, 1, fields({ 回数: '1' })));
    await issue(connection, { template });
    expect(fileCounts()).toEqual([0, 1]);
  });

  test('too many records for one update are refused', async () => {
    const { connection } = await startIssuing(1901);
    expect((await causeOf(issue(connection, { perRecord: false }))).code).toBe('too-many-to-mark');
  });

  test('one that kintone skips is told of, and the file is not saved again', async () => {
    const { kintone, connection } = await startIssuing(1);
    kintone.inject('PUT record', () => kintone.deny(1, { editFields: ['回数'] }));
    const { batch, ...outcome } = await issue(connection);
    expect(outcome.failed[0]!.cause.code).toBe('mark-not-kept');
    const account = withSaves(withBatch(EMPTY_RESULT, batch), outcome);
    expect(whatRemains(account)).toEqual({ toSave: [], toMake: [] });
  });

  test("a lookup's record and hundreds of marked ones are one request", async () => {
    const { kintone, connection, valuesOf } = await startIssuing(240);
    await issue(connection, { perRecord: false, perGroup: '顧客', saveVia: '顧客' });
    expect(new Set(valuesOf('回数'))).toEqual(new Set(['1']));
    expect([1, 2].map((id) => kintone.files(3, id, '帳票').length)).toEqual([1, 1]);
    expect(kintone.requests(isUpdate).map(({ api }) => api)).toEqual([
      'bulkRequest',
      'bulkRequest',
    ]);
  });

  test('the same file from an earlier issue does not pass for a lost update', async () => {
    const { kintone, connection, valuesOf } = await startIssuing(1);
    const { files } = await makeFiles(connection, issuing());
    kintone.editRecord(1, 1, fields({ 帳票: [{ name: files[0]!.name, data: files[0]!.bytes }] }));
    kintone.inject('PUT record', 'drop');
    kintone.inject('GET record', () => kintone.editRecord(1, 1, fields({ 備考: 'x' })), {
      skip: 1,
    });
    await saveFiles(connection, files, { ...TARGET, mode: 'replace' });
    expect(valuesOf('回数')).toEqual(['1']);
  });
});

describe('webhooks', () => {
  const plain = { marks: undefined };

  test('single updates lose those past 60 a minute, and bulk updates fire none', async () => {
    const { kintone, connection, fileCounts } = await startIssuing(105);
    kintone.domain.now = () => new Date(0);
    const { files } = await makeFiles(connection, issuing(plain));
    kintone.clearRequests();
    await saveFiles(connection, files, { ...TARGET, updates: 'bulk' });
    expect([kintone.webhooks(), new Set(fileCounts())]).toEqual([[], new Set([1])]);
    expect([kintone.requests('PUT records').length, kintone.requests().length]).toEqual([
      2,
      105 + 6,
    ]);
    await saveFiles(connection, files.slice(0, 62), TARGET);
    expect(kintone.webhooks().filter(({ isDropped }) => isDropped)).toHaveLength(2);
  });

  test('a record that kintone refuses fails alone', async () => {
    const { kintone, connection, fileCounts } = await startIssuing(5);
    kintone.editRecord(1, 4, fields({ 金額: '' }));
    kintone.app(1).live.properties.金額!.required = true;
    const { failed } = await issue(connection, {}, { ...TARGET, updates: 'bulk' });
    expect(failed).toMatchObject([
      { file: { recordIds: ['4'] }, cause: { code: 'record-invalid' } },
    ]);
    expect(fileCounts()).toEqual([1, 1, 1, 0, 1]);
  });

  test('paced updates are more than a second apart', async () => {
    const { kintone, connection } = await startIssuing();
    const { files } = await makeFiles(connection, issuing(plain));
    const start = Date.now();
    await saveFiles(connection, files, { ...TARGET, updates: 'paced' });
    expect(kintone.webhooks().map(({ at }, index) => at - start >= index * 1100)).toEqual([
      true,
      true,
      true,
    ]);
  });
});

test('whatever goes wrong, each record is issued once, with its marks and never without', async () => {
  const COUNT = 4;
  const { kintone, open, valuesOf } = await startIssuing(COUNT);
  const fault = fc.record({
    on: fc.constantFrom<any>(
      isUpdate,
      isUpdate,
      isUpdate,
      'POST file',
      'GET record',
      'GET records',
    ),
    kind: fc.constantFrom(
      ...(['drop', 'lost-reply', 'applied-then-503', 'maintenance', 'resent'] as const),
      ...(['stale-revision', 'hang', 'applied-then-hang', 'cancel', 'blackout'] as const),
    ),
    skip: fc.nat(2),
    times: fc.constantFrom(1, 2, 6),
  });
  const scenario = fc.record({
    output: fc.constantFrom<Partial<Job>>(
      {},
      { perRecord: false },
      { perRecord: false, perGroup: '顧客' },
      { perRecord: false, perGroup: '顧客', saveVia: '顧客' },
    ),
    isSet: fc.constantFrom(false, false, true),
    attaches: fc.constantFrom(true, true, false),
    updates: fc.constantFrom(undefined, 'bulk' as const),
    /** A round is "Try again", or a new press in another browser, which has no receipts. */
    rounds: fc.array(
      fc.record({ faults: fc.array(fault, { minLength: 1, maxLength: 2 }), isFresh: fc.boolean() }),
      { minLength: 1, maxLength: 3 },
    ),
  });
  const seen = new Set<string>();

  /** The update counts, and nothing more is heard. */
  function blackOutAfterUpdate() {
    const before = kintone.requests(isUpdate).length;
    kintone.inject(isUpdate, 'lost-reply');
    kintone.inject(() => kintone.requests(isUpdate).length > before, 'drop', { times: Infinity });
  }

  await fc.assert(
    fc.asyncProperty(scenario, async ({ output, isSet, attaches, updates, rounds }) => {
      const blank = fields({ 帳票: [], 発行日: null, 回数: '', 済: [] });
      for (const id of times(COUNT, String)) kintone.editRecord(1, id, blank);
      for (const id of [1, 2]) kintone.editRecord(3, id, fields({ 帳票: [] }));
      const target = { ...(attaches ? TARGET : { appId: '1' }), updates };
      const set = isSet ? { others: [{ template: stored('納品書.xlsx') }] } : undefined;
      const connect = () => open({ resendsUnasked: true, patienceMs: 300 });
      let connection = connect();
      let account: RunResult = EMPTY_RESULT;

      async function attempt(signal: AbortSignal) {
        let files = whatRemains(account).toSave;
        if (account.files.length === 0) {
          const batch = await makeFiles(connection, issuing({ ...output, set }), { signal });
          account = withBatch(account, batch);
          files = copiesToSave('1', batch.files);
        }
        account = withSaves(account, await saveFiles(connection, files, target, { signal }));
      }

      async function holdToAccount() {
        const counts = valuesOf('回数').map(Number);
        const held = times(COUNT, (id) =>
          output.saveVia ? kintone.files(3, 2 - (id % 2), '帳票') : kintone.files(1, id, '帳票'),
        );
        expect(Math.max(...counts)).toBeLessThanOrEqual(1);
        expect(held.map(({ length }) => length)).toEqual(
          counts.map((count) => count * +attaches * (isSet ? 2 : 1)),
        );
        // Every record that a saved file shows is marked.
        for (const { data } of held.flat())
          for (const [, id] of await rowsOf(data)) expect(counts[Number(id) - 1]).toBe(1);
        const standings = recordsByState(account);
        for (const id of standings.saved) expect(counts[+id - 1]).toBe(1);
        for (const [standing, ids] of Object.entries(standings)) if (ids.length) seen.add(standing);
      }

      for (const { faults, isFresh } of [...rounds, { faults: [], isFresh: false }]) {
        if (isFresh) [connection, account] = [connect(), EMPTY_RESULT];
        const stop = new AbortController();
        setMaxListeners(0, stop.signal);
        kintone.clearRequests();
        for (const { on, kind, skip, times } of faults) {
          if (kind === 'cancel') kintone.inject(on, () => stop.abort('stop'), { skip });
          else if (kind === 'blackout') blackOutAfterUpdate();
          else if (kind.endsWith('hang')) kintone.inject(isUpdate, kind, { skip });
          else kintone.inject(on, kind, { skip, times });
        }
        await attempt(stop.signal).catch((error) => {
          if (error !== 'stop' && !(error instanceof Refusal)) throw error;
        });
        kintone.clearFaults();
        await holdToAccount();
      }
      expect(valuesOf('回数')).toEqual(times(COUNT, () => '1'));
    }),
    { seed: 20_260_405, numRuns: 50 },
  );
  expect([...seen]).toEqual(expect.arrayContaining(['saved', 'failed', 'not-known']));
}, 240_000);
