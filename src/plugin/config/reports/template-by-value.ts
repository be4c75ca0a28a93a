import { NAMES } from '../../../messages/settings-screen/names.ts';
import { TEMPLATE_SOURCE_WORDS } from '../../../messages/settings-screen/report-buttons.ts';
import type { ReportButton } from '../../settings/schema.ts';
import { listFields } from '../catalog/fields.ts';
import { valuesOf } from '../catalog/this-app.ts';
import { radios, select, textInput } from '../controls/inputs.ts';
import { explained, region, stack } from '../controls/layout.ts';
import { editableRows } from '../controls/rows.ts';
import { unpickedFile, type DraftFile, type Editing } from '../editing.ts';
import { fieldChoices } from '../pickers/choices.ts';
import { keptFor } from '../set-aside.ts';
import { templateInput } from '../templates/template-input.ts';

type ByValue = Extract<ReportButton['template'], { kind: 'by-value' }>;

const DECIDING_TYPES = [
  'DROP_DOWN',
  'RADIO_BUTTON',
  'CHECK_BOX',
  'MULTI_SELECT',
  'STATUS',
  'SINGLE_LINE_TEXT',
  'NUMBER',
  'CALC',
];

export function byValueInputs(
  editing: Editing,
  report: ReportButton,
  source: ByValue,
  setting: string,
  onChange: () => void,
): HTMLElement[] {
  const { app } = editing;
  const picker = (file: DraftFile, key: number | string): HTMLElement =>
    templateInput(editing, { report, file, setting: `${setting}/${key}`, onChange });
  const nextFile = (): DraftFile => unpickedFile(source.choices.at(-1)?.template.appId);

  const rows = editableRows({
    items: source.choices,
    create: () => ({ value: '', template: nextFile() }),
    onRemove: onChange,
    addLabel: TEMPLATE_SOURCE_WORDS.addValue,
    removeLabel: (number) => TEMPLATE_SOURCE_WORDS.removeValue(number),
    draw(choice, index) {
      const input = {
        label: TEMPLATE_SOURCE_WORDS.nthValue(index + 1),
        setting: `${setting}/${index}/value`,
        value: choice.value,
        onChange(value: string) {
          choice.value = value;
          onChange();
        },
      };
      const choices = valuesOf(app, source.field).map((value) => ({ value, label: value }));
      return stack(
        choices.length > 0 ? select(input, choices) : textInput(input),
        picker(choice.template, index),
      );
    },
  });
  const field = select(
    {
      label: TEMPLATE_SOURCE_WORDS.decidingField,
      setting: `${setting}/field`,
      value: source.field,
      onChange(code) {
        source.field = code;
        rows.redraw();
        onChange();
      },
    },
    fieldChoices(listFields(app.form, ...DECIDING_TYPES)),
  );

  const fallbackPicker = region(() => [source.otherwise && picker(source.otherwise, 'otherwise')]);
  const otherwise = radios(
    {
      label: NAMES.otherwise,
      value: source.otherwise ? 'use' : 'refuse',
      onChange(value) {
        const fallback = keptFor(source, 'otherwise', source.otherwise ?? nextFile());
        source.otherwise = value === 'use' ? fallback : undefined;
        fallbackPicker.redraw();
        onChange();
      },
    },
    [
      {
        value: 'refuse',
        label: TEMPLATE_SOURCE_WORDS.otherwiseRefuse,
      },
      { value: 'use', label: TEMPLATE_SOURCE_WORDS.otherwiseUse },
    ],
  );
  const order = TEMPLATE_SOURCE_WORDS.orderHint;
  return [explained(field, order), rows.element, otherwise, fallbackPicker.element];
}
