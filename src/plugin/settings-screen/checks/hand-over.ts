import type { FieldProperty, FormFields } from '../../../data/records.ts';
import { looksFixed } from '../../../kintone/field-values/fillable.ts';
import { fit } from '../../../kintone/field-values/fit.ts';
import {
  FAULT_LIST_WORDS,
  FAULT_WORDS,
  inBothLanguages,
  NOT_CHOSEN,
  NOT_ENTERED,
  nthRow,
  WARNING_WORDS,
} from '../../../messages/settings-screen/checks.ts';
import { describeProblem } from '../../../problems/cause.ts';
import { FillError } from '../../../problems/errors.ts';
import type {
  FieldMapping,
  HandOverButton,
  InitialValue,
  TypedSource,
} from '../../settings/schema.ts';
import { type AppField, fillableFields, listFields, sourceFields } from '../catalog/fields.ts';
import { audienceFindings, expressionFindings, labelFindings, settingOf } from './any-button.ts';
import {
  type CheckContext,
  fieldFindings,
  findingIf,
  repeatFindings,
  type SettingFinding,
  type SettingPlace,
  warningIf,
  within,
} from './finding.ts';

export async function handOverFindings(
  context: CheckContext,
  button: HandOverButton,
): Promise<SettingFinding[]> {
  const { targetAppId } = button;
  const targetForm = targetAppId === '' ? undefined : await context.loadForm(targetAppId);
  return [
    ...(await labelFindings(context, button)),
    ...findingIf(targetAppId === '', settingOf(button, 'targetApp'), NOT_CHOSEN),
    ...(await mappingFindings(context, settingOf(button, 'fields'), button.fields, targetForm)),
    ...(await tableFindings(context, button, targetForm)),
    ...(await audienceFindings(context, button)),
  ];
}

export function initialValueFindings(
  context: CheckContext,
  values: readonly InitialValue[],
): Promise<SettingFinding[]> {
  const codes = values.map(({ field }) => field);
  return eachRow(values, async ({ field, source }, index) => {
    const row = { setting: `initialValues/${index}`, name: nthRow(index) };
    return [
      ...targetFindings(within(row, 'field'), codes, index, fillableFields(context.app.form)),
      ...(await typedFindings(context, row, source, context.app.form[field])),
    ];
  });
}

function tableFindings(
  context: CheckContext,
  button: HandOverButton,
  targetForm: FormFields | undefined,
): Promise<SettingFinding[]> {
  const codes = button.tables.map(({ target }) => target);
  return eachRow(button.tables, async ({ source, target, columns }, index) => {
    const table = within(settingOf(button, 'tables'), index, FAULT_LIST_WORDS.nthTable(index + 1));
    const ends = [
      ...targetFindings(
        within(table, 'target'),
        codes,
        index,
        targetForm && listFields(targetForm, 'SUBTABLE'),
      ),
      ...fieldFindings(within(table, 'source'), source, listFields(context.app.form, 'SUBTABLE')),
    ];
    if (ends.length > 0) return ends;
    return [
      ...findingIf(columns.length === 0, within(table, 'target'), FAULT_WORDS.addColumn),
      ...(await mappingFindings(
        context,
        within(table, 'columns'),
        columns,
        targetForm?.[target]?.fields,
        source,
      )),
    ];
  });
}

function mappingFindings(
  context: CheckContext,
  where: SettingPlace,
  mappings: readonly FieldMapping[],
  targetFields: FormFields | undefined,
  table = '',
): Promise<SettingFinding[]> {
  const { form } = context.app;
  const sources = sourceFields({ ...form, ...form[table]?.fields });
  const targets = targetFields && fillableFields(targetFields);
  const codes = mappings.map(({ target }) => target);
  return eachRow(mappings, async ({ source, target }, index) => {
    const row = within(where, index, nthRow(index));
    return [
      ...targetFindings(within(row, 'target'), codes, index, targets),
      ...(source.kind === 'field'
        ? fieldFindings(within(row, 'source'), source.field, sources)
        : await typedFindings(context, row, source, targetFields?.[target], table)),
    ];
  });
}

export async function typedFindings(
  context: CheckContext,
  row: SettingPlace,
  source: TypedSource,
  target: FieldProperty | undefined,
  table?: string,
): Promise<SettingFinding[]> {
  const where = within(row, source.kind);
  if (source.kind === 'expression') {
    return [
      ...(await expressionFindings(context, where, source.expression, table)),
      ...warningIf(looksFixed(source.expression, target?.type), where, WARNING_WORDS.looksFixed),
    ];
  }
  if (source.value === '') return findingIf(true, where, NOT_ENTERED);
  try {
    // The zone only decides which instant a date and time is, so any will do here.
    if (target) fit({ value: source.value, timeZone: 'UTC' }, target);
    return [];
  } catch (error) {
    if (!(error instanceof FillError)) throw error;
    const message = inBothLanguages((language) => describeProblem(error.cause, language));
    return findingIf(true, where, message);
  }
}

/**
 * If the administrator cannot open the target app, its fields are trusted, so that the rest can be
 * saved.
 */
function targetFindings(
  where: SettingPlace,
  codes: readonly string[],
  index: number,
  usable: readonly AppField[] | undefined,
): SettingFinding[] {
  const code = codes[index] ?? '';
  return [
    ...(usable ? fieldFindings(where, code, usable) : findingIf(code === '', where, NOT_CHOSEN)),
    ...repeatFindings(where, codes, index),
  ];
}

async function eachRow<Row>(
  rows: readonly Row[],
  check: (row: Row, index: number) => Promise<SettingFinding[]>,
): Promise<SettingFinding[]> {
  return (await Promise.all(rows.map(check))).flat();
}
