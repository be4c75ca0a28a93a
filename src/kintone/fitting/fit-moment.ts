import { Moment } from '../../data/moment.ts';
import { readMoment } from '../../data/read-moment.ts';
import { momentAt } from '../../data/time-zone.ts';
import { toText } from '../../expression/convert.ts';
import type { Value } from '../../expression/value.ts';
import { FillError } from '../../problems/errors.ts';
import { DAY, MINUTE } from '../../util/time-units.ts';
import { notDate, notOnTheClock, notTime } from './causes.ts';

export function fitDate(value: Value, timeZone: string): string {
  return isoText(dayOf(value, timeZone).ms).slice(0, 10);
}

export function fitTime(value: Value, timeZone: string): string {
  const moment = momentOf(value, timeZone);
  const isClock = moment?.kind === 'time' && moment.ms >= 0 && moment.ms < DAY;
  if (!isClock && moment?.kind !== 'datetime') throw new FillError(notTime(toText(value)));
  return isoText(moment.ms).slice(11, 16);
}

/** kintone keeps an instant, in whole minutes. A date alone means its midnight. */
export function fitDateTime(value: Value, timeZone: string): string {
  const wall = Math.floor(dayOf(value, timeZone).ms / MINUTE) * MINUTE;
  // The clocks may change on this day, so the offsets before and after it are both tried.
  const instant = [wall - DAY, wall + DAY]
    .map((near) => wall - (momentAt(near, timeZone).ms - near))
    .find((candidate) => momentAt(candidate, timeZone).ms === wall);
  if (instant === undefined) throw new FillError(notOnTheClock(toText(value), timeZone));
  return `${isoText(instant).slice(0, 19)}Z`;
}

function dayOf(value: Value, timeZone: string): Moment {
  const moment = momentOf(value, timeZone);
  const hasDay = moment && moment.kind !== 'time' && /^\d{4}-/.test(isoText(moment.ms));
  if (!hasDay) throw new FillError(notDate(toText(value)));
  return moment;
}

function momentOf(value: Value, timeZone: string): Moment | undefined {
  if (value instanceof Moment) return value;
  return typeof value === 'string' ? readMoment(value, timeZone) : undefined;
}

function isoText(ms: number): string {
  return new Date(ms).toISOString();
}
