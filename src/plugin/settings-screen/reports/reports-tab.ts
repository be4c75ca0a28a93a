import { CONTROL_WORDS } from '../../../messages/settings-screen/controls.ts';
import { ON_SAVE, SCREENS, SETTING_NAMES } from '../../../messages/settings-screen/names.ts';
import { REPORT_WORDS, TRIGGER_WORDS } from '../../../messages/settings-screen/report-buttons.ts';
import type { ReportButton, Trigger } from '../../settings/schema.ts';
import { element } from '../../ui/element.ts';
import { say } from '../../ui/language.ts';
import { notice } from '../../ui/notice.ts';
import { audienceSection } from '../buttons/audience.ts';
import { buttonList, labelInput } from '../buttons/button-list.ts';
import type { AppView } from '../catalog/this-app.ts';
import { checkboxes, choicesOf, flags, type InputChoice, radios } from '../controls/inputs.ts';
import { fold, hint, region, section, type SettingsTab, stack } from '../controls/layout.ts';
import { type Editing, keepAside, newButtonId, unpickedFile } from '../editing.ts';
import { outputSection } from './output.ts';
import { templateInputs } from './template-source.ts';
import { templateTools } from './template-tools.ts';

export function reportsTab(editing: Editing): SettingsTab {
  const buttons = editing.draft.reportButtons;
  return buttonList({
    buttons,
    create: () => newReportButton(buttons.at(-1)),
    edit: (button, onRename) => reportEditor(editing, button, onRename),
    introduction: [
      element('p', {}, REPORT_WORDS.introduction),
      element('ol', {}, ...REPORT_WORDS.steps.map((step) => element('li', {}, step))),
    ],
  });
}

function reportEditor(editing: Editing, button: ReportButton, onRename: () => void): HTMLElement {
  const tools = templateTools(editing, button);
  const output = outputSection(editing, button, tools.onTemplateChange);
  return stack(
    labelInput(button, onRename),
    ...screenInputs(editing, button, output.onPlacesChange),
    section(
      SETTING_NAMES.template,
      ...templateInputs(editing, button, tools.onTemplateChange),
      tools.element,
    ),
    output.element,
    triggerSection(editing, button),
    audienceSection(editing.catalog, button),
  );
}

function screenInputs({ app }: Editing, button: ReportButton, onChange: () => void): HTMLElement[] {
  const ticked = keepAside(button, 'views', button.views ?? []);

  const someViews = region(() => [
    button.views &&
      checkboxes(
        {
          label: REPORT_WORDS.chosenViews,
          labelHidden: true,
          setting: `${button.id}/views`,
          value: ticked,
          onChange: (ids) => void ticked.splice(0, Infinity, ...ids),
        },
        viewChoices(app.views, ticked),
      ),
  ]);
  const whichViews = (): HTMLElement =>
    radios(
      {
        label: SETTING_NAMES.views,
        value: button.views ? 'some' : 'all',
        onChange(value) {
          button.views = value === 'some' ? ticked : undefined;
          someViews.redraw();
        },
      },
      [
        { value: 'all', label: REPORT_WORDS.allViews },
        { value: 'some', label: REPORT_WORDS.someViews },
      ],
    );
  const views = region(() =>
    button.list && (app.views.length > 1 || button.views) ? [whichViews(), someViews.element] : [],
  );
  const onScreens = (): void => {
    views.redraw();
    onChange();
  };
  const screens = {
    label: SETTING_NAMES.screens,
    setting: `${button.id}/screens`,
    onChange: onScreens,
  };
  return [flags(button, screens, choicesOf(SCREENS)), views.element];
}

function viewChoices(views: readonly AppView[], ticked: readonly string[]): InputChoice[] {
  const deleted = ticked.filter((id) => !views.some((view) => view.id === id));
  return [
    ...views.map(({ id, name }) => ({ value: id, label: name })),
    ...deleted.map((id) => ({
      value: id,
      label: REPORT_WORDS.missingView(id),
    })),
  ];
}

/** Templates are mostly kept together, so the picker starts in the app of the previous button. */
export function newReportButton(before?: ReportButton): ReportButton {
  const appId = before?.template.kind === 'attachment' ? before.template.appId : '';
  return {
    id: newButtonId(),
    label: say(REPORT_WORDS.defaultLabel),
    mobile: true,
    condition: '',
    detail: true,
    list: true,
    template: unpickedFile(appId),
    fileName: '',
    format: 'xlsx',
    preview: false,
    download: true,
    listOutput: 'combined',
  };
}

/**
 * Draws the settings for an automatic run. A trigger with nothing ticked is left out of the
 * settings.
 */
function triggerSection({ app }: Editing, button: ReportButton): HTMLElement {
  const trigger: Trigger = button.trigger ?? { create: false, edit: false, statuses: [] };
  const onChange = (): void => {
    const { create, edit, statuses } = trigger;
    button.trigger = create || edit || statuses.length > 0 ? trigger : undefined;
  };
  const statuses = [...new Set([...app.statuses, ...trigger.statuses])].map((value) => ({
    value,
    label: app.statuses.includes(value) ? value : CONTROL_WORDS.notFound(value),
  }));
  return fold(
    SETTING_NAMES.trigger,
    button.trigger !== undefined,
    flags(
      trigger,
      { label: SETTING_NAMES.triggerSaves, setting: `${button.id}/trigger`, onChange },
      choicesOf(ON_SAVE),
    ),
    statuses.length > 0
      ? checkboxes(
          {
            label: SETTING_NAMES.triggerStatuses,
            setting: `${button.id}/triggerStatuses`,
            value: trigger.statuses,
            onChange(ticked) {
              trigger.statuses = [...ticked];
              onChange();
            },
          },
          statuses,
        )
      : hint(TRIGGER_WORDS.noStatuses),
    hint(TRIGGER_WORDS.hint),
    notice('info', TRIGGER_WORDS.notByApi),
  );
}
