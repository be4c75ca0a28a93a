import type { Decimal } from 'decimal.js';
import { Moment } from '../../data/moment.ts';
import { pastTheCalendar } from '../../messages/expression.ts';
import { FillError } from '../../problems/errors.ts';
import { DAY } from '../../util/time-units.ts';
import { fromSerial, toSerial } from '../../xlsx/serial.ts';
import { decimal } from '../decimal.ts';
import { civilDate, clockOf, midnightOf } from './days.ts';

/** The day after 9999-12-31. */
const SERIAL_END = 2_958_466;

export function dateAt(ms: number): Moment {
  return new Moment('date', midnightOf(onTheCalendar(ms)));
}

export function dateTimeAt(ms: number): Moment {
  return new Moment('datetime', onTheCalendar(ms));
}

export function timeAt(ms: number): Moment {
  return new Moment('time', clockOf(ms));
}

export function onTheCalendar(ms: number, firstYear = 1): number {
  // Far past the range the year is NaN, which fails both tests.
  const { year } = civilDate(ms);
  if (year >= firstYear && year <= 9999) return ms;
  throw new FillError(pastTheCalendar(firstYear));
}

/**
 * Expressions use the 1900 date system in every workbook, as Wagby does. A time is a fraction of a
 * day.
 */
export function momentToSerial(moment: Moment): Decimal {
  if (moment.kind === 'time') return decimal(moment.ms).dividedBy(DAY);
  const day = decimal(toSerial(midnightOf(moment.ms), 1900));
  return moment.kind === 'date' ? day : day.plus(decimal(clockOf(moment.ms)).dividedBy(DAY));
}

export function serialToMoment(serial: Decimal): Moment | undefined {
  const days = serial.toNumber();
  if (days < 0 || days >= SERIAL_END) return undefined;
  if (days < 1) return new Moment('time', Math.round(days * DAY));
  return new Moment(Number.isInteger(days) ? 'date' : 'datetime', fromSerial(days, 1900));
}
