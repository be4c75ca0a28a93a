import { FAULT_WORDS, WARNING_WORDS } from '../../../messages/settings-screen/checks.ts';
import type { ReportButton } from '../../settings/schema.ts';
import type { ThisApp } from '../catalog/this-app.ts';
import { settingOf } from './any-button.ts';
import { findingIf, warningIf, type Finding } from './finding.ts';

export function triggerFindings(app: ThisApp, button: ReportButton): Finding[] {
  const { trigger, format, saveTo, condition } = button;
  if (!trigger) return [];
  const where = settingOf(button, 'trigger');
  const hasProcess = Object.values(app.form).some(
    (field) => field?.type === 'STATUS' && (field as { enabled?: boolean }).enabled !== false,
  );
  return [
    ...trigger.statuses.flatMap((status) =>
      findingIf(
        !app.statuses.includes(status),
        settingOf(button, 'triggerStatuses'),
        FAULT_WORDS.noSuchStatus(status),
      ),
    ),
    ...warningIf(
      trigger.statuses.some((status) => app.statuses.includes(status)) && !hasProcess,
      settingOf(button, 'triggerStatuses'),
      WARNING_WORDS.processIsOff,
    ),
    ...findingIf(format === 'ask', where, FAULT_WORDS.triggerNeedsFormat),
    ...warningIf(
      trigger.edit && saveTo?.mode === 'add' && condition.trim() === '',
      where,
      WARNING_WORDS.everySaveAddsFile,
    ),
  ];
}
