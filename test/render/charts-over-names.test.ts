import { anchor, chart, drawing, frame } from './parts.ts';
import { fill, LINES, ORDER, SECOND_ORDER } from './support.ts';

async function charted(name: string, series: string, names: Record<string, string>) {
  const parts = [drawing([anchor(8, 9, frame())], [chart('題', `'${name}'!$A$3`, series)])];
  const sheet = { rows: LINES, after: '<drawing r:id="rId1"/>', parts };
  const { sheets } = await fill(
    { sheets: { [name]: sheet }, names },
    name === 'S' ? ORDER : [ORDER, SECOND_ORDER],
  );
  return sheets.map(({ sheet }) => {
    const part = sheet.linked('drawing')[0]!.linked('chart')[0]!;
    return [part.texts('f')[1], ...part.texts('v').filter((text) => /\d/.test(text))];
  });
}

test.each([
  ['S!数', { '数@0': 'S!$B$3:$B$3' }],
  ['[0]!数', { 数: 'S!$B$2:$B$4' }],
  ['[0]!数', { 数: 'OFFSET(S!$B$1,1,0,COUNT(S!$B:$B))' }],
])('the points of %s over %j are made anew', async (series, names) => {
  expect(await charted('S', series, names)).toEqual([[series, '1', '2', '4']]);
});

test("a name that cannot be computed shows none of the template's points", async () => {
  expect(await charted('S', '[0]!数', { 数: 'MYSTERY(S!$B$3)' })).toEqual([['[0]!数']]);
});

test("each copy of a sheet charts its own version of the workbook's name", async () => {
  expect(await charted('#$(客)', '[0]!数', { 数: "'#$(客)'!$B$3:$B$3" })).toEqual([
    ['[0]!数', '1', '2', '4'],
    ["'見本工業'!数", '8'],
  ]);
});
