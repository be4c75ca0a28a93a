import { describeProgress, type Progress, type RunControl } from '../../jobs/progress.ts';
import { CANCEL, CANCELLING, PREPARING, PROGRESS } from '../../messages/dialogs.ts';
import type { Localized } from '../../problems/cause.ts';
import { button } from './button.ts';
import { type Dialog, openDialog } from './dialog.ts';
import { element } from './element.ts';
import { say } from './language.ts';

export interface ProgressBar {
  readonly element: HTMLElement;
  /**
   * This is cheap enough to call for every row. Without a fraction, the bar only shows that work is
   * going on.
   */
  update(label: Localized | string, fraction?: number): void;
  /** A job takes this as its `onProgress`. */
  readonly follow: (progress: Progress) => void;
}

export function progressBar(firstLabel: Localized | string): ProgressBar {
  const status = element('p', { role: 'status' }, firstLabel);
  const bar = element('progress', { max: 100, ariaLabel: say(PROGRESS) });

  function update(label: Localized | string, fraction?: number): void {
    const text = say(label);
    if (status.textContent !== text) status.textContent = text;
    const percent = fraction === undefined ? undefined : String(Math.floor(fraction * 100));
    if (percent === undefined) bar.removeAttribute('value');
    else if (bar.getAttribute('value') !== percent) bar.setAttribute('value', percent);
  }

  return {
    element: element('div', { className: 'sashikomi-progress' }, status, bar),
    update,
    follow(progress) {
      const { done, total } = progress;
      update(describeProgress(progress), total > 0 ? done / total : undefined);
    },
  };
}

/** Work that the user has stopped throws this. */
export class Cancelled extends Error {}

/** Opens one dialog for all the steps of a task, and closes it however the task ends. */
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

/**
 * Works like `withProgress`, but the browser also asks before it leaves the page, which would end
 * the work.
 */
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
