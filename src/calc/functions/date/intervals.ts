import type { DateSystem } from '../../../xlsx/serial.ts';
import { type CalendarDate, dateOf, daysInMonth, serialOf } from '../../values/calendar.ts';
import { NUM_ERROR, unknown } from '../../values/errors.ts';
import { define, type Definitions } from '../define.ts';
import {
  converted,
  date,
  omittable,
  strictDate,
  strictInteger,
  text,
  truth,
} from '../parameters.ts';

const day = converted(date, Math.floor);

function isEndOfFebruary({ year, month, day }: CalendarDate): boolean {
  return month === 2 && day === daysInMonth(year, month);
}

/**
 * Counts days as if each month had thirty. `bothEnds` is YEARFRAC's rule for two dates that both
 * end February.
 */
function days360(
  from: CalendarDate,
  to: CalendarDate,
  isEuropean: boolean,
  bothEnds = false,
): number {
  const startsOnFebruaryEnd = !isEuropean && isEndOfFebruary(from);
  const first = startsOnFebruaryEnd ? 30 : Math.min(from.day, 30);
  const capsLast = isEuropean || (bothEnds ? from.day >= 30 : first === 30);
  const last =
    bothEnds && startsOnFebruaryEnd && isEndOfFebruary(to)
      ? 30
      : Math.min(to.day, capsLast ? 30 : 31);
  return (to.year - from.year) * 360 + (to.month - from.month) * 30 + last - first;
}

function yearLength(start: number, end: number, system: DateSystem): number {
  const [from, to] = [dateOf(start, system), dateOf(end, system)];
  const years = to.year - from.year + 1;
  const isWithinAYear = years === 2 && to.month * 100 + to.day <= from.month * 100 + from.day;
  if (!isWithinAYear)
    return (serialOf(to.year + 1, 1, 1, system) - serialOf(from.year, 1, 1, system)) / years;
  const hasLeapDay = [from.year, to.year].some((year) => {
    const leapDay = serialOf(year, 2, 29, system);
    return daysInMonth(year, 2) === 29 && start <= leapDay && leapDay <= end;
  });
  return hasLeapDay ? 366 : 365;
}

export const INTERVALS: Definitions = {
  DAYS: define([day, day], (end, start) => end - start),
  DAYS360: define([day, day, omittable(truth, false)], (start, end, isEuropean, { book }) =>
    days360(dateOf(start, book.dateSystem), dateOf(end, book.dateSystem), isEuropean),
  ),
  YEARFRAC: define(
    [strictDate, strictDate, omittable(strictInteger, 0)],
    (one, other, basis, { book }) => {
      const [start, end] = [Math.min(one, other), Math.max(one, other)];
      const { dateSystem } = book;
      if (basis === 0 || basis === 4) {
        return days360(dateOf(start, dateSystem), dateOf(end, dateSystem), basis === 4, true) / 360;
      }
      if (basis === 1) return (end - start) / yearLength(start, end, dateSystem);
      return basis === 2 || basis === 3 ? (end - start) / (basis === 2 ? 360 : 365) : NUM_ERROR;
    },
  ),
  DATEDIF: define([day, day, text], (start, end, unit, { book: { dateSystem } }) => {
    if (start > end) return NUM_ERROR;
    const [from, to] = [dateOf(start, dateSystem), dateOf(end, dateSystem)];
    const isMonthShort = to.day < from.day;
    const months = (to.year - from.year) * 12 + to.month - from.month - Number(isMonthShort);
    const years = Math.floor(months / 12);
    switch (unit.toUpperCase()) {
      case 'Y':
        return years;
      case 'M':
        return months;
      case 'D':
        return end - start;
      case 'YM':
        return months % 12;
      case 'MD':
        return end - serialOf(to.year, to.month - Number(isMonthShort), from.day, dateSystem);
      case 'YD': {
        // If the answer depends on which year's leap day is counted, Excel's choice is erratic.
        const inLastYear = end - serialOf(from.year + years, from.month, from.day, dateSystem);
        const inFirstYear = serialOf(to.year - years, to.month, to.day, dateSystem) - start;
        return inLastYear === inFirstYear ? inLastYear : unknown();
      }
      default:
        return NUM_ERROR;
    }
  }),
};
