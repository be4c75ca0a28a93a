import fc from 'fast-check';
import { cellAddress, parseArea, stringifyArea } from '../../src/xlsx/address.ts';
import { validationErrors } from '../support/validator.ts';
import type { CellSpec } from './build-template.ts';
import { fill } from './support.ts';

const SEEDED = { seed: 20_260_405, numRuns: 60 };

/** Along one axis: a plain line, or a loop of so many passes round a line and more of both. */
type Lines = (null | { passes: number; before: Lines; after: Lines })[];

const { lines } = fc.letrec<{ lines: Lines; inner: Lines; item: Lines[number] }>((tie) => ({
  lines: fc.array(tie('item'), { minLength: 1, maxLength: 3 }),
  inner: fc.array(tie('item'), { maxLength: 1 }),
  item: fc.oneof(
    { maxDepth: 2, depthIdentifier: 'lines' },
    fc.constant(null),
    fc.record({ passes: fc.nat(3), before: tie('inner'), after: tie('inner') }),
  ),
}));

/** How often each line appears, and where the loops are. The first line and the last are plain. */
function measure(top: Lines, list: string) {
  const copies = [1];
  const loops: { first: number; last: number; depth: number; list: string }[] = [];
  const visit = (items: Lines, times: number, depth: number) => {
    for (const item of items) {
      if (!item) copies.push(times);
      else {
        const loop = { first: copies.length + 1, last: 0, depth, list: list + item.passes };
        loops.push(loop);
        visit([...item.before, null, ...item.after], times * item.passes, depth + 1);
        loop.last = copies.length;
      }
    }
  };
  visit([...top, null], 1, 0);
  return { copies, loops };
}

type Axis = ReturnType<typeof measure>;

const items = (name: string, size: number) =>
  Array.from({ length: size }, (_, index) => ({ [name]: 10 ** index }));
const RECORD = {
  a: 7,
  b: 9,
  ...Object.fromEntries(
    [0, 1, 2, 3].flatMap((size) => [
      [`s${size}`, items('a', size)],
      [`t${size}`, items('b', size)],
    ]),
  ),
};

/** The markers stand to the right of the cells and below them, so addresses are the same both ways. */
function sheetOf(
  down: Axis,
  across: Axis,
  cellAt: (row: number, column: number) => CellSpec,
  more = '',
) {
  const width = across.copies.length;
  const rows = down.copies.map((_, row) =>
    across.copies.map((_, column) => cellAt(row + 1, column + 1)),
  );
  const put = (row: number, column: number, text: string) => {
    const cells = (rows[row - 1] ??= []);
    while (cells.length < column) cells.push(null);
    cells[column - 1] = text;
  };
  for (const { first, last, depth, list } of down.loops) {
    put(first, width + 1 + depth, `$FOREACH(${list})`);
    put(last, width + 8 - depth, '$END');
  }
  const merges = across.loops.flatMap(({ first, last, depth, list }) => {
    const row = down.copies.length + 1 + depth;
    put(row, first, `$FORCOL(${list})`);
    return first < last
      ? `<mergeCell ref="${cellAddress(row, first)}:${cellAddress(row, last)}"/>`
      : [];
  });
  return {
    rows,
    after: (merges.length ? `<mergeCells>${merges.join('')}</mergeCells>` : '') + more,
  };
}

/** Each as it is written, and as it is written on a sheet that is turned on its side. */
const FORMULAS = [
  ...[
    'SUM(@)',
    'COUNT(@)',
    'MAX(@)',
    'COUNTIF(@,">5")',
    'SUMPRODUCT(@*2)',
    'SUM(@*2)',
    'COUNTBLANK(@)',
    'LARGE(@,1)',
    'N(#)',
    'SUM(#)',
  ].map((text) => [text, text]),
  ['ROWS(@)', 'COLUMNS(@)'],
  ['ROW(#)', 'COLUMN(#)'],
  ['INDEX(@,2,1)', 'INDEX(@,1,2)'],
  ['N(OFFSET(#,1,0))', 'N(OFFSET(#,0,1))'],
];

const formula = fc.record({
  kind: fc.nat(FORMULAS.length - 1),
  numbers: fc.array(fc.nat(99), { minLength: 6, maxLength: 6 }),
  fixed: fc.array(fc.boolean(), { minLength: 4, maxLength: 4 }),
});

const turn = (address: string) => {
  const { top, left } = parseArea(address)!;
  return cellAddress(left, top);
};

const cellsIn = (lists: string[]) =>
  lists
    .flatMap((list) => list.split(' '))
    .flatMap((text) => {
      const { top, left, bottom, right } = parseArea(text)!;
      const width = right - left + 1;
      return Array.from({ length: (bottom - top + 1) * width }, (_, at) =>
        cellAddress(top + Math.floor(at / width), left + (at % width)),
      );
    });

