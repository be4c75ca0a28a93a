// Everything here is wall-clock milliseconds, as in a Moment, so only Date's UTC side is used.

import type { Decimal } from 'decimal.js';
import { ERAS, Moment } from '../../data/moment.ts';
import { beforeMeiji, pastTheCalendar } from '../../messages/expression.ts';
import { FillError } from '../../problems/errors.ts';
import { DAY } from '../../util/time-units.ts';
import { fromSerial, toSerial } from '../../xlsx/serial.ts';
import { decimal } from '../decimal.ts';

export interface CivilDate {
  readonly year: number;
  /** January is 1. */
  readonly month: number;
  readonly day: number;
}

export function civilDate(ms: number): CivilDate {
  const date = new Date(ms);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

/** A month or a day past its range rolls over, so day 0 is the last of the month before. */
export function startOfDay(year: number, month: number, day: number): number {
  return new Date(0).setUTCFullYear(year, month - 1, day);
}

export function clockOf(ms: number): number {
  return ((ms % DAY) + DAY) % DAY;
}

export function midnightOf(ms: number): number {
  return ms - clockOf(ms);
}

/** Sunday is 0. */
export function dayOfWeek(ms: number): number {
  return (((Math.floor(ms / DAY) + 4) % 7) + 7) % 7;
}

/** If the resulting month is too short for the day, the result is that month's last day. */
export function addMonths(ms: number, months: number): number {
  const { year, month, day } = civilDate(ms);
  return Math.min(startOfDay(year, month + months, day), startOfDay(year, month + months + 1, 0));
}

export function daysBetween(from: number, to: number): number {
  return (midnightOf(to) - midnightOf(from)) / DAY;
}

/** Weeks begin on Sunday, and the one that holds `first` is week 1. */
export function weekNumber(first: number, ms: number): number {
  return Math.floor((daysBetween(first, ms) + dayOfWeek(first)) / 7) + 1;
}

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

interface EraYear {
  readonly name: string;
  readonly letter: string;
  readonly year: number;
}

/** The Japanese era of a wall-clock time, and the year within it. Undefined before Meiji. */
export function findEraYear(ms: number): EraYear | undefined {
  const era = ERAS.find(({ start }) => start <= ms);
  if (!era) return undefined;
  const year = civilDate(ms).year - civilDate(era.start).year + 1;
  return { name: era.name, letter: era.letter, year };
}

export function eraYearOf(ms: number): EraYear {
  const found = findEraYear(ms);
  if (!found) throw new FillError(beforeMeiji());
  return found;
}
