/** A query cut into its clauses, each without its keyword. */
export interface Query {
  readonly condition: string;
  readonly orderBy: string;
  readonly limit?: number;
  readonly offset?: number;
}

/** Writes a value for a query. The value must have passed `isQuotable`. */
export function quote(value: string): string {
  return `"${value.replace(/[\\"]/g, '\\$&')}"`;
}

/** The query language has no way to write a tab or a line break. */
export function isQuotable(value: string): boolean {
  return !/[\t\r\n]/.test(value);
}

export function isAnyOf(field: string, values: readonly string[]): string {
  return `${field} in (${values.map(quote).join(',')})`;
}

export function isNoneOf(field: string, values: readonly string[]): string {
  return `${field} not in (${values.map(quote).join(',')})`;
}

export function allOf(...conditions: readonly (string | undefined)[]): string {
  const given = conditions.filter((condition) => condition?.trim());
  return given.length === 1 ? String(given[0]) : given.map((each) => `(${each})`).join(' and ');
}

const QUOTED = /"(?:[^"\\]|\\.)*"/gs;
const PAGING = /(?<=^|[\s)"])(limit|offset)\s+(\d+)\s*$/i;
const ORDER_BY = /(?<=^|[\s)"])order\s+by\s/i;

export function withoutValues(text: string): string {
  return text.replace(QUOTED, ' ');
}

export function parseQuery(text: string): Query {
  // Keywords are sought in a copy of the same length whose values are blanked out.
  let masked = text.replace(QUOTED, (value) => `"${'_'.repeat(value.length - 2)}"`);
  const paging: { limit?: number; offset?: number } = {};
  for (let match; (match = PAGING.exec(masked)); masked = masked.slice(0, match.index)) {
    paging[match[1]?.toLowerCase() === 'limit' ? 'limit' : 'offset'] = Number(match[2]);
  }
  const order = ORDER_BY.exec(masked);
  return {
    condition: text.slice(0, order?.index ?? masked.length).trim(),
    orderBy: order ? text.slice(order.index + order[0].length, masked.length).trim() : '',
    ...paging,
  };
}

export function stringifyQuery({ condition, orderBy, limit, offset }: Query): string {
  return [
    condition,
    orderBy && `order by ${orderBy}`,
    limit !== undefined && `limit ${limit}`,
    offset && `offset ${offset}`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** Turns the query of a list's page into that of all its records, in the same order. */
export function withoutPaging(text: string): string {
  const { condition, orderBy } = parseQuery(text);
  return stringifyQuery({ condition, orderBy });
}
