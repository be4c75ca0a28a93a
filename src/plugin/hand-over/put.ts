import type { FormFields } from '../../data/records.ts';
import {
  isFillable,
  lookupThatFills,
  type TargetProperty,
} from '../../kintone/field-values/fillable.ts';
import { fit, type Incoming } from '../../kintone/field-values/fit.ts';
import type { Cause } from '../../problems/cause.ts';
import { FillError } from '../../problems/errors.ts';
import type { FormRecord } from '../kintone-api.ts';
import { filledByLookup, noTargetField, notEditable, notFillable } from './causes.ts';

/** Puts a value in a field of the form, or of a row. If it can't, it changes nothing and says why. */
export function put(
  holder: FormRecord,
  fields: FormFields,
  code: string,
  incoming: Incoming,
): Cause | undefined {
  const field = holder[code];
  const property: TargetProperty | undefined = fields[code];
  if (!field || !property) return noTargetField();
  const lookup = lookupThatFills(code, fields);
  if (lookup) return filledByLookup(lookup.label ?? lookup.code ?? '');
  if (!isFillable(code, fields)) return notFillable();
  // kintone would drop the value without a word.
  if (property.readOnly) return notEditable();
  try {
    field.value = fit(incoming, property);
  } catch (error) {
    if (error instanceof FillError) return error.cause;
    throw error;
  }
  if (property.lookup && field.value !== '') field.lookup = true;
  return undefined;
}
