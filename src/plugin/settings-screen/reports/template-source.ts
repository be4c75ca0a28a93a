import { PICKER_WORDS } from '../../../messages/settings-screen/controls.ts';
import { SETTING_NAMES } from '../../../messages/settings-screen/names.ts';
import { TEMPLATE_SOURCE_WORDS } from '../../../messages/settings-screen/report-buttons.ts';
import type { ReportButton } from '../../settings/schema.ts';
import type { Child } from '../../ui/element.ts';
import { notice } from '../../ui/notice.ts';
import { listFields } from '../catalog/fields.ts';
import { possibleValuesOf } from '../catalog/this-app.ts';
import { choicesOf, radios, select, textInput } from '../controls/inputs.ts';
import { explained, region, stack } from '../controls/layout.ts';
import { editableRows } from '../controls/rows.ts';
import { type DraftFile, type Editing, keepAside, unpickedFile } from '../editing.ts';
import { fieldChoices } from '../pickers/choices.ts';
import { templateInput } from '../templates/template-input.ts';

type Source = ReportButton['template'];

export function templateInputs(
  editing: Editing,
  button: ReportButton,
  onChange: () => void,
): HTMLElement[] {
  const setting = `${button.id}/template`;
  const attachmentFields = listFields(editing.app.form, 'FILE');
  // Each kind keeps what was picked for it, so that trying another kind loses nothing.
  const sources = keepAside<Record<Source['kind'], Source>>(button, 'templates', {
    attachment: unpickedFile(),
    own: { kind: 'own', field: '' },
    'by-value': { kind: 'by-value', field: '', choices: [{ value: '', template: unpickedFile() }] },
    [button.template.kind]: button.template,
  });

  function inputsFor(source: Source): HTMLElement {
    if (source.kind === 'attachment')
      return templateInput(editing, { report: button, file: source, setting, onChange });
    if (source.kind === 'by-value')
      return stack(...byValueInputs(editing, button, source, setting, onChange));
    const field = select(
      {
        label: PICKER_WORDS.attachmentField,
        setting: `${setting}/field`,
        value: source.field,
        onChange(code) {
          source.field = code;
          onChange();
        },
      },
      fieldChoices(attachmentFields),
    );
    return explained(field, TEMPLATE_SOURCE_WORDS.ownAttachmentHint);
  }

  const inputs = region(() => [
    ...Object.values(sources).map((source) => source !== button.template && unusedNotice(source)),
    inputsFor(button.template),
  ]);
  const kind = radios(
    {
      label: TEMPLATE_SOURCE_WORDS.label,
      labelHidden: true,
      value: button.template.kind,
      onChange(value) {
        button.template = sources[value];
        inputs.redraw();
        onChange();
      },
    },
    choicesOf(TEMPLATE_SOURCE_WORDS.kinds),
  );
  return [kind, inputs.element];
}

/** Warns that Save will drop what was set for another kind, because only one kind is stored. */
function unusedNotice({ kind, field }: Source): Child {
  return (
    field !== '' &&
    notice('info', TEMPLATE_SOURCE_WORDS.willNotBeSaved(TEMPLATE_SOURCE_WORDS.kinds[kind]))
  );
}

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

function byValueInputs(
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
      const choices = possibleValuesOf(app, source.field).map((value) => ({ value, label: value }));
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
      label: SETTING_NAMES.otherwise,
      value: source.otherwise ? 'use' : 'refuse',
      onChange(value) {
        const fallback = keepAside(source, 'otherwise', source.otherwise ?? nextFile());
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
