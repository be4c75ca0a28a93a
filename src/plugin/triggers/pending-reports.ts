import * as words from '../../messages/run/automatic-runs.ts';
import type { Localized } from '../../problems/cause.ts';
import { labelIfShown } from '../buttons/choose-buttons.ts';
import { keepSavedLabels, ownNotes, thisTab, type TriggerNotes } from '../run/trigger-notes.ts';
import { type Child, element, setChildren } from '../ui/element.ts';
import { notice, toast } from '../ui/notice.ts';
import { noteReportsToMake } from './confirm-events.ts';
import type { PendingWithButton, ShownScreen } from './screen.ts';

/**
 * Makes the reports that the user has just triggered, and shows on `board` those that are still
 * pending.
 */
export async function runPendingReports(
  screen: ShownScreen,
  board: HTMLElement,
  savedLabels: readonly string[],
): Promise<void> {
  const notes = ownNotes(screen.appId);
  if (savedLabels.length > 0) toast(words.ranAndSaved(savedLabels));
  await noteReportsToMake(screen, notes);

  async function make(reports: readonly PendingWithButton[], isAutomatic: boolean): Promise<void> {
    const saved: string[] = [];
    let mustReload = false;
    for (const report of reports) {
      const { makePendingReport } = await import(
        /* webpackMode: "eager" */ './make-pending-report.ts'
      );
      if (!screen.isShown()) break;
      const { mayHaveSaved, isClean } = await makePendingReport(screen, notes, report, isAutomatic);
      mustReload ||= mayHaveSaved;
      if (mayHaveSaved && isClean && isAutomatic && report.button.saveTo) saved.push(report.label);
    }
    if (!mustReload) return draw();
    // The screen has the revision from before the file, and kintone would refuse its next save.
    keepSavedLabels(saved);
    location.reload();
  }

  function dismiss(reports: readonly PendingWithButton[]): Promise<void> {
    for (const { pending } of reports) notes.remove(pending);
    return draw();
  }

  async function draw(): Promise<void> {
    const reports = await findPending(screen, notes);
    if (!screen.isShown()) return;
    const notices =
      screen.recordId === undefined
        ? [listNotice(screen, reports, () => dismiss(reports))]
        : reports.map((report) =>
            recordNotice(report, {
              retry: () => make([report], false),
              dismiss: () => dismiss([report]),
            }),
          );
    setChildren(board, ...notices);
    if (reports.length > 0) screen.slot()?.append(board);
    else board.remove();
  }

  const tab = thisTab();
  await make(
    (await findPending(screen, notes)).filter(({ pending }) => pending.tab === tab),
    true,
  );
}

/**
 * Finds the pending reports of the open record, or on a list those of any record. A report is
 * dropped once its trigger is gone or the record fails the condition, as it does when somebody else
 * has marked it as issued.
 */
async function findPending(screen: ShownScreen, notes: TriggerNotes): Promise<PendingWithButton[]> {
  const reports: PendingWithButton[] = [];
  for (const pending of notes.pending()) {
    if ((screen.recordId ?? pending.recordId) !== pending.recordId) continue;
    const button = screen.settings.reportButtons.find(
      ({ id, trigger }) => trigger && id === pending.buttonId,
    );
    const isAtHand = (screen.recordId ?? screen.record?.$id?.value) === pending.recordId;
    const label =
      button &&
      (await labelIfShown(button, { ...screen, record: isAtHand ? screen.record : undefined }));
    if (button && label !== undefined) reports.push({ pending, button, label });
    else notes.remove(pending);
  }
  return reports;
}

/** kintone limits how many addresses it builds. */
const MOST_LINKS = 10;

function recordNotice(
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
function listNotice(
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
