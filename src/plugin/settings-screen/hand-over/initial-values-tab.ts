import { INITIAL_VALUE_WORDS, VALUE_TO_SET } from '../../../messages/settings-screen/hand-over.ts';
import type { InitialValue } from '../../settings/schema.ts';
import { element } from '../../ui/element.ts';
import { fillableFields } from '../catalog/fields.ts';
import { select } from '../controls/inputs.ts';
import {
  code,
  mappingHeading,
  mappingRow,
  section,
  type SettingsTab,
  stack,
} from '../controls/layout.ts';
import { editableRows } from '../controls/rows.ts';
import type { Editing } from '../editing.ts';
import { fieldChoices } from '../pickers/choices.ts';
import { valuePicker } from '../pickers/value-picker.ts';

const EXAMPLES = [
  ['REQUEST()', INITIAL_VALUE_WORDS.ownRequest],
  ['REQUEST("ref")', INITIAL_VALUE_WORDS.namedRequest],
  ['EOMONTH(TODAY(), 1)', INITIAL_VALUE_WORDS.endOfNextMonth],
] as const;

export function initialValuesTab({ app, draft }: Editing): SettingsTab {
  const choices = fieldChoices(fillableFields(app.form));
  const rows = editableRows<InitialValue>({
    items: draft.initialValues,
    heading: () => mappingHeading(INITIAL_VALUE_WORDS.field, VALUE_TO_SET),
    create: () => ({ field: '', source: { kind: 'expression', expression: 'REQUEST()' } }),
    addLabel: INITIAL_VALUE_WORDS.add,
    removeLabel: (number) => INITIAL_VALUE_WORDS.remove(number),
    draw: (value, index) =>
      mappingRow(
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
        valuePicker({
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
