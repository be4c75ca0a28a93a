import { FAULT_WORDS, NOT_ENTERED } from '../../../messages/settings-screen/checks.ts';
import { NAMES } from '../../../messages/settings-screen/names.ts';
import type { HandOverButton, ReportButton } from '../../settings/schema.ts';
import { expressionFindings, textFindings } from './expressions.ts';
import { findingIf, type Against, type Finding, type Where } from './finding.ts';

type Button = ReportButton | HandOverButton;

export function settingOf({ id }: Button, key: keyof typeof NAMES): Where {
  return { setting: `${id}/${key}`, name: NAMES[key] };
}

export async function labelFindings(against: Against, button: Button): Promise<Finding[]> {
  const where = settingOf(button, 'label');
  if (button.label.trim() === '') return findingIf(true, where, NOT_ENTERED);
  return textFindings(against, where, button.label);
}

export async function audienceFindings(against: Against, button: Button): Promise<Finding[]> {
  const { audience, condition } = button;
  const nobody = audience !== undefined && Object.values(audience).flat().length === 0;
  return [
    ...findingIf(nobody, settingOf(button, 'audience'), FAULT_WORDS.chooseMember),
    ...(condition.trim() === ''
      ? []
      : await expressionFindings(against, settingOf(button, 'condition'), condition)),
  ];
}
