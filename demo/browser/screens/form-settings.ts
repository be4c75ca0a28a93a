import { SYSTEM_FIELDS } from '../../domain/form.ts';
import { box, button, element, select, table, type Child } from '../dom.ts';
import { showRefusal } from '../frame.ts';
import { app, say } from '../page.ts';
import { callApp } from '../requests.ts';

const TYPES: Record<string, string> = {
  SINGLE_LINE_TEXT: say('文字列（1行）', 'Text'),
  MULTI_LINE_TEXT: say('文字列（複数行）', 'Text area'),
  NUMBER: say('数値', 'Number'),
  DATE: say('日付', 'Date'),
  TIME: say('時刻', 'Time'),
  USER_SELECT: say('ユーザー選択', 'User selection'),
  FILE: say('添付ファイル', 'Attachment'),
};

/** The demo's apps have these too, but a visitor cannot add one. */
const OTHER_TYPES: Record<string, string> = {
  CALC: say('計算', 'Calculated'),
  DROP_DOWN: say('ドロップダウン', 'Drop-down'),
  CHECK_BOX: say('チェックボックス', 'Check box'),
  LINK: say('リンク', 'Link'),
  REFERENCE_TABLE: say('関連レコード一覧', 'Related records'),
};

/** As near to the label as kintone allows. */
const codeFor = (label: string): string =>
  label.replace(/[^\p{L}\p{N}_]/gu, '_').replace(/^\p{N}/u, '_$&');

async function addField(label: string, type: string, tableLabel: string): Promise<void> {
  const named = (name: string, rest: object): object => ({
    [codeFor(name)]: { code: codeFor(name), label: name, ...rest },
  });
  const field = label === '' ? {} : named(label, { type });
  const properties =
    label && tableLabel ? named(tableLabel, { type: 'SUBTABLE', fields: field }) : field;
  await callApp(app.appId, 'POST', 'preview/app/form/fields', { properties });
  location.reload();
}

/** The form's fields, and a way to add one. */
export function formSettings(): Child[] {
  const rows = Object.values(app.properties)
    .filter(({ type }) => !(type in SYSTEM_FIELDS))
    .flatMap(({ label, code, type, fields }) =>
      fields
        ? Object.values(fields).map((each) => [each.label, each.code, each.type, label])
        : [[label, code, type, '']],
    )
    .map(([label, code, type = '', within]) => [
      label,
      code,
      TYPES[type] ?? OTHER_TYPES[type] ?? type,
      within,
    ]);
  const input = (label: string): HTMLInputElement =>
    element('input', { className: 'si-input', ariaLabel: label, placeholder: label });
  const name = input(say('フィールド名', 'Field name'));
  const type = select(say('種類', 'Type'), Object.entries(TYPES), 'SINGLE_LINE_TEXT', () => {});
  const within = input(say('テーブル名（任意）', 'Table (optional)'));
  const add = button('add-field', say('フィールドを追加', 'Add the field'), () =>
    addField(name.value.trim(), type.value, within.value.trim()).catch(showRefusal),
  );
  const headings = [
    say('フィールド名', 'Name'),
    say('フィールドコード', 'Code'),
    say('種類', 'Type'),
    say('テーブル', 'Table'),
  ];
  return [
    element('h2', {}, say('フォーム', 'Form')),
    box('tools', name, type, within, add),
    rows.length > 0 && table(headings, rows),
  ];
}
