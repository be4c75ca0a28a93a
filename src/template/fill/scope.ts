import { type Datum, recordDatum, RecordSchema, textDatum } from '../../data/datum.ts';
import { itemAt, itemsOf } from '../../data/items.ts';
import { filterRecord } from '../../data/list-filter.ts';
import type { Moment } from '../../data/moment.ts';
import type { KintoneField, ReportData } from '../../data/records.ts';
import { DEFAULT_TIME_ZONE, momentAt } from '../../data/time-zone.ts';
import type { Environment, Value } from '../../expression/value.ts';

/** The record, table row, value or group that one pass of a loop shows. */
export interface Item {
  readonly datum: Datum;
  /** The items of a group or a chunk. A bare `$FOREACH` inside it runs over them. */
  readonly members?: readonly Item[];
  readonly key?: Datum;
  /** For a chunk, how many items the chunks before it hold. */
  readonly itemsBefore?: number;
  /** For a chunk, how many items it has room for. */
  readonly slots?: number;
  readonly isPadding?: boolean;
  /** For a row of `$items.明細`, the record that it belongs to. */
  readonly owner?: Item;
  /**
   * Marks the first record when it is used outside any loop. In an aggregate, it stands for all the
   * records.
   */
  readonly isFirstOfAll?: boolean;
}

/** Where names are looked up: first in the item, and then in the enclosing scopes. */
export interface Scope {
  readonly report: FillContext;
  readonly parent?: Scope;
  readonly item: Item;
  /** The number of this pass, counted from 1. It is undefined outside any loop. */
  readonly number?: number;
  readonly count?: number;
  /** Whether `#` in a placeholder means this pass. */
  readonly isSubscript?: boolean;
  /** In a pass of `$FORCOL`, the items of all that loop's passes. */
  readonly columns?: readonly Item[];
}

/** What is the same throughout one file. */
export interface FillContext extends Omit<Environment, 'lookUp'> {
  readonly records: Datum;
  readonly recordCount: number;
  readonly now: Moment;
  /** `$gusuku`, and Wagby's `username` and `createdate`. */
  readonly metadata: Datum;
  /** In a file per group, the value that the records share. */
  readonly key?: Datum;
  /**
   * Caches what expressions have read from long lists, by the list and then by the path or
   * argument.
   */
  readonly listCache: Map<unknown, Map<unknown, Value>>;
  filter(): Datum;
}

/** Makes the scope outside any loop, in which fields are those of the first record. */
export function rootScope(data: ReportData, request?: Environment['request']): Scope {
  const timeZone = data.timeZone ?? DEFAULT_TIME_ZONE;
  const field = { type: 'REFERENCE_TABLE', value: data.records, fields: data.fields };
  const records: Datum = { type: field.type, value: field.value, field };
  let filter: Datum | undefined;
  const report: FillContext = {
    records,
    recordCount: data.records.length,
    now: momentAt(data.now.getTime(), timeZone),
    timeZone,
    seed: data.now.getTime(),
    request,
    metadata: metadataOf(data),
    key: data.key && { type: data.key.type, value: data.key.value },
    listCache: new Map(),
    filter: () => (filter ??= filterRecord(data.query ?? '', data.fields)),
  };
  return { report, item: { datum: itemAt(records, 0), isFirstOfAll: true } };
}

/**
 * Makes the scope of one pass. If the item has an owner, names are looked up there before the outer
 * scope.
 */
export function passScope(outer: Scope, item: Item, number?: number, count?: number): Scope {
  const parent = item.owner ? passScope(outer, item.owner, outer.number, outer.count) : outer;
  return { report: outer.report, parent, item, number, count };
}

/** Makes a scope for each copy of a `#` sheet. With no records, there is one blank copy. */
export function recordScopes(root: Scope): Scope[] {
  const { report } = root;
  const count = report.recordCount;
  if (count === 0) return [{ report, item: root.item, count }];
  // These have no parent, or one `$(..)` too many would show the first record on every sheet.
  return itemsOf(report.records).map((datum, index) => {
    return { report, item: { datum }, number: index + 1, count };
  });
}

export function isPadding(scope: Scope | undefined): boolean {
  return scope !== undefined && (scope.item.isPadding ?? isPadding(scope.parent));
}

function metadataOf({ user, now, records }: ReportData): Datum {
  const timestamp = { type: 'DATETIME', value: now.toISOString().replace(/\.\d+Z$/, 'Z') };
  const loginuser = { code: user?.code, name: user?.name, email: user?.email };
  const group = (fields: Record<string, KintoneField>): KintoneField => ({
    type: 'RECORD',
    value: fields,
  });
  const texts = Object.entries(loginuser).map(([name, value]) => [name, textDatum(value)] as const);
  const record = {
    $gusuku: group({ meta: group({ loginuser: group(Object.fromEntries(texts)), timestamp }) }),
    resultsize: { type: 'NUMBER', value: records.length },
    username: textDatum(user?.code),
    createdate: { ...timestamp, value: timestamp.value.replace(/\d\dZ$/, '00Z') },
  };
  return recordDatum(record, new RecordSchema([record]));
}
