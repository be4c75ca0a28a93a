import type { RunControl } from '../../jobs/progress.ts';
import type { Localized } from '../../problems/cause.ts';
import { button } from './button.ts';
import { CANCEL, type Dialog, openDialog } from './dialog.ts';
import { progressBar } from './progress.ts';

const PREPARING: Localized = { ja: '準備しています', en: 'Getting ready' };
const CANCELLING: Localized = { ja: '中止しています', en: 'Stopping' };

/** Thrown by work that the user has stopped. */
export class Cancelled extends Error {}

/** One dialog for all the steps of a task, closed however the task ends. */
export async function withDialog(
  title: Localized | string,
  task: (dialog: Dialog) => Promise<void>,
): Promise<void> {
  const dialog = openDialog(title, { body: [progressBar(PREPARING).element] });
  try {
    await task(dialog);
  } catch (error) {
    if (!(error instanceof Cancelled)) throw error;
  } finally {
    dialog.close();
  }
}

/** Shows the progress of some work, with a Cancel that aborts its signal. */
export function withProgress<Result>(
  dialog: Dialog,
  work: (control: Required<RunControl>) => Promise<Result>,
): Promise<Result> {
  const controller = new AbortController();
  const { signal } = controller;
  const bar = progressBar(PREPARING);
  const cancel = (): void => {
    bar.update(CANCELLING);
    controller.abort(new Cancelled());
  };
  // The focus stays off Cancel, where a second Enter would stop the work that the first began.
  dialog.show({ body: [bar.element], actions: [button(CANCEL, cancel)], onDismiss: cancel });
  if (dialog.isClosed()) cancel();
  void dialog.closed.then(cancel);
  return work({ signal, onProgress: (progress) => signal.aborted || bar.follow(progress) });
}

/** As `withProgress`, and the browser asks before it leaves the page, which would end the work. */
export async function withGuardedProgress<Result>(
  dialog: Dialog,
  work: (control: Required<RunControl>) => Promise<Result>,
): Promise<Result> {
  const askFirst = (event: BeforeUnloadEvent): void => event.preventDefault();
  addEventListener('beforeunload', askFirst);
  try {
    return await withProgress(dialog, work);
  } finally {
    removeEventListener('beforeunload', askFirst);
  }
}
