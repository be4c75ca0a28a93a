import { type DateSystem, fromSerial, toSerial } from '../../xlsx/serial.ts';

export interface CalendarDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

export const SECONDS_A_DAY = 86_400;
/** How much smaller a date's serial is in the 1904 system. */
export const DAYS_BEFORE_1904 = 1462;
const LAST_DAY = 2_958_465;

export function isDateSerial(serial: number, system: DateSystem): boolean {
  return serial >= 0 && serial < LAST_DAY + 1 - (system === 1904 ? DAYS_BEFORE_1904 : 0);
}

/** Excel rounds to the second before it takes the day. */
export function wholeDay(serial: number): number {
  return Math.floor(Math.round(serial * SECONDS_A_DAY) / SECONDS_A_DAY);
}

export function dateOf(serial: number, system: DateSystem): CalendarDate {
  const days = wholeDay(serial);
  // These two dates exist only in Excel.
  if (system === 1900 && days === 0) return { year: 1900, month: 1, day: 0 };
  if (system === 1900 && days === 60) return { year: 1900, month: 2, day: 29 };
  const date = new Date(fromSerial(days, system));
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

/** Months and days beyond their range carry over. */
export function serialOf(year: number, month: number, day: number, system: DateSystem): number {
  return toSerial(Date.UTC(year, month - 1, 1), system) + day - 1;
}

export function daysInMonth(year: number, month: number): number {
  return serialOf(year, month + 1, 1, 1900) - serialOf(year, month, 1, 1900);
}

/** Sunday is 0. */
export function weekdayOf(serial: number, system: DateSystem): number {
  return (wholeDay(serial) + (system === 1904 ? 5 : 6)) % 7;
}
