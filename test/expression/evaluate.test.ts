import { toText } from '../../src/expression/convert.ts';
import { evaluateExpression } from '../../src/expression/evaluate.ts';
import { parseExpression } from '../../src/expression/parse.ts';
import { cases, causeOf, environmentWith, fails, NOT_NUMBER, TOO_LONG } from './support.ts';

cases('decimal arithmetic', {
  'qty * price': 3.3,
  '0.1 + 0.2 == 0.3': true,
  '1 / 3': 0.333333333333333,
  '2 / 3': 0.666666666666667,
  '1 / 3 * 3': 1,
  '1 / 3 * 3 == 1': true,
  '1 / 3 * 3 - 1': 0,
  '1 / 3 * 3 % 1': 0,
  'INT(100 / 3 * 3)': 100,
  'ROUNDUP(2 / 3 * 3, 0)': 2,
  '"" & 2 / 3': '0.666666666666667',
  '"" & 123456789012345678901234567890 + 0.01': '123456789012345678901234567890.01',
  '"" & 1e21 & " " & 1e-7': '1000000000000000000000 0.0000001',
  '0 * -1': 0,
  '"１，２００円" * 2': 2400,
  'blank + 1': 1,
  'blank * 5 - blank': 0,
  '-blank': 0,
  '1 / 0': fails('division-by-zero'),
  '1 % blank': fails('division-by-zero'),
  '1 / (1 / 3 * 3 - 1)': fails('division-by-zero'),
  'name * 2': NOT_NUMBER,
  'true + 1': NOT_NUMBER,
  'items.price * 2': fails('list-as-one-value'),
  '1e99 * 10': fails('number-too-large'),
  '1e100': fails('number-too-large'),
});

test('a long exact result keeps every digit', () => {
  const product = parseExpression('123456789012345.6789 * 1000000.0001');
  expect(toText(evaluateExpression(product, environmentWith()))).toBe(
    '123456789024691357801.23456789',
  );
});

cases('joining', {
  'name & "-" + qty': 'abcde-3',
  '"1" + 2': '12',
  '1 + 2 + "円"': '3円',
  'blank & blank': '',
  'day & "/" & true & "/" & prefectures': '2016-01-01/true/北海道,青森,秋田',
  'REPT("x", 100000) & "x"': TOO_LONG,
});

cases('dates and times in arithmetic', {
  'DATEVALUE("2016-03-01") - day': 60,
  'DATETIMEVALUE("2016-01-01 18:00") - day': 0.75,
  'day - blank': null,
  'blank - day': null,
  'clock - TIMEVALUE("9:00")': { time: '06:05:55' },
  'clock + clock': { time: '30:11:50' },
  'blank + clock': { time: '15:05:55' },
  'day + 30': fails('date-as-number'),
  'day - clock': fails('date-as-number'),
});

cases('comparison', {
  '2 < 10': true,
  '"2" < "10"': false,
  '"2" < 10': true,
  '"003" == qty': true,
  '"003" == "3"': false,
  '"a" == "A"': false,
  'name != 1': true,
  'name > 1': fails('not-comparable'),
  '1 < 2 < 3': fails('not-comparable'),
  'blank == 0': true,
  'blank < 1': true,
  'blank == ""': true,
  'blank == blank': true,
  '0 == ""': false,
  '0 == null': false,
  'null != 0': true,
  'blank == null': true,
  'day == "2016/1/1"': true,
  'day >= "平成28年1月2日"': false,
  'day == DATE(2016, 1, 1)': true,
  'stamp > "2026-04-05"': true,
  'clock <= "15:05"': false,
  'blank < day || blank >= day || blank == day': false,
  'day < clock': fails('not-comparable'),
  'prefectures == "青森"': true,
  '"沖縄" != prefectures': true,
  'prefectures == gappy': false,
  'none == ""': true,
  'items.price > 1': fails('list-as-one-value'),
});

cases('conditions', {
  'IF(qty > 2 && !ISBLANK(name), "多", "少")': '多',
  'IF(blank, 1, 2)': 2,
  'IF(false, 1)': null,
  'IF(name, 1, 2)': fails('not-a-condition'),
  'AND(true, 1, "TRUE")': true,
  'AND(true, blank)': false,
  'AND(day)': fails('not-a-condition'),
  'OR(false, 0, blank, "")': false,
  'OR(false, -1)': true,
  'OR(prefectures)': fails('not-a-condition'),
  'NOT(blank)': true,
  'NOT(0.1)': false,
  'NOT(name)': fails('not-a-condition'),
});

cases('what is ruled out is not evaluated', {
  'IF(true, 1, 1 / 0)': 1,
  'IF(false, missing, 2)': 2,
  'AND(false, missing)': false,
  'OR(true, missing)': true,
  'false && missing': false,
  'true || missing': true,
  'true && missing': fails('unknown-field'),
});

test('a problem names the innermost function and its argument', () => {
  expect(causeOf('LEN(LEFT(name, "x"))').reason).toEqual({
    ja: 'LEFTの2番目の引数: 「x」は数値として読み取れません。',
    en: 'LEFT, argument 2: "x" is not a number.',
  });
  expect(causeOf('MOD(1, 0)').reason.en).toMatch(/^MOD: /);
});

test('a long value is cut short in a message', () => {
  expect(causeOf('REPT("𠮷", 5000) * 1').reason.en).toBe(`"${'𠮷'.repeat(40)}…" is not a number.`);
});
