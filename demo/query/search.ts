import { cannotSort, querySyntax } from '../domain/errors.ts';
import { mayViewRecord } from '../domain/rights.ts';
import type { App, Fields, IndexEntry } from '../domain/types.ts';
import {
  comparedType,
  isSortable,
  NUMBER_TYPES,
  numberIn,
  queriedField,
  textsOf,
} from './field-kinds.ts';
import { compileCondition, type QueryScope } from './match.ts';
import type { Condition, Query } from './parse.ts';

const MAX_SORT_KEYS = 5;

/**
 * Every record that the caller may view and that matches, in order. Limit and offset are not
 * applied, but the search may stop once it has found `enough`.
 */
export function search(
  scope: QueryScope,
  { condition, order }: Query,
  enough = Infinity,
): Fields[] {
  const { app, caller } = scope;
  if (order.length > MAX_SORT_KEYS) throw querySyntax('order by');
  const matches = condition ? testOf(scope, condition) : () => true;
  const sorts = order.map(({ code, descending }) => ({ read: sortKey(scope, code), descending }));
  const [first = { code: '$id', descending: true }] = order;
  const isInIdOrder = first.code === '$id';
  const entries = isInIdOrder && first.descending ? indexOf(app).toReversed() : indexOf(app);
  const ids: number[] = [];
  const found: Fields[] = [];
  for (const entry of entries) {
    if (isInIdOrder && found.length >= enough) break;
    if (!matches(entry) || !mayViewRecord(app, caller, entry.key)) continue;
    ids.push(entry.id);
    found.push(entry.record);
  }
  if (isInIdOrder) return found;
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

/** Only a deletion changes the records without dropping the index, and it changes their number. */
function indexOf(app: App): IndexEntry[] {
  if (app.index?.length === app.records.size) return app.index;
  const entries = Array.from(app.records, ([key, record]) => ({ id: Number(key), key, record }));
  return (app.index = entries.sort((a, b) => a.id - b.id));
}

/** A long list is read on from `$id > …` or `$id < …`, which the index answers by itself. */
function testOf(scope: QueryScope, condition: Condition): (entry: IndexEntry) => boolean {
  const matches = compileCondition(scope, condition);
  if (!('join' in condition) && condition.code === '$id') {
    const limit = Number(condition.operands[0] || NaN);
    if (condition.operator === '>') return ({ id }) => id > limit;
    if (condition.operator === '<') return ({ id }) => id < limit;
  }
  return ({ record }) => matches(record);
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
