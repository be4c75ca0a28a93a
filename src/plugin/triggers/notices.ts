import type { Localized } from '../../problems/cause.ts';
import { type Child, element } from '../ui/element.ts';
import { notice } from '../ui/notice.ts';
import type { PendingWithButton, ShownScreen } from './screen.ts';

/** kintone rations the addresses that it builds. */
const MOST_LINKS = 10;

const DISMISS: Localized = { ja: 'この通知を消す', en: 'Dismiss' };
const NOT_FINISHED: Localized = {
  ja: '作成が終わる前に、中止されたか画面が閉じられました。',
  en: 'It was stopped, or the page was closed, before it was finished.',
};
const DOUBTFUL: Localized = {
  ja: 'アクションのあとに、ほかの人がこのレコードを更新しました。ファイルがすでにあるか確認してください。',
  en: 'Somebody else has updated this record since your action. Check whether the file is there already.',
};

export function madeNews(labels: readonly string[]): Localized {
  return {
    ja: `「${labels.join('」「')}」を自動で実行し、ファイルを保存しました。`,
    en: `"${labels.join('", "')}" ran by itself, and the file is saved.`,
  };
}

export function recordNotice(
  { pending: owed, label }: PendingWithButton,
  { retry, dismiss }: Record<'retry' | 'dismiss', () => Promise<void>>,
): HTMLElement {
  const heading = owed.isDoubtful
    ? {
        ja: `「${label}」の自動作成が済んでいない可能性があります。`,
        en: `The automatic report "${label}" may not have been made.`,
      }
    : {
        ja: `「${label}」の自動作成が完了していません。`,
        en: `The automatic report "${label}" is not finished.`,
      };
  return notice(
    'warning',
    element('p', {}, element('b', {}, heading)),
    element('p', {}, owed.failure ?? (owed.isDoubtful ? DOUBTFUL : NOT_FINISHED)),
    element(
      'div',
      { className: 'sashikomi-owed-actions' },
      action({ ja: '現在の内容で作成する', en: 'Make it now' }, retry),
      action(DISMISS, dismiss),
    ),
  );
}

function action(label: Localized, work: () => Promise<void>): HTMLElement {
  const button = element('button', { type: 'button', className: 'sashikomi-button' }, label);
  let isBusy = false;
  button.onclick = () => {
    if (isBusy) return;
    isBusy = true;
    void work().finally(() => (isBusy = false));
  };
  return button;
}

/** A user who closed a record too soon has no reason to open it again. */
export function listNotice(
  screen: ShownScreen,
  dues: readonly PendingWithButton[],
  dismiss: () => Promise<void>,
): Child {
  const ids = [...new Set(dues.map(({ pending: owed }) => owed.recordId))];
  return (
    ids.length > 0 &&
    notice(
      'warning',
      {
        ja: '帳票の自動作成が完了していないレコードがあります:',
        en: 'An automatic report is not finished on these records:',
      },
      ...ids.slice(0, MOST_LINKS).flatMap((id) => [' ', linkTo(screen, id)]),
      ids.length > MOST_LINKS && ' …',
      element('div', { className: 'sashikomi-owed-actions' }, action(DISMISS, dismiss)),
    )
  );
}

function linkTo({ appId, mobile }: ShownScreen, recordId: string): HTMLElement {
  const link = element('a', {}, recordId);
  kintone.buildPageUrl(mobile ? 'APP_DETAIL_MOBILE' : 'APP_DETAIL', { appId, recordId }).then(
    (url) => (link.href = url),
    () => link.replaceWith(recordId),
  );
  return link;
}
