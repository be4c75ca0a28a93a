import { STYLE } from '../render/build-template.ts';
import { fill } from '../render/support.ts';
import { attachments, field, record } from '../support/records.ts';
import { cell, cells } from './support.ts';

const people = [
  { code: 'a', name: '甲' },
  { code: 'b', name: '乙' },
];
const VALUES = {
  名: '架空',
  郵便: '00123',
  数: 1234.5,
  空: field('NUMBER', ''),
  長: field('NUMBER', '12345678901234567'),
  計: field('CALC', '99'),
  時間: field('CALC', '25:01'),
  日: field('DATE', '2026-04-05'),
  日時: field('DATETIME', '2026-04-05T16:00:00Z'),
  色: field('CHECK_BOX', ['赤', '青']),
  担当: field('USER_SELECT', people),
  作成者: field('CREATOR', people[0]),
  備考: field('MULTI_LINE_TEXT', '一\r\n二'),
  本文: field('RICH_TEXT', '<div>A &amp; <b>B</b></div><ul><li>C</li></ul>'),
  添付: attachments('a.txt', 'b.txt'),
  明細: [{ 品: '机' }, { 品: '棚' }],
  真: 'true',
  Total: 5,
  '単価＄': 7,
  式: '=1+1 $(名)',
  $id: field('__ID__', '7'),
};

describe('values', () => {
  cells(VALUES, [
    ['$(郵便)', '00123'],
    ['$(数)', 1234.5],
    ['$(計)', 99],
    ['$(時間)', '25:01'],
    ['$(空)', null],
    ['$(長)', '12345678901234567'],
    ['$(日)', '2026-04-05'],
    ['$($id)', '7'],
    ['$(色)', '赤,青'],
    ['$(担当)', 'a,b'],
    ['$(添付)', 'a.txt,b.txt'],
    ['$(備考)', '一\n二'],
    ['$(本文)', 'A & B\nC'],
    ['$(式)', '=1+1 $(名)'],
    ['$STR(数)', '1234.5'],
    ['$NUM(郵便)', 123],
    ['$(NUM(郵便))', 123],
    ['$NUM(空)', null],
    ['$NUM(名)', '!not-a-number'],
    ['$NUM(色)', '!not-a-number'],
    ['$(明細)', '!not-one-value'],
  ]);

  test('a cell formatted as Text gets text', async () => {
    const { rows } = await fill(
      [['$(数)', '$DATE(日)'].map((value) => ({ value, style: STYLE.text }))],
      VALUES,
    );
    expect(rows).toEqual([['1234.5', '2026-04-05']]);
  });
});

describe('dates', () => {
  cells({ ...VALUES, 和暦: '令和元年5月1日', 昔: '1899-12-31' }, [
    ['$DATE(日)', 46117],
    ['$DATE,UTC(日)', 46117],
    ['$DATE(日時)', 46118 + 1 / 24],
    ['$DATE,UTC(日時)', 46117 + 16 / 24],
    ['$DATE, GMT+2:00(日時)', 46117.75],
    ['$DATE,America/New_York(日時)', 46117.5],
    ['$DATE(時間)', (25 * 60 + 1) / 1440],
    ['$DATE(和暦)', 43586],
    ['$DATE(昔)', '1899-12-31'],
    ['$DATE(日時)まで', '2026-04-06 01:00まで'],
    ['$DATE(名)', '!not-a-date'],
    ['$DATE,Mars/Base(日時)', '!unknown-time-zone'],
    ['$DATE($gusuku.meta.timestamp)', 46117 + 9.5 / 24],
  ]);

  test("the report's zone is the default", async () => {
    expect(await cell('$DATE(日時)', VALUES, { timeZone: 'UTC' })).toBe(46117 + 16 / 24);
    await expect(cell('$DATE(日時)', VALUES, { timeZone: 'Mars' })).rejects.toMatchObject({
      cause: { code: 'unknown-time-zone' },
    });
  });

  test('a 1904 workbook counts from its own epoch', async () => {
    const { cells } = await fill(
      { sheets: { S: [['$DATE(日)']] }, before: '<workbookPr date1904="1"/>' },
      VALUES,
    );
    expect(cells.A1).toBe(46117 - 1462);
  });

  test('only a cell in General format gets a date format', async () => {
    const rows = [
      ['$DATE(日)', '$DATE(日時)', '$DATE(時間)', { value: '$DATE(日)', style: STYLE.date }],
    ];
    const { sheet, workbook } = await fill(rows, VALUES);
    const formats = workbook.linked('styles')[0]!.attributes('xf', 'numFmtId');
    expect(sheet.attributes('c', 's').map((style) => formats[Number(style)])).toEqual([
      '14',
      '22',
      '46',
      '31',
    ]);
  });
});

