import { Moment } from '../../data/moment.ts';
import { notComparable } from '../../messages/expression.ts';
import { FillError } from '../../problems/errors.ts';
import { clockOf, DAY, HOUR, midnightOf, MINUTE, SECOND } from '../calendar/days.ts';
import { dateTimeAt, serialOf, timeAt } from '../calendar/moments.ts';
import { isBlank, toNumber } from '../convert.ts';
import { decimal } from '../decimal.ts';
import type { Environment, Value } from '../value.ts';
import { define, type FunctionDefinition, type Functions } from './define.ts';
import { anything, checkRange, date, integer, moment, toMoment } from './parameters.ts';

/** Past this, milliseconds are no longer exact. */
const MOST_SECONDS = 1e12;

export const TIME_FUNCTIONS: Functions = {
  NOW: define([], [], (_, { now }) => now),
  DATETIMEVALUE: define([date], [], ([{ ms }]) => dateTimeAt(ms)),
  TIMEVALUE: define([moment], [], ([value]) => timeOf(value)),
  TOTIME: define([moment], [], ([value]) => timeOf(value)),
  CLEARHMS: define([date], [], ([{ kind, ms }]) => new Moment(kind, midnightOf(ms))),
  TIME: { ...define([anything], [integer, integer], serialOfTime), eitherEnd: true },

  HOUR: clockPart(HOUR, 24),
  MINUTE: clockPart(MINUTE, 60),
  SECOND: clockPart(SECOND, 60),

  MOVEHOUR: mover(HOUR),
  MOVEMINUTE: mover(MINUTE),
  MOVESECOND: mover(SECOND),
  BETWEENTIME: define([moment, moment], [], ([from, to]) => {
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
    return isBlank(first) ? null : serialOf(timeOf(toMoment(first, environment)));
  }
  const total = (integer(first) * 60 + minutes) * 60 + seconds;
  return serialOf(timeAt(checkRange(total, 0, MOST_SECONDS) * SECOND));
}

function clockPart(unit: number, cycle: number): FunctionDefinition {
  return define([moment], [], ([{ kind, ms }]) => {
    const clock = kind === 'time' ? Math.abs(ms) : clockOf(ms);
    return decimal(Math.floor(clock / unit) % cycle);
  });
}

function mover(unit: number): FunctionDefinition {
  return define([moment, toNumber], [], ([{ kind, ms }, count]) => {
    const moved = dateTimeAt(ms + Math.round(count.times(unit).toNumber()));
    if (kind !== 'time') return moved;
    // A time of day goes round the clock; only a duration can be outside it.
    return ms >= 0 && ms < DAY ? timeAt(moved.ms) : new Moment('time', moved.ms);
  });
}
