import type { FieldProperty, FormFields } from '../../data/records.ts';
import type { TargetProperty } from '../../kintone/field-values/fillable.ts';
import type { FieldPermissions } from '../kintone-api.ts';

/** The form, with the fields and columns marked that the user may not edit or view. */
export function withPermissions(form: FormFields, permissions: FieldPermissions): FormFields {
  const mark = (code: string, field: FieldProperty): TargetProperty =>
    field.fields
      ? { ...field, fields: withPermissions(field.fields, permissions) }
      : {
          ...field,
          readOnly: permissions[code]?.editField === false,
          hidden: permissions[code]?.readField === false,
        };
  return Object.fromEntries(
    Object.entries(form).map(([code, field]) => [code, field && mark(code, field)]),
  );
}
