import { readFileSync } from 'node:fs';
import { customerValues } from '../../examples/apps/customers.ts';
import { productValues } from '../../examples/apps/products.ts';

/** Each invoice names a person of its own, so that no two PDFs need the same glyphs. */
const SURNAME_LETTERS = '青赤秋浅芦天荒有飯池石磯市稲今岩上内梅江';
const GIVEN_NAME_LETTERS = '翔葵蓮凛悠楓湊澪樹杏';

export interface Invoice {
  readonly number: string;
  readonly customer: string;
  readonly subject: string;
  readonly lines: readonly InvoiceLine[];
  readonly subtotal: number;
}

type InvoiceLine = (typeof productValues)[number] & { 数量: number; 金額: number };

const nth = <Item>(items: ArrayLike<Item>, index: number): Item =>
  items[index % items.length] as Item;

/** An invoice has from 3 to 14 lines. */
export function invoiceNumbered(index: number): Invoice {
  const lines = Array.from({ length: 3 + (index % 12) }, (_, line) => {
    const product = nth(productValues, index * 5 + line * 7);
    const 数量 = 1 + ((index + line * 3) % 23);
    return { ...product, 数量, 金額: 数量 * Number(product.単価) };
  });
  const givenName = nth(GIVEN_NAME_LETTERS, Math.floor(index / SURNAME_LETTERS.length));
  return {
    number: `INV-${String(index + 1).padStart(4, '0')}`,
    customer: String(nth(customerValues, index).顧客名),
    subject: `仮${nth(SURNAME_LETTERS, index)} ${givenName}様 備品`,
    lines,
    subtotal: lines.reduce((sum, line) => sum + line.金額, 0),
  };
}

type Fields = Record<string, { type: string; value: unknown }>;

/** What `sashikomi render --data` takes for examples/invoice.xlsx. */
export function invoiceData(invoices: readonly Invoice[]): object {
  const sample = readFileSync(new URL('../../examples/invoice.json', import.meta.url), 'utf8');
  const { record, ...rest } = JSON.parse(sample) as { record: Fields };
  const [sampleLine] = record['明細']?.value as [{ value: Fields }];
  const records = invoices.map((invoice, index) =>
    withValues(record, {
      $id: index + 1,
      請求番号: invoice.number,
      顧客名: invoice.customer,
      件名: invoice.subject,
      小計: invoice.subtotal,
      明細: invoice.lines.map((line, id) => ({
        id: String(id + 1),
        value: withValues(sampleLine.value, line),
      })),
    }),
  );
  return { ...rest, records };
}

function withValues(fields: Fields, values: Readonly<Record<string, unknown>>): Fields {
  const entries = Object.entries(fields).map(([code, { type, value }]) => {
    const wanted = values[code] ?? value;
    return [code, { type, value: typeof wanted === 'number' ? String(wanted) : wanted }];
  });
  return Object.fromEntries(entries) as Fields;
}
