import type { FormFields } from '../../../data/records.ts';
import { FAULT_WORDS, NOT_ENTERED } from '../../../messages/settings-screen/checks.ts';
import { SETTING_NAMES } from '../../../messages/settings-screen/names.ts';
import { inspect, type Inspectable } from '../../../template/inspect.ts';
import { compileExpression, compileText } from '../../../template/standalone.ts';
import type { HandOverButton, ReportButton } from '../../settings/schema.ts';
import {
  type CheckContext,
  findingIf,
  messageOf,
  type SettingFinding,
  type SettingPlace,
} from './finding.ts';

type Button = ReportButton | HandOverButton;

export function settingOf({ id }: Button, key: keyof typeof SETTING_NAMES): SettingPlace {
  return { setting: `${id}/${key}`, name: SETTING_NAMES[key] };
}

export async function labelFindings(
  context: CheckContext,
  button: Button,
): Promise<SettingFinding[]> {
  const where = settingOf(button, 'label');
  if (button.label.trim() === '') return findingIf(true, where, NOT_ENTERED);
  return textFindings(context, where, button.label);
}

export async function audienceFindings(
  context: CheckContext,
  button: Button,
): Promise<SettingFinding[]> {
  const { audience, condition } = button;
  const nobody = audience !== undefined && Object.values(audience).flat().length === 0;
  return [
    ...findingIf(nobody, settingOf(button, 'audience'), FAULT_WORDS.chooseMember),
    ...(condition.trim() === ''
      ? []
      : await expressionFindings(context, settingOf(button, 'condition'), condition)),
  ];
}

/** Checks text that may hold commands, such as a label or a file name. */
export function textFindings(
  context: CheckContext,
  where: SettingPlace,
  text: string,
  { isPerGroup = false } = {},
): Promise<SettingFinding[]> {
  return findingsOf(context, where, compileText(text), context.app.form, isPerGroup);
}

/**
 * Checks an expression. With `table`, it may name that table's columns as well as the record's
 * fields.
 */
export async function expressionFindings(
  context: CheckContext,
  where: SettingPlace,
  source: string,
  table = '',
): Promise<SettingFinding[]> {
  if (source.trim() === '') return findingIf(true, where, NOT_ENTERED);
  const { form } = context.app;
  return findingsOf(context, where, compileExpression(source), { ...form, ...form[table]?.fields });
}

async function findingsOf(
  { loadForm }: CheckContext,
  where: SettingPlace,
  source: Inspectable,
  form: FormFields,
  isPerGroup = false,
): Promise<SettingFinding[]> {
  const { problems, notes } = await inspect([source], form, loadForm, { isPerGroup });
  // A `$(…)` that stays as typed is harmless in a cell, but in a name it is a mistyped field. An
  // app that this administrator cannot open is no fault of the setting.
  const faults = [...problems, ...notes].filter(({ code }) => code !== 'other-app-unreadable');
  return faults.map((fault) => ({ ...where, message: messageOf(fault) }));
}