describe('items and members', () => {
  cells(VALUES, [
    ['$(担当)(1)', 'b'],
    ['$(担当)(1)(name)', '乙'],
    ['$(担当)(name)', '甲,乙'],
    ['$(担当)(9)(name)', null],
    ['$(担当)(0)(nmae)', '!unknown-member'],
    ['$(作成者)(name)', '甲'],
    ['$(備考)(1)', '二'],
    ['$(本文)(1)', 'C'],
    ['$(明細)(１)(品)', '棚'],
    ['$(明細)(0)(品名)', '!unknown-field'],
    ['$(数)（税込）', '1234.5（税込）'],
    ['$(作成者)(name)（印）', '甲（印）'],
    ['$(名)（1）', '架空（1）'],
  ]);
});

describe('joining', () => {
  cells(VALUES, [
    ['$(名) $(数)円', '架空 1234.5円'],
    ['$()No.$(計)', 'No.99'],
    ['No.$(計)', 'No.99'],
    ['$("(a)")$(名)', '(a)架空'],
    ['US$(approx.) 5', 'US$(approx.) 5'],
    ['US$(est) $(計)', 'US$(est) 99'],
    ['US$(5', 'US$(5'],
    ['$100', '$100'],
    ['$Client', '$Client'],
    ['$', '$'],
    ['$(名) $(ない)', '!unknown-field'],
    ['$(名', '!unclosed'],
    ['x $END', '!marker-not-alone'],
  ]);

  test('runs keep their fonts, also when a command is split across them', async () => {
    const xml =
      '<is><r><rPr><b/></rPr><t>$(</t></r><r><rPr><i/></rPr><t>名) 御中</t></r><rPh sb="0" eb="1"><t>ヨミ</t></rPh></is>';
    const { sheet } = await fill([[{ attributes: 't="inlineStr"', xml }]], VALUES);
    expect(sheet.texts('r')).toEqual(['架空', ' 御中']);
    expect(sheet.xml).toMatch(/<b\/>.*架空.*<i\/>.*御中/);
  });
});

describe('as people type', () => {
  cells(VALUES, [
    ['＄（名）', '架空'],
    [' $( 数 )　', 1234.5],
    ['＄ｎｕｍ（郵便）', 123],
    ['$(“固定”)', '固定'],
    ['$(ｔｏｔａｌ)', 5],
    ['$(単価＄)', 7],
    ['＄DATE， ＵＴＣ（日時）', 46117 + 16 / 24],
    ['＄｛数 * 2｝', 2469],
  ]);

  test('a code that two fields could mean is neither', async () => {
    expect(await cell('$(total)', { Total: 1, TOTAL: 2 })).toBe('!unknown-field');
  });
});

describe('$IF', () => {
  cells(VALUES, [
    ['$IF,はい,いいえ(真)', 'はい'],
    ['$IF, はい, いいえ (名)$(計)', 'いいえ99'],
    ['$IF(名)架空$DATE(日)なし', 46117],
    ['$IF(名) 実在 $DATE(日) なし', 'なし'],
    ['$IF(色)$("青")$("☑")$("☐")', '☑'],
    ['$IF(担当)乙$(数)', 1234.5],
    ['$IF(名)$("x")$("y")', null],
    ['$IF(空)$()$("未入力")$(空)', '未入力'],
    ['$IF(計)99.0$("一致")', '一致'],
    ['$IF(名)架空', '!bad-if'],
  ]);
});

