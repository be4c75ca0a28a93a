import { type Cause, cause, type Localized } from '../problems/cause.ts';

export function newerSettings(version: number): Cause {
  return cause(
    'newer-settings',
    {
      ja: `この設定は、より新しいバージョンのSashikomiで作成されています（設定の形式: ${version}）。`,
      en: `These settings were made by a newer release of Sashikomi (settings format ${version}).`,
    },
    {
      ja: 'kintoneのシステム管理者に、プラグインの更新を依頼してください。',
      en: "Ask kintone's system administrator to update the plugin.",
    },
  );
}

export function damagedSettings(detail: Localized): Cause {
  return cause('damaged-settings', {
    ja: `Sashikomiの設定を読み取れません。${detail.ja}`,
    en: `The Sashikomi settings cannot be read. ${detail.en}`,
  });
}

export const NOT_JSON: Localized = {
  ja: '途中で切れているか、JSONの形式ではありません。',
  en: 'They are cut short, or are not JSON.',
};

export const NO_VERSION: Localized = {
  ja: '形式のバージョン（version）がないため、このプラグインの設定ではない可能性があります。',
  en: 'They have no format version, so they may not belong to this plugin.',
};

export const NOT_UNICODE: Localized = {
  ja: 'ファイルをUTF-8で保存し直してください。',
  en: 'Save the file again as UTF-8.',
};

export function missingKey(path: string): Localized {
  return { ja: `「${path}」がありません。`, en: `"${path}" is missing.` };
}

export function unknownKey(path: string): Localized {
  return { ja: `「${path}」は未定義のキーです。`, en: `"${path}" is an unknown key.` };
}

export function wrongValue(path: string, value: string): Localized {
  return { ja: `「${path}」に${value}は指定できません。`, en: `"${path}" cannot be ${value}.` };
}

export function settingsTooLarge(bytes: number, limit: number): Cause {
  const [size, most] = [Math.ceil(bytes / 1000), limit / 1000];
  return cause(
    'settings-too-large',
    {
      ja: `設定が${size}KBあり、kintoneに保存できる上限（${most}KB）を超えています。`,
      en: `The settings take ${size} KB, and kintone stores at most ${most} KB.`,
    },
    {
      ja: '使っていないボタンを削除するか、表示するユーザーをグループや組織で指定してください。',
      en: 'Remove unused buttons, or name groups and departments instead of many users.',
    },
  );
}

export function settingsFileTooLarge(limit: number): Cause {
  const most = limit / 1_000_000;
  return cause('settings-file-too-large', {
    ja: `ファイルが${most}MBを超えています。設定ファイルではないようです。`,
    en: `The file is larger than ${most} MB, so it is not a settings file.`,
  });
}

const OTHER_FILES = {
  workbook: { ja: 'Excelファイル', en: 'an Excel workbook' },
  office: { ja: 'ExcelなどのOfficeのファイル', en: 'an Excel or other Office file' },
  zip: { ja: 'ZIP形式のファイル', en: 'a zip file' },
  pdf: { ja: 'PDFファイル', en: 'a PDF' },
  picture: { ja: '画像ファイル', en: 'a picture' },
} as const;

export type OtherFile = keyof typeof OTHER_FILES;

export function notSettingsFile(kind: OtherFile): Cause {
  const { ja, en } = OTHER_FILES[kind];
  return cause(
    'not-settings-file',
    {
      ja: `これは${ja}です。読み込めるのは、「設定を書き出す」で作ったJSONファイルと、「テンプレートごと書き出す」で作ったZIPファイルです。`,
      en: `This is ${en}. Import takes the JSON file that "Export settings" makes, or the zip from "Export with templates".`,
    },
    kind === 'workbook' || kind === 'office'
      ? {
          ja: 'テンプレートとして使うには、帳票ボタンの「ファイルを選択」から選んでください。',
          en: 'To use it as a template, press "Choose a file" for a report button.',
        }
      : undefined,
  );
}
