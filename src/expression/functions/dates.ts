import type { Moment } from '../../data/moment.ts';
import { endBeforeStart } from '../../messages/expression.ts';
import { FillError } from '../../problems/errors.ts';
import { DAY } from '../../util/time-units.ts';
import { toSerial } from '../../xlsx/serial.ts';
import {
  addBusinessDays,
  countBusinessDays,
  daysFrom,
  isHoliday,
} from '../calendar/business-days.ts';
import {
  addMonths,
  type CivilDate,
  civilDate,
  dateAt,
  dayOfWeek,
  daysBetween,
  eraYearOf,
  midnightOf,
  onTheCalendar,
  startOfDay,
  weekNumber,
} from '../calendar/days.ts';
import { isBlank } from '../convert.ts';
import { decimal } from '../decimal.ts';
import type { Environment, Value } from '../value.ts';
import {
  checked,
  givenDate,
  integerFrom,
  keyword,
  toDate,
  toInteger,
  unconverted,
  unlessBlank,
} from './argument-readers.ts';
import { defineFunction, type FunctionDefinition, type Functions } from './define.ts';

const FIRST_SERIAL_YEAR = 1900;
const UNITS = ['Y', 'M', 'D', 'YM', 'YD', 'MD'] as const;

const moveMonths = defineFunction([givenDate, toInteger], [], ([{ ms }, count]) =>
  dateAt(addMonths(ms, count)),
);
const datePart = unlessBlank(unconverted);

export const DATE_FUNCTIONS: Functions = {
  TODAY: defineFunction([], [], (_, { now }) => dateAt(now.ms)),
  DATEVALUE: defineFunction([givenDate], [], ([{ ms }]) => dateAt(ms)),
  TODATE: defineFunction([givenDate], [], ([{ ms }]) => dateAt(ms)),
  DATE: { ...defineFunction([datePart], [datePart, datePart], serialOfDay), eitherEnd: true },
  DATESTRING: defineFunction([givenDate], [], ([{ ms }]) => eraDate(ms)),

  YEAR: numberFromDate(({ year }) => year),
  MONTH: numberFromDate(({ month }) => month),
  DAY: numberFromDate(({ day }) => day),
  FISCALYEAR: numberFromDate(({ year, month }) => (month < 4 ? year - 1 : year)),
  WEEKNUM: numberFromDate(({ year }, ms) => weekNumber(startOfDay(year, 1, 1), ms)),
  WEEKDAY: defineFunction([unconverted], [integerFrom(1, 3)], ([value, type = 1], environment) => {
    // This is the only date function for which Wagby's manual gives a result for a blank date.
    if (isBlank(value)) return decimal(-1);
    const fromSunday = dayOfWeek(toDate(value, environment).ms);
    return decimal(type === 1 ? fromSunday + 1 : ((fromSunday + 6) % 7) + (type === 2 ? 1 : 0));
  }),

  BOMONTH: dayOfMonth(0, 1),
  EOMONTH: dayOfMonth(1, 0),
  EDATE: moveMonths,
  MOVEMONTH: moveMonths,
  MOVEYEAR: defineFunction([givenDate, toInteger], [], ([{ ms }, years]) =>
    dateAt(addMonths(ms, 12 * years)),
  ),
  MOVEDAY: defineFunction([givenDate, toInteger], [], ([{ ms }, days]) => dateAt(ms + days * DAY)),
  WORKDAY: defineFunction([givenDate, toInteger], [], ([{ ms }, days]) =>
    dateAt(addBusinessDays(ms, days)),
  ),

  NETWORKDAYS: defineFunction([givenDate, givenDate], [], ([from, to]) =>
    decimal(countBusinessDays(from.ms, to.ms)),
  ),
  ISHOLIDAY: defineFunction([givenDate], [], ([{ ms }]) => isHoliday(ms)),
  DATERANGE: defineFunction([givenDate, givenDate], [], ([from, to]) => {
    checkOrder(from, to);
    return daysFrom(from.ms, to.ms).map(dateAt);
  }),
  DATEDIF: defineFunction([givenDate, givenDate, checked(keyword(UNITS))], [], ([from, to, unit]) =>
    decimal(difference(from, to, unit)),
  ),
};

function numberFromDate(read: (civil: CivilDate, ms: number) => number): FunctionDefinition {
  return defineFunction([givenDate], [], ([{ ms }]) => decimal(read(civilDate(ms), ms)));
}

function dayOfMonth(monthsAhead: number, day: number): FunctionDefinition {
  return defineFunction([givenDate], [toInteger], ([{ ms }, months = 0]) => {
    const { year, month } = civilDate(ms);
    return dateAt(startOfDay(year, month + months + monthsAhead, day));
  });
}

function serialOfDay(
  [first, month, day]: [Value, Value?, Value?],
  environment: Environment,
): Value {
  if (month === undefined || day === undefined) {
    const { ms } = toDate(first, environment);
    return decimal(toSerial(midnightOf(onTheCalendar(ms, FIRST_SERIAL_YEAR)), 1900));
  }
  onTheCalendar(startOfDay(toInteger(first), toInteger(month), toInteger(day)), FIRST_SERIAL_YEAR);
  // Counting from the month's first day keeps Excel's 29 February 1900.
  return decimal(
    toSerial(startOfDay(toInteger(first), toInteger(month), 1), 1900) + toInteger(day) - 1,
  );
}

function eraDate(ms: number): string {
  const { name, year } = eraYearOf(ms);
  const { month, day } = civilDate(ms);
  const padded = (number: number): string => String(number).padStart(2, '0');
  return `${name}${year === 1 ? '元' : padded(year)}年${padded(month)}月${padded(day)}日`;
}

function checkOrder(start: Moment, end: Moment): void {
  if (daysBetween(start.ms, end.ms) < 0)
    throw new FillError(endBeforeStart(start.toString(), end.toString()));
}

function difference(start: Moment, end: Moment, unit: (typeof UNITS)[number]): number {
  checkOrder(start, end);
  const from = civilDate(start.ms);
  const to = civilDate(end.ms);
  const months = (to.year - from.year) * 12 + to.month - from.month - (to.day < from.day ? 1 : 0);
  switch (unit) {
    case 'Y':
      return Math.floor(months / 12);
    case 'M':
      return months;
    case 'D':
      return daysBetween(start.ms, end.ms);
    case 'YM':
      return months % 12;
    case 'YD':
      return daysBetween(addMonths(start.ms, months - (months % 12)), end.ms);
    case 'MD':
      return daysBetween(addMonths(start.ms, months), end.ms);
  }
}
