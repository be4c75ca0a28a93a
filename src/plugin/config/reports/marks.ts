import type { ReportButton } from '../../settings/schema.ts';
import { choicesOf, radios, select } from '../controls/inputs.ts';
import { code, explained, fold, hint, pair, pairHeading, stack } from '../controls/layout.ts';
import { editableRows } from '../controls/rows.ts';
import type { Editing } from '../editing.ts';
import { numbered, sourceInput, VALUE } from '../hand-over/source-input.ts';
import { NAMES } from '../names.ts';
import { fieldChoices } from '../pickers/choices.ts';
import { markableFields, UPDATE_METHODS } from './issuing-options.ts';

type Mark = NonNullable<ReportButton['marks']>[number];

const FIELD = { ja: '更新するフィールド', en: 'Field to set' };

/** What a delivered report sets in its records, and how a batch updates them. */
export function marksSection({ app }: Editing, button: ReportButton): HTMLElement {
  const marks = button.marks ?? [];
  const choices = fieldChoices(markableFields(app.form));
  const rows = editableRows<Mark>({
    items: marks,
    heading: () => pairHeading(FIELD, VALUE),
    create() {
      button.marks = marks;
      return { field: '', source: { kind: 'expression', expression: '' } };
    },
    onRemove: () => (button.marks = marks.length > 0 ? marks : undefined),
    addLabel: { ja: '更新するフィールドを追加', en: 'Add a field to set' },
    removeLabel: (number) => ({
      ja: `更新するフィールド ${number} を削除`,
      en: `Remove field to set ${number}`,
    }),
    draw(mark, index) {
      const setting = `${button.id}/marks/${index}`;
      const field = select(
        {
          label: numbered(FIELD, index + 1),
          labelHidden: true,
          setting: `${setting}/field`,
          value: mark.field,
          onChange: (value) => (mark.field = value),
        },
        choices,
      );
      const targetType = (): string | undefined => app.form[mark.field]?.type;
      return pair(field, sourceInput({ owner: mark, setting, number: index + 1, targetType }));
    },
  });
  rows.element.dataset.setting = `${button.id}/marks`;
  const method = radios<keyof typeof UPDATE_METHODS>(
    {
      label: NAMES.updates,
      value: button.updates ?? 'unpaced',
      onChange: (value) => (button.updates = value === 'unpaced' ? undefined : value),
    },
    choicesOf(UPDATE_METHODS),
    'vertical',
  );
  return stack(
    fold(
      NAMES.marks,
      marks.length > 0,
      hint(
        {
          ja: '出力したレコードに、発行日や発行回数を記録します。式の例: ',
          en: 'Notes the date of issue, or a count, in each delivered record, as with ',
        },
        code('TODAY()'),
        { ja: '、', en: ' or ' },
        code({ ja: '発行回数 + 1', en: 'Count + 1' }),
        {
          ja: '。チェックボックスには、固定値で指定した選択肢を追加します。',
          en: '. A check box gains the choice that you give as a fixed value.',
        },
      ),
      rows.element,
    ),
    fold(
      { ja: 'Webhookへの影響', en: 'Webhooks' },
      button.updates !== undefined,
      explained(method, {
        ja: 'kintoneは毎分60件を超えたWebhookを送信しないため、制限なしで多くのレコードに保存すると、ほかの連携サービスへの通知が欠けることがあります。',
        en: 'kintone drops webhooks past 60 a minute, so saving to many records with no limit can keep other services from hearing of changes.',
      }),
    ),
  );
}
