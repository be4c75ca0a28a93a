import { type Cause, cause } from '../../../problems/cause.ts';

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
      en: 'Try again, and that same app is finished. No second one is made.',
    },
  );
}

export function notDeployed(status: string): Cause {
  return cause('not-deployed', {
    ja: `kintoneが返した状況は「${status}」です。`,
    en: `kintone gives its status as ${status}.`,
  });
}

export function oneFileOnly(count: number): Cause {
  return cause('one-file-only', {
    ja: `ファイルが ${count} 個あります。1つずつドロップしてください。`,
    en: `That is ${count} files. Drop one at a time.`,
  });
}

export function fileUnreadable(name: string): Cause {
  return cause(
    'file-unreadable',
    { ja: `「${name}」を読み込めません。`, en: `Can't read "${name}".` },
    {
      ja: 'フォルダーではなくファイルを選んでください。Excelで開いている場合は、閉じてから選び直してください。',
      en: 'Choose a file, not a folder. If Excel has it open, close it and choose it again.',
    },
  );
}

export function fileTooLarge(name: string, limit: number): Cause {
  const most = limit / 1_000_000;
  return cause('file-too-large', {
    ja: `「${name}」は ${most} MB を超えているため、テンプレートにできません。`,
    en: `"${name}" is larger than ${most} MB, which is too much for a template.`,
  });
}

export function versionGone(name: string): Cause {
  return cause('version-gone', {
    ja: `以前の版「${name}」は、レコードから削除されています。`,
    en: `The earlier version "${name}" has been deleted from the record.`,
  });
}

export function tooManyTemplates(count: number, limit: number): Cause {
  return cause('too-many-templates', {
    ja: `ファイルが ${count} 個あります。一度に保管できるのは ${limit} 個までです。`,
    en: `There are ${count} files, and at most ${limit} can be stored at once.`,
  });
}
