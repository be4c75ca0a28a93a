import { cause, type Cause, type Localized } from '../../problems/cause.ts';

// The controls that several tabs share.

/** Drop-down lists, and anything that waits for kintone. */
export const CONTROL_WORDS = {
  choose: { ja: '選択してください', en: 'Choose…' },
  notFound: (value: string): Localized => ({
    ja: `${value}（見つかりません）`,
    en: `${value} (not found)`,
  }),
  remove: (name: string): Localized => ({ ja: `${name}を外す`, en: `Remove ${name}` }),
  loading: { ja: '読み込んでいます…', en: 'Loading…' },
  retry: { ja: '再試行', en: 'Try again' },
};

/** The list of buttons on the left of the two tabs that have buttons. */
export const BUTTON_LIST_WORDS = {
  title: { ja: 'ボタン', en: 'Buttons' },
  add: { ja: 'ボタンを追加', en: 'Add a button' },
  up: { ja: '上へ', en: 'Up' },
  moveUp: { ja: '上へ移動', en: 'Move up' },
  down: { ja: '下へ', en: 'Down' },
  moveDown: { ja: '下へ移動', en: 'Move down' },
  duplicate: { ja: '複製', en: 'Duplicate' },
  labelOfCopy: (label: string): Localized => ({ ja: `${label}（コピー）`, en: `${label} (copy)` }),
  remove: { ja: '削除', en: 'Remove' },
  removeTitle: { ja: 'ボタンの削除', en: 'Remove the button' },
  removeQuestion: (name: string): Localized => ({
    ja: `「${name}」を削除しますか？`,
    en: `Remove "${name}"?`,
  }),
  badges: {
    fault: { ja: '要修正', en: 'Fix' },
    warning: { ja: '要確認', en: 'Check' },
  },
};

/** The last section of every button: who sees it, and on which records. */
export const AUDIENCE_WORDS = {
  title: { ja: '表示するユーザーとレコードを限定する', en: 'Limit it to some users or records' },
  notAccessControl: {
    ja: 'この設定はボタンを隠すだけで、アクセス制御ではありません。データやテンプレートの閲覧を制限するには、kintoneのアクセス権を設定してください。',
    en: "This only hides the button. It is not access control: use kintone's permissions to restrict who can view the data or the templates.",
  },
  everyone: { ja: '全員', en: 'Everyone' },
  chosenMembers: {
    ja: 'ユーザー・グループ・組織を選ぶ',
    en: 'Chosen users, groups and departments',
  },
  membersHint: {
    ja: 'いずれかに当てはまるユーザーに表示します。組織は、直接所属しているユーザーだけが対象です。',
    en: 'The button shows to users who are in any of these lists. A department includes only its direct members.',
  },
  guestSpaceHint: {
    ja: 'ゲストスペースではグループや組織を判定できないため、ユーザーで指定してください。',
    en: " In a guest space kintone does not tell a user's groups and departments, so choose users.",
  },
  conditionPlaceholder: { ja: '空欄ならすべてのレコード', en: 'Every record if left empty' },
  conditionHint: {
    ja: 'フィールドコードを使った式で指定します。例: ',
    en: 'Write an expression with field codes, such as ',
  },
  conditionExample: {
    ja: 'ステータス == "承認済" && 合計 > 0',
    en: 'Status == "Approved" && Total > 0',
  },
};

export function directoryUnreadable(said: string | undefined): Cause {
  return cause('directory-unreadable', {
    ja: `ユーザー、グループ、組織の一覧を取得できません${said ? `（${said}）` : ''}。`,
    en: `Cannot list the users, groups and departments${said ? ` (${said})` : ''}.`,
  });
}

/** The four lists that pick a file which is attached to a record. */
export const PICKER_WORDS = {
  app: { ja: 'アプリ', en: 'App' },
  record: { ja: 'レコード', en: 'Record' },
  attachmentField: { ja: '添付ファイルフィールド', en: 'Attachment field' },
  file: { ja: 'ファイル', en: 'File' },
  refresh: { ja: '一覧を更新', en: 'Refresh the lists' },
  noWorkbook: {
    ja: 'Excelファイル（.xlsx）が添付されたレコードがありません。テンプレートをレコードに添付してから、「一覧を更新」を押してください。',
    en: 'No record has an Excel file (.xlsx). Attach the template to one, then press "Refresh the lists".',
  },
  noFont: {
    ja: 'フォントファイル（.ttf、.otf、.ttc）が添付されたレコードがありません。レコードに添付してから、「一覧を更新」を押してください。',
    en: 'No record has a font file (.ttf, .otf or .ttc). Attach one, then press "Refresh the lists".',
  },

  // The search box, which appears in an app with many records.
  searchRecords: { ja: 'レコードを検索', en: 'Search the records' },
  searchPlaceholder: { ja: 'レコード番号またはキーワード', en: 'Record number or keyword' },
  search: { ja: '検索', en: 'Search' },
  searchHint: (count: number): Localized => ({
    ja: `一覧には、新しい順に${count}件のレコードを読み込んでいます。ほかのレコードは検索してください。`,
    en: `The list covers only the newest ${count} records. Search to find any other.`,
  }),
  matchesFound(count: number): Localized {
    return {
      ja: `${count}件見つかりました。「レコード」から選んでください。`,
      en: `${count === 1 ? '1 record was' : `${count} records were`} found. Choose one under "Record".`,
    };
  },
  noMatch: { ja: '一致するレコードがありません。', en: 'No record matches.' },
};
