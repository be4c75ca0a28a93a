import ExcelJS from 'exceljs';

/** Fictional forms in several styles. What each should be filled with is model-labelled. */

const THIN = { style: 'thin' } as const;
const STYLES = {
  box: { border: { top: THIN, left: THIN, bottom: THIN, right: THIN } },
  line: { border: { bottom: THIN } },
  head: {
    border: { top: THIN, left: THIN, bottom: THIN, right: THIN },
    fill: { type: 'pattern', pattern: 'solid', fgColor: { argb: 'FFDDE5F0' } },
  },
  title: { font: { size: 18, bold: true } },
  date: { numFmt: 'yyyy/m/d' },
  plain: {},
};

type Put = (range: string, value?: any, style?: keyof typeof STYLES) => void;

async function form(widths: number[], draw: (put: Put) => void): Promise<Uint8Array> {
  const book = new ExcelJS.Workbook();
  const sheet = book.addWorksheet('用紙');
  sheet.columns = widths.map((width) => ({ width }));
  draw((range, value = null, style = 'plain') => {
    const cell = sheet.getCell(range.split(':')[0]!);
    cell.value = String(value).startsWith('=') ? { formula: value.slice(1) } : value;
    cell.style = structuredClone(STYLES[style]) as any;
    if (range.includes(':')) sheet.mergeCells(range);
  });
  return new Uint8Array(await book.xlsx.writeBuffer());
}

const rows = (first: number, last: number, step = 1) =>
  Array.from({ length: (last - first) / step + 1 }, (_, index) => first + index * step);

/** Codes differ from labels, as they do in an app whose codes nobody set. */
const app = (fields: Record<string, string | Record<string, string>>): any =>
  Object.fromEntries(
    Object.entries(fields).map(([label, type]) => [
      `${label}_`,
      typeof type === 'string' ? { type, label } : { type: 'SUBTABLE', label, fields: app(type) },
    ]),
  );
const [TEXT, DATE, NUMBER] = ['SINGLE_LINE_TEXT', 'DATE', 'NUMBER'];
const LINES = {
  商品名: TEXT,
  商品コード: TEXT,
  数量: NUMBER,
  単位: TEXT,
  単価: NUMBER,
  金額: 'CALC',
};
const PARTY = { 顧客名: TEXT, 先方担当者: TEXT, 郵便番号: TEXT, 住所: TEXT, 電話番号: TEXT };

