import { INITIAL_VALUE_WORDS, VALUE } from '../../../messages/settings-screen/hand-over.ts';
import type { InitialValue } from '../../settings/schema.ts';
import { element } from '../../ui/element.ts';
import { select } from '../controls/inputs.ts';
import { code, pair, pairHeading, section, stack } from '../controls/layout.ts';
import { editableRows } from '../controls/rows.ts';
import type { Editing } from '../editing.ts';
import { fieldChoices } from '../pickers/choices.ts';
import type { Tab } from '../tabs/tab.ts';
import { sourceInput } from './source-input.ts';
import { fillableFields } from './targets.ts';

const EXAMPLES = [
  ['REQUEST()', INITIAL_VALUE_WORDS.ownRequest],
  ['REQUEST("ref")', INITIAL_VALUE_WORDS.namedRequest],
  ['EOMONTH(TODAY(), 1)', INITIAL_VALUE_WORDS.endOfNextMonth],
] as const;

export function initialValuesTab({ app, draft }: Editing): Tab {
  const choices = fieldChoices(fillableFields(app.form));
  const rows = editableRows<InitialValue>({
    items: draft.initialValues,
    heading: () => pairHeading(INITIAL_VALUE_WORDS.field, VALUE),
    create: () => ({ field: '', source: { kind: 'expression', expression: 'REQUEST()' } }),
    addLabel: INITIAL_VALUE_WORDS.add,
    removeLabel: (number) => INITIAL_VALUE_WORDS.remove(number),
    draw: (value, index) =>
      pair(
        select(
          {
            label: INITIAL_VALUE_WORDS.nthField(index + 1),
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
      element('p', {}, INITIAL_VALUE_WORDS.introduction),
      rows.element,
      section(
        INITIAL_VALUE_WORDS.examples,
        element('dl', { className: 'sashikomi-examples' }, ...examples),
      ),
    ),
  };
}
