import type { RecordState } from '../../../jobs/result.ts';
import type { Localized } from '../../../problems/cause.ts';
import { referral } from '../../../problems/referral.ts';
import type { ReportButton } from '../../settings/schema.ts';

export const DOWNLOAD: Localized = { ja: 'ダウンロード', en: 'Download' };
export const DOWNLOAD_AGAIN: Localized = { ja: 'もう一度ダウンロード', en: 'Download again' };
export const DOWNLOAD_THE_REST: Localized = { ja: '残りをダウンロード', en: 'Download the rest' };
export const TRY_AGAIN: Localized = { ja: '再試行', en: 'Try again' };
export const RETRY_THE_REST: Localized = { ja: '残りを再試行', en: 'Retry the rest' };
export const MAKE_AGAIN: Localized = { ja: '作り直す', en: 'Make it again' };
export const CONTINUE: Localized = { ja: 'このまま出力する', en: 'Continue anyway' };

export const ADD_PROBLEM_SHEET: Localized = {
  ja: '問題の一覧をファイルの最後に付ける',
  en: 'List the problems at the end of the file',
};

export const WILL_RELOAD: Localized = {
  ja: '閉じると、画面を更新します。',
  en: 'The page will refresh when you close this.',
};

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
      ja: `${heading.ja}テンプレートの修正が必要なときは、この内容をアプリの管理者に伝えてください。`,
      en: `${heading.en} If the template needs mending, pass this list to the app's administrator.`,
    },
    heading,
  );
}

export const TELL_ADMINISTRATOR: Localized = {
  ja: '解決できないときは、この内容をアプリの管理者に伝えてください。',
  en: "If you can't put this right yourself, pass this message to the app's administrator.",
};

export const IN_TEST_ENVIRONMENT: Localized = {
  ja: '動作テスト環境です。ファイルには運用中のアプリのレコードが使われ、レコードへの保存は行われません。',
  en: "This is the test environment. Files are filled from the live app's records, and nothing is saved to them.",
};

/** `3 件のレコード`, `1 record`. */
export function records(count: number): Localized {
  const number = withCommas(count);
  return { ja: `${number} 件のレコード`, en: `${number} record${count === 1 ? '' : 's'}` };
}

export function withCommas(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function downloaded(name: string): Localized {
  return { ja: `「${name}」をダウンロードしました。`, en: `Downloaded "${name}".` };
}

export function savedOne(name: string): Localized {
  return { ja: `「${name}」をレコードに保存しました。`, en: `Saved "${name}" to the record.` };
}

export function savedMany(count: number): Localized {
  const { ja, en } = records(count);
  return { ja: `${ja}にファイルを保存しました。`, en: `Saved a file to ${en}.` };
}

export function savedViaLookup(count: number, lookup: string): Localized {
  const { ja, en } = records(count);
  return {
    ja: `「${lookup}」の参照先の ${ja}にファイルを保存しました。`,
    en: `Saved to ${en} that "${lookup}" points at.`,
  };
}

function files(count: number): Localized {
  const number = withCommas(count);
  return { ja: `${number} 個のファイル`, en: `${number} file${count === 1 ? '' : 's'}` };
}

export function recordsMakeFiles(recordCount: number, fileCount: number): Localized {
  const [from, to] = [records(recordCount), files(fileCount)];
  return {
    ja: `${from.ja}から、${to.ja}を作成します。`,
    en: `${from.en} ${recordCount === 1 ? 'makes' : 'make'} ${to.en}.`,
  };
}

export function makeFiles(count: number): Localized {
  const { ja, en } = files(count);
  return { ja: `${ja}を作成`, en: `Make ${en}` };
}

export const PLAN_HEADINGS: readonly Localized[] = [
  { ja: 'グループ', en: 'Group' },
  { ja: 'レコード数', en: 'Records' },
  { ja: 'ファイル名', en: 'File' },
];

export const BLANK_KEY: Localized = { ja: '（空欄）', en: '(blank)' };

/** `19 saved, 1 not known.` */
export function tally(standings: Record<RecordState, readonly string[]>): Localized {
  return tallyOf(standings, { ja: '保存済み', en: 'saved' }, { ja: '未保存', en: 'not saved' });
}

export function tallyOf(
  standings: Record<RecordState, readonly string[]>,
  done: Localized,
  undone: Localized,
): Localized {
  const kinds = [
    [standings.saved, done.ja, done.en],
    [standings.failed, undone.ja, undone.en],
    [standings['not-known'], '結果不明', 'not known'],
  ] as const;
  const shown = kinds.filter(([ids]) => ids === standings.saved || ids.length > 0);
  return {
    ja: `${shown.map(([ids, ja]) => `${ja}が ${withCommas(ids.length)} 件`).join('、')}です。`,
    en: `${shown.map(([ids, , en]) => `${withCommas(ids.length)} ${en}`).join(', ')}.`,
  };
}

/** Where the files of so many records were to be saved. */
export function destination(count: number, several: boolean, { saveTo }: ReportButton): Localized {
  const { ja, en } = several ? records(count) : { ja: 'レコード', en: 'the record' };
  if (saveTo?.lookup === undefined) return { ja, en };
  return { ja: `${ja}の参照先`, en: `the lookup source of ${en}` };
}

export function notSaved({ ja, en }: Localized): Localized {
  return {
    ja: `${ja}への保存が完了していません。作成したファイルは、ここからダウンロードできます。`,
    en: `Saving to ${en} did not finish. You can still download what was made.`,
  };
}

export function notKnown({ ja, en }: Localized): Localized {
  return {
    ja: `${ja}への保存は、結果を確認できていません。`,
    en: `kintone has not confirmed the save to ${en}.`,
  };
}

export function outdated({ ja, en }: Localized): Localized {
  return {
    ja: `${ja}には保存していません。最新の内容でファイルを作り直してください。`,
    en: `Nothing was saved to ${en}. Make the file again to take in the changes.`,
  };
}

export function nothingYet({ saveTo }: ReportButton): Localized {
  return saveTo
    ? {
        ja: 'まだ保存していません。次の内容を確認してください。',
        en: 'Nothing has been saved yet. Please read this first.',
      }
    : {
        ja: 'まだダウンロードしていません。次の内容を確認してください。',
        en: 'Nothing has been downloaded yet. Please read this first.',
      };
}

export function nothingDone({ saveTo }: ReportButton): Localized {
  return saveTo
    ? {
        ja: '中止しました。レコードには何も保存していません。',
        en: 'Cancelled. Nothing was saved.',
      }
    : {
        ja: '中止しました。何もダウンロードしていません。',
        en: 'Cancelled. Nothing was downloaded.',
      };
}

export function notMade(count: number): Localized {
  const { ja, en } = records(count);
  return { ja: `${ja}は出力できませんでした。`, en: `Nothing could be made for ${en}.` };
}

export function skipped(count: number): Localized {
  const { ja, en } = records(count);
  return {
    ja: `このボタンの条件に当てはまらない ${ja}は、出力していません。`,
    en: `Left out ${en} that this button's condition excludes.`,
  };
}