export const BLANK_FORMS = {
  'a staff sheet with sections, a period and a photo': {
    fields: app({
      社員番号: TEXT,
      氏名: TEXT,
      フリガナ: TEXT,
      顔写真: 'FILE',
      郵便番号: TEXT,
      住所: TEXT,
      勤務先住所: TEXT,
      契約開始日: DATE,
      契約終了日: DATE,
      出勤時刻: 'TIME',
      緊急連絡先氏名: TEXT,
      家族: { 家族氏名: TEXT, 続柄: TEXT, 家族生年月日: DATE },
    }),
    bytes: () =>
      form([16, 20, 6, 20, 14], (put) => {
        put('A1:E1', '従業員名簿', 'title');
        const labels = ['ふりがな', '氏名', '従業員No.', '契約期間', '出勤時間'];
        for (const [at, label] of labels.entries()) put(`A${at + 2}`, label, 'head');
        for (const row of rows(2, 4)) put(`B${row}:D${row}`, null, 'box');
        put('E2:E5', '写真', 'box');
        put('B5', null, 'box');
        put('C5', '～', 'box');
        put('D5', null, 'box');
        put('B6:E6', '：', 'box');
        put('A7:A8', '現住所', 'head');
        put('B7:E7', '〒000-0000', 'box');
        put('B8:E8', null, 'box');
        put('A9', '勤務先の住所', 'head');
        put('B9:E9', '〒', 'box');
        put('A11:E11', '緊急連絡先', 'head');
        put('A12', '氏名', 'head');
        put('B12:E12', null, 'box');
        for (const [column, heading] of Object.entries({ A: '氏名', B: '生年月日', C: '続柄' })) {
          put(`${column}14`, heading, 'head');
          for (const row of rows(15, 17)) put(`${column}${row}`, null, 'box');
        }
      }),
    expected: [
      'B2 フリガナ_',
      'B3 氏名_',
      'B4 社員番号_',
      'E2 顔写真_',
      'B5 契約開始日_',
      'D5 契約終了日_',
      'B6 出勤時刻_',
      'B7 〒…郵便番号_',
      'B8 住所_',
      'B9 勤務先住所_',
      'B12 緊急連絡先氏名_',
      '15-17 by 1 of 家族_: A15 家族氏名_, B15 家族生年月日_, C15 続柄_',
    ],
  },

  'a receipt with a single line, and a date under its number': {
    fields: app({
      領収書番号: TEXT,
      顧客名: TEXT,
      顧客住所: TEXT,
      入金日: DATE,
      小計: NUMBER,
      合計: NUMBER,
      請求額: NUMBER,
      宿泊費: NUMBER,
      明細: { 品名: TEXT, 数量: NUMBER, 販売単価: NUMBER },
    }),
    bytes: () =>
      form([16, 16, 16, 16], (put) => {
        put('A1:D1', '領　収　証', 'title');
        put('C2:D2', '領収証No.：');
        put('C3:D3', '2026年4月1日');
        put('A3:B3', '○○県○○市1-1');
        put('A4:B4', '○○株式会社 御中');
        for (const [at, label] of ['金額', '前回請求額', '宿泊料'].entries()) {
          put(`A${at + 5}`, label, 'head');
          put(`B${at + 5}`, null, 'box');
        }
        for (const [column, heading] of Object.entries({ A: '品名', B: '数量', C: '単価' })) {
          put(`${column}9`, heading, 'head');
          put(`${column}10`, null, 'box');
        }
      }),
    expected: [
      'C2 領収証No.：…領収書番号_',
      'C3 入金日_ date-kanji',
      'A3 顧客住所_',
      'A4 顧客名_ … 御中',
      'B5 合計_',
      'B7 宿泊費_',
      '10-10 by 1 of 明細_: A10 品名_, B10 数量_, C10 販売単価_',
    ],
  },

  'an invoice with samples and its own totals': {
    fields: app({
      請求番号: TEXT,
      請求日: DATE,
      支払期限: DATE,
      ...PARTY,
      件名: TEXT,
      明細: LINES,
      合計金額: 'CALC',
      備考: 'MULTI_LINE_TEXT',
    }),
    bytes: () =>
      form([6, 30, 10, 8, 12, 14], (put) => {
        put('A1:F1', '請　求　書', 'title');
        put('E2', 'No.');
        put('F2', 'A-0000');
        put('E3', '請　求　日');
        put('F3', new Date('2020-01-31'), 'date');
        put('A4:B4', '○○株式会社', 'line');
        put('C4', '御中');
        put('E5', '架空文具株式会社');
        put('E6', 'TEL：00-0000-0000');
        put('A6', '件名：');
        put('B6', null, 'line');
        put('A7:B7', 'お支払い期限', 'head');
        put('C7:D7', null, 'box');
        put('A8:B8', 'ご請求金額', 'head');
        put('C8:D8', '=F16', 'box');
        put('E8', '納期');
        put('F8', new Date('2020-02-10'), 'date');
        ['No.', '品　名', '数量', '区分', '単価(円)', '金額'].forEach((text, at) =>
          put(`${'ABCDEF'[at]}10`, text, 'head'),
        );
        for (const row of rows(11, 15)) {
          for (const column of 'ABCDE') put(`${column}${row}`, null, 'box');
          put(`F${row}`, `=C${row}*E${row}`, 'box');
        }
        put('B11', '見本の品', 'box');
        put('C11', 2, 'box');
        put('D11', '軽減', 'box');
        put('E16', '合計', 'head');
        put('F16', '=SUM(F11:F15)', 'box');
        put('A18', '備考');
        put('A19:F21', null, 'box');
      }),
    expected: [
      'A4 顧客名_',
      'F2 請求番号_',
      'F3 請求日_',
      'B6 件名_',
      'C7 支払期限_',
      'F8 clear',
      'A19 備考_',
      '11-15 by 1 of 明細_: A11 $no, B11 商品名_, C11 数量_, E11 単価_',
      'D11 clear',
    ],
  },
  'a quote on a narrow grid': {
    fields: app({
      見積番号: TEXT,
      見積日: DATE,
      有効期限: DATE,
      ...PARTY,
      案件名: TEXT,
      内訳: LINES,
      小計: 'CALC',
      消費税: 'CALC',
      合計: 'CALC',
    }),
    bytes: () =>
      form(Array(30).fill(2.5), (put) => {
        put('A1:AD2', '御 見 積 書', 'title');
        put('T3:U3', '令和');
        put('V3:W3');
        put('X3', '年');
        put('Y3:Z3');
        put('AA3', '月');
        put('AB3:AC3');
        put('AD3', '日');
        put('A4', '〒');
        put('B4:G4');
        put('A5:L5', null, 'line');
        put('M5:N5', '御中');
        put('A6:L6', null, 'line');
        put('M6:N6', '様');
        put('T6', '〒');
        put('U6:Z6', '000-0000');
        put('A8', '件　名');
        put('F8:N8', null, 'line');
        put('A9', '見積有効期限');
        put('H9:N9', null, 'line');
        const columns = [
          ['A', 'N', '品名・規格'],
          ['O', 'R', '数量'],
          ['S', 'T', '単位'],
          ['U', 'Y', '単価'],
          ['Z', 'AD', '金額'],
        ];
        for (const [from, to, text] of columns) {
          put(`${from}11:${to}11`, text, 'head');
          for (const row of rows(12, 18, 2)) put(`${from}${row}:${to}${row + 1}`, null, 'box');
        }
        ['小　計', '消費税(10%)', '合　計'].forEach((text, at) => {
          put(`U${20 + at}:Y${20 + at}`, text, 'head');
          put(`Z${20 + at}:AD${20 + at}`, null, 'box');
        });
      }),
    expected: [
      'A5 顧客名_',
      'A6 先方担当者_',
      'B4 郵便番号_',
      'F8 案件名_',
      'H9 有効期限_',
      'Z20 小計_',
      'Z21 消費税_',
      'Z22 合計_',
      'V3 見積日_ era-year',
      'Y3 見積日_ month',
      'AB3 見積日_ day',
      '12-19 by 2 of 内訳_: A12 商品名_, O12 数量_, S12 単位_, U12 単価_, Z12 金額_',
    ],
  },
  'an application with its labels above the boxes': {
    fields: app({
      申請日: DATE,
      所属部署: TEXT,
      申請者: 'USER_SELECT',
      件名: TEXT,
      金額: NUMBER,
      申請理由: 'MULTI_LINE_TEXT',
      開始日: DATE,
    }),
    bytes: () =>
      form([20, 20, 20], (put) => {
        put('A1:C1', '備品購入申請書', 'title');
        put('A2', '社長　殿');
        ['申請年月日', '所属', '氏名'].forEach((text, at) => {
          put(`${'ABC'[at]}3`, text, 'head');
          put(`${'ABC'[at]}4`, at === 0 ? '令和　　年　　月　　日' : null, 'box');
        });
        put('A6', '【件名】', 'head');
        put('B6:C6', null, 'box');
        put('A7', '金額', 'head');
        put('B7:C7', '円', 'box');
        put('A9:C9', '理　由', 'head');
        put('A10:C14', null, 'box');
      }),
    expected: [
      'A4 申請日_ date-era',
      'B4 所属部署_',
      'C4 申請者_',
      'B6 件名_',
      'B7 金額_ yen-word',
      'A10 申請理由_',
    ],
  },
  'a delivery note with labels and values in one cell, and lines of two rows': {
    fields: app({
      納品番号: TEXT,
      納品日: DATE,
      ...PARTY,
      担当者: 'USER_SELECT',
      明細: { ...LINES, 備考: TEXT },
    }),
    bytes: () =>
      form([30, 10, 14, 20], (put) => {
        put('A1:D1', '納品書', 'title');
        put('D2', 'No. 12345');
        put('C3:D3', '納品日：2020年1月1日');
        put('A3', '見本商事株式会社　御中');
        put('A4', '住所：架空県見本市1-2-3');
        put('D5', '住所：架空県例示町4-5');
        put('D6', '担当：見本');
        put('A8', '品番', 'head');
        put('A9', '品名', 'head');
        ['数量', '単価', '摘要'].forEach((text, at) =>
          put(`${'BCD'[at]}8:${'BCD'[at]}9`, text, 'head'),
        );
        for (const row of rows(10, 14, 2)) {
          put(`A${row}`, null, 'box');
          put(`A${row + 1}`, null, 'box');
          for (const column of 'BCD') put(`${column}${row}:${column}${row + 1}`, null, 'box');
        }
      }),
    expected: [
      'A3 顧客名_ …　御中',
      'D2 No. …納品番号_',
      'C3 納品日：…納品日_ date-kanji',
      'A4 住所：…住所_',
      'D6 担当：…担当者_',
      '10-15 by 2 of 明細_: A10 商品コード_, B10 数量_, C10 単価_, D10 備考_, A11 商品名_',
    ],
  },
  'a bill whose last label is one empty row above the lines': {
    fields: app({ 請求番号: TEXT, 請求日: DATE, 明細: LINES }),
    bytes: () =>
      form([30, 10, 14], (put) => {
        put('A1', '御請求書', 'title');
        put('B3', '請求日');
        put('B4', '請求番号');
        ['品名', '数量', '単価'].forEach((text, at) => put(`${'ABC'[at]}6`, text, 'head'));
        for (const row of rows(7, 10))
          for (const column of 'ABC') put(`${column}${row}`, null, 'box');
      }),
    expected: ['C3 請求日_', 'C4 請求番号_', '7-10 by 1 of 明細_: A7 商品名_, B7 数量_, C7 単価_'],
  },
  'an English list of records, ruled with lines only': {
    list: true,
    fields: app({ Customer: TEXT, 'Due date': DATE, Amount: NUMBER, Notes: TEXT }),
    bytes: () =>
      form([24, 14, 14], (put) => {
        put('A1', 'Open invoices', 'title');
        ['CLIENT', 'Payment due', 'Amount'].forEach((text, at) =>
          put(`${'ABC'[at]}3`, text, 'line'),
        );
        for (const row of rows(4, 10))
          for (const column of 'ABC') put(`${column}${row}`, null, 'line');
        put('B10', 'Total', 'line');
        put('C10', '=SUM(C4:C9)', 'line');
      }),
    expected: ['4-9 by 1 of the list: A4 Customer_, B4 Due date_, C4 Amount_'],
  },
};
