import holidayRules from 'japanese-holidays';
import { spanTooLong } from '../../messages/expression.ts';
import { FillError } from '../../problems/errors.ts';
import { remember } from '../../util/once.ts';
import { DAY } from '../../util/time-units.ts';
import { civilDate, dayOfWeek, daysBetween, midnightOf, startOfDay } from './days.ts';

/** This is about a hundred years, in days. */
const LONGEST_SPAN = 36_600;

const holidaysByYear = new Map<number, ReadonlySet<number>>();

/** Both ends count. The result is negative if the end is before the start. */
export function countBusinessDays(start: number, end: number): number {
  if (midnightOf(end) < midnightOf(start)) return 0 - countBusinessDays(end, start);
  checkSpan(daysBetween(start, end));
  let count = 0;
  for (let day = midnightOf(start); day <= end; day += DAY) if (isBusinessDay(day)) count++;
  return count;
}

export function addBusinessDays(start: number, count: number): number {
  checkSpan(Math.abs(count));
  let day = midnightOf(start);
  for (let left = Math.abs(count); left > 0;) {
    day += Math.sign(count) * DAY;
    if (isBusinessDay(day)) left--;
  }
  return day;
}

/** Lists the midnight of each day, including both ends. */
export function daysFrom(start: number, end: number): number[] {
  const span = daysBetween(start, end);
  checkSpan(span);
  return Array.from({ length: span + 1 }, (_, index) => midnightOf(start) + index * DAY);
}

/** Whether the day is one of Japan's public holidays, even if it falls on a weekend. */
export function isHoliday(ms: number): boolean {
  return holidaysOf(civilDate(ms).year).has(midnightOf(ms));
}

function checkSpan(days: number): void {
  if (days > LONGEST_SPAN) throw new FillError(spanTooLong(LONGEST_SPAN));
}

function isBusinessDay(midnight: number): boolean {
  return dayOfWeek(midnight) % 6 !== 0 && !isHoliday(midnight);
}

function holidaysOf(year: number): ReadonlySet<number> {
  return remember(holidaysByYear, year, () => {
    const listed = holidayRules.getHolidaysOf(year);
    return new Set(listed.map(({ month, date }) => startOfDay(year, month, date)));
  });
}
