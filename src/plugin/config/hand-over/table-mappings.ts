import type { FormFields } from '../../../data/records.ts';
import { HAND_OVER_TAB_WORDS } from '../../../messages/settings-screen/hand-over.ts';
import type { HandOverButton, TableMapping } from '../../settings/schema.ts';
import { listFields } from '../catalog/fields.ts';
import { select } from '../controls/inputs.ts';
import { box, pair, region, type Region } from '../controls/layout.ts';
import { editableRows } from '../controls/rows.ts';
import { fieldChoices } from '../pickers/choices.ts';
import { fieldMappings } from './field-mappings.ts';
import { namesakeMappings } from './targets.ts';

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
      pair(tableSelect('target', targetForm), tableSelect('source', form)),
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
