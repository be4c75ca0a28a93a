import { type Datum, recordDatum, RecordSchema, textDatum } from '../../data/datum.ts';
import { itemAt, itemsOf } from '../../data/items.ts';
import { filterRecord } from '../../data/list-filter.ts';
import type { Moment } from '../../data/moment.ts';
import type { KintoneField, ReportData } from '../../data/records.ts';
import { DEFAULT_TIME_ZONE, momentAt } from '../../data/time-zone.ts';
import type { Environment, Value } from '../../expression/value.ts';

/** What one pass of a loop is about. */
export interface Item {
  readonly datum: Datum;
  /** Of a group or a chunk: what a bare `$FOREACH` inside it runs over. */
  readonly members?: readonly Item[];
  readonly key?: Datum;
  /** Of a chunk: how many items the chunks before it hold. */
  readonly itemsBefore?: number;
  /** Of a chunk: how many items it has room for. */
  readonly slots?: number;
  readonly isPadding?: boolean;
  /** Of a row of `$items.明細`: the item that it belongs to. */
  readonly owner?: Item;
  /** Outside any loop: the first record, which in an aggregate stands for them all. */
  readonly isFirstOfAll?: boolean;
}

/** Where names are looked up: in the item, then outwards. */
export interface Scope {
  readonly report: ReportContext;
  readonly parent?: Scope;
  readonly item: Item;
  /** From 1. Undefined outside any loop. */
  readonly number?: number;
  readonly count?: number;
  /** Whether `#` in a placeholder means this pass. */
  readonly isSubscript?: boolean;
  /** Of a pass of `$FORCOL`: the items of all that loop's passes. */
  readonly columns?: readonly Item[];
}

/** What holds for a whole file. */
export interface ReportContext extends Omit<Environment, 'lookUp'> {
  readonly records: Datum;
  readonly recordCount: number;
  readonly now: Moment;
  /** `$gusuku`, and Wagby's `username` and `createdate`. */
  readonly metadata: Datum;
  /** Of a file per group. */
  readonly key?: Datum;
  /** What expressions have read of long lists: by the list, then by the path or the argument. */
  readonly listCache: Map<unknown, Map<unknown, Value>>;
  filter(): Datum;
}

/** Outside any loop, fields are the first record's. */
export function rootScope(data: ReportData, request?: Environment['request']): Scope {
  const timeZone = data.timeZone ?? DEFAULT_TIME_ZONE;
  const field = { type: 'REFERENCE_TABLE', value: data.records, fields: data.fields };
  const records: Datum = { type: field.type, value: field.value, field };
  let filter: Datum | undefined;
  const report: ReportContext = {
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

/** Of one pass of a loop. A row's own record comes between it and what lies round the loop. */
export function passScope(outer: Scope, item: Item, number?: number, count?: number): Scope {
  const parent = item.owner ? passScope(outer, item.owner, outer.number, outer.count) : outer;
  return { report: outer.report, parent, item, number, count };
}

/** One for each copy of a `#` sheet; with no records, one that is blank. */
export function recordScopes(root: Scope): Scope[] {
  const { report } = root;
  const count = report.recordCount;
  if (count === 0) return [{ report, item: root.item, count }];
  // No parent: a `$(..)` too many would show the first record on every sheet.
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
