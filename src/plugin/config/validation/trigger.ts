import type { ReportButton } from '../../settings/schema.ts';
import type { ThisApp } from '../catalog/this-app.ts';
import { settingOf } from './any-button.ts';
import { type Finding, findingIf, warningIf } from './finding.ts';

export function triggerFindings(app: ThisApp, button: ReportButton): Finding[] {
  const { trigger, format, saveTo, condition } = button;
  if (!trigger) return [];
  const where = settingOf(button, 'trigger');
  const hasProcess = Object.values(app.form).some(
    (field) => field?.type === 'STATUS' && (field as { enabled?: boolean }).enabled !== false,
  );
  return [
    ...trigger.statuses.flatMap((status) =>
      findingIf(!app.statuses.includes(status), settingOf(button, 'triggerStatuses'), {
        ja: `ステータス「${status}」は、プロセス管理にありません。`,
        en: `Process management has no status "${status}".`,
      }),
    ),
    ...warningIf(
      trigger.statuses.some((status) => app.statuses.includes(status)) && !hasProcess,
      settingOf(button, 'triggerStatuses'),
      {
        ja: 'プロセス管理が無効なので、ステータスは変わりません。',
        en: 'Process management is turned off, so no status is ever reached.',
      },
    ),
    ...findingIf(format === 'ask', where, {
      ja: '自動で作成するには、「ファイル形式」で Excel か PDF を選んでください。',
      en: 'To run by itself, it needs Excel or PDF as its format.',
    }),
    ...warningIf(trigger.edit && saveTo?.mode === 'add' && condition.trim() === '', where, {
      ja: '保存するたびにファイルが1つ増えます。最新の1つだけを残すには、同じ名前のファイルを「置き換える」を選んでください。',
      en: 'Every save adds one more file. To keep only the latest, choose to replace a file of the same name.',
    }),
  ];
}
