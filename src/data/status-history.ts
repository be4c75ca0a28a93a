import { historyUnavailable } from '../messages/data.ts';
import { remember } from '../util/once.ts';
import type { Datum } from './datum.ts';
import type { FieldProperty, KintoneField, KintoneRecord } from './records.ts';

export const HISTORY = '$history';
export const HISTORY_TYPE = '__HISTORY__';

/** An entry of what `kintone.app.record.getStatusHistory` returns. */
export interface StatusChange {
  readonly changedAt: string;
  readonly status: string;
  readonly assignees: readonly { readonly code: string; readonly name: string }[];
}

const AS_TABLE: FieldProperty = {
  type: 'SUBTABLE',
  fields: {
    status: { type: 'STATUS' },
    changedAt: { type: 'DATETIME' },
    assignees: { type: 'STATUS_ASSIGNEE' },
  },
};

type Rows = readonly { readonly value: KintoneRecord }[];

const rowsByField = new WeakMap<KintoneField, Rows>();

/** A record's status history, as a table with the oldest change first. */
export function historyOf(record: Datum): Datum {
  const fields = record.value as KintoneRecord | undefined;
  const field = fields?.[HISTORY];
  const isOfAnotherApp = record.parent?.code !== undefined;
  return {
    type: AS_TABLE.type,
    value: field && remember(rowsByField, field, () => rowsOf(field)),
    parent: record,
    code: HISTORY,
    property: AS_TABLE,
    // The template check passes no values. It cannot know which screen will be open, so it accepts
    // the name.
    unavailable: !field && (fields ?? isOfAnotherApp) ? historyUnavailable : undefined,
  };
}

function rowsOf(field: KintoneField): Rows {
  return ((field.value ?? []) as StatusChange[])
    .toReversed()
    .sort((a, b) => Date.parse(a.changedAt) - Date.parse(b.changedAt) || 0)
    .map(({ status, changedAt, assignees }) => ({
      value: {
        status: { type: 'STATUS', value: status },
        changedAt: { type: 'DATETIME', value: changedAt },
        assignees: { type: 'STATUS_ASSIGNEE', value: assignees },
      },
    }));
}
