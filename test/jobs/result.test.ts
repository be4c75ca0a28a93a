import {
  EMPTY_RESULT,
  recordsByState,
  unsavedFiles,
  verdictOf,
  whatRemains,
  withBatch,
  withDelivery,
  withSaves,
} from '../../src/jobs/result.ts';

const why = (code = 'x') => ({ code, reason: { ja: '理由', en: 'reason' } });
const failure = (recordId: string) => ({ recordId, cause: why() });
const file = (...recordIds: string[]): any => ({
  recordIds,
  bytes: new Uint8Array(),
  problems: [],
  notices: [],
  notes: [],
});
const made = (files: any[], more = {}) =>
  withBatch(EMPTY_RESULT, {
    ...EMPTY_RESULT,
    asked: files.flatMap(({ recordIds }) => recordIds),
    files,
    ...more,
  });
const downloaded = (account: any) => withDelivery(account, { name: 'a', files: account.files });
const saves = (outcome: object) => ({ ...EMPTY_RESULT.saves, ...outcome });

test.each([
  ['clean', 'nothing is wrong', made([file('1')])],
  ['clean', 'a formula has no result', made([{ ...file('1'), notes: [why()] }])],
  ['clean', 'another file was the template', made([file('1')], { notes: [why()] })],
  ['clean', 'a record is skipped', made([file('1')], { asked: ['1', '2'], skipped: ['2'] })],
  ['flawed', 'a cell is not filled', made([{ ...file('1'), problems: [why()] }])],
  ['flawed', 'a PDF lacks something', made([{ ...file('1'), notices: [why()] }])],
  ['flawed', 'the run has a problem', made([file('1')], { problems: [why()] })],
  ['flawed', 'a record failed', made([file('1')], { asked: ['1', '2'], failed: [failure('2')] })],
  ['flawed', 'nothing speaks for a record', made([file('1')], { asked: ['1', '2'] })],
])('a download is %s if %s', (verdict, _, account) => {
  expect([verdictOf(account), verdictOf(downloaded(account))]).toEqual([
    'nothing-delivered',
    verdict,
  ]);
});

test('a retry adds its files, and leaves only its own failures', () => {
  const first = made([file('1')], { asked: ['1', '2', '3'], failed: [failure('2'), failure('3')] });
  const retry = { ...EMPTY_RESULT, asked: ['2', '3'], files: [file('2')], failed: [failure('3')] };
  const after = withBatch(first, retry);
  expect(after.files.map(({ recordIds }) => recordIds)).toEqual([['1'], ['2']]);
  expect([after.asked, after.failed]).toEqual([['1', '2', '3'], [failure('3')]]);
});

test('each record has the worst of what befell it, until a retry mends that', () => {
  const files = [file('1'), file('2'), file('3'), file('4')];
  const [saved, refused, open, outdated] = files;
  const account = withSaves(
    downloaded(made(files)),
    saves({
      saved: [saved],
      failed: [
        { file: refused, cause: why() },
        { file: outdated, cause: why('file-outdated') },
      ],
      unknown: [{ file: open, cause: why(), receipt: '' }],
    }),
  );
  expect(recordsByState(account)).toMatchObject({
    saved: ['1'],
    failed: ['2', '4'],
    'not-known': ['3'],
  });
  expect(whatRemains(account)).toEqual({ toSave: [open, refused], toMake: ['4'] });
  expect(unsavedFiles(account)).toEqual([refused, open]);

  const anew = file('4');
  const remade = withBatch(account, { ...EMPTY_RESULT, asked: ['4'], files: [anew] });
  const after = withSaves(remade, saves({ saved: [open, refused, anew] }));
  expect([verdictOf(after), recordsByState(after).saved]).toEqual(['clean', ['1', '2', '3', '4']]);
  expect(after.files).toHaveLength(4);
});

test('a save that may have counted is never "nothing"', () => {
  const only = file('1');
  const unknown = [{ file: only, cause: why(), receipt: '' }];
  expect(verdictOf(withSaves(made([only]), saves({ unknown })))).toBe('flawed');
});
