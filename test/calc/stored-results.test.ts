import { computed } from './book.ts';

const kept = (formula: string, moved = false) => ({ formula, stored: 42, moved });

describe('a formula that cannot be computed', () => {
  test.each([
    ['=MYSTERY(A1)', [], false, 42],
    ['=MYSTERY(A1)', ['A2'], true, 42],
    ['=MYSTERY(A1)', ['A1'], false, undefined],
    ['=IFERROR(MYSTERY(A1),0)', ['A1'], false, undefined],
    ['=MYSTERY(B1)', ['A1'], false, undefined],
    ['=MYSTERY(Input)', ['A1'], false, undefined],
    ['=MYSTERY(ROW())', [], false, 42],
    ['=MYSTERY(ROW())', [], true, undefined],
    ['=MYSTERY(TODAY())', [], false, undefined],
    ['=MYSTERY(INDIRECT("A"&2))', [], false, 42],
    ['=MYSTERY(INDIRECT("A"&2))', ['A2'], false, undefined],
    ['=[1]Prices!A1*A1', ['A2'], false, 42],
    ['=[1]Prices!A1*A1', ['A1'], false, undefined],
    ['=RAND()', ['A1'], true, 42],
    ['=IF(A1=1,7,MYSTERY())', ['A1'], false, 7],
  ])('%s, with %j changed and moved %p, has %p', async (formula, changed, moved, expected) => {
    const cells = { A1: 1, B1: '=A1+1', C1: kept(formula, moved), D1: '=C1+0' };
    const at = await computed(cells, { changed, names: { Input: 'Main!$A$1' } });
    expect(at('C1:D1')).toEqual([expected, expected]);
  });

  test('takes the results of totals and lookups over it away, but not of those that miss it', async () => {
    const at = await computed({
      'A1:A50': (row) => row,
      'B1:B49': 1,
      B50: '=MYSTERY()',
      D1: '=SUM(B:B)',
      D2: '=COUNTIF(B:B,1)',
      D3: '=VLOOKUP(50,A:B,2,0)',
      D4: '=VLOOKUP(49,A:B,2,0)',
    });
    expect(at('D1:D4')).toEqual([undefined, undefined, undefined, 1]);
  });
});

describe('a cycle', () => {
  const cells = { A1: kept('=B1+C1'), B1: kept('=A1+1'), C1: 1, D1: '=B1*2' };

  test('keeps every stored result, without going round again', async () => {
    expect((await computed(cells))('A1:D1')).toEqual([42, 42, undefined, 84]);
  });

  test('has no results once its input has changed', async () => {
    const at = await computed(cells, { changed: ['C1'] });
    expect([at('A1'), at('B1'), at('D1')]).toEqual([undefined, undefined, undefined]);
  });

  test('may be thousands of cells long', async () => {
    const at = await computed({ 'A1:A5000': kept('=A2+1'), A5001: kept('=A1+1') });
    expect(new Set(at('A1:A5001') as unknown[])).toEqual(new Set([42]));
  });

  test('is not made by a reference that is never read', async () => {
    const at = await computed({ A1: 1, 'A2:A3': '=INDEX(A:A,ROW()-1)+ROWS(A$1:A2)' });
    expect(at('A2:A3')).toEqual([3, 6]);
  });
});

describe('arrays', () => {
  const data = { 'A1:A3': [1, 2, 3] };

  test('a fixed one repeats a single column and pads with #N/A', async () => {
    const at = await computed({
      ...data,
      'B1:C4': { formula: '=A1:A3*2', kind: 'fixed' },
      D1: '=C3',
    });
    expect([at('B1:C4'), at('D1')]).toEqual([[2, 2, 4, 4, 6, 6, '#N/A', '#N/A'], 6]);
  });

  test('a dynamic one that fits is read through its anchor', async () => {
    const at = await computed({
      ...data,
      'C1:C3': { formula: '=A1:A3*2', kind: 'dynamic' },
      B1: '=SUM(_xlfn.ANCHORARRAY(C1))',
    });
    expect(at('B1')).toBe(12);
  });

  test('a dynamic one that has grown fills its new cells, and they can be read', async () => {
    const at = await computed({
      ...data,
      'C1:C2': { formula: '=A1:A3*2', kind: 'dynamic', stored: 42 },
      B1: '=C3+1',
      B2: kept('=SUM(C3:C9)'),
      B3: '=C4+1',
    });
    expect([at('C1:C3'), at('B1:B3')]).toEqual([
      [2, 4, 6],
      [7, 6, 1],
    ]);
  });

  test('one that has no room has no result, nor has what reads the cells it would fill', async () => {
    const at = await computed({
      ...data,
      C1: { formula: '=A1:A3*2', kind: 'dynamic', stored: 42 },
      C3: 'in the way',
      B1: '=C2+1',
    });
    expect([at('C1'), at('B1')]).toEqual([undefined, undefined]);
  });

  test('a data table keeps its results until its formula or inputs change', async () => {
    const cells = {
      A1: 1,
      C2: '=A1*2',
      'B3:B4': [5, 6],
      'C3:C4': { formula: '=', kind: 'dataTable' as const, stored: 42 },
    };
    expect((await computed(cells))('C3:C4')).toEqual([42, 42]);
    expect((await computed(cells, { changed: ['A1'] }))('C3:C4')).toEqual([undefined, undefined]);
    expect((await computed(cells, { changed: ['B4'] }))('C3')).toBeUndefined();
  });
});

test('"precision as displayed" rounds each result to its format', async () => {
  const cells = { A1: '=10/3', B1: '=A1*3', C1: '=1/3', D1: '=1/3', A2: 1.5, B2: '=A2' };
  const at = await computed(cells, { formats: { 1: '#,##0', 3: '0.0%' } });
  expect([at('A1:D1'), at('B2')]).toEqual([[3, 9, 0.333, 1 / 3], undefined]);
});
