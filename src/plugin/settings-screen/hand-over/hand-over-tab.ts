import type { FormFields } from '../../../data/records.ts';
import { HAND_OVER_TAB_WORDS } from '../../../messages/settings-screen/hand-over.ts';
import { SCREENS, SETTING_NAMES } from '../../../messages/settings-screen/names.ts';
import type { HandOverButton } from '../../settings/schema.ts';
import { element, setChildren } from '../../ui/element.ts';
import { say } from '../../ui/language.ts';
import { notice } from '../../ui/notice.ts';
import { audienceSection } from '../buttons/audience.ts';
import { buttonList, labelInput } from '../buttons/button-list.ts';
import { choicesOf, flags, offer, select } from '../controls/inputs.ts';
import {
  code,
  explained,
  hint,
  link,
  row,
  section,
  type SettingsTab,
  stack,
} from '../controls/layout.ts';
import { createStatus } from '../controls/status.ts';
import { type Editing, newButtonId } from '../editing.ts';
import { appChoices } from '../pickers/choices.ts';
import { fieldMappings, tableMappings } from './mappings.ts';
import { mapNamesakes } from './namesakes.ts';

export function handOverTab(editing: Editing): SettingsTab {
  return buttonList<HandOverButton>({
    buttons: editing.draft.handOverButtons,
    create: () => ({
      id: newButtonId(),
      label: say(HAND_OVER_TAB_WORDS.defaultLabel),
      mobile: true,
      condition: '',
      targetAppId: '',
      fields: [],
      tables: [],
    }),
    edit: (button, onRename) =>
      stack(
        explained(
          labelInput(button, onRename),
          HAND_OVER_TAB_WORDS.labelHint,
          code(HAND_OVER_TAB_WORDS.labelExample),
        ),
        flags(
          button,
          { label: SETTING_NAMES.screens, labelHidden: true },
          choicesOf({ mobile: SCREENS.mobile }),
        ),
        ...targetInputs(editing, button),
        audienceSection(editing.catalog, button),
      ),
    introduction: [element('p', {}, HAND_OVER_TAB_WORDS.introduction)],
  });
}

/** Draws the choice of the target app, and of what goes into each of its fields. */
function targetInputs({ app, catalog }: Editing, button: HandOverButton): HTMLElement[] {
  const mappings = createStatus();
  const snapshot = (): string => JSON.stringify([button.fields, button.tables]);
  let suggested: string | undefined;
  const showMappings = (suggest: boolean): void =>
    mappings.follow(
      () => catalog.form(button.targetAppId),
      (targetForm) => {
        const sections = mappingSections(button, app.form, targetForm, suggest);
        if (suggest) suggested = snapshot();
        return sections;
      },
    );
  const target = select({
    label: SETTING_NAMES.targetApp,
    setting: `${button.id}/targetApp`,
    required: true,
    value: button.targetAppId,
    onChange(appId) {
      button.targetAppId = appId;
      // Mappings that were only suggested for the previous app are dropped. Edited ones stay.
      if (snapshot() === suggested) Object.assign(button, { fields: [], tables: [] });
      showMappings(button.fields.length + button.tables.length === 0);
    },
  });
  const apps = createStatus();
  apps.follow(catalog.apps, (list) => {
    offer(target, appChoices(list), button.targetAppId);
    return undefined;
  });
  if (button.targetAppId !== '') showMappings(false);
  return [
    target,
    apps.element,
    notice('info', HAND_OVER_TAB_WORDS.targetNeedsPlugin),
    mappings.element,
  ];
}

function mappingSections(
  button: HandOverButton,
  form: FormFields,
  targetForm: FormFields,
  suggest: boolean,
): HTMLElement {
  const setting = `${button.id}/fields`;
  const fields = fieldMappings({
    of: 'field',
    mappings: button.fields,
    setting,
    sources: form,
    targets: targetForm,
  });
  const tables = tableMappings(button, form, targetForm);
  const outcome = element('span', { className: 'sashikomi-hint', role: 'status' });

  function match(): void {
    const count = mapNamesakes(button, form, targetForm);
    setChildren(outcome, HAND_OVER_TAB_WORDS.matched(count));
    fields.redraw();
    tables.redraw();
  }

  if (suggest) match();
  const matchLink = link(HAND_OVER_TAB_WORDS.matchByName, match);
  return stack(
    section(
      SETTING_NAMES.fields,
      row(matchLink, outcome),
      fields.element,
      hint(HAND_OVER_TAB_WORDS.fieldsHint),
    ),
    section(SETTING_NAMES.tables, tables.element, hint(HAND_OVER_TAB_WORDS.tablesHint)),
  );
}
