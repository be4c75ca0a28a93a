import type { FieldProperty, FormFields } from '../../data/records.ts';

/** The settings of a field that decide which values it takes. */
export interface TargetProperty extends FieldProperty {
  readonly expression?: string;
  readonly lookup?: Lookup | null;
  readonly defaultValue?: unknown;
  readonly defaultNowValue?: boolean;
  readonly minLength?: string;
  readonly maxLength?: string;
  readonly minValue?: string;
  readonly maxValue?: string;
  /** `withPermissions` sets this and `hidden` for the current user. */
  readonly readOnly?: boolean;
  readonly hidden?: boolean;
}

export interface Lookup extends NonNullable<FieldProperty['lookup']> {
  readonly fieldMappings?: readonly { readonly field: string; readonly relatedField: string }[];
  readonly filterCond?: string;
}

const FILLABLE_TYPES = [
  'SINGLE_LINE_TEXT',
  'MULTI_LINE_TEXT',
  'RICH_TEXT',
  'LINK',
  'NUMBER',
  'DATE',
  'TIME',
  'DATETIME',
  'DROP_DOWN',
  'RADIO_BUTTON',
  'CHECK_BOX',
  'MULTI_SELECT',
  'USER_SELECT',
  'ORGANIZATION_SELECT',
  'GROUP_SELECT',
];

/**
 * Whether a plugin can set this field on a new-record form. kintone silently ignores values for
 * other fields. `fields` is the form, or for a table's column, that table's `fields`.
 */
export function isFillable(code: string, fields: FormFields): boolean {
  const field: TargetProperty | undefined = fields[code];
  if (!field || field.expression || !FILLABLE_TYPES.includes(field.type)) return false;
  return lookupThatFills(code, fields) === undefined;
}

export function lookupThatFills(code: string, fields: FormFields): FieldProperty | undefined {
  return Object.values(fields).find((field: TargetProperty | undefined) =>
    field?.lookup?.fieldMappings?.some((mapping) => mapping.field === code),
  );
}

const ONLY_DIGITS_AND_MARKS = /^(?:\+?[\d\-/.:,()]*\d[\d\-/.:,()]*|\d+e\d+)$/i;
const STAYS_AS_TYPED = /^-?(?:0|[1-9]\d*)(?:\.\d*[1-9])?$/;
const NUMBER_OR_FRACTION = /^[+-]?[\d.]+(?:e\d+|\/[\d.]+)?$/i;

/**
 * Whether an expression is more likely a telephone number, a date or a code, which calculation
 * would spoil. A space beside an operator shows that a calculation is meant.
 */
export function looksFixed(expression: string, targetType: string | undefined): boolean {
  const text = expression
    .normalize('NFKC')
    .replace(/[‐-―−ー]/g, '-')
    .trim();
  if (targetType === 'NUMBER' && NUMBER_OR_FRACTION.test(text)) return false;
  return ONLY_DIGITS_AND_MARKS.test(text) && !STAYS_AS_TYPED.test(text);
}
