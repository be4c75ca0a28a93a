import type { ReportButton } from '../../settings/schema.ts';
import { listFields } from '../catalog/fields.ts';
import { type ThisApp, valuesOf } from '../catalog/this-app.ts';
import { type DraftFile, isPicked } from '../editing.ts';
import { NAMES } from '../names.ts';
import { settingOf } from './any-button.ts';
import {
  fieldFindings,
  type Finding,
  findingIf,
  repeatFindings,
  type Where,
  within,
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
    const row = within(where, index, { ja: `値 ${index + 1}`, en: `Value ${index + 1}` });
    const cell = within(row, 'value');
    return [
      ...findingIf(value === '', cell, { ja: '値を指定してください。', en: 'Give a value.' }),
      ...findingIf(value !== '' && possible.length > 0 && !possible.includes(value), cell, {
        ja: `「${value}」は「${template.field}」の選択肢にありません。`,
        en: `"${value}" is not a choice of "${template.field}".`,
      }),
      ...repeatFindings(cell, values, index),
      ...slotFindings(row, choice.template),
    ];
  });
  return [
    ...fieldFindings(within(where, 'field'), template.field, listFields(app.form)),
    ...findingIf(values.length === 0, within(where, 'field'), {
      ja: '値を1つ以上追加してください。',
      en: 'Add at least one value.',
    }),
    ...choiceFindings,
    ...slotFindings(within(where, 'otherwise', NAMES.otherwise), template.otherwise),
  ];
}

export function slotFindings(where: Where, file: DraftFile | undefined): Finding[] {
  return findingIf(file !== undefined && !isPicked(file), within(where, 'file'), {
    ja: 'Excelファイルをドロップするか、kintoneにあるファイルから選んでください。',
    en: 'Drop in an Excel file, or pick one that is in kintone.',
  });
}
