import type { TargetProperty } from '../../kintone/field-values/fillable.ts';
import type { FormField } from '../kintone-api.ts';
import { isEmptyValue } from './same-value.ts';

/**
 * Whether a field may hold what one of kintone's own Actions copied. kintone does not say which
 * fields those are. In an Action's form any value may be, even one that equals the default.
 * That form's address is undocumented, so a value that no default explains counts anywhere.
 */
export function mayBeCopied(
  field: FormField | undefined,
  property: TargetProperty | undefined,
  parameters: URLSearchParams,
): boolean {
  if (!field || !property || isEmptyValue(field.value)) return false;
  const isAction = /^\d+$/.test(parameters.get('action') ?? '') && parameters.has('app');
  const hasDefault =
    property.type === 'RADIO_BUTTON' ||
    property.defaultNowValue ||
    !isEmptyValue(property.defaultValue);
  return isAction || !hasDefault;
}
