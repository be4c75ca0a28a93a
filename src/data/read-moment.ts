import { calendarDay, ERAS, Moment } from './moment.ts';
import { momentAt } from './time-zone.ts';

/** The year before each era's first, by the era's name, its first kanji and its letter. */
const YEAR_ZERO: ReadonlyMap<string, number> = new Map(
  ERAS.flatMap(({ name, letter, start }) =>
    [name, name.charAt(0), letter].map(
      (key) => [key, new Date(start).getUTCFullYear() - 1] as const,
    ),
  ),
);

const YEAR = `(?:(\\d{4})|(${[...YEAR_ZERO.keys()].join('|')})\\.?(\\d\\d?|元))`;
const DATE = new RegExp(
  `^${YEAR} ?[-/.年] ?(\\d\\d?) ?[-/.月] ?(\\d\\d?)日?(?: ?\\(.\\))?(?:[T ]*(.+))?$`,
);
const TIME = /^(-)?(\d+)[:時](?:([0-5]?\d)(?:[:分](?:([0-5]?\d(?:\.\d+)?)秒?)?)?)?$/;
const ZONE = /(?:Z|[+-](?:[01]\d|2[0-3]):?[0-5]\d)$/;
const LONGEST = 100;

/**
 * Reads a date, time or duration as kintone stores it or as people type it: `2026/4/5`,
 * `令和8年4月5日`, `25:01`. Only a date-time that names its own zone is converted.
 */
export function readMoment(typed: string, timeZone: string): Moment | undefined {
  if (typed.trim().length > LONGEST) return undefined;
  const text = typed.normalize('NFKC').trim().toUpperCase();
  const date = DATE.exec(text);
  if (!date) {
    const time = readClock(text);
    return time === undefined ? undefined : new Moment('time', time);
  }
  const [, western, era = '', eraYear, month, day, clock] = date;
  const year = western
    ? Number(western)
    : (YEAR_ZERO.get(era) ?? 0) + (eraYear === '元' ? 1 : Number(eraYear));
  const midnight = calendarDay(year, Number(month), Number(day));
  if (midnight === undefined) return undefined;
  if (clock === undefined) return new Moment('date', midnight);

  const zone = ZONE.exec(clock)?.[0];
  const time = readClock(clock.replace(ZONE, ''));
  if (time === undefined || time < 0) return undefined;
  if (zone === undefined) return new Moment('datetime', midnight + time);
  return momentAt(midnight + time - momentAt(0, zone).ms, timeZone);
}

function readClock(text: string): number | undefined {
  const match = TIME.exec(text);
  if (!match) return undefined;
  const [, minus, hours, minutes = 0, seconds = 0] = match;
  const ms = Math.round(((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000);
  return minus ? -ms : ms;
}