describe('expressions', () => {
  cells(VALUES, [
    ['${数 > 1}', true],
    ['${日}', 46117],
    ['${1 / 3}', 0.333333333333333],
    ['${長 + 1}', '12345678901234568'],
    ['${空 + 1}個', '1個'],
    ['${JOIN(明細.品, "}")}', '机}棚'],
    ['$NUM(${LEFT(郵便, 4)})', 12],
    ['${"“{"}${“}”}${"}”}', '“{}}'],
    ['${名.constructor}', '!unknown-member'],
    ['${__proto__}', '!unknown-field'],
    ['$(toString)', '!unknown-field'],
    ['${数', '!unclosed'],
  ]);
});

describe("Wagby's placeholders", () => {
  const lookup = field('SINGLE_LINE_TEXT', 'C1', {
    record: record({ 住所: '那覇', 履歴: field('REFERENCE_TABLE', [record({ 表: [{ 値: 3 }] })]) }),
  });
  const fields = {
    数: { type: 'NUMBER', digit: true, displayScale: '2', unit: '¥', unitPosition: 'BEFORE' },
    日: { type: 'DATE' },
    区分: { type: 'DROP_DOWN' },
  };
  const query =
    '区分 in ("家\\"具", "文具") and 日 >= "2026-04-01" and 日 <= TODAY() and 数 = 3 order by 日';
  cells(
    { ...VALUES, 会社: lookup },
    [
      ['${a_p.数}', 1234.5],
      ['${fmt:a_p.数}', '¥1,234.50'],
      ['${a_p.日時}', '2026-04-06 01:00'],
      ['${ e: a_p.日 }', 46117],
      ['${a_p.担当}', '甲,乙'],
      ['${a_p.担当#id}', 'a,b'],
      ['${a_p.色.1}', '青'],
      ['${a_p.明細.1.品}', '棚'],
      ['${a_p.添付_jshfilename}', 'key-a.txt'],
      ['${a_p.会社.company_p.住所}', '那覇'],
      ['${a_p.会社.company_p->履歴.0.support_p.表.0.値}', 3],
      ['${a_p.会社.company_p->履歴.5.support_p.表.0.値}', null],
      ['${LEFT(${a_p.名}, 1)}', '架'],
      ['${a_lp.名.0}', '架空'],
      ['${a_cp.区分}', '家"具,文具'],
      ['${a_cp.日1jshparam}〜${a_cp.日2jshparam}', '2026-04-01〜TODAY()'],
      ['${a_cp.日}', null],
      ['${a_cp.数}', 3],
      ['${resultsize}', 1],
      ['${username} ${createdate}', 'u 2026-04-05 09:30'],
      ['${a_p.ない}', '!unknown-field'],
    ],
    { fields, query, user: { code: 'u' } },
  );
});

describe('a problem', () => {
  const fields = { 客: { type: 'SINGLE_LINE_TEXT', label: '顧客名' }, 隠: { type: 'NUMBER' } };
  const advice = async (written: string) =>
    (await fill([[written]], { 客: 'x', 明細: [{ 品: '机' }] }, { fields })).report.problems[0]
      ?.advice?.en;

  test('names what was most likely meant', async () => {
    expect(await advice('$(客先)')).toBe('Did you mean 客?');
    expect(await advice('$(顧客名)')).toMatch(/field name.*客/);
    expect(await advice('$(品)')).toMatch(/column of "明細"/);
  });

  test('is not made of a field that the user may not view', async () => {
    expect(await cell('$(隠)', {}, { fields })).toBeNull();
  });

  test('is listed once on a last sheet, in the language asked for', async () => {
    const { sheets } = await fill([['$FOREACH(明細)', '$(品名)', '$END']], undefined, {
      language: 'en',
    });
    expect(sheets[1]!.name).toBe('Problems');
    expect(sheets[1]!.rows.slice(1)).toEqual([
      ['S', 'B1', '$(品名)', 'No field has the code "品名".', 'Did you mean 品?'],
    ]);
  });
});
