import { cannotSort, querySyntax } from '../domain/errors.ts';
import { idOf } from '../domain/form.ts';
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
  const sorts = [...order, { code: '$id', descending: true }];
  const keyReaders = sorts.map(({ code }) => sortKey(scope, code));
  return [...app.records.values()]
    .filter((record) => matches(record) && mayViewRecord(app, caller, idOf(record)))
    .map((record) => ({ record, keys: keyReaders.map((read) => read(record)) }))
    .sort((a, b) => {
      let index = 0;
      while (index < sorts.length - 1 && a.keys[index] === b.keys[index]) index++;
      const isBefore = (a.keys[index] ?? 0) < (b.keys[index] ?? 0);
      return isBefore === sorts[index]?.descending ? 1 : -1;
    })
    .map(({ record }) => record);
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
