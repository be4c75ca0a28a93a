import { Moment } from '../../data/moment.ts';
import { readMoment } from '../../data/read-moment.ts';
import { isTimeZone } from '../../data/time-zone.ts';
import { excerpt } from '../../messages/expression.ts';
import { unknownTimeZone } from '../../messages/template.ts';
import { type Cause, cause } from '../../problems/cause.ts';
import { FillError } from '../../problems/errors.ts';
import { defineCommand, type Display, fromText } from './define.ts';

/** Where `$DATE` becomes text, a date-time reads to the minute. Its serial keeps the seconds. */
class ShownToTheMinute extends Moment {
  override toString(): string {
    return super.toString().replace(/(?<= \d\d:\d\d):\d\d$/, '');
  }
}

export const DATE = defineCommand('DATE', asDate);

export function asDate(timeZone?: string): Display {
  if (timeZone !== undefined && !isTimeZone(timeZone))
    throw new FillError(unknownTimeZone(timeZone));
  return fromText((text, { report }) => {
    if (text.trim() === '') return { value: '' };
    const moment = readMoment(text, timeZone ?? report.timeZone);
    if (!moment) throw new FillError(notADate(text));
    return { value: new ShownToTheMinute(moment.kind, moment.ms) };
  });
}

function notADate(text: string): Cause {
  return cause(
    'not-a-date',
    {
      ja: `「${excerpt(text)}」は日付や時刻として読めません。`,
      en: `"${excerpt(text)}" cannot be read as a date or a time.`,
    },
    {
      ja: 'レコードの値を 2026-04-05 のように直すか、文字のまま出すには $(フィールドコード) を使ってください。',
      en: "Correct the record's value to the form 2026-04-05, or use $(field code) to show it as text.",
    },
  );
}
