import type { Language, Localized } from '../../problems/cause.ts';

// What the screen says when it checks the settings.

/** The list of faults, and the line beside Save. */
export const FAULT_LIST_WORDS = {
  checking: { ja: '設定をチェックしています…', en: 'Checking the settings…' },
  allWell: {
    ja: 'すべてのボタンをチェックしました。問題はありません。',
    en: 'Every button was checked, and no problems were found.',
  },
  couldNotCheck: (reason: Localized): Localized => ({
    ja: `設定をチェックできませんでした。${reason.ja}`,
    en: `The settings could not be checked. ${reason.en}`,
  }),
  mustCorrect(count: number): Localized {
    return {
      ja: `保存する前に、${count}件の設定を修正してください。`,
      en: `Correct ${count === 1 ? 'this setting' : `these ${count} settings`} before saving.`,
    };
  },
  shouldCheck(count: number, more: boolean): Localized {
    const things = `${count} ${more ? 'more ' : ''}${count === 1 ? 'thing needs' : 'things need'}`;
    return {
      ja: `${more ? 'ほかに、' : ''}確認が必要な点が${count}件あります。`,
      en: `${things} to be checked.`,
    };
  },

  // The way to a fault: its tab, its button, its setting and its row.
  path: (...steps: readonly Localized[]): Localized => ({
    ja: steps.map(({ ja }) => ja).join(' › '),
    en: steps.map(({ en }) => en).join(' › '),
  }),
  button: (label: string): Localized => ({ ja: `「${label}」`, en: `"${label}"` }),
  nthTable: (number: number): Localized => ({ ja: `テーブル${number}`, en: `table ${number}` }),
};

export function nthRow(index: number): Localized {
  return { ja: `${index + 1}行目`, en: `row ${index + 1}` };
}

/** What keeps the settings from being saved. */
export const FAULT_WORDS = {
  // At any control.
  fieldUnusable: (code: string): Localized => ({
    ja: `フィールド「${code}」は、フォームにないか、ここでは使えない種類です。`,
    en: `The field "${code}" is not on the form, or is of a kind that cannot be used here.`,
  }),
  repeated: (value: string): Localized => ({
    ja: `「${value}」が重複しています。`,
    en: `"${value}" is used more than once.`,
  }),
  chooseApp: { ja: 'アプリを選択してください。', en: 'Choose an app.' },
  chooseRecord: {
    ja: 'ファイルが添付されたレコードを選択してください。',
    en: 'Choose the record that holds the file.',
  },
  chooseMember: {
    ja: 'ユーザー、グループ、組織のいずれかを選択してください。',
    en: 'Choose at least one user, group or department.',
  },

  // At a report button.
  chooseScreen: {
    ja: '「レコード詳細」と「レコード一覧」の少なくとも一方を選択するか、「自動で作成する」を設定してください。',
    en: 'Tick Record, List or both, or have it run automatically.',
  },
  chooseView: {
    ja: 'このアプリの一覧を1つ以上選択してください。',
    en: "Tick at least one of this app's views.",
  },
  chooseTemplate: {
    ja: 'Excelファイルをドロップするか、kintoneにあるファイルから選んでください。',
    en: 'Drop in an Excel file, or pick one that is in kintone.',
  },
  addValue: { ja: '値を1つ以上追加してください。', en: 'Add at least one value.' },
  giveValue: { ja: '値を指定してください。', en: 'Give a value.' },
  notAChoice: (value: string, field: string): Localized => ({
    ja: `「${value}」は「${field}」の選択肢にありません。`,
    en: `"${value}" is not a choice of "${field}".`,
  }),
  chooseDestination: { ja: '少なくとも一方を選択してください。', en: 'Tick at least one.' },
  fieldHoldsTemplate: {
    ja: 'テンプレートを添付するフィールドには保存できません。出力したファイルでテンプレートが上書きされるおそれがあるため、ほかのフィールドを選んでください。',
    en: "That field holds the template, and a saved file could take the template's place. Choose another.",
  },
  noSuchStatus: (status: string): Localized => ({
    ja: `ステータス「${status}」は、プロセス管理にありません。`,
    en: `Process management has no status "${status}".`,
  }),
  triggerNeedsFormat: {
    ja: '自動で作成するには、「ファイル形式」でExcelかPDFを選んでください。',
    en: 'To run it automatically, choose Excel or PDF as its format.',
  },

  // At a hand-over button, and on the "General" tab.
  addColumn: { ja: '列を1つ以上追加してください。', en: 'Add at least one column.' },
  noSuchTimeZone: (zone: string): Localized => ({
    ja: `「${zone}」というタイムゾーンはありません。`,
    en: `There is no time zone "${zone}".`,
  }),
};

