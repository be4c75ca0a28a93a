import * as words from '../../messages/run/automatic-runs.ts';
import { labelIfShown } from '../buttons/choose-buttons.ts';
import { keepSavedLabels, ownNotes, thisTab, type TriggerNotes } from '../run/trigger-notes.ts';
import { setChildren } from '../ui/element.ts';
import { toast } from '../ui/notice.ts';
import { noteReportsToMake } from './confirm-events.ts';
import { listNotice, recordNotice } from './notices.ts';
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
