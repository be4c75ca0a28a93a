import { weekdayOf } from '../../values/calendar.ts';
import { fail, NUM_ERROR, unknown, VALUE_ERROR } from '../../values/errors.ts';
import { numbersOf, onlyNumbers } from '../aggregate/gather.ts';
import type { Context } from '../context.ts';
import { define, type Definitions } from '../define.ts';
import {
  anything,
  checkedDate,
  converted,
  plainValue,
  skippable,
  strictDate,
  strictNumber,
  taking,
} from '../parameters.ts';

/** The weekdays off, with Sunday as 0. */
type Weekend = readonly number[];

const SATURDAY_AND_SUNDAY: Weekend = [6, 0];

const weekend = skippable(
  converted(plainValue, (code): Weekend => {
    if (typeof code === 'string') {
      if (!/^[01]{7}$/.test(code)) fail(VALUE_ERROR);
      return [...code].flatMap((off, fromMonday) => (off === '1' ? [(fromMonday + 1) % 7] : []));
    }
    if (typeof code !== 'number' || !Number.isInteger(code)) unknown();
    if (code >= 1 && code <= 7) return [(code + 5) % 7, (code + 6) % 7];
    return code >= 11 && code <= 17 ? [code - 11] : fail(NUM_ERROR);
  }),
  SATURDAY_AND_SUNDAY,
);

const holidays = skippable(
  converted(taking('array', anything), (given, { book }) => {
    const days = numbersOf([given], book, (value) =>
      value === null ? undefined : (onlyNumbers(value) ?? unknown()),
    );
    return new Set(days.map(Math.floor));
  }),
  new Set<number>(),
);

function countWorkingDays(
  one: number,
  other: number,
  off: Weekend,
  closed: Set<number>,
  { book }: Context,
): number {
  const [start, end] = [Math.min(one, other), Math.max(one, other)];
  const isWeekday = (day: number): boolean => !off.includes(weekdayOf(day, book.dateSystem));
  const weeks = Math.floor((end - start + 1) / 7);
  let count = weeks * (7 - off.length);
  for (let day = start + weeks * 7; day <= end; day++) if (isWeekday(day)) count++;
  for (const day of closed) if (day >= start && day <= end && isWeekday(day)) count--;
  return one > other ? -count : count;
}

function addWorkingDays(
  start: number,
  days: number,
  off: Weekend,
  closed: Set<number>,
  context: Context,
): number {
  if (off.length === 7) fail(VALUE_ERROR);
  if (days < 0 && !Number.isInteger(days)) unknown();
  let day = start;
  for (let left = Math.floor(Math.abs(days)); left > 0;) {
    day = checkedDate(day + Math.sign(days), context);
    if (!off.includes(weekdayOf(day, context.book.dateSystem)) && !closed.has(day)) left--;
  }
  return day;
}

export const WORKING_DAYS: Definitions = {
  NETWORKDAYS: define([strictDate, strictDate, holidays], (start, end, closed, context) =>
    countWorkingDays(start, end, SATURDAY_AND_SUNDAY, closed, context),
  ),
  'NETWORKDAYS.INTL': define([strictDate, strictDate, weekend, holidays], countWorkingDays),
  WORKDAY: define([strictDate, strictNumber, holidays], (start, days, closed, context) =>
    addWorkingDays(start, days, SATURDAY_AND_SUNDAY, closed, context),
  ),
  'WORKDAY.INTL': define([strictDate, strictNumber, weekend, holidays], addWorkingDays),
};
