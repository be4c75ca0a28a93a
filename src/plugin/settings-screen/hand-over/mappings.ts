import type { FormFields } from '../../../data/records.ts';
import {
  HAND_OVER_TAB_WORDS,
  numbered,
  VALUE_TO_SET,
} from '../../../messages/settings-screen/hand-over.ts';
import type { FieldMapping, HandOverButton, TableMapping } from '../../settings/schema.ts';
import { fillableFields, listFields, sourceFields } from '../catalog/fields.ts';
import { select } from '../controls/inputs.ts';
import { box, mappingHeading, mappingRow, type Region, region } from '../controls/layout.ts';
import { editableRows } from '../controls/rows.ts';
import { fieldChoices } from '../pickers/choices.ts';
import { valuePicker } from '../pickers/value-picker.ts';
import { namesakeMappings } from './namesakes.ts';

interface Mappings {
  readonly of: keyof typeof HAND_OVER_TAB_WORDS.rows;
  readonly mappings: FieldMapping[];
  readonly setting: string;
  readonly sources: FormFields;
  readonly targets: FormFields | undefined;
}

/**
 * Draws rows that each give a field of the target app a field's value, a fixed value or an
 * expression.
 */
export function fieldMappings({ of, mappings, setting, sources, targets }: Mappings): Region {
  const words = HAND_OVER_TAB_WORDS.rows[of];
  const targetChoices = fieldChoices(fillableFields(targets));
  const fields = fieldChoices(sourceFields(sources));

  function draw(mapping: FieldMapping, index: number): HTMLElement {
    const target = select(
      {
        label: numbered(words.target, index + 1),
        labelHidden: true,
        setting: `${setting}/${index}/target`,
        value: mapping.target,
        onChange: (code) => (mapping.target = code),
      },
      targetChoices,
    );
    const row = { owner: mapping, setting: `${setting}/${index}`, number: index + 1, fields };
    return mappingRow(
      target,
      valuePicker({ ...row, targetType: () => targets?.[mapping.target]?.type }),
    );
  }

  return editableRows<FieldMapping>({
    items: mappings,
    heading: () => mappingHeading(words.target, VALUE_TO_SET),
    draw,
    create: () => ({ target: '', source: { kind: 'field', field: '' } }),
    addLabel: words.add,
    removeLabel: (number) => HAND_OVER_TAB_WORDS.removeRow(words.target, number),
  });
}

export function tableMappings(
  button: HandOverButton,
  form: FormFields,
  targetForm: FormFields,
): Region {
  function draw(table: TableMapping, index: number): HTMLElement {
    const setting = `${button.id}/tables/${index}`;
    const columns = region(() => [
      table.source !== '' &&
        table.target !== '' &&
        fieldMappings({
          of: 'column',
          mappings: table.columns,
          setting: `${setting}/columns`,
          // A row can take one of the record's own fields too.
          sources: { ...form[table.source]?.fields, ...form },
          targets: targetForm[table.target]?.fields,
        }).element,
    ]);
    const tableSelect = (side: 'target' | 'source', fields: FormFields): HTMLElement =>
      select(
        {
          label: HAND_OVER_TAB_WORDS.tableSides[side],
          setting: `${setting}/${side}`,
          value: table[side],
          onChange(code) {
            table[side] = code;
            if (table.columns.length === 0) {
              table.columns = namesakeMappings(
                form[table.source]?.fields,
                targetForm[table.target]?.fields,
                [],
              );
            }
            columns.redraw();
          },
        },
        fieldChoices(listFields(fields, 'SUBTABLE')),
      );
    return box(
      mappingRow(tableSelect('target', targetForm), tableSelect('source', form)),
      columns.element,
    );
  }

  return editableRows<TableMapping>({
    items: button.tables,
    draw,
    create: () => ({ target: '', source: '', columns: [] }),
    addLabel: HAND_OVER_TAB_WORDS.addTable,
    removeLabel: (number) => HAND_OVER_TAB_WORDS.removeTable(number),
  });
}
