import { Decimal } from 'decimal.js';
import { Moment } from '../../data/moment.ts';
import { remember } from '../../util/once.ts';
import { orderOf } from '../comparison.ts';
import { isBlank, isList, leavesOf, toDecimal } from '../convert.ts';
import { asDivisor, decimal, withinRange, withoutResidue, ZERO } from '../decimal.ts';
import { MOST_WHOLE_DIGITS } from '../limits.ts';
import { add } from '../operators.ts';
import type { Value } from '../value.ts';
import { integerFrom } from './argument-readers.ts';
import {
  asAggregate,
  defineFunction,
  defineVariadic,
  type FunctionDefinition,
  type Functions,
} from './define.ts';

/** A cross-tab has such a list for every cell, and remembering them all costs more than it saves. */
const SHORT_LIST = 8;

type Quantity = Decimal | Moment | null;

const converted = new WeakMap<readonly Value[], Quantity[]>();

export const MATH_FUNCTIONS: Functions = {
  SUM: aggregate(total),
  AVERAGE: aggregate(average),
  MIN: extreme(-1),
  MAX: extreme(1),
  ROUND: rounding(Decimal.ROUND_HALF_UP),
  ROUNDUP: rounding(Decimal.ROUND_UP),
  ROUNDDOWN: rounding(Decimal.ROUND_DOWN),
  ABS: defineFunction([toDecimal], [], ([number]) => number.abs()),
  INT: defineFunction([toDecimal], [], ([number]) => withoutResidue(number).floor()),
  MOD: defineFunction([toDecimal, toDecimal], [], ([number, divisor]) => {
    const rest = withoutResidue(number).modulo(asDivisor(divisor));
    return rest.isZero() || rest.isNegative() === divisor.isNegative() ? rest : rest.plus(divisor);
  }),
};

/** Every row of a loop may ask for the total of the same list, so the result is cached. */
function aggregate(
  compute: (items: readonly Quantity[], timeZone: string) => Value,
): FunctionDefinition {
  const results = new WeakMap<readonly Quantity[], Value>();
  return asAggregate(
    defineVariadic(quantitiesOnce, (lists, { timeZone }) => {
      const items = (lists.length === 1 ? lists[0] : undefined) ?? lists.flat();
      if (items.length <= SHORT_LIST) return compute(items, timeZone);
      return remember(results, items, () => compute(items, timeZone));
    }),
  );
}

export function sumOf(value: Value): Value {
  return total(quantities(value));
}

function quantitiesOnce(value: Value): Quantity[] {
  if (!isList(value) || value.length <= SHORT_LIST) return quantities(value);
  return remember(converted, value, () => quantities(value));
}

function quantities(value: Value): Quantity[] {
  return leavesOf(value).map((item) => {
    if (item instanceof Moment) return item;
    return isBlank(item) ? null : toDecimal(item);
  });
}

function total(items: readonly Quantity[]): Value {
  return items.reduce<Value>((sum, item) => (item === null ? sum : add(sum, item)), null) ?? ZERO;
}

function average(items: readonly Quantity[]): Value {
  if (items.length === 0) return null;
  const sum = total(items);
  if (sum instanceof Moment) return new Moment('time', Math.round(sum.ms / items.length));
  return toDecimal(sum).dividedBy(items.length);
}

/** Among numbers, a blank counts as 0. Among dates, or on its own, it is ignored. */
function extreme(direction: 1 | -1): FunctionDefinition {
  return aggregate((items, timeZone) => {
    const blank = items.some((item) => item instanceof Decimal) ? ZERO : null;
    let best: Quantity = null;
    for (const each of items) {
      const item = each ?? blank;
      if (item && (!best || orderOf(item, best, timeZone) * direction > 0)) best = item;
    }
    return best;
  });
}

function rounding(mode: Decimal.Rounding): FunctionDefinition {
  const digits = integerFrom(-MOST_WHOLE_DIGITS, MOST_WHOLE_DIGITS);
  return defineFunction([toDecimal], [digits], ([number, places = 0]) =>
    places >= 0
      ? withoutResidue(number).toDecimalPlaces(places, mode)
      : withinRange(withoutResidue(number).toNearest(decimal(`1e${-places}`), mode)),
  );
}
