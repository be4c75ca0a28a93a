import {
  dateOf,
  daysInMonth,
  SECONDS_A_DAY,
  serialOf,
  weekdayOf,
  wholeDay,
} from '../../values/calendar.ts';
import { fail, NUM_ERROR, unknown, VALUE_ERROR } from '../../values/errors.ts';
import { snapToWhole } from '../../values/rounding.ts';
import { readTypedNumber } from '../../values/typed-number.ts';
import type { Context } from '../context.ts';
import { define, type Definition, type Definitions } from '../define.ts';
import {
  checkedDate,
  converted,
  date,
  integer,
  number,
  omittable,
  plainValue,
  strictDate,
  strictInteger,
} from '../parameters.ts';

const floored = converted(number, (x) => Math.floor(snapToWhole(x)));

const typedMoment = converted(plainValue, (value, { book }) => {
  const read = typeof value === 'string' ? readTypedNumber(value, book) : undefined;
  if (read === 'unsure') unknown();
  return read?.isMoment ? read.number : fail(VALUE_ERROR);
});

function datePart(part: 'year' | 'month' | 'day'): Definition {
  return define([date], (serial, { book }) => dateOf(serial, book.dateSystem)[part]);
}

function timePart(seconds: number, limit: number): Definition {
  return define(
    [date],
    (serial) => Math.floor(Math.round(serial * SECONDS_A_DAY) / seconds) % limit,
  );
}

function monthsLater(serial: number, months: number, toEnd: boolean, context: Context): number {
  const { dateSystem } = context.book;
  const { year, month, day } = dateOf(serial, dateSystem);
  const last = daysInMonth(year, month + months);
  if (year + (month + months - 1) / 12 < 1900) fail(NUM_ERROR);
  return checkedDate(
    serialOf(year, month + months, toEnd ? last : Math.min(day, last), dateSystem),
    context,
  );
}

/** The weekday that a week starts on, for the type numbers of WEEKDAY and WEEKNUM. */
function firstWeekday(type: number): number {
  if (type === 1 || type === 2) return type - 1;
  return type >= 11 && type <= 17 ? (type - 10) % 7 : fail(NUM_ERROR);
}

function isoWeek(serial: number, { book: { dateSystem } }: Context): number {
  const thursday = wholeDay(serial) - ((weekdayOf(serial, dateSystem) + 6) % 7) + 3;
  if (thursday < 1) unknown();
  return (
    Math.floor((thursday - serialOf(dateOf(thursday, dateSystem).year, 1, 1, dateSystem)) / 7) + 1
  );
}

export const CALENDAR: Definitions = {
  NOW: define([], ({ book }) => book.now),
  TODAY: define([], ({ book }) => Math.floor(book.now)),
  DATE: define([floored, floored, floored], (year, month, day, context) => {
    const fullYear = year < 1900 ? year + 1900 : year;
    if (year < 0 || year > 9999 || fullYear + month / 12 < 100) return NUM_ERROR;
    // Excel caps the day at 32,767.
    if (Math.abs(day) > 32_767) unknown();
    return checkedDate(serialOf(fullYear, month, day, context.book.dateSystem), context);
  }),
  TIME: define([integer, integer, integer], (hour, minute, second) => {
    const seconds = (hour * 60 + minute) * 60 + second;
    return seconds < 0 || Math.max(hour, minute, second) > 32_767
      ? NUM_ERROR
      : (seconds % SECONDS_A_DAY) / SECONDS_A_DAY;
  }),
  DATEVALUE: define([typedMoment], Math.floor),
  TIMEVALUE: define([typedMoment], (serial) => serial % 1),
  YEAR: datePart('year'),
  MONTH: datePart('month'),
  DAY: datePart('day'),
  HOUR: timePart(3600, 24),
  MINUTE: timePart(60, 60),
  SECOND: timePart(1, 60),
  WEEKDAY: define([date, omittable(integer, 1)], (serial, type, { book }) => {
    const first = firstWeekday(type === 3 ? 2 : type);
    return ((weekdayOf(serial, book.dateSystem) + 7 - first) % 7) + (type === 3 ? 0 : 1);
  }),
  WEEKNUM: define([strictDate, omittable(strictInteger, 1)], (serial, type, context) => {
    if (type === 21) return isoWeek(serial, context);
    const { dateSystem } = context.book;
    const newYear = serialOf(dateOf(serial, dateSystem).year, 1, 1, dateSystem);
    const lead = (weekdayOf(newYear, dateSystem) + 7 - firstWeekday(type)) % 7;
    return Math.floor((serial - newYear + lead) / 7) + 1;
  }),
  ISOWEEKNUM: define([date], isoWeek),
  EDATE: define([strictDate, strictInteger], (serial, months, at) =>
    monthsLater(serial, months, false, at),
  ),
  EOMONTH: define([strictDate, strictInteger], (serial, months, at) =>
    monthsLater(serial, months, true, at),
  ),
};
