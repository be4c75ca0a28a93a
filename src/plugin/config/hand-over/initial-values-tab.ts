import type { InitialValue } from '../../settings/schema.ts';
import { element } from '../../ui/element.ts';
import { select } from '../controls/inputs.ts';
import { code, pair, pairHeading, section, stack } from '../controls/layout.ts';
import { editableRows } from '../controls/rows.ts';
import type { Editing } from '../editing.ts';
import { fieldChoices } from '../pickers/choices.ts';
import type { Tab } from '../tabs/tab.ts';
import { sourceInput, VALUE } from './source-input.ts';
import { fillableFields } from './targets.ts';

const EXAMPLES = [
  [
    'REQUEST()',
    {
      ja: 'このフィールドと同じコードで渡された値',
      en: "The value passed under this field's own code",
    },
  ],
  [
    'REQUEST("ref")',
    {
      ja: '引き継がれた値か、URLのパラメーター（?ref=…）',
      en: 'A handed-over value, or a parameter of the URL (?ref=…)',
    },
  ],
  ['EOMONTH(TODAY(), 1)', { ja: '来月の末日', en: 'The last day of next month' }],
] as const;

export function initialValuesTab({ app, draft }: Editing): Tab {
  const choices = fieldChoices(fillableFields(app.form));
  const rows = editableRows<InitialValue>({
    items: draft.initialValues,
    heading: () => pairHeading({ ja: 'フィールド', en: 'Field' }, VALUE),
    create: () => ({ field: '', source: { kind: 'expression', expression: 'REQUEST()' } }),
    addLabel: { ja: '初期値を追加', en: 'Add an initial value' },
    removeLabel: (number) => ({
      ja: `初期値 ${number} を削除`,
      en: `Remove initial value ${number}`,
    }),
    draw: (value, index) =>
      pair(
        select(
          {
            label: { ja: `フィールド ${index + 1}`, en: `Field ${index + 1}` },
            labelHidden: true,
            setting: `initialValues/${index}/field`,
            value: value.field,
            onChange: (field) => (value.field = field),
          },
          choices,
        ),
        sourceInput({
          owner: value,
          setting: `initialValues/${index}`,
          number: index + 1,
          targetType: () => app.form[value.field]?.type,
        }),
      ),
  });
  const examples = EXAMPLES.flatMap(([expression, meaning]) => [
    element('dt', {}, code(expression)),
    element('dd', {}, meaning),
  ]);
  return {
    element: stack(
      element(
        'p',
        {},
        {
          ja: 'このアプリのレコード追加画面を開いたときに、固定値や式の結果をフィールドに入力します。引き継ぎボタンの値をそのまま受け取るだけなら、設定は要りません。',
          en: "When this app's new-record screen opens, each of these fields gets its fixed value, or the result of its expression. Values from a hand-over button arrive without any of this.",
        },
      ),
      rows.element,
      section(
        { ja: '式の例', en: 'Examples' },
        element('dl', { className: 'sashikomi-examples' }, ...examples),
      ),
    ),
  };
}
