import { CLOSE } from '../../messages/dialogs.ts';
import type { Localized } from '../../problems/cause.ts';
import { button } from './button.ts';
import { type Dialog, type DialogPage, openDialog } from './dialog.ts';
import type { Child } from './element.ts';

export interface Answer<Value> {
  readonly label: Localized;
  readonly value: Value;
}

export interface Question<Value> extends Pick<DialogPage, 'body' | 'size'> {
  /** The last answer is the main one, and takes the focus. */
  readonly answers: readonly (Answer<Value> | false)[];
  /** This is shown before the buttons, and so stays in view however long the body is. */
  readonly aside?: Child;
  /** The label of the button that gives no answer. */
  readonly decline?: Localized;
  /** Set this when nothing more needs doing. Declining then comes last, as the main answer. */
  readonly settled?: boolean;
}

/**
 * Shows a question and waits for the answer, which is undefined if the user declines. The dialog
 * stays open.
 */
export function ask<Value>(dialog: Dialog, question: Question<Value>): Promise<Value | undefined> {
  const { body, size, aside, settled, decline = CLOSE } = question;
  const answers = question.answers.filter((answer) => answer !== false);
  return new Promise((resolve) => {
    const onDismiss = (): void => resolve(undefined);
    const none = { label: decline, value: undefined };
    const inOrder = settled ? [...answers, none] : [none, ...answers];
    const actions = inOrder.map(({ label, value }, index) =>
      button(label, () => resolve(value), index === answers.length ? 'submit' : 'normal'),
    );
    dialog.show({ body, size, actions: [aside, ...actions], onDismiss, focus: actions.at(-1) });
    void dialog.closed.then(onDismiss);
  });
}

/** Shows a dialog with nothing to decide, and settles once that is closed. */
export async function tell(title: Localized | string, ...body: readonly Child[]): Promise<void> {
  const dialog = openDialog(title, { body });
  await ask(dialog, { body, answers: [] });
  dialog.close();
}
