import type { ReportButton } from '../../settings/schema.ts';
import type { Child } from '../../ui/element.ts';
import { notice } from '../../ui/notice.ts';
import { listFields } from '../catalog/fields.ts';
import { choicesOf, radios, select } from '../controls/inputs.ts';
import { explained, region, stack } from '../controls/layout.ts';
import { type Editing, unpickedFile } from '../editing.ts';
import { fieldChoices } from '../pickers/choices.ts';
import { keptFor } from '../set-aside.ts';
import { templateInput } from '../templates/template-input.ts';
import { byValueInputs } from './template-by-value.ts';

type Source = ReportButton['template'];

const KINDS = {
  attachment: { ja: 'アプリに添付したファイル', en: 'A file kept in an app' },
  own: { ja: '出力するレコードの添付ファイル', en: "The record's own attachment" },
  'by-value': { ja: 'フィールドの値で切り替える', en: "By a field's value" },
};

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
        label: { ja: '添付ファイルフィールド', en: 'Attachment field' },
        setting: `${setting}/field`,
        value: source.field,
        onChange(code) {
          source.field = code;
          onChange();
        },
      },
      fieldChoices(attachmentFields),
    );
    return explained(field, {
      ja: 'そのフィールドの最初のExcelファイルを使います。',
      en: 'The first Excel file in that field is used.',
    });
  }

  const inputs = region(() => [
    ...Object.values(sources).map((source) => source !== button.template && unusedNotice(source)),
    inputsFor(button.template),
  ]);
  const kind = radios(
    {
      label: { ja: 'テンプレートの場所', en: 'Where the template is' },
      labelHidden: true,
      value: button.template.kind,
      onChange(value) {
        button.template = sources[value];
        inputs.redraw();
        onChange();
      },
    },
    choicesOf(KINDS),
  );
  return [kind, inputs.element];
}

/** Only one kind is stored, so Save is what would drop the others. */
function unusedNotice({ kind, field }: Source): Child {
  const { ja, en } = KINDS[kind];
  return (
    field !== '' &&
    notice('info', {
      ja: `「${ja}」の設定は、このまま保存すると残りません。この画面を閉じるまでは、選び直せば元に戻ります。`,
      en: `What you set under "${en}" will not be saved. Until you leave this screen, choosing it again brings it back.`,
    })
  );
}
