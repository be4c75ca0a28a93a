import { htmlToText } from '../../../data/html-to-text.ts';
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
  const { t } = context;
  const offered = [
    ...inIndexOrder(property.options).map(({ label }) => label),
    ...(property.entities ?? []).map((entity) => describeEntity(entity, context)),
  ];
  const choices = listApart(offered, ' / ');
  const link = lines(
    describeLink(property, context),
    copiedBy &&
      t(`ルックアップ「${copiedBy.label}」からコピー`, `Copied by the lookup "${copiedBy.label}"`),
  );
  const formula = property.expression ?? '';
  const details = lines(
    choices && `${t('選択肢', 'Choices')}: ${choices}`,
    formula && `${t('計算式', 'Formula')}: ${formula}`,
    link,
  );
  return { choices, formula, link, details };
}

function describeDefault(field: FullProperty, context: Context): string {
  if (field.defaultNowValue) return context.t('レコード登録時', 'When the record is added');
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

function describeLimits(field: FullProperty, { t }: Context): string {
  const { minLength, maxLength, minValue, maxValue, displayScale, unit } = field;
  const kinds: Record<string, string> = {
    WEB: t('Webサイトのアドレス', 'Web address'),
    CALL: t('電話番号', 'Telephone number'),
    MAIL: t('メールアドレス', 'E-mail address'),
    DATETIME: t('日時で表示', 'Shown as date and time'),
    DATE: t('日付で表示', 'Shown as a date'),
    TIME: t('時刻で表示', 'Shown as a time'),
    HOUR_MINUTE: t('時間と分で表示', 'Shown in hours and minutes'),
    DAY_HOUR_MINUTE: t('日、時間、分で表示', 'Shown in days, hours and minutes'),
  };
  return lines(
    kinds[field.protocol ?? field.format ?? ''],
    minLength && t(`${minLength}文字以上`, `Length ${minLength} or more`),
    maxLength && t(`${maxLength}文字以下`, `Length ${maxLength} or less`),
    minValue && t(`最小 ${minValue}`, `Minimum ${minValue}`),
    maxValue && t(`最大 ${maxValue}`, `Maximum ${maxValue}`),
    (field.digit || field.format === 'NUMBER_DIGIT') && t('桁区切り', 'Separators'),
    displayScale && t(`小数${displayScale}桁`, `Decimals: ${displayScale}`),
    unit &&
      (field.unitPosition === 'AFTER'
        ? t(`単位 ${unit}（後）`, `Unit ${unit} (after)`)
        : t(`単位 ${unit}（前）`, `Unit ${unit} (before)`)),
  );
}
