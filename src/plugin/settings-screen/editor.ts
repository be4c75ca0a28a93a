import { CANCEL } from '../../messages/dialogs.ts';
import { SAVING_WORDS, TRANSFER_WORDS } from '../../messages/settings-screen/footer.ts';
import type { Settings } from '../settings/schema.ts';
import { button } from '../ui/button.ts';
import { element, setChildren } from '../ui/element.ts';
import { notice } from '../ui/notice.ts';
import { fetchThisApp, type ThisApp } from './catalog/this-app.ts';
import { displayFaults, type FaultDisplay } from './checks/fault-display.ts';
import { focusInside, row } from './controls/layout.ts';
import { createStatus } from './controls/status.ts';
import { type Editing, isUntouched, REREAD_APP, toDraft, toSettings } from './editing.ts';
import { carriedPack } from './fonts/carried-pack.ts';
import { storePack } from './fonts/store-pack.ts';
import { cancelEditing, warnBeforeLeaving } from './saving/leaving.ts';
import { createSave } from './saving/save.ts';
import { startScreen } from './start-screen.ts';
import { type TabbedForm, tabbedForm } from './tabs/tabbed-form.ts';
import { storeTemplates } from './templates/store-templates.ts';
import { transferLinks } from './transfer/transfer-links.ts';

/** Draws the tabs, and under them the list of faults and the Save button. */
export function settingsEditor(
  context: Omit<Editing, 'draft' | 'saved'>,
  stored: Settings,
): HTMLElement {
  const root = element('div');
  const status = createStatus();
  let editing: Editing = { ...context, draft: toDraft(stored), saved: () => unsaved.baseline() };
  const settings = (): Settings => toSettings(editing.draft);
  const unsaved = warnBeforeLeaving(settings);
  const save = createSave({
    ...context,
    status,
    unsaved,
    settings,
    check: checkAfresh,
    prepare: () =>
      storePack(context.connection, editing.draft, carriedPack, (pack) =>
        storeTemplates(editing, [pack]),
      ),
    warnings: async () => (await faults.settled()).filter(({ isWarning }) => isWarning),
  });
  let form: TabbedForm | undefined;
  let faults: FaultDisplay;
  if (isUntouched(stored))
    setChildren(root, startScreen(editing, { onDone: leaveStart, onImport }));
  else faults = draw();
  root.addEventListener(REREAD_APP, () =>
    status.follow(
      () => fetchThisApp(context.connection, context.app.id),
      (app) => void keepUpWith(app),
    ),
  );

  function leaveStart(): void {
    faults = draw();
    focusInside(root);
  }

  function draw(): FaultDisplay {
    form = tabbedForm(editing, form?.place());
    const display = displayFaults(editing, form);
    const actions = row(
      button(CANCEL, () => cancelEditing(context.app.id, unsaved)),
      button(SAVING_WORDS.save, save, 'submit'),
      display.summary,
      transferLinks(editing, { status, check: display.check, onImport }),
    );
    const footer = element(
      'div',
      { className: 'sashikomi-footer' },
      display.element,
      status.element,
      actions,
    );
    setChildren(root, form.element, footer);
    return display;
  }

  /** Reads everything again, since the form or a template may have been changed in another tab. */
  function checkAfresh(app: ThisApp): Promise<boolean> {
    context.catalog.forget();
    keepUpWith(app);
    return faults.check();
  }

  function keepUpWith(app: ThisApp): void {
    if (offeredBy(app) === offeredBy(editing.app)) return;
    editing = { ...editing, app };
    faults = draw();
  }

  function onImport(imported: Settings): void {
    editing = { ...editing, draft: toDraft(imported) };
    form = undefined;
    context.catalog.forget();
    faults = draw();
    status.follow(faults.check, () => notice('info', TRANSFER_WORDS.imported));
    focusInside(root);
  }

  return root;
}

function offeredBy({ form, views, statuses }: ThisApp): string {
  return JSON.stringify([form, views, statuses]);
}
