import type { ReportButton } from '../../settings/schema.ts';
import { choicesOf, radios, textInput } from '../controls/inputs.ts';
import { box, explained, fold, hint, region } from '../controls/layout.ts';
import { editableRows } from '../controls/rows.ts';
import { type Editing, unpickedFile } from '../editing.ts';
import { NAMES } from '../names.ts';
import { templateInput } from '../templates/template-input.ts';
import { nthTemplate, SET_OUTPUTS } from './issuing-options.ts';

type TemplateSet = NonNullable<ReportButton['set']>;

/** Further templates for the same press. A set without any is left out of the settings. */
export function setSection(editing: Editing, button: ReportButton): HTMLElement {
  const set: TemplateSet = button.set ?? { condition: '', others: [], separate: false };
  const setting = `${button.id}/set`;
  const output = (): HTMLElement =>
    explained(
      radios<keyof typeof SET_OUTPUTS>(
        {
          label: { ja: 'PDFのまとめ方', en: 'As PDF' },
          value: set.separate ? 'separate' : 'joined',
          onChange: (value) => (set.separate = value === 'separate'),
        },
        choicesOf(SET_OUTPUTS),
      ),
      {
        ja: 'Excelは、常に別のファイルになります。別のファイルにするときは、ファイル名の先頭にテンプレートの名前が付きます。',
        en: "Excel files are always separate. A separate file's name starts with that of its template.",
      },
    );
  const first = region(() => [button.set && conditionInput(set, 1, `${setting}/condition`)]);
  const last = region(() => [button.set && output()]);

  function use(isUsed: boolean): void {
    button.set = isUsed ? set : undefined;
    first.redraw();
    last.redraw();
  }

  const rows = editableRows({
    items: set.others,
    create() {
      use(true);
      const before = set.others.at(-1)?.template ?? button.template;
      return {
        template: unpickedFile(before.kind === 'attachment' ? before.appId : ''),
        condition: '',
      };
    },
    onRemove: () => use(set.others.length > 0),
    addLabel: { ja: 'テンプレートを追加', en: 'Add a template' },
    removeLabel: (number) => ({
      ja: `テンプレート ${number + 1} を削除`,
      en: `Remove template ${number + 1}`,
    }),
    draw: (other, index) =>
      box(
        hint(nthTemplate(index + 2)),
        templateInput(editing, {
          report: button,
          file: other.template,
          setting: `${setting}/${index}`,
          onChange: () => undefined,
        }),
        conditionInput(other, index + 2, `${setting}/${index}/condition`),
      ),
  });
  rows.element.dataset.setting = setting;
  return fold(
    NAMES.set,
    button.set !== undefined,
    hint({
      ja: '請求書と納品書のように、複数の帳票を1回で出力します。上で選んだものがテンプレート 1 です。',
      en: 'One press can make several documents, such as an invoice and a delivery note. The one picked above is template 1.',
    }),
    first.element,
    rows.element,
    last.element,
  );
}

function conditionInput(
  owner: { condition: string },
  number: number,
  setting: string,
): HTMLElement {
  return textInput({
    label: { ja: `テンプレート ${number} を使う条件`, en: `Condition for template ${number}` },
    setting,
    placeholder: { ja: '空欄ならすべてのレコード', en: 'Every record if left empty' },
    value: owner.condition,
    onChange: (value) => (owner.condition = value),
  });
}
