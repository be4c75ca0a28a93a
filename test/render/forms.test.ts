import { DomUtils } from 'htmlparser2';
import { field } from '../support/records.ts';
import { validationErrors } from '../support/validator.ts';
import { STYLE } from './build-template.ts';
import { fill } from './support.ts';

const merges = (...areas: string[]) =>
  `<mergeCells>${areas.map((ref) => `<mergeCell ref="${ref}"/>`).join('')}</mergeCells>`;

describe('$BOXES', () => {
  test.each([
    ['$BOXES,4(f)', '0𠮷7', ['0', '𠮷', '7']],
    ['＄boxes、４、Right（f）', '07', [null, null, '0', '7']],
    ['$BOXES,4(f)', '葛\u{E0100} ｶﾞ', ['葛\u{E0100}', null, 'ｶ', 'ﾞ']],
    [' $BOXES,4,right(${"¥" & f}) ', 98, [null, '¥', '9', '8']],
    ['$BOXES,4(f)', '', []],
  ])('%s of %j', async (written, f, expected) => {
    const { rows, problems } = await fill([[written]], { f });
    expect([rows[0], problems]).toEqual([expected, []]);
  });

  test('fills merged areas, passes over hidden columns, and keeps a column’s style', async () => {
    const before = `<cols><col min="3" max="3" width="9" hidden="1"/><col min="6" max="6" width="9" style="${STYLE.text}"/></cols>`;
    const rows = [['$FOREACH'], ['$BOXES,3(f)'], [], ['$END'], ['=A2&D2&F2']];
    const output = await fill({ rows, before, after: merges('A2:B3', 'D2:E3') }, [
      { f: 'abc' },
      { f: 'xyz' },
    ]);
    expect(output.cells).toEqual({
      A1: 'a',
      D1: 'b',
      F1: 'c',
      A3: 'x',
      D3: 'y',
      F3: 'z',
      A5: 'abc',
    });
    expect(output.sheet.xml).toContain(`<c r="F3" s="${STYLE.text}"`);
    expect(await validationErrors(output.bytes)).toEqual([]);
  });

  test.each([
    [['$BOXES,2(f)'], 'too-long-for-boxes', {}],
    [['$BOXES,3(g)'], 'unknown-field', {}],
    [['$BOXES,3(f)', null, '-'], 'too-few-boxes', { C1: '-' }],
    [['$BOXES,3(f)', '$(f)'], 'too-few-boxes', { B1: 'abc' }],
    [['$BOXES(f)'], 'bad-command', {}],
    [['$BOXES,3,centre(f)'], 'bad-command', {}],
    [['〒$BOXES,3(f)'], 'boxes-not-alone', {}],
  ])('%j is the one problem %s', async (row, code, cells) => {
    const output = await fill([row], { f: 'abc' });
    expect([output.problems, output.cells]).toEqual([[`A1 ${code}`], cells]);
  });
});

describe('$RICH', () => {
  const rich = (html: string, written: any = '$RICH(f)') =>
    fill([[written]], { f: field('RICH_TEXT', html) });

  /** Each run's text, and what its font has beside a name. */
  const runsOf = ({ sheet }: Awaited<ReturnType<typeof rich>>) =>
    sheet.all('r').map((run) => {
      const properties = DomUtils.getChildren(sheet.all('rPr', run)[0]!) as any[];
      const said = properties.filter(({ name }) => name !== 'rFont');
      const text = DomUtils.textContent(sheet.all('t', run));
      return [text, ...said.map(({ name, attribs }) => attribs.val ?? attribs.rgb ?? name)].join(
        '|',
      );
    });

  test.each([
    [
      'a<b>b<i>c</i></b><u>d&amp;d</u><strike>e</strike>',
      ['a|11', 'b|b|11', 'c|b|i|11', 'd&d|u|11', 'e|strike|11'],
    ],
    [
      '<span style="COLOR: rgb(255, 0, 16);">a</span><font color="#0a0" size="6">b</font>',
      ['a|11|FFFF0010', 'b|25|FF00AA00'],
    ],
    [
      '<b style="font-weight:normal">a</b><span style="font-size:28px;font-weight:700;text-decoration:underline line-through">b</span>',
      ['a|11', 'b|b|strike|u|22'],
    ],
    ['<b style="background-color:#000;color:#fff">a</b>', ['a|b|11']],
    ['<font style="font-size:9999px">a</font>', ['a|409']],
  ])('of %s', async (html, expected) => {
    const output = await rich(html);
    expect(runsOf(output)).toEqual(expected);
    expect(await validationErrors(output.bytes)).toEqual([]);
  });

  test('numbers and indents its lists', async () => {
    const html =
      '<div>次:</div><ol start="9"><li>机<br>2台<ul><li>脚</li></ul></li><li><p>棚</p></li></ol><div><br></div>以上';
    expect((await rich(html)).cells.A1).toBe('次:\n9. 机\n　2台\n　・脚\n10. 棚\n\n以上');
  });

  test('keeps its styles among other text, and the fonts that were typed', async () => {
    const xml = '<is><r><t>注: </t></r><r><rPr><i/><sz val="20"/></rPr><t>$RICH(f)。</t></r></is>';
    const output = await rich('a<b>b</b>', { attributes: 't="inlineStr"', xml });
    expect(runsOf(output)).toEqual(['注: |11', 'a|i|20', 'b|b|i|20', '。|i|20']);
  });

  test('wraps its cell, whose row grows with the size of the text', async () => {
    const heightOf = async (html: string) => {
      const { sheet, workbook } = await rich(html);
      const format = workbook.linked('styles')[0]!.all('xf').slice(-1)[0]!;
      expect((format.children[0] as any).attribs.wrapText).toBe('1');
      expect(sheet.attributes('c', 's')[0]).toBeDefined();
      return Number(sheet.attributes('row', 'ht')[0]);
    };
    const plain = await heightOf('a<br>b');
    expect(plain).toBeGreaterThan(28);
    expect(await heightOf('<font size="6">a<br>b</font>')).toBeGreaterThan(plain * 1.8);
    expect(await heightOf('<font size="6">a</font>')).toBeGreaterThan(28);
  });

  test('of any other field is its text, tags and all', async () => {
    expect((await fill([['$RICH(f)']], { f: '<b>a</b>' })).cells.A1).toBe('<b>a</b>');
  });
});

describe("Japan Post's bar code", () => {
  const EMU_PER_MM = 36_000;
  async function widthIn(columnWidth: number, after = '', before = '') {
    const { sheet, problems } = await fill(
      {
        rows: [['$BARCODE,japanpost(f)']],
        before: `${before}<cols><col min="1" max="1" width="${columnWidth}"/></cols>`,
        after,
      },
      { f: '100-0001 見本町1-2-3' },
    );
    const width = sheet.linked('drawing')[0]?.attributes('ext', 'cx')[0];
    return problems[0] ?? Math.round(Number(width) / EMU_PER_MM);
  }

  test('is never larger than the standard size, and too small a cell is a problem', async () => {
    expect([await widthIn(80), await widthIn(40), await widthIn(30)]).toEqual([
      85,
      73,
      'A1 code-too-small',
    ]);
  });

  test('makes up for a page that is printed smaller', async () => {
    const half = '<pageSetup scale="50"/>';
    expect([await widthIn(100, half), await widthIn(60, half)]).toEqual([170, 'A1 code-too-small']);
  });
});
