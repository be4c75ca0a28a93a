import { CANCEL } from '../../../messages/dialogs.ts';
import { DESIGNER_WORDS } from '../../../messages/settings-screen/designer.ts';
import { inspect } from '../../../template/inspect.ts';
import { ask } from '../../ui/ask.ts';
import { button } from '../../ui/button.ts';
import { openDialog } from '../../ui/dialog.ts';
import { type Child, element } from '../../ui/element.ts';
import { causeToShow } from '../../ui/failure.ts';
import { causeNotice, notice, problemList } from '../../ui/notice.ts';
import { confirmLoss } from '../controls/confirm.ts';
import { loadFields } from './app-fields.ts';
import { createScreen, type ScreenOptions } from './screen.ts';
import { DesignerState } from './state.ts';

export interface DesignerOptions extends ScreenOptions {
  /** A button that makes a file per group has a `$key` outside any loop. */
  readonly isPerGroup?: boolean;
  readonly start?: 'proposals';
  /**
   * This is awaited while the designer is still open. If it throws, the designer says why and stays
   * open.
   */
  readonly save?: (bytes: Uint8Array) => Promise<void>;
}

/**
 * Lets the user put fields on a form. Gives the new file, or undefined if there is none to keep.
 * Rejects with a Refusal if the file cannot be a template.
 */
export async function openDesigner(
  bytes: Uint8Array,
  options: DesignerOptions,
): Promise<Uint8Array | undefined> {
  const { app, catalog } = options.editing;
  const state = await DesignerState.open({
    original: bytes,
    fields: await loadFields(options.editing),
    check: async (template) =>
      (await inspect([template], app.form, (appId) => catalog.formIfOpen(appId), options)).problems,
  });
  const screen = createScreen(state, options);
  const isChanged = (): boolean => state.snapshot.bytes !== bytes;
  let saved: Uint8Array | undefined;
  let isSaving = false;

  async function save(): Promise<void> {
    if (isSaving) return;
    isSaving = saveButton.disabled = true;
    try {
      await state.settled();
      const { snapshot } = state;
      const doubts = [
        screen.hasOpenProposals() && notice('warning', DESIGNER_WORDS.proposalsLeft),
        ...(isChanged() && snapshot.problems.length > 0
          ? [notice('warning', DESIGNER_WORDS.problemsLeft), problemList(snapshot.problems)]
          : []),
      ].filter(Boolean);
      if (doubts.length > 0 && !(await confirmSave(doubts))) return;
      screen.element.inert = true;
      if (isChanged()) await options.save?.(snapshot.bytes);
      saved = isChanged() ? snapshot.bytes : undefined;
      dialog.close();
    } catch (error) {
      failure.replaceChildren(causeNotice(causeToShow(error)));
    } finally {
      isSaving = saveButton.disabled = screen.element.inert = false;
      screen.focus();
    }
  }

  async function leave(): Promise<void> {
    await state.settled();
    if (isSaving) return;
    if (isChanged())
      confirmLoss({ ...DESIGNER_WORDS.discard, decline: DESIGNER_WORDS.keepEditing }, () =>
        dialog.close(),
      );
    else dialog.close();
  }

  const failure = element('div', { className: 'sashikomi-designer-failure' });
  const saveButton = button(DESIGNER_WORDS.save, () => void save(), 'submit');
  const onDismiss = (): void => void leave();
  const dialog = openDialog(options.name, {
    size: 'full',
    body: [screen.element],
    actions: [failure, button(CANCEL, onDismiss), saveButton],
    onDismiss,
  });
  screen.element.closest('dialog')?.addEventListener('keydown', screen.onKey);
  screen.focus();
  if (options.start === 'proposals') screen.fillIn();

  const warnOfLoss = (event: Event): void => void (isChanged() && event.preventDefault());
  addEventListener('beforeunload', warnOfLoss);
  await dialog.closed;
  removeEventListener('beforeunload', warnOfLoss);
  screen.dispose();
  return saved;
}

async function confirmSave(body: readonly Child[]): Promise<boolean> {
  const dialog = openDialog(DESIGNER_WORDS.save, { body });
  const answers = [{ label: DESIGNER_WORDS.saveAnyway, value: true }];
  const answer = await ask(dialog, {
    body,
    answers,
    decline: DESIGNER_WORDS.keepEditing,
    settled: true,
  });
  dialog.close();
  return answer === true;
}
