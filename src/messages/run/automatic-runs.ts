// What the page says about automatic runs, which start when a record is saved or an action is taken.

import { cause, type Localized } from '../../problems/cause.ts';

// Short notices that go away by themselves

export function ranAndSaved(labels: readonly string[]): Localized {
  return {
    ja: `「${labels.join('」「')}」を自動で作成し、ファイルを保存しました。`,
    en: `"${labels.join('", "')}" ran by itself, and the file is saved.`,
  };
}

export const RUNNING_IN_ANOTHER_TAB: Localized = {
  ja: 'この帳票は、別のタブで作成中です。',
  en: 'Another tab is making this report.',
};

export const DONE_IN_ANOTHER_TAB: Localized = {
  ja: 'この帳票は、別のタブで対応済みです。',
  en: 'This report has been dealt with in another tab.',
};

// On a record whose report is not finished: a heading, the reason and two buttons

export const notFinished = (label: string): Localized => ({
  ja: `「${label}」の自動作成が完了していません。`,
  en: `The automatic report "${label}" is not finished.`,
});

export const WAS_STOPPED: Localized = {
  ja: '作成が終わる前に、中止されたか画面が閉じられました。',
  en: 'It was stopped, or the page was closed, before it was finished.',
};

export const mayNotBeMade = (label: string): Localized => ({
  ja: `「${label}」の自動作成が済んでいない可能性があります。`,
  en: `The automatic report "${label}" may not have been made.`,
});

export const UPDATED_BY_ANOTHER: Localized = {
  ja: 'アクションのあとに、ほかのユーザーがこのレコードを更新しました。ファイルがすでにあるか確認してください。',
  en: 'Somebody else has updated this record since your action. Check whether the file is there already.',
};

export const MAKE_IT_NOW: Localized = { ja: '現在の内容で作成する', en: 'Make it now' };

export const DISMISS: Localized = { ja: 'この通知を消す', en: 'Dismiss' };

// On the record list, before links to those records

export const NOT_FINISHED_ON_THESE: Localized = {
  ja: '帳票の自動作成が完了していないレコードがあります:',
  en: 'An automatic report is not finished on these records:',
};

// When it is not known whether an action calls for a report

export const statusesUnknown = cause(
  'statuses-unknown',
  {
    ja: 'プロセス管理の設定を取得できなかったため、帳票の自動作成が必要かどうか確認できていません。',
    en: "The app's statuses could not be read, so it is not known whether a report is due.",
  },
  { ja: 'ページを再読み込みしてください。', en: 'Reload the page.' },
);
