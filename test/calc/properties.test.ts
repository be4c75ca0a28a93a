import fc from 'fast-check';
import { FUNCTION_NAMES } from '../../src/calc/compiler/compile.ts';
import { computed } from './book.ts';

const SEED = { seed: 20_260_405 };

test('the shortcuts for long ranges agree with plain array arithmetic', async () => {
  const ROWS = 120;
  const column = (...values: unknown[]) =>
    fc.array(fc.constantFrom(...values), { minLength: ROWS - 30, maxLength: ROWS }) as fc.Arbitrary<
      number[]
    >;
  const ranges = fc.constantFrom(
    '_$1:_1',
    `_1:_$${ROWS}`,
    `_$7:_$${ROWS - 5}`,
    '_$40:_1',
    '_1:_50',
    '_$3:_$400',
  );
  const pairs = [
    ['SUM(@C)', 'SUMPRODUCT(@C)'],
    ['COUNTA(@B)', 'SUMPRODUCT(--(@B<>""))'],
    ['MAX(@C)', 'MAX(@C+0)'],
    ['COUNTIF(@B,$B1&"")', 'SUMPRODUCT(--(@B=$B1&""))'],
    ['COUNTIF(@C,">="&$C1)', 'SUMPRODUCT((@C>=$C1)*ISNUMBER(@C))'],
    ['COUNTIF(@C,"<="&$C1)', 'SUMPRODUCT((@C<=$C1)*ISNUMBER(@C))'],
    ['SUMIF(@B,"a",@C)', 'SUMPRODUCT((@B="a")*@C)'],
    ['SUMIFS(@C,@B,"<>b",@C,$C1)', 'SUMPRODUCT((@B<>"b")*(@C=$C1)*@C)'],
    ['MATCH($C1,@C,0)', 'MATCH(1,(@C=$C1)*ISNUMBER(@C),0)'],
  ];
  await fc.assert(
    fc.asyncProperty(
      column(0, 1, 2, 30, null),
      column('a', 'A', 'b', null),
      ranges,
      fc.constantFrom(...pairs),
      async (numbers, texts, range, [quick, plain]) => {
        const spell = (formula: string) =>
          `=${formula.replace(/@(\w)/g, (_, letter) => range.replaceAll('_', `$${letter}`))}`;
        const at = await computed({
          [`A1:A${ROWS}`]: numbers,
          [`B1:B${ROWS}`]: texts,
          [`C1:C${ROWS}`]: '=A1',
          [`D1:D${ROWS}`]: spell(quick!),
          // An array argument makes the whole formula work element by element.
          [`E1:E${ROWS}`]: spell(`SUMPRODUCT(${plain})`),
        });
        expect(at(`D1:D${ROWS}`)).not.toContain(undefined);
        expect(at(`D1:D${ROWS}`)).toEqual(at(`E1:E${ROWS}`));
      },
    ),
    { ...SEED, numRuns: 100 },
  );
});

test('any function, given anything, has a result that a cell can hold, or none', async () => {
  const argument = fc.constantFrom(
    ...[
      '',
      '0',
      '1',
      '2',
      '-1',
      '0.5',
      '46117',
      '1E+300',
      '-1E+300',
      'TRUE',
      '#N/A',
      '""',
      '"a"',
      '"1"',
      '"*"',
    ],
    ...[
      'A1',
      'C9',
      'A1:A3',
      'A1:B3',
      'A1:B1',
      '(A1,B2)',
      '{1,2}',
      '{"a";1}',
      'LAMBDA(x,x)',
      'Main:Main!A1',
    ],
  );
  const calls = FUNCTION_NAMES.flatMap((name, index) =>
    fc
      .sample(fc.array(argument, { maxLength: 5 }), { seed: index, numRuns: 25 })
      .map((list) => `=${name}(${list})`),
  );
  const cells = Object.fromEntries(calls.map((call, index) => [`E${index + 1}`, call]));
  const at = await computed({ 'A1:B3': [1, 'a', 2, null, 3, true], ...cells });
  const isFit = (value: unknown) =>
    ['undefined', 'boolean'].includes(typeof value) ||
    (typeof value === 'string' && !/NaN|undefined|Infinity|[\uFDD0-\uFDD4]/i.test(value)) ||
    Number.isFinite(value);
  expect(calls.filter((_, index) => !isFit(at(`E${index + 1}`)))).toEqual([]);
});
