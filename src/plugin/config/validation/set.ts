import { nthTemplate } from '../../../messages/settings-screen/names.ts';
import type { ReportButton } from '../../settings/schema.ts';
import { settingOf } from './any-button.ts';
import { expressionFindings } from './expressions.ts';
import { within, type Against, type Finding, type Where } from './finding.ts';
import { slotFindings } from './template.ts';

export function placeInSet(button: ReportButton, index: number): Where {
  return within(settingOf(button, 'set'), index, nthTemplate(index + 2));
}

/** Whether the further templates are picked. What is inside them is for the survey to say. */
export async function setFindings(against: Against, button: ReportButton): Promise<Finding[]> {
  const { set } = button;
  if (!set) return [];
  const ofCondition = async (where: Where, condition: string): Promise<Finding[]> =>
    condition.trim() === '' ? [] : expressionFindings(against, where, condition);
  const findings = await ofCondition(
    within(settingOf(button, 'set'), 'condition', nthTemplate(1)),
    set.condition,
  );
  for (const [index, { template, condition }] of set.others.entries()) {
    const row = placeInSet(button, index);
    findings.push(
      ...slotFindings(row, template),
      ...(await ofCondition(within(row, 'condition'), condition)),
    );
  }
  return findings;
}
