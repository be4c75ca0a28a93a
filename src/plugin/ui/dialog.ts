import { DISMISS_DIALOG } from '../../messages/dialogs.ts';
import type { Localized } from '../../problems/cause.ts';
import { type Child, element, setChildren } from './element.ts';
import { isForInputMethod } from './input-method.ts';
import { say, userLanguage } from './language.ts';
import { steadyPresses } from './steady-presses.ts';

export interface DialogPage {
  readonly body: readonly Child[];
  /** They are shown from left to right. kintone puts the main action last. */
  readonly actions?: readonly Child[];
  /**
   * This takes the focus. By default the body does, so that it is read out and can be scrolled by
   * keyboard.
   */
  readonly focus?: HTMLElement;
  /** `full` fills the window, and leaves the body's layout to its content. */
  readonly size?: 'normal' | 'wide' | 'full';
  /** What Escape and the × do. They close the dialog if this is left out. */
  readonly onDismiss?: () => void;
}

export interface Dialog {
  /** Replaces all but the title. */
  show(page: DialogPage): void;
  close(): void;
  isClosed(): boolean;
  readonly closed: Promise<void>;
}

/**
 * Opens the browser's own modal dialog, which holds the focus, gives it back and fits a phone. The
 * dialog of kintone-ui-component always closes on Escape, and would leave a run going on unseen.
 */
export function openDialog(title: Localized | string, firstPage: DialogPage): Dialog {
  let current = firstPage;
  let markClosed = (): void => undefined;
  const closed = new Promise<void>((resolve) => (markClosed = resolve));
  const body = element('div', { className: 'sashikomi-dialog-body', tabIndex: -1 });
  const footer = element('div', { className: 'sashikomi-dialog-actions' });
  const root = element(
    'dialog',
    { className: 'sashikomi sashikomi-dialog', lang: userLanguage(), ariaLabel: say(title) },
    element(
      'div',
      { className: 'sashikomi-dialog-header' },
      element('h2', {}, title),
      element('button', { type: 'button', ariaLabel: say(DISMISS_DIALOG), onclick: dismiss }, '×'),
    ),
    body,
    footer,
  );

  function show(page: DialogPage): void {
    current = page;
    root.dataset.size = page.size ?? 'normal';
    setChildren(body, ...page.body);
    setChildren(footer, ...(page.actions ?? []));
    body.focus();
    // kintone's controls draw their insides a moment after they are added.
    setTimeout(() => {
      const control = page.focus?.querySelector<HTMLElement>('input:checked') ?? page.focus;
      (control?.querySelector<HTMLElement>('button, input') ?? control)?.focus();
    });
  }

  function close(): void {
    root.close();
    root.remove();
    removeEventListener('popstate', close);
    markClosed();
  }

  function dismiss(): void {
    (current.onDismiss ?? close)();
  }

  root.addEventListener('keydown', (event) => {
    // kintone's single-key shortcuts would otherwise act on the record behind the dialog.
    event.stopPropagation();
    if (event.key !== 'Escape' || event.defaultPrevented) return;
    event.preventDefault();
    if (!isForInputMethod(event)) dismiss();
  });
  root.addEventListener('cancel', (event) => {
    // A file input fires `cancel` too, and it bubbles.
    if (event.target !== root) return;
    event.preventDefault();
    dismiss();
  });
  // The second click of a double click would land on whichever button the next page puts there.
  footer.addEventListener('click', (event) => event.detail > 1 && event.stopPropagation(), true);
  // A phone's back gesture can close a dialog without asking.
  root.addEventListener('close', close);
  // Back can show another record without a page load, and the dialog is not about that one.
  addEventListener('popstate', close);
  steadyPresses(root);

  document.body.append(root);
  root.showModal();
  show(firstPage);
  return { show, close, closed, isClosed: () => !root.open };
}
