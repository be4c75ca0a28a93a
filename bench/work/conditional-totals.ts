import { COLUMNS, type ConditionalTotal } from './work.ts';

/** In columns A to D. */
export const CONDITIONAL_CODES = ['伝票番号', '顧客名', '数量', '単価'];

type Sale = readonly [slip: string, customer: string, quantity: number, price: number];

export function conditionalFormula(
  kind: ConditionalTotal,
  row: number,
  top: number,
  bottom: number,
): string {
  const all = (column: string): string => `${column}$${top}:${column}$${bottom}`;
  if (kind === 'sumif') return `SUMIF(${all('D')},"<="&D${row},${all('C')})`;
  if (kind === 'countifs') return `COUNTIFS(${all('D')},">"&D${row})`;
  return `SUMPRODUCT((${all('B')}=B${row})*${all('D')})`;
}

/** The rows that the list should have, each with its formula and that formula's result. */
export function conditionalRows(kind: ConditionalTotal, size: number): unknown[][] {
  const columns = CONDITIONAL_CODES.map((code) => COLUMNS.find((each) => each.code === code));
  const sales = Array.from(
    { length: size },
    (_, index) => columns.map((column) => column?.value(index)) as unknown as Sale,
  );
  const byPrice = new Map<number, number>();
  const byCustomer = new Map<string, number>();
  let upToHere = 0;
  for (const [, customer, quantity, price] of sales.toSorted((a, b) => a[3] - b[3])) {
    byPrice.set(price, (upToHere += kind === 'sumif' ? quantity : 1));
    byCustomer.set(customer, (byCustomer.get(customer) ?? 0) + price);
  }
  return sales.map((sale, index) => {
    const [, customer, , price] = sale;
    const upTo = byPrice.get(price) ?? 0;
    const result = { sumif: upTo, countifs: size - upTo, sumproduct: byCustomer.get(customer) }[
      kind
    ];
    const formula = conditionalFormula(kind, index + 2, 2, size + 1);
    // exceljs reads a result of 0 as none.
    return [...sale, result === 0 ? { formula } : { formula, result }];
  });
}
