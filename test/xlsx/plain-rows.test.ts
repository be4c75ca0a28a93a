import { strToU8 } from 'fflate';
import fc from 'fast-check';
import { readSheet } from '../../src/xlsx/sheet.ts';

function sheetOf(rows: string) {
  const bytes = strToU8(`<worksheet><sheetData>${rows}</sheetData></worksheet>`);
  const workbook: any = { package: { bytes: () => bytes }, sharedStrings: [[{ text: '机' }]] };
  return readSheet(workbook, { kind: 'worksheet', path: 'sheet1.xml' } as any);
}

/** Each row as its number, its height and the columns of its cells. */
async function rowsOf(rows: string) {
  const sheet = await sheetOf(rows);
  return [...sheet.rows].map(([number, { element, cells }]) => [
    number,
    element.get('ht'),
    ...cells.map(({ column }) => column),
  ]);
}

const empty = (number: number, height = 9) => `<row r="${number}" ht="${height}"/>`;

test('a run of empty rows keeps each height, across the pieces that a sheet is read in', async () => {
  const numbers = Array.from({ length: 30_000 }, (_, index) => index + 1);
  const rows = await rowsOf(numbers.map((number) => empty(number, 10 + (number % 3))).join(''));
  expect(rows).toEqual(numbers.map((number) => [number, String(10 + (number % 3))]));
});

test.each([
  ['a comment', `<!-- ${empty(3)}${empty(4)} -->`],
  ['CDATA', `<![CDATA[${empty(3)}${empty(4)}]]>`],
  ['another element', `<other>${empty(3)}${empty(4)}</other>`],
])('what looks like a row in %s is none', async (_, other) => {
  const rows = await rowsOf(empty(1) + empty(2) + other + empty(5));
  expect(rows.map(([number]) => number)).toEqual([1, 2, 5]);
});

test('rows in any order and spelling are read as the parser alone reads them', async () => {
  const row = fc
    .tuple(
      fc.option(
        fc.integer({ min: 1, max: 12 }).map((number) => ` r="${number}"`),
        { nil: '' },
      ),
      fc.constantFrom('', ' ht="9"', ' spans="1:2" ht="&#49;0"'),
      fc.constantFrom('/>', ' />\n', '></row>', '><c/></row>'),
    )
    .map((parts) => `<row${parts.join('')}`);
  await fc.assert(
    fc.asyncProperty(fc.array(row, { maxLength: 40, size: 'max' }), async (rows) => {
      const xml = rows.join('');
      // Only the parser reads an attribute in single quotes.
      expect(await rowsOf(xml)).toEqual(await rowsOf(xml.replaceAll('"', "'")));
    }),
    { seed: 17 },
  );
});

const CELLS: [string, unknown][] = [
  ['/>', null],
  [' s="2"/>', null],
  [' s="2" t="s"/>', null],
  ['></c>', null],
  ['><v>1.5E-3</v></c>', 0.0015],
  [' s="1" t="n"><v>0</v></c>', 0],
  ['><v> </v></c>', null],
  ['><v>1e999</v></c>', '1e999'],
  [' t="s"><v>0</v></c>', '机'],
  [' t="s"><v>7</v></c>', null],
  [' t="s" ph="1"><v>0</v></c>', '机'],
  [' t="b"><v>1</v></c>', true],
  [' t="str"><v>12</v></c>', '12'],
  [' t="inlineStr"><is><t>椅子</t></is></c>', '椅子'],
  [' t="inlineStr"><is><t>12</t></is></c>', '12'],
  [' t="inlineStr"><is><t> a</t></is></c>', ' a'],
  [' t="inlineStr"><is><t>a&amp;b</t></is></c>', 'a&b'],
  [' t="inlineStr"><is><t>a_x000A_b</t></is></c>', 'a\nb'],
  ['><f>1+1</f><v>2</v></c>', 2],
];

test('cells of every kind have their values, and are read as the parser alone reads them', async () => {
  const cells = fc.array(fc.constantFrom(...CELLS), { maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(fc.array(cells, { maxLength: 30, size: 'max' }), async (rows) => {
      const xml = rows
        .map((row, top) => {
          const own = row.map(([rest], left) => `<c r="${'ACD'[left]}${top + 1}"${rest}`);
          return `<row r="${top + 1}" spans="1:4" ht="${top % 2}">${own.join('')}</row>`;
        })
        .join('');
      const read = [...(await sheetOf(xml)).rows.values()];
      expect(read.map((row) => row.cells.map(({ value }) => value))).toEqual(
        rows.map((row) => row.map(([, value]) => value)),
      );
      expect(read).toEqual([...(await sheetOf(xml.replaceAll('"', "'"))).rows.values()]);
    }),
    { seed: 17 },
  );
});

test.each([
  ['a cell past the last column', empty(1) + '<row r="2"><c r="XFE2"/></row>'],
  ['a row past the last', empty(1) + empty(2) + empty(1_048_577)],
  ['a row with more cells than there are columns', `<row>${'<c/>'.repeat(140_000)}</row>`],
])('%s is refused', async (_, rows) => {
  await expect(rowsOf(rows)).rejects.toMatchObject({ cause: { code: 'damaged' } });
});
