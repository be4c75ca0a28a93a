import { Moment } from '../../data/moment.ts';
import { readMoment } from '../../data/read-moment.ts';
import { isTimeZone } from '../../data/time-zone.ts';
import { unknownTimeZone, unreadableDate } from '../../messages/template.ts';
import { FillError } from '../../problems/errors.ts';
import { type CommandDisplay, defineCommand, fromText } from './define.ts';

/**
 * When `$DATE` becomes text, a date-time is shown to the minute. Its serial number keeps the
 * seconds.
 */
class ShownToTheMinute extends Moment {
  override toString(): string {
    return super.toString().replace(/(?<= \d\d:\d\d):\d\d$/, '');
  }
}

export const DATE = defineCommand('DATE', asDate);

export function asDate(timeZone?: string): CommandDisplay {
  if (timeZone !== undefined && !isTimeZone(timeZone))
    throw new FillError(unknownTimeZone(timeZone));
  return fromText((text, { report }) => {
    if (text.trim() === '') return { value: '' };
    const moment = readMoment(text, timeZone ?? report.timeZone);
    if (!moment) throw new FillError(unreadableDate(text));
    return { value: new ShownToTheMinute(moment.kind, moment.ms) };
  });
}
