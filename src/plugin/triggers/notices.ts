import * as words from '../../messages/run/automatic-runs.ts';
import type { Localized } from '../../problems/cause.ts';
import { type Child, element } from '../ui/element.ts';
import { notice } from '../ui/notice.ts';
import type { PendingWithButton, ShownScreen } from './screen.ts';

/** kintone limits how many addresses it builds. */
const MOST_LINKS = 10;

export function recordNotice(
  { pending, label }: PendingWithButton,
  { retry, dismiss }: Record<'retry' | 'dismiss', () => Promise<void>>,
): HTMLElement {
  const heading = pending.isDoubtful ? words.mayNotBeMade(label) : words.notFinished(label);
  return notice(
    'warning',
    element('p', {}, element('b', {}, heading)),
    element(
      'p',
      {},
      pending.failure ?? (pending.isDoubtful ? words.UPDATED_BY_ANOTHER : words.WAS_STOPPED),
    ),
    element(
      'div',
      { className: 'sashikomi-owed-actions' },
      action(words.MAKE_IT_NOW, retry),
      action(words.DISMISS, dismiss),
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

/**
 * The list names these records too, since a user who left one too soon has no reason to open it
 * again.
 */
export function listNotice(
  screen: ShownScreen,
  reports: readonly PendingWithButton[],
  dismiss: () => Promise<void>,
): Child {
  const ids = [...new Set(reports.map(({ pending }) => pending.recordId))];
  return (
    ids.length > 0 &&
    notice(
      'warning',
      words.NOT_FINISHED_ON_THESE,
      ...ids.slice(0, MOST_LINKS).flatMap((id) => [' ', linkTo(screen, id)]),
      ids.length > MOST_LINKS && ' …',
      element('div', { className: 'sashikomi-owed-actions' }, action(words.DISMISS, dismiss)),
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
