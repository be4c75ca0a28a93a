import fc from 'fast-check';
import { saveFiles } from '../../src/jobs/delivery/save.ts';
import { copiesToSave } from '../../src/jobs/delivery/updates.ts';
import type { Job } from '../../src/jobs/job.ts';
import { makeFiles } from '../../src/jobs/make.ts';
import {
  EMPTY_RESULT,
  failuresOf,
  recordsByState,
  type RunResult,
  verdictOf,
  whatRemains,
  withBatch,
  withDelivery,
  withSaves,
} from '../../src/jobs/result.ts';
import { Refusal } from '../../src/problems/errors.ts';
import { fields, times } from '../kintone/support.ts';
import { job, readWorkbook, startOffice, stored, workbook } from './support.ts';

const SEEDED = { seed: 20_260_405, numRuns: 60 };
const COUNT = 6;
const IDS = times(COUNT, String);
const TARGET = { appId: '1', field: '帳票', mode: 'add' } as const;

/** Each shows a record's 備考, which is `備考` and its id, and its 金額. */
const FORMS = {
  'one-record.xlsx': [['$(備考)', '$(金額)']],
  'list.xlsx': [['$FOREACH'], ['$(備考)', '$(金額)'], ['$END']],
  'related.xlsx': [
    ['$FOREACH'],
    ['$(備考)', '$(金額)'],
    ['$FOREACH(入金)'],
    ['$(額)'],
    ['$END'],
    ['$END'],
  ],
  'mistyped.xlsx': [['$FOREACH'], ['$(備考)', '$(金額)', '$(無い)'], ['$END']],
};

const template = fc.constantFrom<Job['template']>(
  ...Object.keys(FORMS).map((name) => stored(name)),
  {
    kind: 'by-value',
    field: '種類',
    choices: [{ value: '請求', template: stored('list.xlsx') }],
  },
);

/** With the ids that it stands for. Record 9 does not exist. */
const selection = fc.oneof(
  fc.shuffledSubarray([...IDS, '9'], { minLength: 1 }).map((ids) => ({ ids, asked: ids })),
  fc.nat(COUNT - 1).map((skip) => ({
    query: `金額 > ${skip}00 order by $id asc`,
    asked: IDS.slice(skip),
  })),
);

const fault = fc.record({
  on: fc.constantFrom('PUT record', 'PUT record', 'POST file', 'GET record', 'GET records', '*'),
  kind: fc.constantFrom(
    ...(['drop', 'lost-reply', 'applied-then-503', 'maintenance', 'expired-login'] as const),
    ...(['stale-revision', 'cancel', 'correction'] as const),
  ),
  skip: fc.nat(4),
  times: fc.constantFrom(1, 2, 8, Infinity),
});

const scenario = fc.record({
  selection,
  template,
  output: fc.constantFrom<Partial<Job>>({}, { perRecord: true }, { perGroup: '顧客' }),
  saves: fc.constantFrom(true, true, false),
  condition: fc.constantFrom(undefined, undefined, '金額 != 300'),
  hiddenOn: fc.oneof(fc.constant([]), fc.subarray(IDS, { maxLength: 2 })),
  /** Those of the first attempt, and of each retry but the last. */
  rounds: fc.array(fc.array(fault, { maxLength: 2 }), { minLength: 1, maxLength: 3 }),
});

/** Chance seldom leaves a save unconfirmed, so each kind of output starts with one that is. */
const UNCONFIRMED = [{}, { perRecord: true }, { perGroup: '顧客' }].map((output): [any] => [
  {
    selection: { ids: IDS, asked: IDS },
    template: stored('list.xlsx'),
    output,
    saves: true,
    hiddenOn: [],
    rounds: [
      [
        { on: 'PUT record', kind: 'applied-then-503', skip: 0, times: Infinity },
        { on: 'GET record', kind: 'drop', skip: 4, times: Infinity },
      ],
    ],
  },
]);

/** The 金額 that a workbook shows for each record, by its id. */
async function shownIn(bytes: Uint8Array): Promise<[string, unknown][]> {
  const { worksheets } = await readWorkbook(bytes);
  return worksheets
    .flatMap((sheet) => sheet.getSheetValues() as unknown[][])
    .flatMap((row) => {
      const id = /^備考(\d+)$/.exec(String(row?.[1]))?.[1];
      return id ? [[id, row[2]] as [string, unknown]] : [];
    });
}

