import { parseExpression, pathsOf } from '../../src/expression/parse.ts';
import { cases, causeOf, fails, run } from './support.ts';

const paths = (source: string) => pathsOf(parseExpression(source));

cases('precedence', {
  '1 + 2 * 3': 7,
  '(1 + 2) * 3': 9,
  '10 - 4 - 3': 3,
  '24 / 4 / 2': 3,
  '-2 * -3': 6,
  '"計" & 1 + 2': '計3',
  '"a" & "b" == "ab"': true,
  '1 < 2 == 3 < 4': true,
  'true || false && false': true,
  '!true || true': true,
  '10%3': 1,
  '-7 % 3': -1,
});

cases('what people type', {
  'ｉｆ（qty　＞＝　３，　“多”，　”少”）': '多',
  '１．５＊２': 3,
  '6 ÷ 2 × 3 − 1': 8,
  'qty ー 1': 2,
  'max(1、2)': 2,
  '1 ≠ 2 ＆＆ 1 ≦ 1 ＆＆ 2 ≧ 1 ＆＆ 1 ＜＞ 2 ＆＆ 1 ＝ 1': true,
  'IF(name = "abcde”, "済”, “未")': '済',
  '"彼は“はい”と言った"': '彼は“はい”と言った',
  "'a' & ‘b’ & ＂c＂": 'abc',
  '"１，（２）"': '１，（２）',
  'LEFT(${name}, 3)': 'abc',
  'LEFT (＄｛ name ｝, 3);': 'abc',
  '$(qty) * 2': 6,
  '\n 1 +\t\u200b2 ': 3,
  '.5 + 1e3 + 2E-1': 1000.7,
  'TRUE && !False && ISBLANK(NULL)': true,
});

cases('escapes', {
  '"a\\"b\\\\c\\n\\t\\r"': 'a"b\\c\n\t\r',
  '"\\u3042"': 'あ',
  '"\\d\\.\\u30"': '\\d\\.\\u30',
  '"a""b"': 'a"b',
  '""': '',
  '""""': '"',
});

describe('names', () => {
  test.each([
    '顧客名',
    '文字列__1行__0',
    '氏名・ｶﾅ･＿＄￥',
    'ＡＢＣ１',
    'ユーザー',
    '佐々木𠮷',
    '１月',
    '$no',
    '＄key',
    '$',
    'constructor',
    'LEFT',
  ])('%s is passed on unchanged', (name) => expect(paths(`${name}+1`)).toEqual([[name]]));

  test('dots make a path, with indexes in ASCII', () => {
    expect(paths('明細.0.金額 & 明細．１２．金額 & $gusuku.meta.x')).toEqual([
      ['明細', '0', '金額'],
      ['明細', '12', '金額'],
      ['$gusuku', 'meta', 'x'],
    ]);
  });

  test('each is listed once, in the order written, from every kind of node', () => {
    const source = 'IF(!a || b == null, -c * LEN(d), e && AND(a, f)) & "g"';
    expect(paths(source).flat()).toEqual(['a', 'b', 'c', 'd', 'e', 'f']);
  });
});

describe('mistakes', () => {
  test.each([
    ['', 1, 'Write a field code'],
    ['1 +', 4, 'Write a field code'],
    ['𠮷 b', 3, 'Put an operator'],
    ['"“a”" +', 8, 'Write a field code'],
    ['(1 + 2', 1, 'Add the closing ")"'],
    ['${a', 1, 'Add the closing "}"'],
    ['1 + 2)', 6, 'brackets pair up'],
    ['a & "b', 5, 'closing quote'],
    ['"\\" & a', 1, 'write \\\\'],
    ['=1+2', 1, 'does not begin with ='],
    ['a > 0 and b', 7, 'Write &&'],
    ['a => 1', 3, 'Compare with'],
    ['a[0]', 2, 'items.0.price'],
    ['a ? 1 : 2', 3, 'IF('],
    ['a * 10% + 5', 5, 'Write 0.1'],
    ['a * 10%', 5, 'Write 0.1'],
    ['IF(a > 1,000, "x")', 8, 'without separators'],
    ['1,234 + a', 2, 'without separators'],
    ['MAX(1,,2)', 7, 'Write a field code'],
    ['a.', 2, 'Put an operator'],
  ])('%j, at character %i', (source, position, advice) => {
    const cause = causeOf(source);
    expect(cause.code).toBe('expression-syntax');
    expect(cause.reason.en).toMatch(new RegExp(`character ${position}\\b`));
    expect(cause.reason.ja).toContain(`${position}文字目`);
    expect(cause.advice?.en).toContain(advice);
  });

  test('an unknown function gets the nearest name', () => {
    expect(causeOf('1 + rounddwn(1, 0)')).toMatchObject({
      code: 'unknown-function',
      reason: { en: expect.stringContaining('character 5') },
      advice: { en: 'Did you mean ROUNDDOWN?' },
    });
  });

  test.each([
    ['LEFT()', 'LEFT takes 1 to 2.'],
    ['TODAY(1)', 'TODAY takes 0.'],
    ['DATE(2026, 4)', 'DATE takes 1 or 3.'],
    ['TIME(1, 2)', 'TIME takes 1 or 3.'],
    ['SUM()', 'SUM takes 1 or more.'],
    ['IF(true)', 'IF takes 2 to 3.'],
  ])('%s has the wrong number of arguments', (source, advice) => {
    expect(causeOf(source)).toMatchObject({ code: 'argument-count', advice: { en: advice } });
  });
});

test.each([
  ['TEXT(a, "yyyy/mm/dd")', 'TEXT, argument 2: The pattern'],
  ['TEXT(a, "0;0;0")', 'TEXT, argument 2: The pattern'],
  ['MATCHRE1("(", a)', 'MATCHRE1, argument 1: The regular expression'],
  ['DATEDIF(a, b, "W")', 'DATEDIF, argument 3: "W"'],
  ['ANORMPART(a, "AREA_CODE")', 'ANORMPART, argument 2: AREA_CODE needs'],
])('%s is found wrong without data', (source, message) => {
  expect(() => parseExpression(source)).toThrow(message);
});

cases('there is no way out', {
  'constructor("return 1")': fails('unknown-function'),
  '__proto__()': fails('unknown-function'),
  'toString()': fails('unknown-function'),
  'name.constructor("x")': fails('unknown-function'),
  'name.length': fails('unknown-field'),
  '"a".length': fails('expression-syntax'),
  'LEN("a")("b")': fails('expression-syntax'),
});

describe('limits', () => {
  test('on length', () => {
    const longest = `1${'+1'.repeat(4095)} `;
    expect(run(longest)).toBe(4096);
    expect(paths(longest)).toEqual([]);
    expect(causeOf(`${longest} `).code).toBe('expression-too-long');
  });

  test.each([
    ['(', ')'],
    ['ABS(', ')'],
    ['+', ''],
  ])('on nesting of %s', (open, close) => {
    expect(run(`${open.repeat(64)}1${close.repeat(64)}`)).toBe(1);
    expect(causeOf(`${open.repeat(65)}1${close.repeat(65)}`).code).toBe('expression-too-deep');
  });
});
