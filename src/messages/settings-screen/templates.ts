import { type Cause, cause, type Localized } from '../../problems/cause.ts';

// Adding, storing and replacing the template of a report button.

/** The place where a template is dropped. */
export const DROP_WORDS = {
  drop: {
    ja: 'Excelファイル（.xlsx）をここにドロップ',
    en: 'Drop the Excel file (.xlsx) here',
  },
  choose: { ja: 'ファイルを選択', en: 'Choose a file' },
  pickInKintone: { ja: 'kintoneにあるファイルから選ぶ', en: 'Pick a file that is in kintone' },
  mustView: {
    ja: 'ボタンを使うユーザーには、このレコードの閲覧権限が必要です。',
    en: 'Users of the button must be allowed to view this record.',
  },
};

export function oneFileOnly(count: number): Cause {
  return cause('one-file-only', {
    ja: `ファイルが${count}個あります。1つずつドロップしてください。`,
    en: `You dropped ${count} files. Drop one at a time.`,
  });
}

export function fileUnreadable(name: string): Cause {
  return cause(
    'file-unreadable',
    { ja: `「${name}」を読み込めません。`, en: `Cannot read "${name}".` },
    {
      ja: 'フォルダーではなくファイルを選んでください。Excelで開いている場合は、閉じてから選び直してください。',
      en: 'Choose a file, not a folder. If Excel has it open, close it and choose it again.',
    },
  );
}

export function droppedFileTooLarge(name: string, limit: number): Cause {
  const most = limit / 1_000_000;
  return cause('file-too-large', {
    ja: `「${name}」は${most}MBを超えているため、テンプレートにできません。`,
    en: `"${name}" is larger than ${most} MB, which is too much for a template.`,
  });
}

export function tooManyTemplates(count: number, limit: number): Cause {
  return cause('too-many-templates', {
    ja: `ファイルが${count}個あります。一度に保管できるのは${limit}個までです。`,
    en: `There are ${count} files, and at most ${limit} can be stored at once.`,
  });
}

/** An unfinished app is recognised by this name, so only its spaces may change. */
export const TEMPLATE_APP_NAME = { ja: 'Sashikomiテンプレート', en: 'Sashikomi templates' };

/** The dialog that asks in which app templates are kept. */
export const STORAGE_WORDS = {
  title: { ja: 'テンプレートの保管場所', en: 'Where to keep templates' },
  question: {
    ja: 'テンプレートは、kintoneのアプリに添付ファイルとして保管します。どのアプリに保管しますか？',
    en: 'Templates are kept as attachments in a kintone app. Which app should that be?',
  },
  kinds: {
    new: { ja: 'テンプレート用のアプリを作成する', en: 'Create an app for templates' },
    existing: { ja: '既存のアプリを使う', en: 'Use an existing app' },
  },
  aboutExisting: {
    ja: 'テンプレートごとにレコードを1件追加します。ボタンを使うユーザーには、そのレコードの閲覧権限が必要です。',
    en: 'A record is added for each template. Users of the button must be allowed to view that record.',
  },
  noField: {
    ja: 'このアプリには、テーブルの外に添付ファイルフィールドがありません。',
    en: 'This app has no attachment field outside a table.',
  },
  aboutNew: {
    ja: `アプリ「${TEMPLATE_APP_NAME.ja}」を作成して公開します。全員が閲覧でき、編集できるのはあなたとAdministratorsグループだけです。次回からは、ほかのアプリのテンプレートもそこに保管します。`,
    en: `The app "${TEMPLATE_APP_NAME.en}" is created and activated. Everyone can read it, and only you and the Administrators group can edit it. From then on, other apps' templates go there too.`,
  },
  store: { ja: 'ここに保管する', en: 'Keep it there' },
  creating: { ja: 'アプリを作成しています…', en: 'Creating the app…' },
  pickBoth: {
    ja: 'アプリと添付ファイルフィールドを選んでください。',
    en: 'Choose an app and its attachment field.',
  },
};

/** Shown while a template is being uploaded. */
export const STORING = { ja: 'テンプレートを保管しています…', en: 'Storing the template…' };

/** What is written into the app that the plugin creates for templates. */
export const TEMPLATE_APP_WORDS = {
  labels: {
    title: { ja: '帳票名', en: 'Report' },
    file: { ja: 'テンプレート', en: 'Template' },
  },
  description: {
    ja: '帳票ボタンが使うExcelのテンプレートを保管します。レコードや添付ファイルを削除すると、そのボタンは使えなくなります。',
    en: 'Holds the Excel templates of report buttons. A button stops working if its record or its file is deleted.',
  },
};

