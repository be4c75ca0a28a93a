import type { FormFields } from '../../../data/records.ts';
import type { FieldMapping } from '../../settings/schema.ts';
import { select } from '../controls/inputs.ts';
import { pair, pairHeading, type Region } from '../controls/layout.ts';
import { editableRows } from '../controls/rows.ts';
import { fieldChoices } from '../pickers/choices.ts';
import { numbered, sourceInput, VALUE } from './source-input.ts';
import { fillableFields, sourceFields } from './targets.ts';

const WORDS = {
  field: {
    target: { ja: '引き継ぎ先のフィールド', en: 'Target field' },
    add: { ja: 'フィールドを追加', en: 'Add a field' },
  },
  column: {
    target: { ja: '引き継ぎ先の列', en: 'Target column' },
    add: { ja: '列を追加', en: 'Add a column' },
  },
};

interface Mappings {
  readonly of: keyof typeof WORDS;
  readonly mappings: FieldMapping[];
  readonly setting: string;
  readonly sources: FormFields;
  readonly targets: FormFields | undefined;
}

/** Rows of "this field of the other app gets that field, fixed value or expression". */
export function fieldMappings({ of, mappings, setting, sources, targets }: Mappings): Region {
  const words = WORDS[of];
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
    removeLabel: (number) => ({
      ja: `${words.target.ja} ${number} を削除`,
      en: `Remove ${words.target.en.toLowerCase()} ${number}`,
    }),
  });
}
