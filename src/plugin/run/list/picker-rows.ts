import { idOf, type KintoneField, type KintoneRecord } from '../../../data/records.ts';
import { isTimeZone, momentAt } from '../../../data/time-zone.ts';
import type { RunControl } from '../../../jobs/progress.ts';
import { fetchRecords } from '../../../kintone/fetching/records.ts';
import { fetchForm } from '../../../kintone/forms.ts';
import { yieldWhenDue } from '../../../pacing/time-slice.ts';
import { foldName } from '../../../util/similar-names.ts';
import { pageConnection } from '../../connection.ts';
import { chooseColumns } from './view.ts';

/** A record as the picker shows it. */
export interface PickerRow {
  readonly id: string;
  readonly cells: readonly string[];
  readonly searchable: string;
}

const INSTANT = /^\d{4}-\d\d-\d\dT[\d:]+Z$/;
const INSTANT_TYPES = ['DATETIME', 'CREATED_TIME', 'UPDATED_TIME', 'CALC'];

export function toRow(
  record: KintoneRecord,
  columns: readonly string[],
  timeZone: string,
): PickerRow {
  const id = idOf(record);
  const cells = columns.map((code) => cellText(record[code], timeZone));
  return { id, cells, searchable: fold([id, ...cells].join('\n')) };
}

/** Finds the rows that hold every word, ignoring case, width and the kind of kana. */
export function searchRows(rows: readonly PickerRow[], typed: string): readonly PickerRow[] {
  const words = fold(typed).split(/\s+/).filter(Boolean);
  if (words.length === 0) return rows;
  return rows.filter(({ searchable }) => words.every((word) => searchable.includes(word)));
}

function fold(text: string): string {
  return foldName(text).replace(/[ぁ-ゖ]/g, (kana) =>
    String.fromCharCode(kana.charCodeAt(0) + 0x60),
  );
}

function cellText(field: KintoneField | undefined, timeZone: string): string {
  const text = [field?.value ?? []]
    .flat()
    .map((item) => (typeof item === 'string' ? item : (item as { name: string }).name))
    .join(', ');
  const isInstant = INSTANT_TYPES.includes(field?.type ?? '') && INSTANT.test(text);
  return isInstant && isTimeZone(timeZone) ? String(momentAt(Date.parse(text), timeZone)) : text;
}

export interface PickerTable {
  readonly headings: readonly string[];
  readonly rows: readonly PickerRow[];
}

/**
 * Fetches a few fields of every record. The search runs here, since kintone's own `like` finds only
 * whole words.
 */
export async function loadRows(
  appId: string,
  query: string,
  { signal, onProgress }: Required<RunControl>,
): Promise<PickerTable> {
  const connection = pageConnection().withSignal(signal);
  const [view, layout, form] = await Promise.all([
    kintone.app.getView(),
    kintone.app.getFormLayout(),
    fetchForm(connection, appId),
  ]);
  const columns = chooseColumns(view, layout, form, query);
  const records = await fetchRecords(connection, {
    appId,
    selection: { query },
    fields: columns,
    form,
    onProgress: (done, total) => onProgress({ stage: 'records', done, total }),
  });

  const { timezone } = kintone.getLoginUser();
  const rows: PickerRow[] = [];
  for (const record of records) {
    rows.push(toRow(record, columns, timezone));
    await yieldWhenDue(signal);
  }
  return { headings: columns.map((code) => form[code]?.label ?? code), rows };
}
