// Everything here is wall-clock milliseconds, as in a Moment, so only Date's UTC side is used.

import { DAY } from '../../util/time-units.ts';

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
