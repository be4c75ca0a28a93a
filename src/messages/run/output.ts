// The dialog of a report button, from the press to the result. What is wrong with a template or a
// record, and the progress, have their words in the files of their own areas.

import { type Cause, cause, type Localized, referral } from '../../problems/cause.ts';

// Parts of sentences

export function withCommas(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

function countOfRecords(count: number): Localized {
  const number = withCommas(count);
  return { ja: `${number}件のレコード`, en: `${number} record${count === 1 ? '' : 's'}` };
}

function countOfFiles(count: number): Localized {
  const number = withCommas(count);
  return { ja: `${number}個のファイル`, en: `${number} file${count === 1 ? '' : 's'}` };
}

export function quotedFields(fields: readonly string[]): Localized {
  return { ja: `「${fields.join('」「')}」`, en: `"${fields.join('", "')}"` };
}

// Starting a run

export const trialTitle = (label: string): Localized => ({
  ja: `試しに出力: ${label}`,
  en: `Trial: ${label}`,
});

export const CHOOSE_FORMAT: Localized = {
  ja: 'ファイルの形式を選んでください。',
  en: 'Choose a format.',
};

export const CREATE: Localized = { ja: '出力する', en: 'Create' };

export const CREATE_EXCEL: Localized = { ja: 'Excelで出力', en: 'Create Excel' };

export const CREATE_PDF: Localized = { ja: 'PDFで出力', en: 'Create PDF' };

// The table of files, before a file is made for each group

export function recordsMakeFiles(recordCount: number, fileCount: number): Localized {
  const [from, to] = [countOfRecords(recordCount), countOfFiles(fileCount)];
  return {
    ja: `${from.ja}から、${to.ja}を作成します。`,
    en: `${from.en} ${recordCount === 1 ? 'makes' : 'make'} ${to.en}.`,
  };
}

export const PLAN_HEADINGS: readonly Localized[] = [
  { ja: 'グループ', en: 'Group' },
  { ja: 'レコード数', en: 'Records' },
  { ja: 'ファイル名', en: 'File' },
];

export const BLANK_KEY: Localized = { ja: '（空欄）', en: '(blank)' };

export const andMore = (rest: number): Localized => ({
  ja: `ほか${rest}件`,
  en: `and ${rest} more`,
});

export function makeSoManyFiles(count: number): Localized {
  const { ja, en } = countOfFiles(count);
  return { ja: `${ja}を作成`, en: `Make ${en}` };
}

// What to check before the files are delivered. The result shows most of it again.

export function nothingYet(saves: boolean): Localized {
  return saves
    ? {
        ja: 'まだ保存していません。次の内容を確認してください。',
        en: 'Nothing has been saved yet. Please read this first.',
      }
    : {
        ja: 'まだダウンロードしていません。次の内容を確認してください。',
        en: 'Nothing has been downloaded yet. Please read this first.',
      };
}

export const IN_TEST_ENVIRONMENT: Localized = {
  ja: '動作テスト環境です。ファイルには運用中のアプリのレコードが使われ、レコードへの保存は行われません。',
  en: "This is the test environment. Files are filled from the live app's records, and nothing is saved to them.",
};

export function notMade(count: number): Localized {
  const { ja, en } = countOfRecords(count);
  return { ja: `${ja}は出力できませんでした。`, en: `Nothing could be made for ${en}.` };
}

export const NOT_FILLED = aboveProblems({
  ja: '差し込めなかった箇所があります。ファイルを使う前に確認してください。',
  en: 'Some parts could not be filled in. Check the file before you use it.',
});

export const NOT_DRAWN = aboveProblems({
  ja: '次の内容は、PDFや印刷ではExcelと同じようには出力されません。',
  en: 'These will not appear in a PDF or on paper as they do in Excel.',
});

function aboveProblems(heading: Localized): Localized {
  return referral(
    {
      ja: `${heading.ja}テンプレートの修正が必要なときは、この内容をアプリ管理者に伝えてください。`,
      en: `${heading.en} If the template needs correcting, pass this list to the app administrator.`,
    },
    heading,
  );
}

export function skipped(count: number): Localized {
  const { ja, en } = countOfRecords(count);
  return {
    ja: `このボタンの条件に当てはまらない${ja}は、出力していません。`,
    en: `Left out ${en} that this button's condition excludes.`,
  };
}

export const beforeRecordLinks = (count: number): Localized => ({
  ja: 'レコード:',
  en: count === 1 ? 'Record:' : 'Records:',
});

export const ADD_PROBLEM_SHEET: Localized = {
  ja: '問題の一覧をファイルの最後に付ける',
  en: 'List the problems at the end of the file',
};

export const CONTINUE: Localized = { ja: 'このまま出力する', en: 'Continue anyway' };

// The preview

export const previewCut = (shown: number, all: number): Cause =>
  cause(
    'preview-cut',
    {
      ja: `ページ数が多いため、プレビューと印刷は${all}個のファイルのうち最初の${shown}個だけです。`,
      en: `There are so many pages that only the first ${shown} of the ${all} files are previewed and printed.`,
    },
    {
      ja: 'ダウンロードと保存には、すべてのファイルが含まれます。',
      en: 'Downloading and saving take all of them.',
    },
  );

export const PRINT: Localized = { ja: '印刷', en: 'Print' };

export const DOWNLOAD: Localized = { ja: 'ダウンロード', en: 'Download' };

export const SAVE_TO_RECORD: Localized = { ja: 'レコードに保存', en: 'Save to record' };

export const SAVE_AND_DOWNLOAD: Localized = { ja: '保存してダウンロード', en: 'Save and download' };

// In kintone's mobile app, which may ignore a download

export const fileIsReady = (name: string): Localized => ({
  ja: `「${name}」を作成しました。`,
  en: `"${name}" is ready.`,
});

export const MAY_NOT_DOWNLOAD: Localized = {
  ja: 'kintoneのモバイルアプリでは、ダウンロードできないことがあります。',
  en: "A download may not work in kintone's mobile app.",
};

export const SHARE: Localized = { ja: '共有・端末に保存', en: 'Share or keep' };

export const didYouGet = (name: string): Localized => ({
  ja: `「${name}」を受け取れましたか？`,
  en: `Did you get "${name}"?`,
});

export const YES: Localized = { ja: 'はい', en: 'Yes' };

export const NO: Localized = { ja: 'いいえ', en: 'No' };

export const NOT_SHARED: Localized = {
  ja: 'ファイルを共有できませんでした。',
  en: 'The file could not be shared.',
};

export const NOT_DOWNLOADED: Localized = {
  ja: 'ファイルはダウンロードされていません。',
  en: 'The file has not been downloaded.',
};

export const USE_A_BROWSER: Localized = {
  ja: 'SafariやChromeでkintoneを開くと、ダウンロードできます。',
  en: 'You can download it if you open kintone in Safari or Chrome.',
};

export const OPEN_FROM_RECORD = {
  done: {
    ja: 'レコードに保存したファイルは、添付ファイルフィールドから開けます。',
    en: 'What was saved to a record can be opened from its attachment field.',
  },
  possible: {
    ja: 'もう一度ボタンを押してレコードに保存すると、添付ファイルフィールドから開けます。',
    en: 'If you press the button again and save to the record, you can open the file from its attachment field.',
  },
  'not-set-up': {
    ja: 'アプリ管理者は、このボタンをレコードに保存する設定に変更できます。',
    en: 'The app administrator can make this button save to the record.',
  },
} satisfies Record<string, Localized>;

export function sharedWithApp(name: string): Localized {
  return { ja: `「${name}」を共有先に渡しました。`, en: `Passed "${name}" to the app you chose.` };
}

// The result: what was done

export function downloaded(name: string): Localized {
  return { ja: `「${name}」をダウンロードしました。`, en: `Downloaded "${name}".` };
}

export function savedOne(name: string): Localized {
  return { ja: `「${name}」をレコードに保存しました。`, en: `Saved "${name}" to the record.` };
}

export function savedMany(count: number): Localized {
  const { ja, en } = countOfRecords(count);
  return { ja: `${ja}にファイルを保存しました。`, en: `Saved a file to ${en}.` };
}

export function savedViaLookup(count: number, lookup: string): Localized {
  const { ja, en } = countOfRecords(count);
  return {
    ja: `「${lookup}」の参照先の${ja}にファイルを保存しました。`,
    en: `Saved to ${en} that "${lookup}" points at.`,
  };
}

export function fieldsSet(fields: readonly string[], count: number | undefined): Localized {
  const { ja, en } = quotedFields(fields);
  if (count === undefined) return { ja: `${ja}を更新しました。`, en: `Set ${en}.` };
  const whose = countOfRecords(count);
  return { ja: `${whose.ja}の${ja}を更新しました。`, en: `Set ${en} in ${whose.en}.` };
}

export function nothingDone(saves: boolean): Localized {
  return saves
    ? {
        ja: '中止しました。レコードには何も保存していません。',
        en: 'Cancelled. Nothing was saved.',
      }
    : {
        ja: '中止しました。何もダウンロードしていません。',
        en: 'Cancelled. Nothing was downloaded.',
      };
}

export const WILL_RELOAD: Localized = {
  ja: '閉じると、ページを再読み込みします。',
  en: 'The page will refresh when you close this.',
};

// The result: what was not done. A heading is given the phrase that `destination` makes.

/** So many records, or their lookups' records. Without a count, it is the one record on the screen. */
export function destination(count: number | undefined, isViaLookup: boolean): Localized {
  const { ja, en } =
    count === undefined ? { ja: 'レコード', en: 'the record' } : countOfRecords(count);
  return isViaLookup ? { ja: `${ja}の参照先`, en: `the lookup source of ${en}` } : { ja, en };
}

/** For a button that saves files. */
export const OF_SAVING = {
  tally: (counts: Counts): Localized =>
    tallyOf(counts, { ja: '保存済み', en: 'saved' }, { ja: '未保存', en: 'not saved' }),
  notSaved: ({ ja, en }: Localized): Localized => ({
    ja: `${ja}への保存が完了していません。作成したファイルは、ここからダウンロードできます。`,
    en: `Saving to ${en} did not finish. You can still download what was made.`,
  }),
  notKnown: ({ ja, en }: Localized): Localized => ({
    ja: `${ja}への保存は、結果を確認できていません。`,
    en: `kintone has not confirmed the save to ${en}.`,
  }),
  outdated: ({ ja, en }: Localized): Localized => ({
    ja: `${ja}には保存していません。最新の内容でファイルを作り直してください。`,
    en: `Nothing was saved to ${en}. Make the file again to take in the changes.`,
  }),
};

/** For a button that downloads its files, and only sets fields in the records. */
export const OF_SETTING_FIELDS = {
  tally: (counts: Counts): Localized =>
    tallyOf(counts, { ja: '更新済み', en: 'updated' }, { ja: '未更新', en: 'not updated' }),
  notSaved: ({ ja, en }: Localized): Localized => ({
    ja: `${ja}のフィールドを更新できていません。ここから再試行すると、ダウンロードは繰り返さずに、更新だけを行います。`,
    en: `The fields of ${en} are not set. Trying again from here sets them, without another download.`,
  }),
  notKnown: ({ ja, en }: Localized): Localized => ({
    ja: `${ja}の更新は、結果を確認できていません。`,
    en: `kintone has not confirmed the update of ${en}.`,
  }),
  outdated: ({ ja, en }: Localized): Localized => ({
    ja: `${ja}は更新していません。ダウンロードしたファイルは、最新の内容ではない可能性があります。`,
    en: `Nothing was set in ${en}. What was downloaded may be out of date.`,
  }),
};

interface Counts {
  readonly done: number;
  readonly failed: number;
  readonly notKnown: number;
}

/** As in `19 saved, 1 not known.` */
function tallyOf(counts: Counts, done: Localized, failed: Localized): Localized {
  const others = [
    { ...failed, count: counts.failed },
    { ja: '結果不明', en: 'not known', count: counts.notKnown },
  ];
  const shown = [{ ...done, count: counts.done }, ...others.filter(({ count }) => count > 0)];
  return {
    ja: `${shown.map(({ ja, count }) => `${ja}が${withCommas(count)}件`).join('、')}です。`,
    en: `${shown.map(({ en, count }) => `${withCommas(count)} ${en}`).join(', ')}.`,
  };
}

export function fieldNotSet({ ja, en }: Localized): Localized {
  return {
    ja: `${ja}に、更新されなかったフィールドがあります。`,
    en: `A field of ${en} was not set.`,
  };
}

export const TELL_ADMINISTRATOR: Localized = {
  ja: '解決できないときは、この内容をアプリ管理者に伝えてください。',
  en: 'If you cannot put this right yourself, pass this message to the app administrator.',
};

// The buttons under the result

export const DOWNLOAD_AGAIN: Localized = { ja: 'もう一度ダウンロード', en: 'Download again' };

export const DOWNLOAD_THE_REST: Localized = { ja: '残りをダウンロード', en: 'Download the rest' };

export const TRY_AGAIN: Localized = { ja: '再試行', en: 'Try again' };

export const RETRY_THE_REST: Localized = { ja: '残りを再試行', en: 'Retry the rest' };

export const MAKE_AGAIN: Localized = { ja: '作り直す', en: 'Make it again' };