test('every record is in the output or in the account, and none is attached twice', async () => {
  const { kintone, open } = await startOffice(COUNT);
  const 雛形 = await Promise.all(
    Object.entries(FORMS).map(async ([name, rows]) => ({ name, data: await workbook(...rows) })),
  );
  kintone.editRecord(8, 1, fields({ 雛形 }));
  const seen = new Set<string>();

  await fc.assert(
    fc.asyncProperty(
      scenario,
      async ({ selection, template, output, saves, condition, hiddenOn, rounds }) => {
        kintone.app(1).denials.length = 0;
        if (hiddenOn.length > 0) kintone.deny(1, { viewFields: ['金額'], onRecords: hiddenOn });
        for (const id of IDS) kintone.editRecord(1, id, fields({ 帳票: [], 金額: `${id}00` }));
        const connection = open();
        const { asked, ...chosen } = selection;
        let account: RunResult = EMPTY_RESULT;
        let wasCorrected = false;

        /** As a press of the button, and then Try again. */
        async function attempt(signal: AbortSignal) {
          const save = async (files: RunResult['files']) => {
            account = withSaves(account, await saveFiles(connection, files, TARGET, { signal }));
          };
          await save(whatRemains(account).toSave);
          if (account.saves.unknown.length > 0) return;
          const { toMake } = whatRemains(account);
          if (account.files.length > 0 && toMake.length === 0) return;
          const only = account.files.length > 0 ? toMake : undefined;
          const batch = await makeFiles(
            connection,
            job({ selection: chosen, only, template, condition, ...output }),
            { signal },
          );
          account = withBatch(account, batch);
          if (saves) await save(copiesToSave('1', batch.files));
          else account = withDelivery(account, { name: 'download', files: batch.files });
        }

        async function holdToAccount() {
          const standings = recordsByState(account);
          const attached = (id: string) => (id === '9' ? [] : kintone.files(1, id, '帳票'));
          // A shared file that is corrected while it is being saved is another document.
          const mayHaveVersions = wasCorrected && !output.perRecord;
          const mayHaveFile = [...standings.saved, ...standings['not-known']];
          for (const id of IDS) {
            const contents = await Promise.all(attached(id).map(({ data }) => shownIn(data)));
            expect(new Set(contents.map(String)).size).toBe(contents.length);
            if (!mayHaveVersions)
              expect(contents.length).toBeLessThanOrEqual(+mayHaveFile.includes(id));
          }
          if (account.files.length === 0)
            return expect(verdictOf(account)).toBe('nothing-delivered');

          expect(Object.values(standings).flat().sort()).toEqual([...asked].sort());
          const explained = failuresOf(account).map(({ recordId }) => recordId);
          expect(standings.failed.filter((id) => !explained.includes(id))).toEqual([]);
          expect(standings.skipped.filter((id) => id !== '3')).toEqual([]);

          const downloaded = account.deliveries.flatMap(({ files }) => files);
          const shown = (await Promise.all(downloaded.map(({ bytes }) => shownIn(bytes)))).flat();
          for (const id of standings.saved) {
            const rows = await shownIn(attached(id).at(-1)!.data);
            shown.push(...rows.filter(([each]) => each === id));
            const group = asked.filter((each) => each !== '9' && +each % 2 === +id % 2);
            const members = group.filter((each) => !standings.skipped.includes(each));
            if (output.perGroup) expect(rows.map(([each]) => each)).toEqual(members);
          }
          const done = [...standings.delivered, ...standings.saved];
          expect(shown.map(([id]) => id).sort()).toEqual(done.sort());
          const named = account.files.flatMap(({ problems }) =>
            problems.flatMap(({ code, recordIds = [] }) =>
              code === 'field-hidden' ? recordIds : [],
            ),
          );
          expect(shown.filter(([id, amount]) => !amount && !named.includes(id))).toEqual([]);
          if (verdictOf(account) === 'clean') {
            expect(shown.filter(([, amount]) => amount)).toHaveLength(
              asked.length - standings.skipped.length,
            );
            expect(template).not.toEqual(stored('mistyped.xlsx'));
          }
          for (const [standing, ids] of Object.entries(standings))
            if (ids.length > 0) seen.add(standing);
          seen.add(verdictOf(account));
        }

        for (const faults of [...rounds, [], []]) {
          const stop = new AbortController();
          const correct = () => {
            wasCorrected = true;
            const 金額 = String(Number(kintone.record(1, 5).金額.value) + 1);
            kintone.editRecord(1, 5, fields({ 金額 }));
          };
          for (const { on, kind, skip, times } of faults) {
            if (kind === 'cancel') kintone.inject(on, () => stop.abort('stop'), { skip });
            else if (kind === 'correction') kintone.inject(on, correct, { skip });
            else if (kind === 'stale-revision') kintone.inject('PUT record', kind, { skip });
            else kintone.inject(on, kind, { skip, times });
          }
          await attempt(stop.signal).catch((error) => {
            if (error !== 'stop' && !(error instanceof Refusal)) throw error;
          });
          kintone.clearFaults();
          await holdToAccount();
        }
        expect([account.saves.failed, account.saves.unknown]).toEqual([[], []]);
      },
    ),
    { ...SEEDED, examples: UNCONFIRMED },
  );
  expect([...seen]).toEqual(
    expect.arrayContaining([
      'clean',
      'flawed',
      'delivered',
      'saved',
      'skipped',
      'failed',
      'not-known',
    ]),
  );
});
