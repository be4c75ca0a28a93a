import type { KintoneRecord } from '../../src/index.ts';

export type ConditionalTotal = 'sumif' | 'countifs' | 'sumproduct';

/** A kind of report, and how many records go into it. */
export interface Work {
  readonly kind:
    | 'list'
    | 'formulas'
    | 'sheets'
    | 'running'
    | 'running-two-rows'
    | 'pictures'
    | 'cross-tab'
    | ConditionalTotal;
  readonly size: number;
}

export type Row = readonly (string | number)[];

interface Column {
  readonly code: string;
  readonly type: string;
  readonly value: (index: number) => string | number;
}

/** Evenly spread, and the same on every run. */
function scatter(index: number, salt: number, range: number): number {
  const mixed = Math.imul(index + 1, 0x9e3779b1) ^ Math.imul(salt, 0x85ebca6b);
  return (Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35) >>> 8) % range;
}

const text = (code: string, value: Column['value']): Column => ({
  code,
  type: 'SINGLE_LINE_TEXT',
  value,
});
const choice = (code: string, salt: number, options: readonly string[]): Column =>
  text(code, (index) => options[scatter(index, salt, options.length)] ?? '');
const number = (code: string, salt: number, range: number, divisor = 1): Column => ({
  code,
  type: 'NUMBER',
  value: (index) => (1 + scatter(index, salt, range)) / divisor,
});
const date = (code: string, salt: number): Column => ({
  code,
  type: 'DATE',
  value: (index) =>
    new Date(Date.UTC(2026, 0, 1 + scatter(index, salt, 365))).toISOString().slice(0, 10),
});

/** Fictional sales: ten texts, eight numbers and two dates. */
export const COLUMNS: readonly Column[] = [
  text('伝票番号', (index) => `S-${String(index + 1).padStart(7, '0')}`),
  number('数量', 1, 200),
  number('単価', 2, 50_000),
  text('顧客名', (index) => `株式会社見本商事 第${scatter(index, 3, 900)}支店`),
  text('住所', (index) => `見本県見本市大通${scatter(index, 4, 9)}-${scatter(index, 5, 99)}`),
  choice('担当者', 6, ['見本 太郎', '見本 花子', '見本 次郎', '架空 一郎', '架空 桜']),
  choice('部署', 7, ['東日本営業課', '西日本営業課', '法人営業課', 'R&D']),
  text('品番', (index) => `P${scatter(index, 8, 5_000)}`),
  choice('品名', 9, ['事務用デスク', 'コピー用紙 A4', 'ボールペン（黒）', '書庫 <3段>', '椅子']),
  choice('状態', 10, ['受注', '出荷済み', '請求済み', '入金済み']),
  text('メール', (index) => `buyer${scatter(index, 11, 3_000)}@example.com`),
  text('備考', (index) => `納品は${scatter(index, 12, 28) + 1}日の午前中にお願いします。`),
  date('受注日', 13),
  date('納期', 14),
  number('原価', 15, 30_000),
  number('送料', 16, 2_000),
  number('値引', 17, 500),
  number('重量', 18, 99_999, 100),
  number('在庫', 19, 1_000),
  number('粗利率', 20, 999, 10),
];

export const PHOTO = '写真';

export const rowAt = (index: number): Row => COLUMNS.map(({ value }) => value(index));

export function recordAt(index: number): KintoneRecord {
  return Object.fromEntries(
    COLUMNS.map(({ code, type, value }) => [code, { type, value: String(value(index)) }]),
  );
}

/** A cross-tab has a record for each of its cells, and this many columns. */
export const PRODUCTS = 100;

export const amountAt = (index: number): number => 1 + scatter(index, 2, 50_000);

function saleAt(index: number): KintoneRecord {
  return {
    顧客名: { type: 'SINGLE_LINE_TEXT', value: `第${Math.floor(index / PRODUCTS)}支店` },
    品番: { type: 'SINGLE_LINE_TEXT', value: `P${index % PRODUCTS}` },
    金額: { type: 'NUMBER', value: String(amountAt(index)) },
  };
}

/** Through JSON, as they come from kintone. */
export function recordsFor({ kind, size }: Work): KintoneRecord[] {
  return Array.from({ length: size }, (_, index) => {
    if (kind === 'cross-tab') return JSON.parse(JSON.stringify(saleAt(index))) as KintoneRecord;
    const file = { fileKey: String(index), name: 'a.jpg', contentType: 'image/jpeg', size: '1' };
    const photo = kind === 'pictures' && { [PHOTO]: { type: 'FILE', value: [file] } };
    return JSON.parse(JSON.stringify({ ...recordAt(index), ...photo })) as KintoneRecord;
  });
}

export const rowsFor = ({ size }: Work): Row[] =>
  Array.from({ length: size }, (_, index) => rowAt(index));
