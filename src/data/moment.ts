import { DAY } from '../util/time-units.ts';

/** A date, a time or both, as a wall clock shows them. It has no time zone. */
export class Moment {
  readonly kind: 'date' | 'time' | 'datetime';
  /**
   * Milliseconds since 1970-01-01 00:00 on that clock. A time counts from midnight, and may pass 24
   * hours.
   */
  readonly ms: number;

  constructor(kind: Moment['kind'], ms: number) {
    this.kind = kind;
    this.ms = ms;
  }

  /** `2026-04-05`, `15:31` or `2026-04-05 15:31`, with seconds only where there are any. */
  toString(): string {
    if (this.kind === 'time') return clockText(this.ms);
    const day = new Date(this.ms).toISOString().slice(0, 10);
    return this.kind === 'date' ? day : `${day} ${clockText(((this.ms % DAY) + DAY) % DAY)}`;
  }
}

function clockText(ms: number): string {
  const seconds = Math.floor(Math.abs(ms) / 1000);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  if (seconds % 60 !== 0) parts.push(seconds % 60);
  return (ms < 0 ? '-' : '') + parts.map((part) => String(part).padStart(2, '0')).join(':');
}

/** The wall-clock milliseconds of a day, or undefined if the calendar has no such day. */
export function calendarDay(year: number, month: number, day: number): number | undefined {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() : undefined;
}

/** Japan's eras, the latest first, each with the wall-clock time at which it began. */
export const ERAS = [
  { name: '令和', letter: 'R', start: Date.UTC(2019, 4, 1) },
  { name: '平成', letter: 'H', start: Date.UTC(1989, 0, 8) },
  { name: '昭和', letter: 'S', start: Date.UTC(1926, 11, 25) },
  { name: '大正', letter: 'T', start: Date.UTC(1912, 6, 30) },
  { name: '明治', letter: 'M', start: Date.UTC(1868, 0, 1) },
];
