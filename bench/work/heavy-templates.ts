import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { columnLetters, LAST_ROW } from '../../src/xlsx/address.ts';
import { workbookOf } from './templates.ts';

export const SHEET = 'xl/worksheets/sheet1.xml';

/** A template whose first row has one command, and which is heavy in some other way. */
export type HeavyTemplate = {
  readonly name: string;
  /** How long it may take to be filled or refused. */
  readonly seconds: number;
  /** Its own rows, in place of that first one. */
  readonly commands?: string[][];
  /** What is added to a part, just before the end tag of that name. */
  readonly added?: Readonly<Partial<Record<keyof typeof PARTS, () => string>>>;
} & (
  | { readonly refusal: string }
  /** The filled sheet holds the text `each` so many times, and the text `last`. */
  | { readonly each: string; readonly count: number; readonly last: string }
);

const PARTS = { sheetData: SHEET, sst: 'xl/sharedStrings.xml', cellXfs: 'xl/styles.xml' };

/** From the second row on. */
const rows = (count: number, row: (number: number) => string): string =>
  Array.from({ length: count }, (_, at) => row(at + 2)).join('');

const grid = (
  count: number,
  columns: number,
  rest: (row: number, column: number) => string,
): string =>
  rows(count, (row) => {
    const cells = Array.from(
      { length: columns },
      (_, at) => `<c r="${columnLetters(at + 1)}${row}"${rest(row, at)}`,
    );
    return `<row r="${row}">${cells.join('')}</row>`;
  });

const emptyRow = (number: number): string => `<row r="${number}" ht="18" customHeight="1"/>`;

export const HEAVY_TEMPLATES: readonly HeavyTemplate[] = [
  {
    name: '1,048,575 empty rows with a height',
    seconds: 3,
    added: { sheetData: () => rows(LAST_ROW - 1, emptyRow) },
    each: ' ht="18"',
    count: LAST_ROW - 1,
    last: `<row r="${LAST_ROW}" ht="18"`,
  },
  {
    name: '1,048,575 rows of one styled cell',
    seconds: 5,
    added: { sheetData: () => grid(LAST_ROW - 1, 1, () => ' s="1"/>') },
    each: ' s="1"/>',
    count: LAST_ROW - 1,
    last: `<c r="A${LAST_ROW}" s="1"/>`,
  },
  {
    name: '1,048,575 rows whose heights all differ',
    seconds: 15,
    added: { sheetData: () => rows(LAST_ROW - 1, (row) => `<row r="${row}" ht="18.${row}"/>`) },
    each: ' ht="18.',
    count: LAST_ROW - 1,
    last: `<row r="${LAST_ROW}" ht="18.${LAST_ROW}"`,
  },
  {
    name: '2 million numbers',
    seconds: 15,
    added: { sheetData: () => grid(100_000, 20, (row) => `><v>${row}.5</v></c>`) },
    each: '.5</v>',
    count: 2_000_000,
    last: '<c r="T100001"><v>100001.5</v></c>',
  },
  {
    name: '1 million shared strings',
    seconds: 15,
    added: {
      sst: () => rows(1_000_000, (number) => `<si><t>見本 ${number}</t></si>`),
      sheetData: () =>
        grid(50_000, 20, (row, at) => ` t="s"><v>${(row - 2) * 20 + at + 1}</v></c>`),
    },
    each: ' t="s"',
    count: 1_000_000,
    last: '<c r="T50001" t="s"><v>1000000</v></c>',
  },
  {
    name: "A row past Excel's last",
    seconds: 3,
    added: { sheetData: () => rows(LAST_ROW, emptyRow) },
    refusal: 'damaged',
  },
  {
    name: '9 million cells in one row',
    seconds: 3,
    added: { sheetData: () => `<row>${'<c/>'.repeat(9_000_000)}</row>` },
    refusal: 'damaged',
  },
  {
    name: '11 million cells',
    seconds: 3,
    added: { sheetData: () => `<row>${'<c/>'.repeat(10_000)}</row>`.repeat(1_100) },
    refusal: 'template-too-large',
  },
  {
    name: '5 million cell formats',
    seconds: 3,
    added: { cellXfs: () => '<xf/>'.repeat(5_000_000) },
    refusal: 'out-of-memory',
  },
  {
    name: 'One text of 200 MB',
    seconds: 3,
    added: { sst: () => `<si><t>${'a'.repeat(200_000_000)}</t></si>` },
    refusal: 'out-of-memory',
  },
  {
    name: '1 million formulas',
    seconds: 15,
    added: { sheetData: () => grid(1_000_000, 1, (row) => `><f>B${row}*2</f></c>`) },
    refusal: 'out-of-memory',
  },
  {
    name: 'Loops that pad to 10 billion rows',
    seconds: 3,
    commands: [['$FOREACH(pad 100000)'], ['$FOREACH(pad 100000)'], ['行'], ['$END'], ['$END']],
    refusal: 'too-many-rows',
  },
];

export async function heavyWorkbook({ commands, added }: HeavyTemplate): Promise<Uint8Array> {
  const parts = unzipSync(await workbookOf(commands ?? [['$(伝票番号)']], '売上'));
  for (const [name, path] of Object.entries(PARTS)) {
    const more = added?.[name as keyof typeof PARTS]?.() ?? '';
    const xml = strFromU8(parts[path] as Uint8Array).replace(`</${name}>`, (end) => more + end);
    parts[path] = strToU8(xml);
  }
  return zipSync(parts, { level: 1 });
}