export const NOT_CHOSEN: Localized = { ja: '選択してください。', en: 'Choose one.' };

export const NOT_ENTERED: Localized = { ja: '入力してください。', en: 'Fill this in.' };

/** What needs a look, but can be saved. */
export const WARNING_WORDS = {
  viewsGone: (ids: readonly string[]): Localized => ({
    ja: `一覧（ID: ${ids.join('、')}）が見つかりません。削除されたものなら、チェックを外してください。`,
    en: `Cannot find the view with ID ${ids.join(', ')}. If it was deleted, untick it.`,
  }),
  fieldHoldsOtherTemplate: (field: string, otherLabel: string): Localized => ({
    ja: `「${field}」は、ボタン「${otherLabel}」のテンプレートを添付するフィールドです。保存したファイルがテンプレートとして使われるおそれがあります。`,
    en: `"${field}" holds the template of the button "${otherLabel}", and a saved file could take its place.`,
  }),
  templateFlaw: (file: string, flaw: Localized, more: number): Localized => ({
    ja: `${file}${flaw.ja}${more > 0 ? `（ほか${more}件）` : ''}`,
    en: `${file}${flaw.en}${more > 0 ? ` (and ${more} more)` : ''}`,
  }),
  listSetsNoFields: {
    ja: '一覧からはファイルを保存しないため、フィールドも更新しません。更新するには、レコードごとにファイルを作るか、まとめたファイルも保存してください。',
    en: 'This button saves no file when it is used on a list, so it sets no fields there. Make a file per record, or save the combined file too.',
  },
  processIsOff: {
    ja: 'プロセス管理が無効なので、ステータスは変わりません。',
    en: 'Process management is turned off, so no status is ever reached.',
  },
  everySaveAddsFile: {
    ja: '保存するたびにファイルが1つ増えます。最新の1つだけを残すには、同じ名前のファイルを「置き換える」を選んでください。',
    en: 'Every save adds one more file. To keep only the latest, choose to replace a file of the same name.',
  },
  looksFixed: {
    ja: '式は計算されるため、入力したとおりの値になりません。電話番号やコードは固定値で指定してください。計算するときは、演算子の前後に空白を入れてください。',
    en: 'An expression is calculated, so the value will not be what you typed. Give a telephone number or a code as a fixed value. For a calculation, put spaces around the operator.',
  },
  targetAppGone: (targetAppId: string): Localized => ({
    ja: `アプリ（ID: ${targetAppId}）は削除されたか、閲覧する権限がないため、引き継ぐフィールドをチェックできません。`,
    en: `App ${targetAppId} was deleted, or you have no permission to view it, so the fields to hand over cannot be checked.`,
  }),
  membersGone: (kind: Localized, names: readonly string[]): Localized => ({
    ja: `次の${kind.ja}が見つかりません: ${names.join('、')}。削除や使用停止、コードの変更がないか確認して、選び直してください。`,
    en: `${kind.en} that cannot be found: ${names.join(', ')}. They may be deleted, suspended or under a new code. Choose again.`,
  }),
  notChecked: (reason: Localized): Localized => ({
    ja: `チェックできませんでした。${reason.ja}`,
    en: `This could not be checked. ${reason.en}`,
  }),
};

/** For a message that is put together elsewhere, one language at a time. */
export function inBothLanguages(words: (language: Language) => string): Localized {
  return { ja: words('ja'), en: words('en') };
}
