import type { FormFields } from '../../../data/records.ts';
import {
  HAND_OVER_TAB_WORDS,
  numbered,
  VALUE,
} from '../../../messages/settings-screen/hand-over.ts';
import type { FieldMapping } from '../../settings/schema.ts';
import { select } from '../controls/inputs.ts';
import { pair, pairHeading, type Region } from '../controls/layout.ts';
import { editableRows } from '../controls/rows.ts';
import { fieldChoices } from '../pickers/choices.ts';
import { sourceInput } from './source-input.ts';
import { fillableFields, sourceFields } from './targets.ts';

interface Mappings {
  readonly of: keyof typeof HAND_OVER_TAB_WORDS.rows;
  readonly mappings: FieldMapping[];
  readonly setting: string;
  readonly sources: FormFields;
  readonly targets: FormFields | undefined;
}

/** Rows of "this field of the other app gets that field, fixed value or expression". */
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
    return pair(target, sourceInput({ ...row, targetType: () => targets?.[mapping.target]?.type }));
  }

  return editableRows<FieldMapping>({
    items: mappings,
    heading: () => pairHeading(words.target, VALUE),
    draw,
    create: () => ({ target: '', source: { kind: 'field', field: '' } }),
    addLabel: words.add,
    removeLabel: (number) => HAND_OVER_TAB_WORDS.removeRow(words.target, number),
  });
}
