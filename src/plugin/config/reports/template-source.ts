import { PICKER_WORDS } from '../../../messages/settings-screen/controls.ts';
import { TEMPLATE_SOURCE_WORDS } from '../../../messages/settings-screen/report-buttons.ts';
import type { ReportButton } from '../../settings/schema.ts';
import type { Child } from '../../ui/element.ts';
import { notice } from '../../ui/notice.ts';
import { listFields } from '../catalog/fields.ts';
import { choicesOf, radios, select } from '../controls/inputs.ts';
import { explained, region, stack } from '../controls/layout.ts';
import { unpickedFile, type Editing } from '../editing.ts';
import { fieldChoices } from '../pickers/choices.ts';
import { keptFor } from '../set-aside.ts';
import { templateInput } from '../templates/template-input.ts';
import { byValueInputs } from './template-by-value.ts';

type Source = ReportButton['template'];

export function templateInputs(
  editing: Editing,
  button: ReportButton,
  onChange: () => void,
): HTMLElement[] {
  const setting = `${button.id}/template`;
  const attachmentFields = listFields(editing.app.form, 'FILE');
  // Each kind keeps what was picked for it, so that a look at another loses nothing.
  const sources = keptFor<Record<Source['kind'], Source>>(button, 'templates', {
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

/** Only one kind is stored, so Save is what would drop the others. */
function unusedNotice({ kind, field }: Source): Child {
  return (
    field !== '' &&
    notice('info', TEMPLATE_SOURCE_WORDS.willNotBeSaved(TEMPLATE_SOURCE_WORDS.kinds[kind]))
  );
}
