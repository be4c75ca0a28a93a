import { labelIfShown } from '../run/buttons/offers.ts';
import { setChildren } from '../ui/element.ts';
import { toast } from '../ui/toast.ts';
import { listNotice, madeNews, recordNotice } from './notices.ts';
import { oweReports } from './owe.ts';
import type { Due, Screen } from './screen.ts';
import { keepNews, type Notes, ownNotes, thisTab } from './store.ts';

/** Makes the reports that the user has just set off, and shows on `board` those that are still owed. */
export async function attend(
  screen: Screen,
  board: HTMLElement,
  news: readonly string[],
): Promise<void> {
  const notes = ownNotes(screen.appId);
  if (news.length > 0) toast(madeNews(news));
  await oweReports(screen, notes);

  async function make(dues: readonly Due[], isAutomatic: boolean): Promise<void> {
    const saved: string[] = [];
    let mustReload = false;
    for (const due of dues) {
      const { makeOwed } = await import(/* webpackMode: "eager" */ './make-owed.ts');
      if (!screen.isShown()) break;
      const { mayHaveSaved, isClean } = await makeOwed(screen, notes, due, isAutomatic);
      mustReload ||= mayHaveSaved;
      if (mayHaveSaved && isClean && isAutomatic && due.button.saveTo) saved.push(due.label);
    }
    if (!mustReload) return draw();
    // The screen has the revision from before the file, and kintone would refuse its next save.
    keepNews(saved);
    location.reload();
  }

  function dismiss(dues: readonly Due[]): Promise<void> {
    for (const { owed } of dues) notes.remove(owed);
    return draw();
  }

  async function draw(): Promise<void> {
    const dues = await findDue(screen, notes);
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
    (await findDue(screen, notes)).filter(({ owed }) => owed.tab === tab),
    true,
  );
}

/**
 * What is owed of the open record, or on a list of any record. Nothing is owed once the trigger is
 * gone, or the record fails the condition, as it does when somebody else has marked it as issued.
 */
async function findDue(screen: Screen, notes: Notes): Promise<Due[]> {
  const dues: Due[] = [];
  for (const owed of notes.owed()) {
    if ((screen.recordId ?? owed.recordId) !== owed.recordId) continue;
    const button = screen.settings.reportButtons.find(
      ({ id, trigger }) => trigger && id === owed.buttonId,
    );
    const isAtHand = (screen.recordId ?? screen.record?.$id?.value) === owed.recordId;
    const label =
      button &&
      (await labelIfShown(button, { ...screen, record: isAtHand ? screen.record : undefined }));
    if (button && label !== undefined) dues.push({ owed, button, label });
    else notes.remove(owed);
  }
  return dues;
}
