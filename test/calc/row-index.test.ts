import fc from 'fast-check';
import { RowIndex } from '../../src/calc/functions/aggregate/row-index/row-index.ts';
import * as limits from '../../src/calc/limits.ts';
import { DIV0_ERROR, NA_ERROR } from '../../src/calc/values/errors.ts';
import { computed, typed } from './book.ts';

jest.mock('../../src/calc/limits.ts', () => ({
  __esModule: true,
  ...jest.requireActual('../../src/calc/limits.ts'),
}));

const ROWS = 130;
const FIRST = 3;
const LAST = FIRST + ROWS - 1;
const RESULTS = `H${FIRST}:H${LAST}`;

/** The results with an index as soon as one pays, and with none. */
async function bothWays(cells: Parameters<typeof computed>[0]) {
  const after = async (rows: number) => {
    Object.assign(limits, { ROWS_BEFORE_AN_INDEX: rows });
    return (await computed(cells))(RESULTS) as any[];
  };
  return [await after(0), await after(Infinity)] as const;
}

/** In a formula, `[B]` stands for one of these ranges. */
const RANGES = {
  whole: `@$${FIRST}:@$${LAST}`,
  growing: `@$${FIRST}:@${FIRST}`,
  shrinking: `@${FIRST}:@$${LAST}`,
  sliding: `@${FIRST}:@${FIRST + 70}`,
  columns: '@:@',
};

/** `?` stands for an operator. */
const FORMULAS = [
  'SUMIF([D],"?"&D3,[C])',
  'SUMIF([C],"?"&C3)',
  'COUNTIF([B],"?"&B3)',
  'COUNTIFS([D],"?"&D3)',
  'AVERAGEIF([D],"?"&D3,[C])',
  'COUNTIFS([B],B3,[D],"?"&D3)',
  'SUMIFS([C],[D],">="&D3,[D],"?"&E3)',
  'SUMIFS([C],[E],">0",[D],"?"&D3,[B],"a*")',
  'SUMIFS([C],[B],B3,[E],E3)',
  'AVERAGEIFS([C],[D],"?"&D3,[E],"<"&E3)',
  'MAXIFS([C],[D],"?"&D3,[B],"<>b")',
  'MINIFS([C],[E],E3,[D],"?"&D3)',
  'SUMIF([D],"?"&D3,[C])-SUMIF([D],"?"&E3,[E])+COUNTIF([D],"<"&D3)',
  'SUMPRODUCT(([B]?B3)*[C])',
  'SUMPRODUCT((D3?[D])*1)',
  'SUMPRODUCT(--([B]=B3),--([D]?D3),[C])',
  'SUMPRODUCT(([D]>=D3)*([D]?E3)*[C]*[E]/4)',
  'SUMPRODUCT((LEFT([B],1)=LEFT(B3,1))*([E]?0)*[C]*E3)',
  'SUMPRODUCT(([D]?MAX(D3,E3))*([C]>[E]))',
  'SUMPRODUCT(([B]=B3)+([D]?D3),[C])',
  'SUMPRODUCT(([D]?D3)/[E])',
  'SUMPRODUCT([D]?D3,[C])',
  'SUMPRODUCT(-([D]?D3)*ISNUMBER([C]),[E])',
  'SUMIF([B],"<>"&B3,[C])',
  'SUMIFS([C],[E],E3,[D],"<>"&D3)',
  'COUNTIFS([D],"<>"&D3,[D],"<>"&E3)',
  'SUMIF([B],B3&"*",[C])',
  'COUNTIFS([B],"*"&B3,[E],E3)',
  'MAXIFS([C],[B],LEFT(B3,1)&"*",[B],B3&"*")',
  'SUMPRODUCT(([D]<>D3)*([E]=E3)*[C])',
  '{SUM(([D]?D3)*[C])}',
  '{SUM(IF([D]?D3,[C]))}',
  '{SUM(IF(([B]=B3)*([D]?D3),[C]*[E],0))}',
  '{SUM(IF([B]=B3,IF([D]?D3,1,2),""))}',
  '{MAX(IF([B]=B3,IF([D]?D3,[C])))}',
  '{MIN(IF([D]?D3,[C],""))}',
  '{MIN(IF([B]=B3,IF([D]?D3,[C],0)))}',
  '{AVERAGE(IF(([D]?D3)*ISNUMBER([E]),[C]))}',
];

const OPERATORS = ['<', '<=', '>', '>=', '=', '<>'];
const ODD_VALUES = [null, '', 'a', 'A', '3', '1,000', true, false, 0, 0.1 + 0.2, 0.3];

