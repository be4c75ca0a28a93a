import { deepStrictEqual, equal } from 'node:assert/strict';
import ExcelJS from 'exceljs';
import JSZip from 'jszip';
import { columnLetters } from '../../src/xlsx/address.ts';
import { conditionalRows } from './conditional-totals.ts';
import { amountAt, COLUMNS, PRODUCTS, rowAt, type Work } from './work.ts';

/** What a peer is let off. */
export interface Allowances {
  readonly numbersAsText?: boolean;
  readonly noResults?: boolean;
  readonly noAddresses?: boolean;
}

export async function readWorkbook(bytes: Uint8Array): Promise<ExcelJS.Workbook> {
  return new ExcelJS.Workbook().xlsx.load(new Uint8Array(bytes).buffer);
}

/** Reads a file back with exceljs, and throws unless every cell is what the work should give. */
export async function verify(bytes: Uint8Array, work: Work, allow: Allowances = {}): Promise<void> {
  const workbook = await readWorkbook(allow.noAddresses ? await withAddresses(bytes) : bytes);
  equal(workbook.worksheets.length, work.kind === 'sheets' ? work.size : 1, 'number of sheets');
  const sheet = workbook.worksheets[0] as ExcelJS.Worksheet;
  if (work.kind === 'sheets') return workbook.worksheets.forEach(verifyCard);

  const expected = work.kind === 'cross-tab' ? crossTabRows(work) : expectedRows(work, allow);
  equal(sheet.actualRowCount, 1 + expected.length, 'number of rows');
  expected.forEach((row, index) => {
    const found = (sheet.getRow(index + 2).values as unknown[]).slice(1);
    deepStrictEqual([...found], allow.numbersAsText ? row.map(String) : row);
  });
  if (work.kind !== 'pictures') return;
  const pictures = sheet.getImages();
  equal(new Set(pictures.map(({ imageId }) => imageId)).size, work.size, 'different pictures');
  pictures.forEach(({ range }, index) => equal(range.tl.nativeRow, index + 1, 'row of a picture'));
}

function expectedRows({ kind, size }: Work, { noResults }: Allowances): unknown[][] {
  const computed = (formula: string, result: number): object =>
    noResults ? { formula } : { formula, result };
  if (kind === 'sumif' || kind === 'countifs' || kind === 'sumproduct')
    return conditionalRows(kind, size);
  if (kind === 'running-two-rows') return twoRowsEach(size);
  let [quantities, amounts] = [0, 0];
  const rows = Array.from({ length: size }, (_, index): unknown[] => {
    const values = rowAt(index);
    const [slip, quantity, price] = values as [string, number, number];
    const row = index + 2;
    quantities += quantity;
    amounts += quantity * price;
    if (kind === 'pictures') return [slip];
    if (kind === 'formulas') return [...values, computed(`B${row}*C${row}`, quantity * price)];
    if (kind !== 'running') return [...values];
    const totals = [`SUM(B$2:B${row})`, `N(D${row - 1})+B${row}`];
    return [slip, quantity, ...totals.map((formula) => computed(formula, quantities))];
  });
  if (kind !== 'formulas') return rows;
  const total = (column: string, result: number): object =>
    computed(`SUM(${column}2:${column}${size + 1})`, result);
  const gap = COLUMNS.slice(2).map(() => undefined);
  return [...rows, ['合計', total('B', quantities), ...gap, total('U', amounts)]];
}

/** The first 50 totals name each quantity, and the others add theirs to the total above. */
function twoRowsEach(size: number): unknown[][] {
  let result = 0;
  return Array.from({ length: size }, (_, index) => {
    const [, quantity, price] = rowAt(index) as [string, number, number];
    const row = 2 * index + 2;
    const added =
      index < 50
        ? Array.from({ length: index + 1 }, (_, each) => `A$${2 * each + 2}:A${2 * each + 2}`)
        : [`B${row - 2}`, `A${row}`];
    result += quantity;
    return [[quantity, { formula: `SUM(${added.join(',')})`, result }], [price]];
  }).flat();
}

/** Its 100 columns are B to CW, and their totals are in CX. */
function crossTabRows({ size }: Work): unknown[][] {
  const amounts = Array.from({ length: size / PRODUCTS }, (_, row) =>
    Array.from({ length: PRODUCTS }, (_, column) => amountAt(row * PRODUCTS + column)),
  );
  const total = (range: string, numbers: readonly number[]): object => ({
    formula: `SUM(${range})`,
    result: numbers.reduce((sum, each) => sum + each, 0),
  });
  const down = (letters: string): string => `${letters}2:${letters}${amounts.length + 1}`;
  const columnTotals = Array.from({ length: PRODUCTS }, (_, column) =>
    total(
      down(columnLetters(column + 2)),
      amounts.map((row) => row[column] ?? 0),
    ),
  );
  return [
    ...amounts.map((row, index) => [
      `第${index}支店`,
      ...row,
      total(`B${index + 2}:CW${index + 2}`, row),
    ]),
    ['合計', ...columnTotals, total(down('CX'), amounts.flat())],
  ];
}

function verifyCard(sheet: ExcelJS.Worksheet, index: number): void {
  const values = rowAt(index);
  const [slip, quantity, price] = values as [string, number, number];
  equal(sheet.name, slip);
  const amount = { formula: 'B2*B3', result: quantity * price };
  deepStrictEqual(sheet.getColumn(2).values.slice(1), [...values, amount]);
}

/** Rows and cells may leave out their addresses, but exceljs needs those of each row and its first cell. */
async function withAddresses(bytes: Uint8Array): Promise<Uint8Array> {
  const path = 'xl/worksheets/sheet1.xml';
  const zip = await JSZip.loadAsync(bytes);
  const xml = (await zip.file(path)?.async('string')) ?? '';
  let row = 0;
  const numbered = xml.replace(/<row\b([^>]*)><c\b/g, (_, attributes: string) => {
    return `<row r="${++row}"${attributes}><c r="A${row}"`;
  });
  return zip.file(path, numbered).generateAsync({ type: 'uint8array' });
}
