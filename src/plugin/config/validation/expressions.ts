import type { FormFields } from '../../../data/records.ts';
import { NOT_ENTERED } from '../../../messages/settings-screen/checks.ts';
import { inspect, type Inspectable } from '../../../template/inspect.ts';
import { compileExpression, compileText } from '../../../template/standalone.ts';
import { findingIf, messageOf, type Against, type Finding, type Where } from './finding.ts';

/** Of text that may hold commands. */
export function textFindings(
  against: Against,
  where: Where,
  text: string,
  { isPerGroup = false } = {},
): Promise<Finding[]> {
  return findingsOf(against, where, compileText(text), against.app.form, isPerGroup);
}

/** In a table's row, its columns can be named like the record's own fields. */
export async function expressionFindings(
  against: Against,
  where: Where,
  source: string,
  table = '',
): Promise<Finding[]> {
  if (source.trim() === '') return findingIf(true, where, NOT_ENTERED);
  const { form } = against.app;
  return findingsOf(against, where, compileExpression(source), { ...form, ...form[table]?.fields });
}

async function findingsOf(
  { loadForm }: Against,
  where: Where,
  source: Inspectable,
  form: FormFields,
  isPerGroup = false,
): Promise<Finding[]> {
  const { problems, notes } = await inspect([source], form, loadForm, { isPerGroup });
  // A `$(…)` that stays as typed is harmless in a cell, but in a name it is a mistyped field.
  // That this administrator can't open another app says nothing about the setting.
  const faults = [...problems, ...notes].filter(({ code }) => code !== 'other-app-unreadable');
  return faults.map((fault) => ({ ...where, message: messageOf(fault) }));
}