const written = (formula: string, range: string, operator: string) =>
  typed(
    formula
      .replace(/^\{?/, '$&=')
      .replaceAll('?', operator)
      .replace(/\[(.)\]/g, (_, column) => range.replaceAll('@', column)),
  );

const columnOf = (usual: fc.Arbitrary<any>, odd: any[]) => {
  const cells = (cell: fc.Arbitrary<any>) => fc.array(cell, { minLength: ROWS, maxLength: ROWS });
  const mixed = (weight: number, others: any[]) =>
    cells(
      fc.oneof({ arbitrary: usual, weight }, { arbitrary: fc.constantFrom(...others), weight: 1 }),
    );
  return fc.oneof(
    cells(usual),
    mixed(5, odd),
    mixed(5, odd),
    mixed(60, [NA_ERROR, DIV0_ERROR, 'text']),
  );
};

const listOf = (amount: fc.Arbitrary<number>) =>
  fc.record({
    [`B${FIRST}:B${LAST}`]: columnOf(fc.constantFrom('a', 'ab', 'AB', 'b'), ODD_VALUES),
    [`C${FIRST}:C${LAST}`]: columnOf(amount, [null, '2', true]),
    [`D${FIRST}:D${LAST}`]: columnOf(fc.integer({ min: -5, max: 40 }), ODD_VALUES),
    [`E${FIRST}:E${LAST}`]: columnOf(fc.constantFrom(-2, 1, 4, 16), [null, 0]),
  });

test.each(FORMULAS)('%s is the same from an index as from every row', async (formula) => {
  const answers = jest.spyOn(RowIndex.prototype, 'answer');
  await fc.assert(
    fc.asyncProperty(
      listOf(fc.integer({ min: -400, max: 4000 }).map((quarters) => quarters / 4)),
      fc.constantFrom(...Object.values(RANGES)),
      fc.constantFrom(...OPERATORS),
      async (list, range, operator) => {
        const [indexed, plain] = await bothWays({
          ...list,
          [RESULTS]: written(formula, range, operator),
        });
        expect(indexed).toEqual(plain);
      },
    ),
    { seed: 17 + formula.length, numRuns: 12, endOnFailure: true },
  );
  expect(answers).toHaveBeenCalled();
  answers.mockRestore();
});

test.each([
  ['{SUM(IF(D3<0,[C]*PHONETIC(A1),7))}', 7],
  ['{SUM(IF(IF(D3<0,[C],1)>0,5))}', 5],
  ['{SUMPRODUCT(IF(D3<0,[C],0),[C])}', '#VALUE!'],
])('in %s, IF chooses once and not for each row', async (formula, result) => {
  const [indexed] = await bothWays({
    [`C${FIRST}:D${LAST}`]: 1,
    [RESULTS]: written(formula, RANGES.whole, ''),
  });
  expect(new Set(indexed)).toEqual(new Set([result]));
});

test('fractions that binary cannot hold differ only in their last digits', async () => {
  const [indexed, plain] = await bothWays({
    [`C${FIRST}:C${LAST}`]: (row) => row / 10,
    [`D${FIRST}:D${LAST}`]: (row) => (row * 37) % 101,
    [RESULTS]: written(FORMULAS[0]!, RANGES.whole, '<='),
  });
  expect(indexed).toEqual(plain.map((sum) => expect.closeTo(sum, 11)));
});

test.each(['SUMIF(D$2:D2,"<="&D3,H$2:H2)', 'SUMPRODUCT((D$2:D2<=D3)*H$2:H2)'])(
  '%s may add up its own results above',
  async (sum) => {
    const [indexed, plain] = await bothWays({
      [`D${FIRST}:D${LAST}`]: (row) => (row * 37) % 101,
      [RESULTS]: `=MOD(${sum},97)+1`,
    });
    expect(indexed).toEqual(plain);
    expect(indexed).not.toContain(undefined);
  },
);

test('a result that is not known spoils only the sums that take it in', async () => {
  const [indexed, plain] = await bothWays({
    [`C${FIRST}:C99`]: 1,
    C100: '=PHONETIC(A1)',
    [`D${FIRST}:D${LAST}`]: (row) => row,
    [RESULTS]: written(FORMULAS[0]!, RANGES.whole, '<='),
  });
  expect(indexed).toEqual(plain);
  expect(indexed.slice(96, 98)).toEqual([97, undefined]);
});
