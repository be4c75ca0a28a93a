import { NAMES } from '../../../messages/settings-screen/names.ts';
import { REPORT_WORDS } from '../../../messages/settings-screen/report-buttons.ts';
import type { ReportButton } from '../../settings/schema.ts';
import { element } from '../../ui/element.ts';
import { audienceSection } from '../buttons/audience.ts';
import { buttonList } from '../buttons/button-list.ts';
import { labelInput } from '../buttons/label.ts';
import { section, stack } from '../controls/layout.ts';
import type { Editing } from '../editing.ts';
import type { Tab } from '../tabs/tab.ts';
import { newReportButton } from './new-button.ts';
import { outputSection } from './output.ts';
import { placeInputs } from './places.ts';
import { templateInputs } from './template-source.ts';
import { templateTools } from './template-tools.ts';
import { triggerSection } from './trigger.ts';

export function reportsTab(editing: Editing): Tab {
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
    ...placeInputs(editing, button, output.onPlacesChange),
    section(
      NAMES.template,
      ...templateInputs(editing, button, tools.onTemplateChange),
      tools.element,
    ),
    output.element,
    triggerSection(editing, button),
    audienceSection(editing.catalog, button),
  );
}
