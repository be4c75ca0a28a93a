import type { RunControl } from '../../../jobs/progress.ts';
import { fetchRecords } from '../../../kintone/fetching/records.ts';
import { fetchForm } from '../../../kintone/forms.ts';
import { yieldWhenDue } from '../../../pacing/time-slice.ts';
import { pageConnection } from '../../ui/connection.ts';
import { type Row, toRow } from './rows.ts';
import { chooseColumns } from './view.ts';

export interface Listing {
  readonly headings: readonly string[];
  readonly rows: readonly Row[];
}

/** A few fields of every record. kintone's own `like` finds whole words only, so we search here. */
export async function loadRows(
  appId: string,
  query: string,
  { signal, onProgress }: Required<RunControl>,
): Promise<Listing> {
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
  const rows: Row[] = [];
  for (const record of records) {
    rows.push(toRow(record, columns, timezone));
    await yieldWhenDue(signal);
  }
  return { headings: columns.map((code) => form[code]?.label ?? code), rows };
}
