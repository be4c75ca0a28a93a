import { cannotSort, querySyntax } from '../domain/errors.ts';
import { mayViewRecord } from '../domain/rights.ts';
import type { Fields } from '../domain/types.ts';
import {
  comparedType,
  isSortable,
  NUMBER_TYPES,
  numberIn,
  queriedField,
  textsOf,
} from './field-kinds.ts';
import { compileCondition, type QueryScope } from './match.ts';
import type { Query } from './parse.ts';

const MAX_SORT_KEYS = 5;

/** Every record that the caller may view and that matches, in order. Limit and offset are not applied. */
export function search(scope: QueryScope, { condition, order }: Query): Fields[] {
  const { app, caller } = scope;
  if (order.length > MAX_SORT_KEYS) throw querySyntax('order by');
  const matches = condition ? compileCondition(scope, condition) : () => true;
  const sorts = order.map(({ code, descending }) => ({ read: sortKey(scope, code), descending }));
  const ids: number[] = [];
  const found: Fields[] = [];
  app.records.forEach((record, id) => {
    if (!matches(record) || !mayViewRecord(app, caller, id)) return;
    ids.push(Number(id));
    found.push(record);
  });
  // Each page of a long list is a search of its own, so the keys are read once, a column at a time.
  const columns = sorts.map(({ read, descending }) => ({ keys: found.map(read), descending }));
  columns.push({ keys: ids, descending: true });
  function compare(a: number, b: number): number {
    for (const { keys, descending } of columns) {
      if (keys[a] !== keys[b]) return (keys[a] ?? 0) < (keys[b] ?? 0) === descending ? 1 : -1;
    }
    return 0;
  }
  return [...found.keys()].sort(compare).map((index) => found[index] as Fields);
}

function sortKey({ app, caller }: QueryScope, code: string): (record: Fields) => string | number {
  const { property, table } = queriedField(app, caller, code);
  if (table || !isSortable(property.type)) throw cannotSort(code);
  const type = comparedType(property);
  const isNumber = NUMBER_TYPES.includes(type);
  return (record) => {
    const text = textsOf(record[code]?.value)[0] ?? '';
    if (property.options) return Number(property.options[text]?.index ?? -1);
    if (!isNumber) return text;
    return text === '' ? -Infinity : Number(numberIn(type, text));
  };
}
