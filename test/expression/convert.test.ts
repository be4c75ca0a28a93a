import { Decimal } from 'decimal.js';
import { compareValues } from '../../src/expression/comparison.ts';
import { isTrue, toText } from '../../src/expression/convert.ts';
import { decimal } from '../../src/expression/decimal.ts';
import { FillError } from '../../src/problems/errors.ts';
import { at } from './support.ts';

test('values sort by kind, and within a kind by value', () => {
  const ascending = [
    ...[null, decimal(-1), decimal(2), decimal(10), at('9:00'), at('25:00')],
    ...[at('1969-12-31'), at('2026-04-05'), at('2026-04-05 00:01')],
    ...['10', '2', 'B', 'a', 'あ', 'ア', false, true],
    ...[[decimal(2)], [decimal(10)], [decimal(10), 'a']],
  ];
  ascending.forEach((a, first) =>
    ascending.forEach((b, second) => expect(compareValues(a, b)).toBe(Math.sign(first - second))),
  );
});

test('all blanks sort alike', () => {
  expect([compareValues(null, ''), compareValues([], null), compareValues('', [])]).toEqual([
    0, 0, 0,
  ]);
});

test('toText', () => {
  const values = [null, decimal('-0'), decimal('1.50'), at('2026-04-05 15:31'), ['a', null, true]];
  expect(values.map(toText)).toEqual(['', '0', '1.5', '2026-04-05 15:31', 'a,,true']);
});

test('isTrue', () => {
  expect([true, decimal(2), 'True'].map(isTrue)).toEqual([true, true, true]);
  expect([false, decimal(0), 'false', '', null, []].some(isTrue)).toBe(false);
  expect(() => isTrue('はい')).toThrow(FillError);
});

test("other code's settings of decimal.js do not reach ours", () => {
  Decimal.set({ precision: 2 });
  expect(toText(decimal(1234).times(2))).toBe('2468');
  Decimal.set({ defaults: true });
});
