import { fill } from '../render/support.ts';
import { field } from '../support/records.ts';
import { cells } from './support.ts';

const VALUES = {
  区分: field('DROP_DOWN', '（株）架空'),
  状態: field('DROP_DOWN', '(未定)'),
  数: 1000,
  長: field('NUMBER', '12345678901234567'),
  番号: '-00120.50',
  明細: [{ '単価＄': 5 }],
};

describe('$IF', () => {
  cells(VALUES, [
    ['$IF(区分)（株）架空$("会社")個人', '会社'],
    ['$IF(区分)（有）架空$("会社")個人', '個人'],
    ['$IF(状態)(未定)$("未")$("済")', '未'],
    ['$IF(状態)(確定)$("済")$("未")', '未'],
    ['$IF(数)1,000$("同")異', '同'],
    ['$IF(長)12345678901234568$("同")異', '異'],
  ]);
});

describe('numbers and dates', () => {
  cells(
    VALUES,
    [
      ['$NUM(${数 / 3})', 333.333333333333],
      ['$NUM(番号)円', '-120.50円'],
      ['$(明細)(0)(単価＄)', 5],
      ['$ {order_p.数}', 1000],
      ['$ {数}', 1000],
      ['$(数)($)', '1000($)'],
      ['$(数)(${数 + 1})', '1000(1001)'],
      ['$DATE($gusuku.meta.timestamp) 出力', '2026-04-05 15:31 出力'],
      [
        '$DATE($gusuku.meta.timestamp)',
        expect.closeTo(46117 + (15 * 3600 + 31 * 60 + 7) / 86400, 8),
      ],
    ],
    { now: new Date('2026-04-05T06:31:07Z') },
  );

  test.each([
    ['@&quot; 御中&quot;', '1000'],
    ['0&quot;@&quot;', 1000],
    ['0;-0;0;@', 1000],
  ])('a number in the format %s is %j', async (code, expected) => {
    const formats = `<numFmts><numFmt numFmtId="49" formatCode="${code}"/></numFmts><fonts>`;
    const sheets = { S: [[{ value: '$(数)', style: 1 }]] };
    const { cells } = await fill(
      { sheets, edit: (xml) => xml.replace('<fonts>', formats) },
      VALUES,
    );
    expect(cells.A1).toBe(expected);
  });
});
