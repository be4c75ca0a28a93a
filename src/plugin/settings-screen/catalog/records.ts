import { type FormFields, idOf, type KintoneRecord } from '../../../data/records.ts';
import type { Connection } from '../../../kintone/connection/connection.ts';
import { fetchRecords } from '../../../kintone/fetching/records.ts';
import { attachmentsOf } from '../../../kintone/files.ts';
import { isAnyOf, quote } from '../../../kintone/query.ts';
import { type AppField, describeField, listFields } from './fields.ts';

export const MOST_LISTED = 200;
const TITLE_FIELDS = 3;

/** Holds just enough of a record to recognise it, and to pick one of its files. */
export interface ListedRecord {
  readonly id: string;
  readonly title: string;
  readonly files: readonly ListedFile[];
}

export interface ListedFile {
  readonly field: string;
  readonly fieldName: string;
  readonly name: string;
}

/**
 * Asks for one record by its id, or for those with a keyword. An empty keyword gives the newest.
 */
export type RecordSearch = { readonly id: string } | { readonly keyword: string };

export async function listRecords(
  connection: Connection,
  appId: string,
  form: FormFields,
  search: RecordSearch,
): Promise<ListedRecord[]> {
  const titles = listFields(form, 'SINGLE_LINE_TEXT').slice(0, TITLE_FIELDS);
  const files = listFields(form, 'FILE');
  const fields = [...titles, ...files].map(({ code }) => code);
  const condition =
    'id' in search ? isAnyOf('$id', [search.id]) : keywordCondition(search.keyword, fields);
  const records = await fetchRecords(connection, {
    appId,
    selection: { query: `${condition} order by $id desc limit ${MOST_LISTED}` },
    fields,
  });
  return records.map((record) => summarise(record, titles, files));
}

function keywordCondition(typed: string, codes: readonly string[]): string {
  const keyword = typed.replace(/\s+/g, ' ').trim();
  if (keyword === '') return '';
  const id = /^[1-9]\d{0,14}$/.exec(keyword.normalize('NFKC'))?.[0];
  const matches = codes.map((code) => `${code} like ${quote(keyword)}`);
  // No record has the id 0, so an app with nothing to search finds nothing.
  return [`$id = ${id ?? 0}`, ...matches].join(' or ');
}

function summarise(record: KintoneRecord, titles: AppField[], files: AppField[]): ListedRecord {
  return {
    id: idOf(record),
    title: titles
      .map(({ code }) => record[code]?.value)
      .filter(Boolean)
      .join(' '),
    files: files.flatMap((field) =>
      (attachmentsOf(record, field.code) ?? []).map(({ name }) => ({
        field: field.code,
        fieldName: describeField(field),
        name,
      })),
    ),
  };
}