export const mayNotCreateApps: Cause = cause(
  'may-not-create-apps',
  { ja: 'アプリを作成する権限がありません。', en: 'You have no permission to create apps.' },
  {
    ja: '添付ファイルフィールドのある既存のアプリを選んでください。',
    en: 'Pick an existing app that has an attachment field.',
  },
);

/** kintone has no API that deletes an app, so the next try finishes this one. */
export function appUnfinished(appId: string, { reason }: Cause): Cause {
  return cause(
    'app-unfinished',
    {
      ja: `テンプレート用のアプリ（ID: ${appId}）を公開できませんでした。${reason.ja}`,
      en: `The app for templates (ID: ${appId}) could not be activated. ${reason.en}`,
    },
    {
      ja: 'もう一度実行すると、同じアプリの作成を続けます。アプリが重複することはありません。',
      en: 'Try again to finish the same app. A second one will not be created.',
    },
  );
}

export function notDeployed(status: string): Cause {
  return cause('not-deployed', {
    ja: `kintoneが返した状況は「${status}」です。`,
    en: `kintone gives its status as ${status}.`,
  });
}

/** The card of a stored template. */
export const CARD_WORDS = {
  unnamed: { ja: 'テンプレート', en: 'The template' },
  edit: { ja: '画面で編集', en: 'Edit on screen' },
  replace: { ja: '差し替える', en: 'Replace' },
  download: { ja: 'ダウンロード', en: 'Download' },
  liveAtOnce: (labels: readonly string[]): Localized => ({
    ja: `テンプレートの変更は、「保存」や「アプリを更新」を待たず、すぐに反映されます。このアプリで使っているボタン: ${labels.map((label) => `「${label}」`).join('')}`,
    en: `A change to the template takes effect at once, without Save or Update App. These buttons of this app use it: ${labels.map((label) => `"${label}"`).join(', ')}.`,
  }),
  working: { ja: 'テンプレートを処理しています…', en: 'Working on the template…' },
  changed: {
    ja: 'テンプレートを更新しました。次の出力から使われます。',
    en: 'The template is changed, and the next report uses it.',
  },
  unchanged: {
    ja: '現在のテンプレートと同じ内容のため、変更していません。',
    en: 'The file is the same as the current template, so nothing was changed.',
  },

  // The earlier versions.
  earlierVersions: (count: number): Localized => ({
    ja: `以前の版（${count}）`,
    en: `Earlier versions (${count})`,
  }),
  version: (replacedAt: string): Localized => ({
    ja: `${replacedAt}までの版`,
    en: `The version until ${replacedAt}`,
  }),
  restore: { ja: '元に戻す', en: 'Restore' },
  actionOn: (version: Localized, action: Localized): Localized => ({
    ja: `${version.ja}: ${action.ja}`,
    en: `${version.en}: ${action.en}`,
  }),

  // The dialog that confirms a replacement or a restoration.
  replaceTitle: { ja: 'テンプレートの差し替え', en: 'Replace the template' },
  replaceQuestion: (fileName: string, chosenName: string): Localized => ({
    ja: `テンプレート「${fileName}」の内容を、選んだファイル「${chosenName}」に差し替えますか？`,
    en: `Replace the template "${fileName}" with the file that you chose, "${chosenName}"?`,
  }),
  restoreTitle: { ja: '以前の版に戻す', en: 'Restore an earlier version' },
  restoreQuestion: (fileName: string, replacedAt: string): Localized => ({
    ja: `テンプレート「${fileName}」を、${replacedAt}までの版に戻しますか？`,
    en: `Restore "${fileName}" to what it was until ${replacedAt}?`,
  }),
  oldVersionIsKept: {
    ja: 'テンプレートの名前は変わりません。現在の内容は「以前の版」に残り、あとで元に戻せます。ほかのアプリが同じテンプレートを使っていれば、そちらにも反映されます。',
    en: 'The template keeps its name. Its current content is kept under "Earlier versions", and can be restored. Other apps that use this template get the change too.',
  },
  hasProblems: {
    ja: 'このファイルには次の問題があります。このまま使うと、ボタンで出力できなくなるか、誤った帳票になることがあります。',
    en: 'This file has the problems below. If you use it, the buttons may fail or make wrong reports.',
  },
  onlyThisButton: { ja: 'このボタンだけに使う', en: 'Use for this button only' },
};

export function versionGone(name: string): Cause {
  return cause('version-gone', {
    ja: `以前の版「${name}」は、レコードから削除されています。`,
    en: `The earlier version "${name}" has been deleted from the record.`,
  });
}
