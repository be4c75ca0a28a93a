import ExcelJS from 'exceljs';
import { CONDITIONAL_CODES, conditionalFormula } from './conditional-totals.ts';
import { COLUMNS, type ConditionalTotal, PHOTO, type Work } from './work.ts';

type Rows = ExcelJS.CellValue[][];

const CODES = COLUMNS.map(({ code }) => code);
const COMMANDS = CODES.map((code) => `$(${code})`);

const loop = (body: ExcelJS.CellValue[]): Rows => [['$FOREACH'], body, ['$END']];
const formula = (text: string): ExcelJS.CellValue => ({ formula: text });

const conditional = (kind: ConditionalTotal): Rows => [
  [...CONDITIONAL_CODES, '集計'],
  ...loop([
    ...CONDITIONAL_CODES.map((code) => `$(${code})`),
    formula(conditionalFormula(kind, 3, 3, 3)),
  ]),
];

const TEMPLATES: Readonly<Record<Work['kind'], Rows>> = {
  list: [CODES, ...loop(COMMANDS)],
  formulas: [
    [...CODES, '金額'],
    ...loop([...COMMANDS, formula('B3*C3')]),
    ['合計', formula('SUM(B3)'), ...CODES.slice(2).map(() => null), formula('SUM(U3)')],
  ],
  sheets: [...CODES.map((code) => [code, `$(${code})`]), ['金額', formula('B2*B3')]],
  running: [
    ['伝票番号', '数量', '累計', '残高'],
    ...loop(['$(伝票番号)', '$(数量)', formula('SUM(B$3:B3)'), formula('N(D2)+B3')]),
  ],
  'running-two-rows': [
    ['数量と単価', '数量の累計'],
    ['$FOREACH'],
    ['$(数量)', formula('SUM(A$3:A3)')],
    ['$(単価)'],
    ['$END'],
  ],
  'cross-tab': [
    [null, '$FORCOL(group 品番)'],
    ['顧客名', '$($col)', '合計'],
    ['$FOREACH(group 顧客名)'],
    ['$($key)', '${SUM(金額)}', formula('SUM(B4)')],
    ['$END'],
    ['合計', formula('SUM(B4)'), formula('SUM(C4)')],
  ],
  sumif: conditional('sumif'),
  countifs: conditional('countifs'),
  sumproduct: conditional('sumproduct'),
  pictures: [['伝票番号', PHOTO], ...loop(['$(伝票番号)', `$IMG(${PHOTO})`])],
};

/** Each peer's list in its own language. Those that have none get the heading alone. */
const PEER_LISTS: Readonly<Record<string, Rows>> = {
  'xlsx-template': [CODES, CODES.map((_, column) => `\${table:rows.c${column}}`)],
  carbone: [CODES, CODES.map((_, column) => `{d.rows[i].c${column}}`), ['{d.rows[i+1].c0}']],
};

export function templateFor(contender: string, { kind }: Work): Promise<Uint8Array> {
  const own = TEMPLATES[kind];
  const rows = contender === 'sashikomi' ? own : (PEER_LISTS[contender] ?? own.slice(0, 1));
  return workbookOf(rows, kind === 'sheets' ? '#$(伝票番号)' : '売上');
}

export async function workbookOf(rows: Rows, sheetName: string): Promise<Uint8Array> {
  const workbook = new ExcelJS.Workbook();
  const sheet = workbook.addWorksheet(sheetName, { properties: { defaultColWidth: 18 } });
  sheet.addRows(rows);
  sheet.getRow(1).eachCell((cell) => void (cell.font = { bold: true }));
  return new Uint8Array(await workbook.xlsx.writeBuffer());
}
