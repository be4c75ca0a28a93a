import type { ReportButton } from '../../settings/schema.ts';
import { listFields } from '../catalog/fields.ts';
import { valuesOf } from '../catalog/this-app.ts';
import { radios, select, textInput } from '../controls/inputs.ts';
import { explained, region, stack } from '../controls/layout.ts';
import { editableRows } from '../controls/rows.ts';
import { type DraftFile, type Editing, unpickedFile } from '../editing.ts';
import { NAMES } from '../names.ts';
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
    addLabel: { ja: '値を追加', en: 'Add a value' },
    removeLabel: (number) => ({ ja: `値 ${number} を削除`, en: `Remove value ${number}` }),
    draw(choice, index) {
      const input = {
        label: { ja: `値 ${index + 1}`, en: `Value ${index + 1}` },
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
      label: { ja: '切り替えに使うフィールド', en: 'Field that decides' },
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
        label: { ja: '出力せず、理由を表示する', en: 'Make no file, and say why' },
      },
      { value: 'use', label: { ja: '別のテンプレートを使う', en: 'Use another template' } },
    ],
  );
  const order = {
    ja: '上から順に、最初に一致した値のテンプレートを使います。',
    en: 'The first value that matches decides.',
  };
  return [explained(field, order), rows.element, otherwise, fallbackPicker.element];
}
