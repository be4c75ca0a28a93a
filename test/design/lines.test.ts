import { blankInvoice } from '../../examples/templates/blank-invoice.ts';
import { guessRowsPerLine } from '../../src/design/guesses.ts';
import { readSheets } from '../../src/design/read-form.ts';
import type { CellSpec } from '../render/build-template.ts';
import { EMPTY_ORDER, ORDER, SECOND_ORDER } from '../render/support.ts';
import { validationErrors } from '../support/validator.ts';
import { design, loop, show } from './support.ts';

const LINES = loop(13, 20, { B13: '品', D13: '数', E13: '価' }, { sheet: '請求書' });
const items = (count: number) => ({
  明細: Array.from({ length: count }, (_, index) => ({ 品: `品${index}`, 数: index + 1, 価: 100 })),
});
/** A heading, and three lines in rows 2 to 4. */
const ruled = (...below: CellSpec[][]): CellSpec[][] => [['品', '数'], ['例', 9], [], [], ...below];
const merged = (rows: CellSpec[][], ...merges: string[]) => ({
  rows,
  after: `<mergeCells>${merges.map((ref) => `<mergeCell ref="${ref}"/>`).join('')}</mergeCells>`,
});

describe("a form's lines", () => {
  it.each([
    [0, 21, 0],
    [3, 21, 600],
    [8, 21, 3600],
    [11, 24, 6600],
  ])('with %i items has its subtotal in row %i: %i', async (count, row, subtotal) => {
    const { fill, pitfalls } = await design(await blankInvoice(), LINES);
    const { cells, rows } = await fill(items(count));
    expect(pitfalls).toEqual([]);
    expect([cells[`F${row}`], rows.length]).toEqual([subtotal, row + 5]);
    expect(cells.C10).toBe(Math.round(subtotal * 1.1));
    expect(rows.slice(12, 12 + count).map(([number, name]) => [number, name])).toEqual(
      items(count).明細.map(({ 品 }, index) => [index + 1, 品]),
    );
    expect(
      rows
        .slice(12 + count, row - 1)
        .flat()
        .join(''),
    ).toBe('');
    expect(JSON.stringify(cells)).not.toContain('$');
  });

  it('is valid, and keeps its frame round any number of lines', async () => {
    const { bytes, fill } = await design(await blankInvoice(), LINES);
    const report = await fill(items(11));
    expect([...validationErrors(bytes), ...validationErrors(report.bytes)]).toEqual([]);
    const { grid } = (await readSheets(report.bytes))[0]!;
    const edge = (row: number, side: 'top' | 'bottom') => grid.lookAt(row, 4).borders[side]?.style;
    expect([edge(12, 'bottom'), edge(14, 'top'), edge(14, 'bottom'), edge(24, 'top')]).toEqual([
      'thin',
      undefined,
      'hair',
      'medium',
    ]);
    expect(grid.lookAt(24, 6).borders.top?.style).toBe('medium');
  });

  it('is read back from the file, and can be changed, shortened and undone', async () => {
    const first = await design(ruled(['計', '=SUM(B2:B4)']), loop(2, 4, { A2: '品', B2: '数' }));
    expect(first.sheet.loops).toEqual([
      { top: 2, bottom: 4, rowsPerLine: 1, source: '明細', isRuled: true },
    ]);
    expect(first.sheet.area.right).toBe(2);

    const changed = await design(first.bytes, show('B4', '価'), loop(2, 3, {}));
    expect(changed.sheet.loops).toMatchObject([{ top: 2, bottom: 3 }]);
    expect((await changed.fill()).rows.slice(3)).toEqual([['箱', 300], [], ['計', 600]]);

    const undone = await design(changed.bytes, { kind: 'unloop', sheet: 'S', row: 3 });
    expect(undone.file.cells).toEqual({ A1: '品', B1: '数', A5: '計' });
  });

  it("can be the list's records, or a single line", async () => {
    const list = await design(
      ruled(['終']),
      loop(2, 4, { A2: '客', B2: '$no' }, { source: undefined }),
    );
    expect((await list.fill([ORDER, SECOND_ORDER])).rows.slice(1)).toEqual([
      ['架空商事', 1],
      ['見本工業', 2],
      [],
      ['終'],
    ]);
    const single = await design([['例'], ['終']], loop(1, 1, { A1: '品' }));
    expect(single.sheet.loops).toMatchObject([{ isRuled: true }]);
    expect((await single.fill(EMPTY_ORDER)).rows).toEqual([[], ['終']]);
  });

  it('may take two rows each, of which one is blank', async () => {
    const form = merged([[], [], [], [], [null, '=SUM(B1:B4)']], 'A1:A2', 'A3:A4');
    const { fill } = await design(form, loop(1, 4, { A1: '品', B1: '数' }, { rowsPerLine: 2 }));
    const { rows, sheet } = await fill();
    expect(rows).toEqual([['机', 1], [], ['棚', 2], [], ['箱', 4], [], [null, 7]]);
    expect(sheet.attributes('mergeCell', 'ref')).toEqual(['A1:A2', 'A3:A4', 'A5:A6']);
  });

  it('stretches a label beside them', async () => {
    const form = merged([['内訳'], [], [], [], ['終']], 'A1:A4');
    const { fill, pitfalls } = await design(form, loop(2, 4, { B2: '品' }));
    const { rows, sheet } = await fill(items(5));
    expect(pitfalls).toEqual([]);
    expect(rows.flatMap((row) => row[0] ?? [])).toEqual(['内訳', '終']);
    expect(sheet.attributes('mergeCell', 'ref')).toEqual(['A1:A6']);
  });

  it.each([
    'B2+B3+B4',
    'SUM(B2,B3,B4)',
    'SUM($B$2:$B$4)',
    'SUMIF(A2:A4,"<>紙",B2:B4)',
    'SUM(B1:B4)',
  ])('keeps the total =%s right', async (formula) => {
    const { fill, pitfalls } = await design(
      ruled([`=${formula}`]),
      loop(2, 4, { A2: '品', B2: '数' }),
    );
    expect(pitfalls).toEqual([]);
    expect((await fill(items(5))).rows.at(-1)).toEqual([15]);
  });

  it('points at what would come out wrong', async () => {
    const form = [
      ['例', 1, '個', '=B1', '円', null],
      [null, null, null, '=D1+B2', '円', null],
      [null, null, null, '=D2+B3', '円', '以下余白'],
      ['=B1+B3', '=B1'],
    ];
    expect((await design(form, loop(1, 3, { A1: '品', B1: '数' }))).pitfalls).toEqual([
      'C1 repeated-on-every-line',
      'D2 reads-another-line',
      'F3 left-out-of-lines',
      'A4 reads-some-lines',
    ]);
  });

  it('takes no sample quantities for line numbers', async () => {
    const { pitfalls } = await design(
      [
        ['机', 1],
        ['棚', 2],
      ],
      loop(1, 2, { A1: '品' }),
    );
    expect(pitfalls).toEqual(['B1 repeated-on-every-line']);
  });

  it('clears a column from its first line, and only a stray from a later one', async () => {
    const form = [
      ['例', '=C1'],
      ['例', 5],
      ['例', '=C3'],
    ];
    const clear = (cell: string) => ({ kind: 'clear', sheet: 'S', cell }) as const;
    const { file, pitfalls } = await design(form, loop(1, 3, {}), clear('A1'), clear('B2'));
    expect([file.cells.A3, file.cells.B2, pitfalls]).toEqual([undefined, undefined, []]);
    expect(file.formulas).toEqual({ B1: 'C1', B3: 'C3' });
  });

  it('points at a shape among the lines, and at a field that is not printed', async () => {
    const from = '<from><col>1</col><colOff>0</colOff><row>2</row><rowOff>0</rowOff></from>';
    const parts = [{ kind: 'drawing', xml: `<wsDr><oneCellAnchor>${from}</oneCellAnchor></wsDr>` }];
    const form = {
      sheets: { S: { rows: ruled(), parts } },
      names: { '_xlnm.Print_Area@0': 'S!$A$1:$B$4' },
    };
    const { pitfalls } = await design(form, loop(2, 4, { A2: '品', B2: '数' }), show('C1', '客'));
    expect(pitfalls).toEqual(['B3 drawing-in-lines', 'C1 outside-print-area']);
  });

  it.each([
    [ruled(), 3, 1],
    [merged([[], ['x'], [], ['x'], []], 'A2:A3', 'A4:A5'), 5, 2],
  ])('guesses how many rows a line has', async (form, bottom, rows) => {
    const { sheet } = await design(form);
    expect(guessRowsPerLine(sheet, { top: 2, bottom, left: 1, right: 1 })).toBe(rows);
  });

  it('refuses rows that are no lines', async () => {
    await expect(design(ruled(), loop(2, 4, {}, { rowsPerLine: 2 }))).rejects.toThrow('3 rows');
    await expect(design(merged(ruled(), 'A1:A2'), loop(2, 4, {}))).rejects.toThrow('A1:A2');
    await expect(design(merged(ruled(), 'A2:A4'), loop(2, 4, {}))).rejects.toThrow('A2:A4');
    const written = [['$FOREACH(明細)'], ['$(品)'], ['$END']];
    await expect(design(written, show('A3', '客'))).rejects.toThrow('A3 marks where');
    await expect(design(written, loop(2, 3, {}))).rejects.toThrow('written in Excel (A3)');
    await expect(design(ruled(), loop(2, 4, {}, { source: '客' }))).rejects.toThrow('"客"');
  });

  it('lets a cell of a loop that was written in Excel show a column', async () => {
    const { fill } = await design([['$FOREACH(明細)'], ['$(品)'], ['$END']], show('B2', '数'));
    expect((await fill()).rows).toEqual([
      ['机', 1],
      ['棚', 2],
      ['箱', 4],
    ]);
  });
});
