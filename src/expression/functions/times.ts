import { Moment } from '../../data/moment.ts';
import { notComparable } from '../../messages/expression.ts';
import { FillError } from '../../problems/errors.ts';
import { DAY, HOUR, MINUTE, SECOND } from '../../util/time-units.ts';
import { clockOf, dateTimeAt, midnightOf, momentToSerial, timeAt } from '../calendar/days.ts';
import { isBlank, toDecimal } from '../convert.ts';
import { decimal } from '../decimal.ts';
import type { Environment, Value } from '../value.ts';
import {
  checkRange,
  givenDate,
  givenMoment,
  toInteger,
  toMoment,
  unconverted,
} from './argument-readers.ts';
import { defineFunction, type FunctionDefinition, type Functions } from './define.ts';

/** Past this, milliseconds are no longer exact. */
const MOST_SECONDS = 1e12;

export const TIME_FUNCTIONS: Functions = {
  NOW: defineFunction([], [], (_, { now }) => now),
  DATETIMEVALUE: defineFunction([givenDate], [], ([{ ms }]) => dateTimeAt(ms)),
  TIMEVALUE: defineFunction([givenMoment], [], ([value]) => timeOf(value)),
  TOTIME: defineFunction([givenMoment], [], ([value]) => timeOf(value)),
  CLEARHMS: defineFunction([givenDate], [], ([{ kind, ms }]) => new Moment(kind, midnightOf(ms))),
  TIME: { ...defineFunction([unconverted], [toInteger, toInteger], serialOfTime), eitherEnd: true },

  HOUR: clockPart(HOUR, 24),
  MINUTE: clockPart(MINUTE, 60),
  SECOND: clockPart(SECOND, 60),

  MOVEHOUR: mover(HOUR),
  MOVEMINUTE: mover(MINUTE),
  MOVESECOND: mover(SECOND),
  BETWEENTIME: defineFunction([givenMoment, givenMoment], [], ([from, to]) => {
    if ((from.kind === 'time') === (to.kind === 'time')) return timeAt(Math.abs(to.ms - from.ms));
    throw new FillError(notComparable(from.toString(), to.toString()));
  }),
};

/** A duration such as 25:01 stays whole. */
function timeOf(value: Moment): Moment {
  return value.kind === 'time' ? value : timeAt(value.ms);
}

function serialOfTime(
  [first, minutes, seconds]: [Value, number?, number?],
  environment: Environment,
): Value {
  if (minutes === undefined || seconds === undefined) {
    return isBlank(first) ? null : momentToSerial(timeOf(toMoment(first, environment)));
  }
  const total = (toInteger(first) * 60 + minutes) * 60 + seconds;
  return momentToSerial(timeAt(checkRange(total, 0, MOST_SECONDS) * SECOND));
}

function clockPart(unit: number, cycle: number): FunctionDefinition {
  return defineFunction([givenMoment], [], ([{ kind, ms }]) => {
    const clock = kind === 'time' ? Math.abs(ms) : clockOf(ms);
    return decimal(Math.floor(clock / unit) % cycle);
  });
}

function mover(unit: number): FunctionDefinition {
  return defineFunction([givenMoment, toDecimal], [], ([{ kind, ms }, count]) => {
    const moved = dateTimeAt(ms + Math.round(count.times(unit).toNumber()));
    if (kind !== 'time') return moved;
    // A time of day goes round the clock; only a duration can be outside it.
    return ms >= 0 && ms < DAY ? timeAt(moved.ms) : new Moment('time', moved.ms);
  });
}
