import type { FieldProperty, FormFields, KintoneRecord } from '../../data/records.ts';
import type { GivenFile } from '../../jobs/job.ts';
import type { Grouping, TemplateCheck } from '../../jobs/templates/check.ts';
import { withFileNamed } from '../../jobs/templates/stored-files.ts';
import { compileWorkbook } from '../../render/template.ts';
import { inspect } from '../../template/inspect.ts';
import { readDataFile } from '../data-file/data-file.ts';

export async function checkWithData(
  { name, bytes }: GivenFile,
  dataPath: string,
  grouping: Grouping,
): Promise<TemplateCheck> {
  const template = await withFileNamed('template', name, () => compileWorkbook(bytes));
  const { records, fields } = (await readDataFile(dataPath)).data;
  const otherForms: (FormFields | undefined)[] = [];
  const form = formOf(records, fields, otherForms);
  const { problems, notes } = await inspect(
    [template],
    form,
    async (app) => otherForms[Number(app)],
    grouping,
  );
  return { name, problems, notes };
}

/**
 * Works out a form from the records, and adds it to the given one. Linked apps are numbered in
 * `otherForms`.
 */
function formOf(
  records: readonly KintoneRecord[],
  given: FormFields | undefined,
  otherForms: (FormFields | undefined)[],
): FormFields {
  const codes = new Set(Object.keys(given ?? {}));
  for (const record of records) for (const code in record) codes.add(code);

  function propertyOf(code: string): FieldProperty {
    const fields = records.flatMap((record) => record[code] ?? []);
    const property = { type: fields[0]?.type ?? '', code, ...given?.[code] };
    const items = <T>(): T[] => fields.flatMap(({ value }) => (value ?? []) as T[]);
    if (property.type === 'SUBTABLE') {
      const rows = items<{ value: KintoneRecord }>().map(({ value }) => value);
      return { ...property, fields: formOf(rows, property.fields, otherForms) };
    }
    const isRelated = property.type === 'REFERENCE_TABLE';
    const linked = isRelated
      ? items<KintoneRecord>()
      : fields.map(({ record }) => record).filter((record) => record !== undefined);
    const linkedForm = fields.find((field) => field.fields)?.fields;
    if (!isRelated && !property.lookup && linked.length === 0) return property;
    const isKnown = linkedForm !== undefined || linked.length > 0;
    const other = isKnown ? formOf(linked, linkedForm, otherForms) : undefined;
    const relatedApp = { app: String(otherForms.push(other) - 1) };
    return isRelated
      ? {
          ...property,
          referenceTable: { relatedApp, condition: { field: '$id', relatedField: '$id' } },
        }
      : { ...property, lookup: { relatedApp, relatedKeyField: '$id' } };
  }
  return Object.fromEntries([...codes].map((code) => [code, propertyOf(code)]));
}
