import type { KintoneFormLayout as Layout, KintoneRestAPIClient } from '@kintone/rest-api-client';
import { byCode, systemFields, type Field, type Table } from './fields.ts';
import { mention, taro } from './people.ts';

type Reply<Call extends 'getViews' | 'getProcessManagement'> = Awaited<
  ReturnType<KintoneRestAPIClient['app'][Call]>
>;

export const APP_IDS = {
  customers: '1',
  products: '2',
  quotes: '3',
  invoices: '4',
  deliveries: '5',
  siteReports: '6',
  sales: '7',
  templates: '8',
  attendance: '9',
  approvals: '10',
} as const;

/** Values by field code. A table is a list of these, and an attachment a list of paths. */
export type Values = Readonly<Record<string, unknown>>;

export interface AppDefinition {
  readonly id: string;
  readonly name: string;
  readonly description: string;
  /** The form from top to bottom. */
  readonly rows: readonly (Field[] | Table)[];
  readonly views: readonly { name: string; fields: string[]; sort: string; filterCond?: string }[];
  readonly process?: Omit<Reply<'getProcessManagement'>, 'revision'>;
  readonly values: readonly Values[];
}

export function propertiesOf(app: AppDefinition): Record<string, Field> {
  return byCode([...systemFields(app.process !== undefined), ...app.rows.flat()]);
}

/** In pixels, by field code. */
const WIDTHS: Readonly<Record<string, string>> = {
  顧客名: '260',
  住所: '400',
  件名: '400',
  品名: '300',
  単位: '80',
  数量: '100',
  税率: '100',
};

export function layoutOf(app: AppDefinition): Layout.OneOf[] {
  const place = ({ type, code }: Field) =>
    type === 'REFERENCE_TABLE'
      ? { type, code }
      : {
          type,
          code,
          size: { width: type === 'MULTI_LINE_TEXT' ? '600' : (WIDTHS[code] ?? '160') },
        };
  return app.rows.map((row) =>
    Array.isArray(row)
      ? { type: 'ROW', fields: row.map(place) }
      : { type: 'SUBTABLE', code: row.code, fields: Object.values(row.fields).map(place) },
  ) as Layout.OneOf[];
}

export function viewsOf(app: AppDefinition): Reply<'getViews'>['views'] {
  return Object.fromEntries(
    app.views.map((view, index) => [
      view.name,
      { type: 'LIST', id: `${app.id}0${index + 1}`, index: `${index}`, filterCond: '', ...view },
    ]),
  );
}

export type RestRecord = Record<string, { type: string; value: unknown }>;

const LISTS = /^(CHECK_BOX|USER_SELECT|STATUS_ASSIGNEE|FILE|SUBTABLE)$/;
const NULL_WHEN_EMPTY = /^(DATE|TIME|DROP_DOWN)$/;

/** The records in the REST API's shape. `attach` makes an attachment from a path in examples/. */
export function recordsOf(app: AppDefinition, attach: (path: string) => object): RestRecord[] {
  let rowId = 0;
  const fill = (fields: Record<string, Field>, values: Values): RestRecord =>
    Object.fromEntries(
      Object.values(fields)
        .filter((field) => field.type !== 'REFERENCE_TABLE')
        .filter((field) => !('enabled' in field) || field.enabled)
        .map((field) => [field.code, { type: field.type, value: valueOf(field, values) }]),
    );
  const valueOf = (field: Field, values: Values): unknown => {
    const value = values[field.code];
    if (value === undefined) {
      if (LISTS.test(field.type)) return [];
      return NULL_WHEN_EMPTY.test(field.type) ? null : '';
    }
    if (field.type === 'FILE') return (value as string[]).map(attach);
    if (field.type === 'SUBTABLE') {
      return (value as Values[]).map((row) => ({
        id: String(++rowId),
        value: fill(field.fields, row),
      }));
    }
    return typeof value === 'number' ? String(value) : value;
  };
  const properties = propertiesOf(app);
  const [by, at] = [mention(taro), '2026-04-01T00:00:00Z'];
  return app.values.map((values, index) => ({
    $id: { type: '__ID__', value: String(index + 1) },
    $revision: { type: '__REVISION__', value: '1' },
    ...fill(properties, {
      レコード番号: index + 1,
      作成者: by,
      作成日時: at,
      更新者: by,
      更新日時: at,
      ...values,
    }),
    ...('$history' in values && { $history: { type: '__HISTORY__', value: values.$history } }),
  }));
}
