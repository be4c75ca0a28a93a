import { htmlToText } from '../../../data/html-to-text.ts';
import { FIELD_VALUES } from '../../../messages/workbooks/design-values.ts';
import { fieldTypeName } from '../../field-types.ts';
import type { FormRow, PlacedField } from '../../form-order.ts';
import { listApart } from '../../wording.ts';
import { BLANK_FIELD } from './blanks.ts';
import { describeEntity, inIndexOrder, lines, type Context } from './context.ts';
import { describeLink } from './field-links.ts';
import type { FullProperty } from './field-property.ts';

type Field = PlacedField<FullProperty>;

/** Each field and table column in the form's order: kintone's properties, and the same in words. */
export function listFields(rows: readonly FormRow<FullProperty>[], context: Context): object[] {
  const fields = rows.flatMap(({ fields, group }) =>
    fields.flatMap((field) => [
      { field, group, table: undefined },
      ...field.columns.map((column) => ({ field: column, group, table: field })),
    ]),
  );
  const copiedBy = new Map(
    fields.flatMap(({ field }) =>
      (field.property.lookup?.fieldMappings ?? []).map((copy) => [copy.field, field] as const),
    ),
  );
  return fields.map(({ field, group, table }) => ({
    ...BLANK_FIELD,
    ...field.property,
    code: field.code,
    label: field.label,
    typeName: fieldTypeName(field.property, context.language),
    table: table?.label ?? '',
    group: group?.label ?? '',
    defaultText: describeDefault(field.property, context),
    limits: describeLimits(field.property, context),
    ...describeSource(field, copiedBy.get(field.code), context),
  }));
}

/** Where a field's value comes from. */
function describeSource(
  { property }: Field,
  copiedBy: Field | undefined,
  context: Context,
): object {
  const { say } = context;
  const offered = [
    ...inIndexOrder(property.options).map(({ label }) => label),
    ...(property.entities ?? []).map((entity) => describeEntity(entity, context)),
  ];
  const choices = listApart(offered, ' / ');
  const link = lines(
    describeLink(property, context),
    copiedBy && say(FIELD_VALUES.copiedByLookup(copiedBy.label)),
  );
  const formula = property.expression ?? '';
  const details = lines(
    choices && `${say(FIELD_VALUES.choices)}: ${choices}`,
    formula && `${say(FIELD_VALUES.formula)}: ${formula}`,
    link,
  );
  return { choices, formula, link, details };
}

function describeDefault(field: FullProperty, context: Context): string {
  if (field.defaultNowValue) return context.say(FIELD_VALUES.defaultIsNow);
  const { type } = field;
  const defaultValue = field.defaultValue ?? '';
  if (typeof defaultValue === 'string')
    return type === 'RICH_TEXT' ? htmlToText(defaultValue) : defaultValue;
  // One to a line, since a comma or a slash may be part of a choice.
  return lines(
    ...defaultValue.map((value) =>
      typeof value === 'string' ? value : describeEntity(value, context),
    ),
  );
}

function describeLimits(field: FullProperty, { say }: Context): string {
  const { minLength, maxLength, minValue, maxValue, displayScale, unit } = field;
  const kinds: Record<string, string> = {
    WEB: say(FIELD_VALUES.webAddress),
    CALL: say(FIELD_VALUES.telephoneNumber),
    MAIL: say(FIELD_VALUES.mailAddress),
    DATETIME: say(FIELD_VALUES.shownAsDateAndTime),
    DATE: say(FIELD_VALUES.shownAsDate),
    TIME: say(FIELD_VALUES.shownAsTime),
    HOUR_MINUTE: say(FIELD_VALUES.shownAsHours),
    DAY_HOUR_MINUTE: say(FIELD_VALUES.shownAsDays),
  };
  return lines(
    kinds[field.protocol ?? field.format ?? ''],
    minLength && say(FIELD_VALUES.minLength(minLength)),
    maxLength && say(FIELD_VALUES.maxLength(maxLength)),
    minValue && say(FIELD_VALUES.minimum(minValue)),
    maxValue && say(FIELD_VALUES.maximum(maxValue)),
    (field.digit || field.format === 'NUMBER_DIGIT') && say(FIELD_VALUES.separators),
    displayScale && say(FIELD_VALUES.decimals(displayScale)),
    unit &&
      (field.unitPosition === 'AFTER'
        ? say(FIELD_VALUES.unitAfter(unit))
        : say(FIELD_VALUES.unitBefore(unit))),
  );
}
