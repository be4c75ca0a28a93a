import { cause, type Cause, type Localized } from '../../problems/cause.ts';

// The foot of the screen: Cancel, Save, export and import.

/** Cancel, when some changes are not saved. */
export const LEAVING_WORDS = {
  title: { ja: '変更の破棄', en: 'Discard your changes' },
  question: {
    ja: '保存していない変更があります。破棄してプラグインの一覧に戻りますか？',
    en: 'Some changes are not saved. Discard them, and go back to the list of plugins?',
  },
  discard: { ja: '破棄する', en: 'Discard' },
  keepEditing: { ja: '設定を続ける', en: 'Keep editing' },
};

/** Save. */
export const SAVING_WORDS = {
  save: { ja: '保存', en: 'Save' },
  saving: { ja: '保存しています…', en: 'Saving…' },

  // The dialog after a save.
  savedTitle: { ja: '設定を保存しました', en: 'The settings are saved' },
  updateApp: {
    ja: '変更を反映するには、アプリの設定画面で「アプリを更新」を押してください。',
    en: 'They take effect when you press "Update App" in the app\'s settings.',
  },
  checking: { ja: 'ボタンをチェックしています…', en: 'Checking the buttons…' },
  goToAppSettings: { ja: 'アプリの設定へ', en: 'Go to App Settings' },
  changedSince: {
    ja: '「保存」を押したあとに行った変更は、まだ保存されていません。',
    en: 'What you changed after pressing Save is not saved yet.',
  },

  // When the save has failed.
  notSaved: { ja: '設定は保存されていません。', en: 'The settings are not saved.' },
  unconfirmed: {
    ja: 'kintoneから応答がなく、保存できたかどうか分かりません。',
    en: 'kintone has not answered, so the settings may not be saved.',
  },
  stillHere: {
    ja: '編集した内容はこの画面に残っています。もう一度「保存」を押すか、画面を離れる前に「設定を書き出す」でバックアップを取ってください。',
    en: 'Your changes are still on this screen. Press Save again, or keep them with "Export settings" before you leave it.',
  },
  savedElsewhere: {
    certain: {
      ja: 'この画面を開いたあとに、別のタブでこの設定が保存されました。上書きすると、その変更は失われます。',
      en: 'These settings were saved in another tab after you opened this one. Overwriting erases those changes.',
    },
    possible: {
      ja: 'この画面を開いたあとに、アプリの設定が変更されました。それがこのプラグインの設定だった場合、上書きするとその変更は失われます。',
      en: "The app's settings were changed after you opened this screen. If that was a save of this plugin's settings, overwriting erases it.",
    },
  },
  toSeeThem: {
    ja: '保存されている内容を見るには、この画面を新しいタブで開いてください。',
    en: 'To see what is stored, open this screen in a new tab.',
  },
  overwrite: { ja: 'この画面の内容で上書きする', en: 'Overwrite with this screen' },
};

/** Export and import. */
export const TRANSFER_WORDS = {
  exportSettings: { ja: '設定を書き出す', en: 'Export settings' },
  exportWithTemplates: { ja: 'テンプレートごと書き出す', en: 'Export with templates' },
  gathering: { ja: 'テンプレートを集めています…', en: 'Collecting the templates…' },
  importSettings: { ja: '設定を読み込む', en: 'Import settings' },

  // The dialog before an import.
  title: { ja: '設定の読み込み', en: 'Import settings' },
  importQuestion(fileName: string): Localized {
    return {
      ja: `「${fileName}」の設定を読み込みますか？`,
      en: `Import the settings in "${fileName}"?`,
    };
  },
  replaceQuestion(fileName: string): Localized {
    return {
      ja: `画面のすべての設定を「${fileName}」の内容に置き換えますか？「保存」を押すまで、保存済みの設定は変わりません。`,
      en: `Replace all the settings on this screen with those in "${fileName}"? The saved ones stay until you press Save.`,
    };
  },
  willStore(count: number): Localized {
    return {
      ja: `テンプレートなど${count}個のファイルは、コピーとして新しく保管します。元のファイルは変わりません。`,
      en: `${count === 1 ? 'Its template is stored as a new copy' : `Its ${count} files are stored as new copies`}. The originals stay as they are.`,
    };
  },
  chooseCounterparts: {
    ja: '次のアプリや一覧は、同じ名前のものがないか、複数あります。代わりに使うものを選んでください。',
    en: 'These apps and views have no match by name here, or have more than one. Choose which one to use for each.',
  },
  app: (name: string): Localized => ({ ja: `アプリ「${name}」`, en: `The app "${name}"` }),
  view: (name: string): Localized => ({ ja: `一覧「${name}」`, en: `The view "${name}"` }),
  noCounterpart: {
    app: { ja: '（あとで選ぶ）', en: '(Choose later)' },
    view: { ja: '（この一覧には表示しない）', en: '(Leave out this view)' },
  },
  import: { ja: '読み込む', en: 'Import' },
  replace: { ja: '置き換える', en: 'Replace' },
  imported: {
    ja: '設定を読み込みました。まだ保存されていません。内容を確認して「保存」を押してください。',
    en: 'The settings are imported, but not saved yet. Check them, then press Save.',
  },
};

export function bundleDamaged(part?: string): Cause {
  return cause(
    'bundle-damaged',
    part === undefined
      ? {
          ja: 'ZIPファイルが壊れているか、途中で切れています。',
          en: 'The zip file is damaged or cut short.',
        }
      : {
          ja: `ZIPファイルの中の「${part}」がないか、読み取れません。`,
          en: `"${part}" in the zip file is missing, or cannot be read.`,
        },
    { ja: '元のアプリで、もう一度書き出してください。', en: 'Export it again from its app.' },
  );
}

export function bundleTooLarge(limit: number): Cause {
  const most = limit / 1_000_000;
  return cause('bundle-too-large', {
    ja: `ファイルの内容が${most}MBを超えているため、読み込めません。`,
    en: `The file holds more than ${most} MB, which is too much to import.`,
  });
}
