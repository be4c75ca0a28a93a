import fc from 'fast-check';
import { isList, toText } from '../../src/expression/convert.ts';
import { isDecimal } from '../../src/expression/decimal.ts';
import { evaluateExpression } from '../../src/expression/evaluate.ts';
import { EXPRESSION_FUNCTIONS } from '../../src/expression/functions/index.ts';
import { parseExpression } from '../../src/expression/parse.ts';
import { FillError } from '../../src/problems/errors.ts';
import { environmentWith, run } from './support.ts';

const SEED = { seed: 20_260_405, numRuns: 2000 };
const AWKWARD = [
  ...['blank', 'none', 'true', 'day', 'stamp', 'clock', 'gappy', 'items.price', 'worked'],
  ...['0', '1', '2', '3', '-1', '0.5', '1e9', '-1e9', '1e99', '-1e99', '1e-99'],
  ...['""', '" "', '"a"', '"𠮷("', '"\\ud800"', '"1e999"', '"0000-01-01"', '"9999-12-31 23:59"'],
  ...['"99999999999999999999:00"', '"-1:30"', '"Y"', '"NAME"', '"#,##0.0E0"', '"{0}yEzw"', '"zZ"'],
];

/** Anything but a sound value or a FillError in both languages fails the test. */
function expectResultOrFillError(source: string) {
  let value;
  try {
    value = evaluateExpression(parseExpression(source), environmentWith());
  } catch (error) {
    if (!(error instanceof FillError)) throw error;
    expect(error.cause.reason.ja).toMatch(/[ぁ-ん]/u);
    return;
  }
  if (isDecimal(value)) expect(value.isFinite()).toBe(true);
  if (!isList(value)) expect(toText(value)).not.toMatch(/NaN|undefined|Infinity/);
}

test('any text parses, or gives a FillError', () => {
  const piece = fc.oneof(
    fc.constantFrom(
      ...'()（）{}"\'“”\\$＄.,，;+-*/%&|!=<>ー 　10１eあ',
      '${',
      'IF(',
      'LEN(',
      'null',
    ),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  const source = fc.array(piece, { maxLength: 12 }).map((pieces) => pieces.join(''));
  fc.assert(
    fc.property(source, (text) => {
      try {
        expect(parseExpression(text)).toHaveProperty('kind');
      } catch (error) {
        expect(error).toBeInstanceOf(FillError);
      }
    }),
    { ...SEED, numRuns: 5000 },
  );
});

test.each([...EXPRESSION_FUNCTIONS])(
  '%s gives a value or a FillError for any arguments',
  (name, arity) => {
    const operands = fc.array(fc.constantFrom(...AWKWARD), {
      minLength: arity.least,
      maxLength: Math.min(arity.most, 4),
    });
    fc.assert(
      fc.property(operands, (list) => expectResultOrFillError(`${name}(${list.join(', ')})`)),
      { ...SEED, numRuns: 150 },
    );
  },
);

test('so does every operator', () => {
  const operand = fc.constantFrom(...AWKWARD);
  const operator = fc.constantFrom(...'+ - * / % & == != < <= > >= && ||'.split(' '));
  fc.assert(
    fc.property(fc.tuple(operand, operator, operand), (parts) => {
      expectResultOrFillError(parts.join(' '));
    }),
    SEED,
  );
});

test('tax on an amount agrees with integer arithmetic', () => {
  const amounts = fc.integer({ min: 0, max: 1e9 });
  fc.assert(
    fc.property(amounts, fc.integer({ min: 1, max: 99 }), (yen, rate) => {
      const tax = Number((BigInt(yen) * BigInt(rate)) / BigInt(100 + rate));
      expect(run(`ROUNDDOWN(${yen} / (1 + ${rate} / 100) * (${rate} / 100))`)).toBe(tax);
    }),
    { ...SEED, numRuns: 500 },
  );
});
