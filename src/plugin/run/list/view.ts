import { type FormFields, idOf, type KintoneRecord } from '../../../data/records.ts';
import { fieldsToFetch } from '../../../kintone/forms.ts';
import { parseQuery, withoutValues } from '../../../kintone/query.ts';
import type { LayoutRow, ListEvent, View } from '../../kintone-api.ts';

const MOST_COLUMNS = 5;
/** This leaves room for two columns that say which record it is. */
const MOST_DECIDING = 3;

/** Fields whose value is short, and helps to tell records apart. */
const COLUMN_TYPES = new Set([
  'SINGLE_LINE_TEXT',
  'MULTI_LINE_TEXT',
  'LINK',
  'NUMBER',
  'CALC',
  'DATE',
  'TIME',
  'DATETIME',
  'CREATED_TIME',
  'UPDATED_TIME',
  'DROP_DOWN',
  'RADIO_BUTTON',
  'CHECK_BOX',
  'MULTI_SELECT',
  'STATUS',
  'USER_SELECT',
  'ORGANIZATION_SELECT',
  'GROUP_SELECT',
  'CREATOR',
  'MODIFIER',
]);

/** The ids are in the order shown. Those of a calendar go day by day. */
export function idsOnScreen({ records }: Pick<ListEvent, 'records'>): string[] {
  const shown: readonly KintoneRecord[] = Array.isArray(records)
    ? records
    : Object.entries(records as Readonly<Record<string, readonly KintoneRecord[]>>)
        .sort(([a], [b]) => (a < b ? -1 : 1))
        .flatMap(([, ofDay]) => ofDay);
  return [...new Set(shown.map(idOf))];
}

/**
 * The codes of the fields to show beside each tick box: the view's own, else the form's first.
 * Those by which the list's query sorts and filters are always among them.
 */
export function chooseColumns(
  view: View,
  layout: readonly LayoutRow[],
  form: FormFields,
  query = '',
): string[] {
  const usable = (codes: readonly (string | undefined)[]): string[] =>
    [...new Set(codes)].flatMap((code) =>
      code !== undefined && COLUMN_TYPES.has(form[code]?.type ?? '') ? code : [],
    );
  const listed = usable(view.fields ?? []);
  const columns = listed.length > 0 ? listed : usable([view.date, view.title, ...codesIn(layout)]);
  const deciding = usable(codesInQuery(query)).slice(0, MOST_DECIDING);
  const others = columns.filter((code) => !deciding.includes(code));
  const shown = [...deciding, ...others.slice(0, MOST_COLUMNS - deciding.length)];
  const inOrder = [...new Set([...columns, ...deciding])].filter((code) => shown.includes(code));
  return [...inOrder, ...categoryField(form)];
}

/** Lists every word that could be a field code, beginning with those of the sort order. */
function codesInQuery(query: string): string[] {
  const { condition, orderBy } = parseQuery(query);
  return withoutValues(`${orderBy} ${condition}`).split(/[\s(),=<>!]+/);
}

/**
 * Gives the category field's code, if the app has one. kintone does not tell a script which
 * category is selected.
 */
export function categoryField(form: FormFields): string[] {
  const codes = Object.keys(form).filter((code) => form[code]?.type === 'CATEGORY');
  return fieldsToFetch(codes, form);
}

function codesIn(rows: readonly LayoutRow[]): (string | undefined)[] {
  return rows.flatMap(({ fields = [], layout = [] }) => [
    ...fields.map(({ code }) => code),
    ...codesIn(layout),
  ]);
}
