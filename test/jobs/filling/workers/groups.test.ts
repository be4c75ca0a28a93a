import { createTurns, groupFiles } from '../../../../src/jobs/filling/workers/groups.ts';
import { nextTask } from '../../../../src/pacing/time-slice.ts';

const text = { type: 'SINGLE_LINE_TEXT', value: '見本' };
const file = (records: object[] = [{ text }], sheetBytes = 8_000): any => ({
  template: { sheetBytes },
  records,
});
const forms = (count: number) => Array.from({ length: count }, () => file());
const sizes = (files: any[], threads = 1) => groupFiles(files, threads).map(({ length }) => length);

test('small files are grouped in order, and each thread gets several groups', () => {
  expect(groupFiles(forms(35), 1).flat()).toEqual([...Array(35).keys()]);
  expect(sizes(forms(35))).toEqual([8, 8, 8, 8, 3]);
  expect(sizes(forms(17), 2)).toEqual([2, 2, 2, 2, 2, 2, 2, 2, 1]);
  expect(sizes(forms(3))).toEqual([1, 1, 1]);
});

test.each([
  ['a large template', file(undefined, 300_000)],
  ['many records', file(Array(40).fill({ text }))],
  [
    'a long table',
    file([{ a: { type: 'SUBTABLE', value: Array(700).fill({ value: { text } }) } }]),
  ],
  ['a photo', file([{ a: { type: 'FILE', value: [{ size: '2000000' }] } }])],
  ['a large document in its set', { ...file(), documents: [file(), file(undefined, 300_000)] }],
])('a file with %s is made alone', (_, large) => {
  expect(sizes([...forms(3), large, large, ...forms(32)])).toEqual([3, 1, 1, 8, 8, 8, 8]);
});

test("a group's files start together, and others wait until all of them have ended", async () => {
  const inTurn = createTurns();
  const started: any[] = [];
  const add = (group?: number) =>
    inTurn(() => new Promise((end, fail) => started.push({ end, fail })), group);
  async function startedAfter(step: () => void) {
    step();
    for (let tasks = 0; tasks < 3; tasks++) await nextTask();
    return started.length;
  }

  const early = Promise.allSettled([add(1), add(1), add()]);
  expect(await startedAfter(() => undefined)).toBe(2);
  const late = add(1);
  expect(await startedAfter(() => started[0].fail('first'))).toBe(2);
  expect(await startedAfter(() => started[1].end('second'))).toBe(3);
  expect(await startedAfter(() => started[2].end('third'))).toBe(4);
  started[3].end('late');
  expect(await early).toMatchObject([{ reason: 'first' }, { value: 'second' }, { value: 'third' }]);
  expect(await late).toBe('late');
});
