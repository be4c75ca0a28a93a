import { CANCEL } from '../../../messages/dialogs.ts';
import type { Localized } from '../../../problems/cause.ts';
import { button } from '../../ui/button.ts';
import { openDialog } from '../../ui/dialog.ts';
import { element } from '../../ui/element.ts';

interface Words {
  readonly title: Localized;
  readonly question: Localized;
  readonly action: Localized;
  readonly decline?: Localized;
}

/** Asks before something is thrown away. The safe answer has the focus. */
export function confirmLoss(
  { title, question, action, decline = CANCEL }: Words,
  onConfirm: () => void,
): void {
  const cancel = button(decline, () => dialog.close());
  const confirm = (): void => {
    dialog.close();
    onConfirm();
  };
  const dialog = openDialog(title, {
    body: [element('p', {}, question)],
    actions: [cancel, button(action, confirm, 'alert')],
    focus: cancel,
  });
}
