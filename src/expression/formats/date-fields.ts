import { momentAt } from '../../data/time-zone.ts';
import { DAY, HOUR, MINUTE, SECOND } from '../../util/time-units.ts';
import {
  civilDate,
  clockOf,
  dayOfWeek,
  daysBetween,
  startOfDay,
  weekNumber,
} from '../calendar/days.ts';

/** Writes one pattern letter, repeated `count` times. A number is padded to that count. */
export type DateField = (ms: number, count: number, timeZone: string) => string | number;

const month: DateField = (ms, count) =>
  count > 2 ? `${civilDate(ms).month}月` : civilDate(ms).month;
const year: DateField = (ms, count) =>
  count === 2 ? civilDate(ms).year % 100 : civilDate(ms).year;

/** The letters of Java's SimpleDateFormat that need a date. Their words are always Japanese. */
export const DATE_FIELDS: Readonly<Record<string, DateField>> = {
  G: () => '西暦',
  y: year,
  Y: (ms, count, timeZone) => year(saturdayOf(ms), count, timeZone),
  M: month,
  L: month,
  w: (ms) => weekNumber(newYearOf(saturdayOf(ms)), ms),
  W: (ms) => weekNumber(ms - (civilDate(ms).day - 1) * DAY, ms),
  D: (ms) => daysBetween(newYearOf(ms), ms) + 1,
  d: (ms) => civilDate(ms).day,
  F: (ms) => Math.ceil(civilDate(ms).day / 7),
  E: (ms, count) => '日月火水木金土'.charAt(dayOfWeek(ms)) + (count > 3 ? '曜日' : ''),
  u: (ms) => dayOfWeek(ms) || 7,
};

export const TIME_FIELDS: Readonly<Record<string, DateField>> = {
  a: (ms) => (hourOf(ms) < 12 ? '午前' : '午後'),
  H: hourOf,
  k: (ms) => hourOf(ms) || 24,
  K: (ms) => hourOf(ms) % 12,
  h: (ms) => hourOf(ms) % 12 || 12,
  m: (ms) => Math.floor(clockOf(ms) / MINUTE) % 60,
  s: (ms) => Math.floor(clockOf(ms) / SECOND) % 60,
  S: (ms) => clockOf(ms) % SECOND,
  z: (ms, count, timeZone) => {
    if (!/^(JST|Asia\/Tokyo)$/i.test(timeZone)) return `GMT${offsetAt(ms, timeZone)}`;
    return count > 3 ? '日本標準時' : 'JST';
  },
  Z: (ms, _, timeZone) => offsetAt(ms, timeZone).replace(':', ''),
  X: (ms, count, timeZone) => {
    const offset = offsetAt(ms, timeZone);
    if (offset === '+00:00') return 'Z';
    return count > 2 ? offset : offset.replace(':', '').slice(0, count * 2 + 1);
  },
};

function hourOf(ms: number): number {
  return Math.floor(clockOf(ms) / HOUR);
}

function newYearOf(ms: number): number {
  return startOfDay(civilDate(ms).year, 1, 1);
}

/** A week belongs to the year in which it ends. */
function saturdayOf(ms: number): number {
  return ms + (6 - dayOfWeek(ms)) * DAY;
}

/**
 * Gives an offset such as `+09:00`. It takes two steps, as the instant must first be estimated from
 * the wall clock.
 */
function offsetAt(ms: number, timeZone: string): string {
  const instant = 2 * ms - momentAt(ms, timeZone).ms;
  const offset = momentAt(instant, timeZone).ms - instant;
  return (offset < 0 ? '-' : '+') + new Date(Math.abs(offset)).toISOString().slice(11, 16);
}
