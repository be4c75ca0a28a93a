// What all the plugin's dialogs share. Every page evaluates this file, so it stays small.

import { type Cause, cause, type Localized, referral } from '../problems/cause.ts';

// Buttons.

export const CLOSE: Localized = { ja: '閉じる', en: 'Close' };
export const CANCEL: Localized = { ja: 'キャンセル', en: 'Cancel' };
/** A screen reader says this for the × in a dialog's corner. */
export const DISMISS_DIALOG: Localized = { ja: 'ダイアログを閉じる', en: 'Dismiss' };

// The progress bar, and the line above it.

export const PROGRESS: Localized = { ja: '進行状況', en: 'Progress' };
export const PREPARING: Localized = { ja: '準備しています', en: 'Getting ready' };
export const CANCELLING: Localized = { ja: '中止しています', en: 'Stopping' };

// Failures.

/** This ends a list of problems that is too long to show whole. */
export const moreProblems = (count: number): Localized => ({
  ja: `ほか${count}件`,
  en: `and ${count} more`,
});

export const unexpectedOnPage = (message: string): Cause =>
  cause(
    'unexpected',
    {
      ja: `予期しないエラーが発生しました（${message}）。`,
      en: `Something unexpected went wrong (${message}).`,
    },
    referral(
      {
        ja: 'ページを再読み込みして、もう一度お試しください。解決しないときは、このメッセージをアプリ管理者に伝えてください。',
        en: 'Reload the page and try again. If it happens again, give this message to the app administrator.',
      },
      {
        ja: '設定を書き出してからページを再読み込みし、もう一度お試しください。',
        en: 'Export the settings, then reload the page and try again.',
      },
    ),
  );

export const historyUnreadable = cause(
  'history-unreadable',
  {
    ja: 'ステータスの履歴をkintoneから取得できませんでした。',
    en: 'The status history could not be fetched from kintone.',
  },
  { ja: 'ページを再読み込みして、もう一度お試しください。', en: 'Reload the page and try again.' },
);
