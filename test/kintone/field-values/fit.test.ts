import fc from 'fast-check';
import { Moment } from '../../../src/data/moment.ts';
import { momentAt } from '../../../src/data/time-zone.ts';
import { decimal } from '../../../src/expression/decimal.ts';
import { isFillable } from '../../../src/kintone/field-values/fillable.ts';
import { fit } from '../../../src/kintone/field-values/fit.ts';
import { packValue, unpackValue } from '../../../src/plugin/hand-over/parcel.ts';

const options = { 通常: {}, '至急, 当日': {}, ＶＩＰ: {} };
const at = (text: string) => new Moment('datetime', Date.parse(`${text}Z`));

/** Goes through JSON first, as a handed-over value does. */
function into(type: string, value: any, field: any = {}, more: any = {}) {
  const arrived = unpackValue(JSON.parse(JSON.stringify(packValue(value))));
  return fit({ value: arrived, timeZone: 'Asia/Tokyo', ...more }, { type, options, ...field });
}

test.each<[string, any, any]>([
  ['SINGLE_LINE_TEXT', '00123', '00123'],
  ['SINGLE_LINE_TEXT', 'one line\r\n', 'one line'],
  ['SINGLE_LINE_TEXT', decimal('1e21'), '1000000000000000000000'],
  ['SINGLE_LINE_TEXT', ['a', 'b'], 'a,b'],
  ['SINGLE_LINE_TEXT', at('2026-04-05T15:31:00'), '2026-04-05 15:31'],
  ['MULTI_LINE_TEXT', 'a\nb', 'a\nb'],
  ['RICH_TEXT', '<b>&\n\nx', '<div>&lt;b&gt;&amp;</div><div><br></div><div>x</div>'],
  ['NUMBER', '１，２３４円', '1234'],
  ['NUMBER', '▲5', '-5'],
  ['NUMBER', decimal('123456789012345678901234567890'), '123456789012345678901234567890'],
  ['NUMBER', decimal(1).div(3), '0.333333333333333'],
  ['NUMBER', ['7'], '7'],
  ['DATE', '令和8年4月5日', '2026-04-05'],
  ['DATE', '2026-04-04T15:00:00Z', '2026-04-05'],
  ['DATE', at('2026-04-05T23:59:00'), '2026-04-05'],
  ['TIME', '9時5分', '09:05'],
  ['TIME', at('2026-04-05T15:31:45'), '15:31'],
  ['DATETIME', '2026/4/5', '2026-04-04T15:00:00Z'],
  ['DATETIME', at('2026-04-05T15:31:45'), '2026-04-05T06:31:00Z'],
  ['DROP_DOWN', 'vip ', 'ＶＩＰ'],
  ['RADIO_BUTTON', ['通常'], '通常'],
  ['CHECK_BOX', '通常、VIP,通常', ['通常', 'ＶＩＰ']],
  ['MULTI_SELECT', ['至急, 当日', '通常'], ['至急, 当日', '通常']],
  ['GROUP_SELECT', 'a, b', ['a', 'b'].map((code) => ({ code, name: code }))],
  ['NUMBER', null, ''],
  ['NUMBER', decimal(0), '0'],
  ['DATE', '', null],
  ['USER_SELECT', [], []],
  ['CHECK_BOX', [''], []],
])('%s takes %j', (type, value, expected) => {
  expect(into(type, value)).toEqual(expected);
});

test.each<[string, any, any, string]>([
  ['NUMBER', '1,23', {}, 'is not a number'],
  ['NUMBER', true, {}, 'is not a number'],
  ['NUMBER', at('2026-04-05T00:00:00'), {}, 'is not a number'],
  ['NUMBER', ['1', '234'], {}, 'several values'],
  ['NUMBER', '-1', { minValue: '0' }, 'below the minimum, 0'],
  ['NUMBER', '100.01', { maxValue: '100' }, 'above the maximum, 100'],
  ['SINGLE_LINE_TEXT', 'a\nb', {}, 'several lines'],
  ['SINGLE_LINE_TEXT', '𠮷田屋', { maxLength: '2' }, 'longer than 2'],
  ['SINGLE_LINE_TEXT', '𠮷', { minLength: '2' }, 'shorter than 2'],
  ['LINK', 'javascript:alert(1)', { protocol: 'WEB' }, 'kind of address'],
  ['LINK', 'nobody', { protocol: 'MAIL' }, 'kind of address'],
  ['DATE', '2026-02-30', {}, 'is not a date'],
  ['DATE', decimal(46000), {}, 'is not a date'],
  ['DATETIME', '15:31', {}, 'is not a date'],
  ['TIME', '25:01', {}, 'is not a time of day'],
  ['TIME', '2026-04-05', {}, 'is not a time of day'],
  ['DROP_DOWN', 'constructor', {}, 'not one of the choices'],
  ['DROP_DOWN', 'ab', { options: { AB: {}, ａｂ: {} } }, 'not one of the choices'],
  ['CHECK_BOX', ['通常', '保留'], {}, '"保留" is not one of the choices'],
])('%s refuses %j %j', (type, value, field, reason) => {
  expect(() => into(type, value, field)).toThrow(reason);
});

describe('a plain copy of a field', () => {
  const copy = (type: string, original: any) => into(type, 'text', {}, { original });
  const user = { code: 'sato', name: '佐藤' };

  test('keeps formatting, names and the exact instant', () => {
    const instant = '2026-11-01T06:30:00Z';
    expect(copy('RICH_TEXT', { type: 'RICH_TEXT', value: '<b>text</b>' })).toBe('<b>text</b>');
    expect(copy('USER_SELECT', { type: 'CREATOR', value: user })).toEqual([user]);
    expect(copy('DATETIME', { type: 'DATETIME', value: instant })).toBe(instant);
  });

  test('does not take a user for a department', () => {
    expect(() => copy('ORGANIZATION_SELECT', { type: 'USER_SELECT', value: [user] })).toThrow(
      'not of the kind',
    );
  });
});

test('a date-time reads the same on its clock afterwards, on the days that clocks change too', () => {
  const changes = ['2026-03-08', '2026-11-01', '2026-04-05', '2026-10-04'].map(Date.parse);
  fc.assert(
    fc.property(
      fc.constantFrom('America/New_York', 'Australia/Lord_Howe', 'Asia/Kolkata'),
      fc.constantFrom(...changes),
      fc.integer({ min: -1500, max: 1500 }),
      (timeZone, day, minutes) => {
        const wall = momentAt(day + minutes * 60_000, timeZone);
        const stored = into('DATETIME', wall, {}, { timeZone }) as string;
        expect(momentAt(Date.parse(stored), timeZone)).toEqual(wall);
      },
    ),
    { seed: 7, numRuns: 300 },
  );
});

test('a time that the clocks skip is refused', () => {
  expect(() => into('DATETIME', '2026-03-08 02:30', {}, { timeZone: 'America/New_York' })).toThrow(
    'does not occur',
  );
});

test('calculated fields, files and what a lookup copies are not fillable', () => {
  const form: any = {
    key: { type: 'NUMBER', lookup: { fieldMappings: [{ field: 'copied' }] } },
    copied: { type: 'SINGLE_LINE_TEXT' },
    typed: { type: 'SINGLE_LINE_TEXT', expression: '' },
    joined: { type: 'SINGLE_LINE_TEXT', expression: 'typed & copied' },
    sum: { type: 'CALC' },
    files: { type: 'FILE' },
  };
  const fillable = [...Object.keys(form), 'gone'].filter((code) => isFillable(code, form));
  expect(fillable).toEqual(['key', 'typed']);
});
