import { labelIfShown } from '../buttons/choose-buttons.ts';
import { keepSavedLabels, ownNotes, thisTab, type TriggerNotes } from '../run/trigger-notes.ts';
import { setChildren } from '../ui/element.ts';
import { toast } from '../ui/toast.ts';
import { noteReportsToMake } from './confirm-events.ts';
import { listNotice, madeNews, recordNotice } from './notices.ts';
import type { PendingWithButton, ShownScreen } from './screen.ts';

/** Makes the reports that the user has just set off, and shows on `board` those that are still owed. */
export async function runPendingReports(
  screen: ShownScreen,
  board: HTMLElement,
  news: readonly string[],
): Promise<void> {
  const notes = ownNotes(screen.appId);
  if (news.length > 0) toast(madeNews(news));
  await noteReportsToMake(screen, notes);

  async function make(dues: readonly PendingWithButton[], isAutomatic: boolean): Promise<void> {
    const saved: string[] = [];
    let mustReload = false;
    for (const due of dues) {
      const { makePendingReport: makeOwed } = await import(
        /* webpackMode: "eager" */ './make-pending-report.ts'
      );
      if (!screen.isShown()) break;
      const { mayHaveSaved, isClean } = await makeOwed(screen, notes, due, isAutomatic);
      mustReload ||= mayHaveSaved;
      if (mayHaveSaved && isClean && isAutomatic && due.button.saveTo) saved.push(due.label);
    }
    if (!mustReload) return draw();
    // The screen has the revision from before the file, and kintone would refuse its next save.
    keepSavedLabels(saved);
    location.reload();
  }

  function dismiss(dues: readonly PendingWithButton[]): Promise<void> {
    for (const { pending: owed } of dues) notes.remove(owed);
    return draw();
  }

  async function draw(): Promise<void> {
    const dues = await findPending(screen, notes);
    if (!screen.isShown()) return;
    const notices =
      screen.recordId === undefined
        ? [listNotice(screen, dues, () => dismiss(dues))]
        : dues.map((due) =>
            recordNotice(due, {
              retry: () => make([due], false),
              dismiss: () => dismiss([due]),
            }),
          );
    setChildren(board, ...notices);
    if (dues.length > 0) screen.slot()?.append(board);
    else board.remove();
  }

  const tab = thisTab();
  await make(
    (await findPending(screen, notes)).filter(({ pending: owed }) => owed.tab === tab),
    true,
  );
}

/**
 * What is owed of the open record, or on a list of any record. Nothing is owed once the trigger is
 * gone, or the record fails the condition, as it does when somebody else has marked it as issued.
 */
async function findPending(screen: ShownScreen, notes: TriggerNotes): Promise<PendingWithButton[]> {
  const dues: PendingWithButton[] = [];
  for (const owed of notes.pending()) {
    if ((screen.recordId ?? owed.recordId) !== owed.recordId) continue;
    const button = screen.settings.reportButtons.find(
      ({ id, trigger }) => trigger && id === owed.buttonId,
    );
    const isAtHand = (screen.recordId ?? screen.record?.$id?.value) === owed.recordId;
    const label =
      button &&
      (await labelIfShown(button, { ...screen, record: isAtHand ? screen.record : undefined }));
    if (button && label !== undefined) dues.push({ pending: owed, button, label });
    else notes.remove(owed);
  }
  return dues;
}
