import fc from 'fast-check';
import type { CellSpec } from './build-template.ts';
import { fill } from './support.ts';

const SEEDED = { seed: 20_260_405, numRuns: 40 };

const numbers = fc.array(fc.integer({ min: 1, max: 999 }), { maxLength: 9 });
const sum = (all: readonly number[]) => all.reduce((total, each) => total + each, 0);
const letter = (column: number) => String.fromCharCode(65 + column);
const times = <T>(count: number, make: (index: number) => T[]) =>
  Array.from({ length: count }, (_, index) => make(index)).flat();

test('$NEXT shows every item once, in reading order, whatever is skipped', async () => {
  const across = fc.integer({ min: 1, max: 4 });
  const property = fc.asyncProperty(numbers, across, fc.nat(6), async (items, slots, skip) => {
    const { rows, problems } = await fill(
      [
        times<CellSpec>(slots, (at) => [at ? '$NEXT' : `$FOREACH(t)(skip ${skip})`, null, null]),
        times<CellSpec>(slots, () => ['$($no)', '$(n)', '円']),
        ['$END'],
        [`=SUM(${times(slots, (at) => [`${letter(3 * at + 1)}2`])})`],
      ],
      { t: items.map((n) => ({ n })) },
    );
    expect([problems, rows.pop()]).toEqual([[], [sum(items)]]);
    expect(rows).toHaveLength(items.length && Math.ceil((skip + items.length) / slots));
    expect(rows.flat().filter((each) => each !== null)).toHaveLength(3 * items.length);
    items.forEach((n, index) => {
      const [row, slot] = [Math.floor((skip + index) / slots), (skip + index) % slots];
      expect(rows[row]!.slice(3 * slot, 3 * slot + 3)).toEqual([index + 1, n, '円']);
    });
  });
  await fc.assert(property, SEEDED);
});

test('loops side by side each show what they would show alone', async () => {
  const lists = fc.array(numbers, { minLength: 2, maxLength: 4 });
  const property = fc.asyncProperty(lists, async (all) => {
    const each = (cells: (at: number, first: string) => CellSpec[]) =>
      times(all.length, (at) => cells(at, letter(3 * at)));
    const { rows, problems } = await fill(
      [
        each((at) => [`$FOREACH(t${at})`, null, null]),
        each((at, first) => [`$(n${at})`, `=SUM(${first}$2:${first}2)`, '$($no)/$($count)']),
        each(() => ['$END', null, null]),
        each((_, first) => [`=SUM(${first}2)`, `=COUNT(${first}2)`, '計']),
      ],
      Object.fromEntries(all.map((list, at) => [`t${at}`, list.map((n) => ({ [`n${at}`]: n }))])),
    );
    expect([problems, rows.pop()]).toEqual([
      [],
      all.flatMap((list) => [sum(list), list.length, '計']),
    ]);
    expect(rows).toHaveLength(Math.max(...all.map(({ length }) => length)));
    all.forEach((list, at) => {
      const shown = rows.map((row) =>
        row.slice(3 * at, 3 * at + 3).filter((cell) => cell !== null),
      );
      const alone = list.map((n, index) => [
        n,
        sum(list.slice(0, index + 1)),
        `${index + 1}/${list.length}`,
      ]);
      expect(shown).toEqual(rows.map((_, index) => alone[index] ?? []));
    });
  });
  await fc.assert(property, SEEDED);
});

test('markers in any arrangement give a file whose problems say where they are', async () => {
  const cell = fc.constantFrom<CellSpec[]>(
    ...['$FOREACH(a)', '$FOREACH(b)', '$FOREACH(a)(skip 1)(page 2)', '$FOREACH(b)(chunk 2)'],
    ...['$FOREACH', '$WHEN(x > 1)', '$NEXT', '$END', '$END', '$END', '$END'],
    ...['$(x)', '$MERGE(y)', '$($no)', '=SUM(A1:B2)', null, null, null],
  );
  const grid = fc.array(fc.array(cell, { minLength: 3, maxLength: 5 }), {
    minLength: 2,
    maxLength: 6,
  });
  const record = { a: [{ x: 1 }, { x: 2 }, { x: 2 }], b: [{ y: 1 }, { y: 1 }] };
  const property = fc.asyncProperty(grid, async (rows) => {
    const { report } = await fill(rows, record);
    for (const problem of report.problems)
      expect(problem).toMatchObject({ sheet: 'S', cell: expect.stringMatching(/^[A-E]\d$/) });
  });
  await fc.assert(property, { ...SEEDED, numRuns: 100 });
});
