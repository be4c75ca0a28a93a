import type { Localized } from '../../problems/cause.ts';

// The "Hand-over buttons" and "Initial values" tabs.

/** A hand-over button, from top to bottom. */
export const HAND_OVER_TAB_WORDS = {
  introduction: {
    ja: '引き継ぎボタンは、レコードの値を入力した状態で、別のアプリのレコード追加画面を開きます。見積書から請求書を作るときなどに使います。',
    en: "A hand-over button opens another app's new-record screen, filled in from the open record. Use it to make an invoice from a quote, for example.",
  },
  defaultLabel: { ja: 'レコードを引き継ぐ', en: 'Hand over' },
  labelHint: { ja: 'コマンドも使えます。例: ', en: 'You can use commands, as in ' },
  labelExample: { ja: '$(顧客名)の請求書を作成', en: 'Invoice $(Customer)' },
  targetNeedsPlugin: {
    ja: '引き継ぎ先のアプリにも、このプラグインを追加してください。値の入力は、引き継ぎ先のプラグインが行います。引き継ぎ先での設定は不要です。',
    en: 'Add this plugin to the target app too, because the plugin there fills in the form. It needs no settings in that app.',
  },
  matchByName: { ja: '同じ名前のフィールドを対応付ける', en: 'Match fields of the same name' },
  matched: (count: number): Localized => ({
    ja: `${count}件を対応付けました。`,
    en: `${count === 1 ? '1 field or table was' : `${count} fields or tables were`} matched.`,
  }),

  // The rows of fields, and of a table's columns.
  rows: {
    field: {
      target: { ja: '引き継ぎ先のフィールド', en: 'Target field' },
      add: { ja: 'フィールドを追加', en: 'Add a field' },
    },
    column: {
      target: { ja: '引き継ぎ先の列', en: 'Target column' },
      add: { ja: '列を追加', en: 'Add a column' },
    },
  },
  removeRow: (target: Localized, number: number): Localized => ({
    ja: `${target.ja}${number}を削除`,
    en: `Remove ${target.en.toLowerCase()} ${number}`,
  }),
  fieldsHint: {
    ja: '計算、添付ファイル、ルックアップのコピー先には、値を設定できません。ルックアップは自動で取得します。',
    en: 'Calculated fields, attachments and fields that a lookup fills cannot take a value. Lookups are run automatically.',
  },

  // The tables.
  tableSides: {
    target: { ja: '引き継ぎ先のテーブル', en: 'Target table' },
    source: { ja: 'このアプリのテーブル', en: "This app's table" },
  },
  addTable: { ja: 'テーブルを追加', en: 'Add a table' },
  removeTable: (number: number): Localized => ({
    ja: `テーブル${number}を削除`,
    en: `Remove table ${number}`,
  }),
  tablesHint: {
    ja: 'このアプリのテーブルの1行が、引き継ぎ先の1行になります。',
    en: "Each row of this app's table becomes a row of the target's.",
  },
};

/** The choice of a value, in a hand-over, an initial value or a field that is set afterwards. */
export const VALUE_WORDS = {
  chooseFixed: { ja: '固定値を指定する', en: 'A fixed value' },
  chooseExpression: { ja: '式で指定する', en: 'An expression' },
  textBoxes: {
    fixed: {
      label: { ja: '固定値', en: 'Fixed value' },
      placeholder: { ja: '例: 03-1234-5678', en: 'e.g. 03-1234-5678' },
    },
    expression: {
      label: { ja: '式', en: 'Expression' },
      placeholder: { ja: '例: TODAY()', en: 'e.g. TODAY()' },
    },
  },
  makeFixed: { ja: '固定値にする', en: 'Make it a fixed value' },
};

/** The heading over the values. */
export const VALUE_TO_SET: Localized = { ja: '設定する値', en: 'Value to set' };

/** Tells the rows apart for a screen reader: "Value 2". */
export function numbered({ ja, en }: Localized, number: number): Localized {
  return { ja: `${ja}${number}`, en: `${en} ${number}` };
}

/** The "Initial values" tab. */
export const INITIAL_VALUE_WORDS = {
  introduction: {
    ja: 'このアプリのレコード追加画面を開いたときに、固定値や式の結果をフィールドに入力します。引き継ぎボタンの値をそのまま受け取るだけなら、設定は不要です。',
    en: "When this app's new-record screen opens, each of these fields gets its fixed value, or the result of its expression. You need no setting here to receive values from a hand-over button as they are.",
  },
  field: { ja: 'フィールド', en: 'Field' },
  nthField: (number: number): Localized => ({ ja: `フィールド${number}`, en: `Field ${number}` }),
  add: { ja: '初期値を追加', en: 'Add an initial value' },
  remove: (number: number): Localized => ({
    ja: `初期値${number}を削除`,
    en: `Remove initial value ${number}`,
  }),

  // The examples, and what each gives.
  examples: { ja: '式の例', en: 'Examples' },
  ownRequest: {
    ja: 'このフィールドと同じコードで渡された値',
    en: "The value passed under this field's own code",
  },
  namedRequest: {
    ja: '引き継がれた値か、URLのパラメーター（?ref=…）',
    en: 'A handed-over value, or a parameter of the URL (?ref=…)',
  },
  endOfNextMonth: { ja: '来月の末日', en: 'The last day of next month' },
};
