import { HOUR, MINUTE, SECOND } from '../util/time-units.ts';
import { Moment } from './moment.ts';

export const DEFAULT_TIME_ZONE = 'Asia/Tokyo';

/** Milliseconds to add to an instant to get the wall clock's reading. */
type Offset = (instant: number) => number;

const offsets = new Map<string, Offset>();

/** Takes IANA names, `UTC`, `JST`, and offsets such as `GMT+1:00` or `+09:00`. */
export function isTimeZone(name: string): boolean {
  return offsetOf(name) !== undefined;
}

/**
 * Returns what a clock in that zone shows at that instant. The zone must have passed `isTimeZone`.
 */
export function momentAt(instant: number, timeZone: string): Moment {
  const offset = offsetOf(timeZone);
  if (!offset) throw new RangeError(`Unknown time zone: ${timeZone}`);
  return new Moment('datetime', instant + offset(instant));
}

function offsetOf(name: string): Offset | undefined {
  const offset = offsets.get(name) ?? readZone(name);
  if (offset) offsets.set(name, offset);
  return offset;
}

function readZone(name: string): Offset | undefined {
  // Intl takes tens of milliseconds to start. Japan has had no summer time since 1951.
  if (/^(JST|Asia\/Tokyo)$/i.test(name)) return () => 9 * HOUR;
  const fixed = fixedOffset(name);
  if (fixed !== undefined) return () => fixed;
  try {
    const format = new Intl.DateTimeFormat('en-US', { timeZone: name, timeZoneName: 'longOffset' });
    return (instant) => fixedOffset(format.format(instant).replace(/^.*GMT/, 'GMT')) ?? 0;
  } catch {
    return undefined;
  }
}

function fixedOffset(name: string): number | undefined {
  if (/^(GMT|UTC|Z)$/i.test(name)) return 0;
  const match = /^(?:GMT|UTC)?\s*([+-])(\d\d?)(?::?([0-5]\d))?(?::(\d\d))?$/i.exec(name);
  if (!match || Number(match[2]) > 23) return undefined;
  const [, sign, hours, minutes = 0, seconds = 0] = match;
  const size = Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND;
  return sign === '-' ? -size : size;
}
