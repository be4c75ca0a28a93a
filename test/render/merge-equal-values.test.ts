import fc from 'fast-check';
import { validationErrors } from '../support/validator.ts';
import { type CellSpec, type SheetSpec, STYLE } from './build-template.ts';
import { table, TABLE_PARTS } from './parts.ts';
import { fill } from './support.ts';

const _ = null;
const staff = (...people: string[]) => people.map(([部, 課], at) => ({ 部, 課, 番: at + 1 }));
const list = (options = '', ...body: CellSpec[][]): CellSpec[][] => [
  [`$FOREACH${options}`],
  ...(body.length > 0 ? body : [['$MERGE(部)', '$MERGE(課)', '$(番)']]),
  ['$END'],
];

async function merged(spec: SheetSpec | CellSpec[][], records: object[]) {
  const output = await fill(spec, records);
  return { ...output, merges: output.sheet.attributes('mergeCell', 'ref').sort().join(' ') };
}

test('equal values are shown once, and a $MERGE on the left ends a run', async () => {
  const { rows, merges, bytes } = await merged(list(), staff('ax', 'ax', 'ay', 'by', 'by', 'ay'));
  expect(rows).toEqual([
    ['a', 'x', 1],
    [_, _, 2],
    [_, 'y', 3],
    ['b', 'y', 4],
    [_, _, 5],
    ['a', 'y', 6],
  ]);
  expect(merges).toBe('A1:A3 A4:A5 B1:B2 B4:B5');
  expect(validationErrors(bytes)).toEqual([]);
});

test('a number stays a number, and a total counts it as often as it is shown', async () => {
  const { rows } = await merged(
    [...list('', ['$MERGE(額)']), ['=SUM(A2)']],
    [{ 額: 5 }, { 額: 5 }, { 額: 2 }],
  );
  expect(rows).toEqual([[5], [], [2], [7]]);
});

test.each<[string, CellSpec[][], string]>([
  ['(page n)', list('(page 2)'), 'A1:A2 A3:A4 B1:B2 B3:B4'],
  ['an outer pass', list('(chunk 3)', ...list()), 'A1:A3 B1:B3'],
  ['padding', list('(0..1)(pad 5)'), 'A1:A2 B1:B2'],
  [
    'a pass that $WHEN leaves it out of',
    list('', ['$(番)'], ['$WHEN(番 != 3)', '$MERGE(部)', '$END']),
    'B2:B4',
  ],
])('%s ends a run', async (__, rows, expected) => {
  expect((await merged(rows, staff('ax', 'ax', 'ax', 'ax'))).merges).toBe(expected);
});

test('a full page ends a run, and its break is written so that Excel agrees', async () => {
  const rowAttributes = { 2: 'ht="200" customHeight="1"' };
  const spec = { rows: [...list('', ['$MERGE(部)']), ['=COUNTA(A2)']], rowAttributes };
  const { merges, sheet, rows } = await merged(spec, staff(...'aaaaaaaa'));
  expect(sheet.attributes('brk', 'id')).toEqual(['3', '6']);
  expect(merges).toBe('A1:A3 A4:A6 A7:A8');
  expect(rows.flat()).toEqual(['a', 'a', 'a', 3]);
});

test("a merged area's copies join, and a cell joins through the body's empty rows", async () => {
  const after = '<mergeCells><mergeCell ref="A2:B3"/></mergeCells>';
  const rows = list('', ['$MERGE(部)', _, '$MERGE(課)'], [_, _, _, '$(番)']);
  const { merges, bytes } = await merged({ rows, after }, staff('ax', 'ax', 'bx'));
  expect(merges).toBe('A1:B4 A5:B6 C1:C3');
  expect(validationErrors(bytes)).toEqual([]);
});

test('each slot of $NEXT merges by itself', async () => {
  const rows = [['$FOREACH', '$NEXT'], ['$MERGE(部)', '$MERGE(部)'], ['$END']];
  expect((await merged(rows, staff(...'axbxb'))).merges).toBe('A2:A3 B1:B2');
});

test('wrapped text has the height of its whole run', async () => {
  const rows = list('', [{ value: '$MERGE(文)', style: STYLE.wrap }]);
  const { heights } = await merged(rows, Array(3).fill({ 文: '一\n二' }));
  expect(Object.values(heights)).toEqual([NaN, NaN, NaN]);
});

test.each<[string, SheetSpec, string]>([
  [
    'another row of the body has content there',
    { rows: list('', ['$MERGE(部)'], ['$(番)']) },
    'A3',
  ],
  [
    'it is in a table',
    {
      rows: [['部'], ...list('', ['$MERGE(部)'])],
      after: TABLE_PARTS,
      parts: [table('A1:A4', ['部'])],
    },
    'Lines',
  ],
])('where %s, every value is shown, with a problem', async (__, spec, named) => {
  const { merges, report, rows } = await merged(spec, staff('ax', 'ax'));
  expect([merges, rows.flat().filter((each) => each === 'a')]).toEqual(['', ['a', 'a']]);
  expect(report.problems).toMatchObject([
    { code: 'cannot-merge', reason: { en: expect.stringContaining(named) } },
  ]);
});

test('any list reads back the same through its merges, and no run could be longer', async () => {
  const person = fc
    .tuple(fc.constantFrom(...'ab'), fc.constantFrom(...'xy'))
    .map((each) => each.join(''));
  const property = fc.asyncProperty(
    fc.array(person, { maxLength: 12 }),
    fc.integer({ min: 1, max: 13 }),
    async (people, page) => {
      const { rows, sheet } = await merged(list(`(page ${page})`), staff(...people));
      const covered = new Set<string>();
      for (const ref of sheet.attributes('mergeCell', 'ref')) {
        const [top, bottom] = ref.match(/\d+/g)!.map(Number) as [number, number];
        for (let row = top + 1; row <= bottom; row++) covered.add(ref[0]! + row);
      }
      expect(rows).toHaveLength(people.length);
      people.forEach((each, at) => {
        [...'AB'].forEach((letter, column) => {
          const joins = at % page > 0 && people[at - 1]!.startsWith(each.slice(0, column + 1));
          expect(covered.has(letter + (at + 1))).toBe(joins);
          expect(rows[at]![column]).toBe(joins ? null : each[column]);
        });
      });
    },
  );
  await fc.assert(property, { seed: 20_260_405, numRuns: 60 });
});
