import { Moment } from '../../src/data/moment.ts';
import { readMoment } from '../../src/data/read-moment.ts';
import { isList, toText } from '../../src/expression/convert.ts';
import { decimal, isDecimal } from '../../src/expression/decimal.ts';
import { evaluateExpression } from '../../src/expression/evaluate.ts';
import { parseExpression } from '../../src/expression/parse.ts';
import type { Environment, Value } from '../../src/expression/value.ts';
import { type Cause, cause } from '../../src/problems/cause.ts';
import { FillError } from '../../src/problems/errors.ts';

export const at = (text: string) => readMoment(text, 'Asia/Tokyo')!;

const FIELDS: Record<string, Value> = {
  blank: null,
  none: [],
  qty: decimal(3),
  price: decimal('1.1'),
  name: 'abcde',
  day: at('2016-01-01'),
  stamp: at('2026-04-05 15:05:55'),
  clock: at('15:05:55'),
  worked: [at('8:30'), null, at('17:45')],
  days: [at('2026-04-05'), null, at('2025-12-31')],
  prefectures: ['北海道', '青森', '秋田'],
  gappy: ['北海道', '青森', null, '秋田'],
  'items.price': [decimal(1500), decimal(80), null, decimal(900)],
};

export function environmentWith(fields = FIELDS, rest: Partial<Environment> = {}): Environment {
  const values = new Map(Object.entries(fields));
  return {
    lookUp(path) {
      const value = values.get(path.join('.'));
      if (value !== undefined) return value;
      throw new FillError(
        cause('unknown-field', { ja: `${path.join('.')} はありません。`, en: path.join('.') }),
      );
    },
    now: at('2008-02-25 12:00'),
    timeZone: 'Asia/Tokyo',
    seed: 1,
    ...rest,
  };
}

/** A value in a form that `toEqual` can tell apart by type. */
function plain(value: Value): unknown {
  if (isList(value)) return value.map(plain);
  if (value instanceof Moment) return { [value.kind]: toText(value) };
  return isDecimal(value) ? value.toNumber() : value;
}

export function run(source: string, environment = environmentWith()): unknown {
  return plain(evaluateExpression(parseExpression(source), environment));
}

export function causeOf(source: string, environment = environmentWith()): Cause {
  try {
    run(source, environment);
  } catch (error) {
    if (error instanceof FillError) return error.cause;
    throw error;
  }
  throw new Error(`${source} gave a result`);
}

/** In place of a result: the code of the problem. */
class Fails {
  constructor(readonly code: string) {}
}

export const fails = (code: string) => new Fails(code);
export const NOT_NUMBER = fails('not-a-number');
export const NOT_DATE = fails('not-a-date');
export const OUT_OF_RANGE = fails('out-of-range');
export const TOO_LONG = fails('result-too-long');

/** One test for each expression and its result. */
export function cases(title: string, results: Record<string, unknown>, environment?: Environment) {
  describe(title, () => {
    for (const [source, expected] of Object.entries(results)) {
      test(source, () => {
        if (expected instanceof Fails)
          expect(causeOf(source, environment).code).toBe(expected.code);
        else expect(run(source, environment)).toEqual(expected);
      });
    }
  });
}
