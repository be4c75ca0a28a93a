import { strToU8 } from 'fflate';
import fc from 'fast-check';
import { readSheet } from '../../src/xlsx/sheet.ts';

/** Each row as its number, its height and the columns of its cells. */
async function rowsOf(rows: string) {
  const bytes = strToU8(`<worksheet><sheetData>${rows}</sheetData></worksheet>`);
  const workbook: any = { package: { bytes: () => bytes } };
  const sheet = await readSheet(workbook, { kind: 'worksheet', path: 'sheet1.xml' } as any);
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

test.each([
  ['a row past the last', empty(1) + empty(2) + empty(1_048_577)],
  ['a row with more cells than there are columns', `<row>${'<c/>'.repeat(140_000)}</row>`],
])('%s is refused', async (_, rows) => {
  await expect(rowsOf(rows)).rejects.toMatchObject({ cause: { code: 'damaged' } });
});
