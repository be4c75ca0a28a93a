import type { FormFields } from '../../../data/records.ts';
import type { FieldMapping, HandOverButton, TableMapping } from '../../settings/schema.ts';
import { type AppField, fillableFields, listFields, sourceFields } from '../catalog/fields.ts';

/** Adds a mapping for each unmapped field and table of the target that has a namesake. Returns how many. */
export function mapNamesakes(
  button: HandOverButton,
  form: FormFields,
  targetForm: FormFields,
): number {
  const fields = namesakeMappings(form, targetForm, button.fields);
  const tables = listFields(targetForm, 'SUBTABLE').flatMap((target): TableMapping[] => {
    const source = namesakeOf(target, listFields(form, 'SUBTABLE'));
    if (!source || button.tables.some((mapping) => mapping.target === target.code)) return [];
    const columns = namesakeMappings(source.fields, target.fields, []);
    return columns.length > 0 ? [{ target: target.code, source: source.code, columns }] : [];
  });
  button.fields.push(...fields);
  button.tables.push(...tables);
  return fields.length + tables.length;
}

export function namesakeMappings(
  fields: FormFields | undefined,
  targetFields: FormFields | undefined,
  mapped: readonly FieldMapping[],
): FieldMapping[] {
  return fillableFields(targetFields).flatMap((target): FieldMapping[] => {
    const source = namesakeOf(target, sourceFields(fields));
    if (!source || mapped.some((mapping) => mapping.target === target.code)) return [];
    return [{ target: target.code, source: { kind: 'field', field: source.code } }];
  });
}

/**
 * The label decides. kintone makes up codes such as `文字列__1行__0` in every app, so an equal
 * code says nothing by itself; it only tells apart fields that share a label.
 */
function namesakeOf(target: AppField, sources: readonly AppField[]): AppField | undefined {
  const namesakes = sources.filter(({ label }) => label === target.label);
  return namesakes.length === 1 ? namesakes[0] : namesakes.find(({ code }) => code === target.code);
}
