import type { FormFields } from '../../../data/records.ts';
import { isMarkable } from '../../../jobs/marking.ts';
import { listFields, type Field } from '../catalog/fields.ts';

export function markableFields(form: FormFields): Field[] {
  return listFields(form).filter((field) => isMarkable(field.code, form));
}
