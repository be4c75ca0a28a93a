import { DAY } from '../util/time-units.ts';

const UNIX_EPOCH = { 1900: 25_569, 1904: 24_107 };
/** The 1900 system counts a 29 February 1900 that never was. */
const FIRST_OF_MARCH_1900 = 61;

export type DateSystem = 1900 | 1904;

/** Excel's serial for a wall-clock time, given in milliseconds since 1970-01-01. */
export function toSerial(wallClock: number, system: DateSystem): number {
  const serial = (wallClock + UNIX_EPOCH[system] * DAY) / DAY;
  return system === 1900 && serial < FIRST_OF_MARCH_1900 ? serial - 1 : serial;
}

export function fromSerial(serial: number, system: DateSystem): number {
  const days = system === 1900 && serial < FIRST_OF_MARCH_1900 ? serial + 1 : serial;
  return Math.round((days - UNIX_EPOCH[system]) * DAY);
}
