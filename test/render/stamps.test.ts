import { designStamp } from '../../src/render/cells/stamp-design.ts';
import { compileWorkbook } from '../../src/render/template.ts';
import { inspect } from '../../src/template/inspect.ts';
import { field } from '../support/records.ts';
import { validationErrors } from '../support/validator.ts';
import { buildTemplate } from './build-template.ts';
import { bookOf, fill } from './support.ts';

const users = (...names: string[]) =>
  field(
    'USER_SELECT',
    names.map((name, index) => ({ code: `u${index}`, name })),
  );

const APPROVAL = {
  名: '青木',
  空: '　',
  日: field('DATE', '2026-04-05'),
  時: field('DATETIME', '2026-04-05T16:00:00Z'),
  人: users('見本 太郎'),
  皆: users('青木', '井上'),
  無: users(),
};

async function stamped(command: string, record: object = APPROVAL) {
  const { sheet, problems, rows } = await fill([[command]], record);
  const [drawing] = sheet.linked('drawing');
  expect(rows.flat()).toEqual([]);
  return problems.length > 0 ? problems : (drawing?.texts('t') ?? []);
}

test.each([
  ['$STAMP(名)', ['青', '木']],
  ['$STAMP(名, 日)', ['青', '2026.04.05', '木']],
  ['$STAMP(名, 日, "承認")', ['承認', '2026.04.05', '青木']],
  ['＄ｓｔａｍｐ（名、日，“承認”）', ['承認', '2026.04.05', '青木']],
  ['$STAMP(名, 時)', ['青', '2026.04.06', '木']],
  ['$STAMP(名, "2026-04-05T16:00:00Z")', ['青', '2026.04.06', '木']],
  ['$STAMP(名, TEXT(日, "ge.M.d"))', ['青', 'R8.4.5', '木']],
  ['$STAMP(名, "", "受付")', ['受付', '青木']],
  ['$STAMP(人)', ['見', '本', '太', '郎']],
  ['$STAMP(人, 日)', ['見本', '2026.04.05', '太郎']],
  ['$STAMP(皆.1)', ['井', '上']],
  ['$STAMP("Mary Smith")', ['Mary', 'Smith']],
  ['$STAMP("ｽﾐｽ")', ['ス', 'ミ', 'ス']],
  ['$STAMP("\ufa19𠮷葛\u{e0100}")', ['\ufa19', '𠮷', '葛\u{e0100}']],
  ['$STAMP("<&>")', ['<&>']],
  ['$IF(名)青木$STAMP(名)', ['青', '木']],
  ['$STAMP(空, 日)', []],
  ['$STAMP(無, 日)', []],
  ['$STAMP(皆)', ['A1 several-names']],
  ['$STAMP(名, 皆)', ['A1 several-dates']],
  ['$STAMP()', ['A1 bad-stamp']],
  ['$STAMP(名, 日, 名, 名)', ['A1 bad-stamp']],
  ['$STAMP(名前)', ['A1 unknown-field']],
  [`$STAMP("${'x'.repeat(40)}")`, ['A1 too-long-for-stamp']],
  ['$STAMP(名)$STAMP(名)', ['A1 picture-not-alone']],
])('%s', async (command, expected) => {
  expect(await stamped(command)).toEqual(expected);
});

test('columns read from the right, and downwards', () => {
  const order = (name: string) =>
    designStamp({ kind: 'stamp', name }).letterings.map(
      ({ text, x, y }) =>
        `${text}${x > 0 ? 'R' : x < 0 ? 'L' : ''}${y < 0 ? '↑' : y > 0 ? '↓' : ''}`,
    );
  expect(order('佐々木')).toEqual(['佐↑', '々', '木↓']);
  expect(order('勅使河原')).toEqual(['勅R↑', '使R↓', '河L↑', '原L↓']);
  expect(order('勘解由小路')).toEqual(['勘R↑', '解R', '由R↓', '小L↑', '路L↓']);
  expect(order('林　健太郎')).toEqual(['林R', '健L↑', '太L', '郎L↓']);
});

test('every character of every name lies inside the rim, and clear of the rules', () => {
  const kanji = [...'勘解由小路左衛門'];
  const names = [
    ...kanji.map((_, length) => kanji.slice(0, length + 1).join('')),
    ...['林 健', '長谷川 健太郎', 'Li', 'WILLIAMS', 'Anne-Marie van der Berg', 'J. 田中'],
  ];
  for (const name of names) {
    for (const more of [
      {},
      { date: '2026.04.05' },
      { date: '令和8年12月25日', word: '総務部 受付' },
    ]) {
      const { letterings, rim, rules } = designStamp({ kind: 'stamp', name, ...more });
      const written = letterings.map(({ text }) => text).join('');
      for (const character of name.replaceAll(' ', '')) expect(written).toContain(character);
      for (const { x, y, size, width } of letterings) {
        const [across, down] = [(width / 2 - 0.06) * size, 0.35 * size];
        expect(Math.hypot(Math.abs(x) + across, Math.abs(y) + down)).toBeLessThan(0.5 - rim);
        for (const rule of rules) expect(Math.abs(y - rule)).toBeGreaterThan(size / 2);
      }
    }
  }
});

test('a stamp is round, fitted to its cell, repeated with its row, and valid', async () => {
  const { sheet, bytes, heights } = await fill(
    {
      before: '<cols><col min="1" max="2" width="40" customWidth="1"/></cols>',
      rows: [
        ['$FOREACH(皆)'],
        ['$STAMP(name, 日, "承認")'],
        ['$END'],
        [null, '$STAMP("ルーシー")'],
      ],
      rowAttributes: { 2: 'ht="75" customHeight="1"' },
    },
    APPROVAL,
  );
  const [drawing] = sheet.linked('drawing');
  expect(drawing!.texts('row')).toEqual(['0', '1', '2']);
  const sizes = drawing!.all('chExt').map(({ attribs }) => [attribs.cx, attribs.cy].map(Number));
  for (const [width, height] of sizes) expect(width).toBe(height);
  expect(sizes[0]![0]! / 12_700).toBeCloseTo(66, 0);
  // A row that was never sized grows to a real seal's 10.5 mm, and not to the column's width.
  expect(sizes[2]![0]! / 36_000).toBeCloseTo(10.5, 0);
  expect(heights[3]).toBeLessThan(36);
  const ids = drawing!.attributes('cNvPr', 'id');
  expect(new Set(ids).size).toBe(ids.length);
  expect(drawing!.attributes('cNvPr', 'descr')).toContain('承認 2026.04.05 井上');
  expect(drawing!.attributes('xfrm', 'rot').filter(Boolean)).toHaveLength(2);
  expect(validationErrors(bytes)).toEqual([]);
});

test('the check reads all three arguments', async () => {
  const template = await compileWorkbook(await buildTemplate(bookOf([['$STAMP(人, 日, 部所)']])));
  const form = { 人: { type: 'USER_SELECT' }, 日: { type: 'DATE' }, 部署: { type: 'DROP_DOWN' } };
  const { needs, problems } = await inspect([template], form, async () => undefined);
  expect([...needs.fields]).toEqual(['人', '日']);
  expect(problems.map(({ code }) => code)).toEqual(['unknown-field']);
});
