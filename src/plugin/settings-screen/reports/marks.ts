import { numbered, VALUE_TO_SET } from '../../../messages/settings-screen/hand-over.ts';
import { SETTING_NAMES, UPDATE_METHODS } from '../../../messages/settings-screen/names.ts';
import { MARK_WORDS } from '../../../messages/settings-screen/report-buttons.ts';
import type { ReportButton } from '../../settings/schema.ts';
import { markableFields } from '../catalog/fields.ts';
import { choicesOf, radios, select } from '../controls/inputs.ts';
import {
  code,
  explained,
  fold,
  hint,
  mappingHeading,
  mappingRow,
  stack,
} from '../controls/layout.ts';
import { editableRows } from '../controls/rows.ts';
import type { Editing } from '../editing.ts';
import { fieldChoices } from '../pickers/choices.ts';
import { valuePicker } from '../pickers/value-picker.ts';

type Mark = NonNullable<ReportButton['marks']>[number];

/** Draws the fields that are set after a report is made, and how a list's records are updated. */
export function marksSection({ app }: Editing, button: ReportButton): HTMLElement {
  const marks = button.marks ?? [];
  const choices = fieldChoices(markableFields(app.form));
  const rows = editableRows<Mark>({
    items: marks,
    heading: () => mappingHeading(MARK_WORDS.field, VALUE_TO_SET),
    create() {
      button.marks = marks;
      return { field: '', source: { kind: 'expression', expression: '' } };
    },
    onRemove: () => (button.marks = marks.length > 0 ? marks : undefined),
    addLabel: MARK_WORDS.addField,
    removeLabel: (number) => MARK_WORDS.removeField(number),
    draw(mark, index) {
      const setting = `${button.id}/marks/${index}`;
      const field = select(
        {
          label: numbered(MARK_WORDS.field, index + 1),
          labelHidden: true,
          setting: `${setting}/field`,
          value: mark.field,
          onChange: (value) => (mark.field = value),
        },
        choices,
      );
      const targetType = (): string | undefined => app.form[mark.field]?.type;
      return mappingRow(
        field,
        valuePicker({ owner: mark, setting, number: index + 1, targetType }),
      );
    },
  });
  rows.element.dataset.setting = `${button.id}/marks`;
  const method = radios<keyof typeof UPDATE_METHODS>(
    {
      label: SETTING_NAMES.updates,
      value: button.updates ?? 'unpaced',
      onChange: (value) => (button.updates = value === 'unpaced' ? undefined : value),
    },
    choicesOf(UPDATE_METHODS),
    'vertical',
  );
  return stack(
    fold(
      SETTING_NAMES.marks,
      marks.length > 0,
      hint(
        MARK_WORDS.hintStart,
        code('TODAY()'),
        MARK_WORDS.hintBetween,
        code(MARK_WORDS.countExample),
        MARK_WORDS.hintEnd,
      ),
      rows.element,
    ),
    fold(
      MARK_WORDS.webhooks,
      button.updates !== undefined,
      explained(method, MARK_WORDS.webhooksHint),
    ),
  );
}
