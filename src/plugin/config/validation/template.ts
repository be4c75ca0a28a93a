import { FAULT_WORDS } from '../../../messages/settings-screen/checks.ts';
import { NAMES } from '../../../messages/settings-screen/names.ts';
import { TEMPLATE_SOURCE_WORDS } from '../../../messages/settings-screen/report-buttons.ts';
import type { ReportButton } from '../../settings/schema.ts';
import { listFields } from '../catalog/fields.ts';
import { valuesOf, type ThisApp } from '../catalog/this-app.ts';
import { isPicked, type DraftFile } from '../editing.ts';
import { settingOf } from './any-button.ts';
import {
  fieldFindings,
  findingIf,
  repeatFindings,
  within,
  type Finding,
  type Where,
} from './finding.ts';

/** Whether the template is picked. What is inside it is for the survey to say. */
export function templateFindings(app: ThisApp, button: ReportButton): Finding[] {
  const { template } = button;
  const where = settingOf(button, 'template');
  if (template.kind === 'attachment') return slotFindings(where, template);
  if (template.kind === 'own') {
    return fieldFindings(within(where, 'field'), template.field, listFields(app.form, 'FILE'));
  }

  const values = template.choices.map(({ value }) => value.trim());
  const possible = valuesOf(app, template.field).map((value) => value.trim());
  const choiceFindings = template.choices.flatMap((choice, index) => {
    const value = values[index] ?? '';
    const row = within(where, index, TEMPLATE_SOURCE_WORDS.nthValue(index + 1));
    const cell = within(row, 'value');
    return [
      ...findingIf(value === '', cell, FAULT_WORDS.giveValue),
      ...findingIf(
        value !== '' && possible.length > 0 && !possible.includes(value),
        cell,
        FAULT_WORDS.notAChoice(value, template.field),
      ),
      ...repeatFindings(cell, values, index),
      ...slotFindings(row, choice.template),
    ];
  });
  return [
    ...fieldFindings(within(where, 'field'), template.field, listFields(app.form)),
    ...findingIf(values.length === 0, within(where, 'field'), FAULT_WORDS.addValue),
    ...choiceFindings,
    ...slotFindings(within(where, 'otherwise', NAMES.otherwise), template.otherwise),
  ];
}

export function slotFindings(where: Where, file: DraftFile | undefined): Finding[] {
  return findingIf(
    file !== undefined && !isPicked(file),
    within(where, 'file'),
    FAULT_WORDS.chooseTemplate,
  );
}
