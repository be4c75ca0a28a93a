import type { KintoneFormFieldProperty as Property } from '@kintone/rest-api-client';
import { htmlToText } from '../../../data/html-to-text.ts';
import type { FieldProperty } from '../../../data/records.ts';
import { FIELD_VALUES } from '../../../messages/workbooks/design-values.ts';
import type { Localized } from '../../../problems/cause.ts';
import { fieldTypeName } from '../../field-types.ts';
import type { PlacedField, PlacedRow } from '../../form-order.ts';
import { listApart } from '../../wording.ts';
import {
  type AppContext,
  BLANK_FIELD,
  describeEntity,
  type Entity,
  inIndexOrder,
  joinLines,
} from './context.ts';

type Field = PlacedField<FullProperty>;

/**
 * Lists each field and table column in the form's order, with kintone's properties and the same in
 * words.
 */
export function describeFields(
  rows: readonly PlacedRow<FullProperty>[],
  context: AppContext,
): object[] {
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

/** Describes where a field's value comes from. */
function describeSource(
  { property }: Field,
  copiedBy: Field | undefined,
  context: AppContext,
): object {
  const { say } = context;
  const offered = [
    ...inIndexOrder(property.options).map(({ label }) => label),
    ...(property.entities ?? []).map((entity) => describeEntity(entity, context)),
  ];
  const choices = listApart(offered, ' / ');
  const link = joinLines(
    describeLink(property, context),
    copiedBy && say(FIELD_VALUES.copiedByLookup(copiedBy.label)),
  );
  const formula = property.expression ?? '';
  const details = joinLines(
    choices && `${say(FIELD_VALUES.choices)}: ${choices}`,
    formula && `${say(FIELD_VALUES.formula)}: ${formula}`,
    link,
  );
  return { choices, formula, link, details };
}

function describeDefault(field: FullProperty, context: AppContext): string {
  if (field.defaultNowValue) return context.say(FIELD_VALUES.defaultIsNow);
  const { type } = field;
  const defaultValue = field.defaultValue ?? '';
  if (typeof defaultValue === 'string')
    return type === 'RICH_TEXT' ? htmlToText(defaultValue) : defaultValue;
  // Each value gets a line, since a comma or a slash may be part of a choice.
  return joinLines(
    ...defaultValue.map((value) =>
      typeof value === 'string' ? value : describeEntity(value, context),
    ),
  );
}

function describeLimits(field: FullProperty, { say }: AppContext): string {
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
  return joinLines(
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

/** Holds the settings of every type of field in one shape. */
export interface FullProperty extends FieldProperty {
  readonly required?: boolean;
  readonly unique?: boolean;
  readonly defaultValue?: string | readonly (string | Entity)[];
  readonly defaultNowValue?: boolean;
  readonly minLength?: string;
  readonly maxLength?: string;
  readonly minValue?: string;
  readonly maxValue?: string;
  readonly protocol?: string;
  readonly expression?: string;
  readonly options?: Property.Dropdown['options'];
  readonly entities?: readonly Entity[];
  readonly lookup?: Property.Lookup['lookup'] | null;
  readonly referenceTable?: Property.ReferenceTable['referenceTable'] | null;
}

/**
 * Describes what a lookup or a Related records field reads from another app, whose fields are named
 * by code.
 */
function describeLink(field: FullProperty, { say, appTitle }: AppContext): string {
  const { lookup, referenceTable: related } = field;
  if (lookup === null || related === null) {
    return say(FIELD_VALUES.linkUnreadable);
  }
  const link = lookup ?? related;
  if (!link) return '';
  const item = (name: Localized, value = ''): string => value && `${say(name)}: ${value}`;
  const copies = lookup?.fieldMappings.map((copy) => `${copy.relatedField} → ${copy.field}`);
  const condition = related && `${related.condition.field} = ${related.condition.relatedField}`;
  return joinLines(
    item(FIELD_VALUES.linkedApp, appTitle(link.relatedApp.app)),
    item(FIELD_VALUES.key, lookup?.relatedKeyField),
    item(FIELD_VALUES.copies, copies?.join(', ')),
    item(FIELD_VALUES.condition, condition),
    item(FIELD_VALUES.shows, related?.displayFields.join(', ')),
    item(FIELD_VALUES.filter, link.filterCond),
    item(FIELD_VALUES.sort, link.sort),
  );
}