test('a template and its transposition give transposed results', async () => {
  let run = 0;
  const property = fc.asyncProperty(
    lines,
    lines,
    formula,
    async (first, second, { kind, numbers, fixed }) => {
      const [down, across] = [measure(first, 's'), measure(second, 't')];
      const pick = ({ copies }: Axis, at: number) => (numbers[at]! % copies.length) + 1;
      const [top, bottom] = [pick(down, 0), pick(down, 1)].sort((a, b) => a - b) as [
        number,
        number,
      ];
      const [left, right] = [pick(across, 2), pick(across, 3)].sort((a, b) => a - b) as [
        number,
        number,
      ];
      const own = [pick(down, 4), pick(across, 5)];

      const make = (isTurned: boolean) => {
        const corner = (row: number, column: number, at: number) => {
          const [y, x] = isTurned ? [column, row] : [row, column];
          const [fixedY, fixedX] = isTurned
            ? [fixed[at + 1], fixed[at]]
            : [fixed[at], fixed[at + 1]];
          return `${fixedX ? '$' : ''}${cellAddress(y, x).replace(/\d/, `${fixedY ? '$$' : ''}$&`)}`;
        };
        const range = `${corner(top, left, 0)}:${corner(bottom, right, 2)}`;
        const text = FORMULAS[kind]![Number(isTurned)]!.replace('@', () => range).replace('#', () =>
          corner(top, left, 0),
        );
        const cellAt = (y: number, x: number): CellSpec => {
          const [row, column] = isTurned ? [x, y] : [y, x];
          return row === own[0] && column === own[1]
            ? `=${text}`
            : `\${a * ${row} + b * ${column}}`;
        };
        const rule = `<conditionalFormatting sqref="${range.replaceAll('$', '')}"><cfRule type="expression" priority="1"><formula>${corner(top, left, 0)}>5</formula></cfRule></conditionalFormatting>`;
        return fill(
          isTurned ? sheetOf(across, down, cellAt, rule) : sheetOf(down, across, cellAt, rule),
          RECORD,
        );
      };
      const [plain, turned] = [await make(false), await make(true)];

      // What is gone is the last row or column, and those have different numbers.
      const alike = (value: unknown) => (value === 1_048_576 ? 16_384 : value);
      const entries = (cells: object, at = (address: string) => address) =>
        Object.fromEntries(
          Object.entries(cells).map(([address, value]) => [at(address), alike(value)]),
        );
      const codes = ({ report }: typeof plain) => report.problems.map(({ code }) => code);
      const ruled = ({ sheet }: typeof plain) =>
        cellsIn(sheet.attributes('conditionalFormatting', 'sqref'));
      expect(entries(turned.cells, turn)).toEqual(entries(plain.cells));
      expect(codes(turned)).toEqual(codes(plain));
      expect(ruled(turned).map(turn).sort()).toEqual(ruled(plain).sort());
      if (run++ % 60 === 7) expect(validationErrors(turned.bytes)).toEqual([]);
    },
  );
  await fc.assert(property, SEEDED);
});

test('a total over any area counts each cell as often as it appears', async () => {
  const edges = fc.array(fc.nat(99), { minLength: 4, maxLength: 4 });
  const property = fc.asyncProperty(lines, lines, edges, async (first, second, numbers) => {
    const [down, across] = [measure(first, 's'), measure(second, 't')];
    const pick = ({ copies }: Axis, at: number) => (numbers[at]! % copies.length) + 1;
    const area = parseArea(
      `${cellAddress(pick(down, 0), pick(across, 1))}:${cellAddress(pick(down, 2), pick(across, 3))}`,
    )!;
    const valueAt = (row: number, column: number) => row * 100 + column;
    let [total, count] = [0, 0];
    for (const { top, left } of cellsIn([stringifyArea(area)]).map((each) => parseArea(each)!)) {
      const copies = down.copies[top - 1]! * across.copies[left - 1]!;
      [total, count] = [total + valueAt(top, left) * copies, count + copies];
    }
    const T = [
      ['SUM(@)', 'SUMIF(@,">0")', 'COUNT(@)', 'COUNTIF(@,"<>0")'].map(
        (text) => `=${text.replace('@', `S!${stringifyArea(area)}`)}`,
      ),
    ];
    const { rows, problems } = await fill(
      { sheets: { T, S: sheetOf(down, across, valueAt) } },
      RECORD,
    );
    expect([rows, problems]).toEqual([[[total, total, count, count]], []]);
  });
  await fc.assert(property, SEEDED);
});
