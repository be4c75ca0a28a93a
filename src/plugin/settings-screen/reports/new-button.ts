import { REPORT_WORDS } from '../../../messages/settings-screen/report-buttons.ts';
import type { ReportButton } from '../../settings/schema.ts';
import { say } from '../../ui/language.ts';
import { newButtonId, unpickedFile } from '../editing.ts';

/** Templates are mostly kept together, so the picker starts in the app of the previous button. */
export function newReportButton(before?: ReportButton): ReportButton {
  const appId = before?.template.kind === 'attachment' ? before.template.appId : '';
  return {
    id: newButtonId(),
    label: say(REPORT_WORDS.defaultLabel),
    mobile: true,
    condition: '',
    detail: true,
    list: true,
    template: unpickedFile(appId),
    fileName: '',
    format: 'xlsx',
    preview: false,
    download: true,
    listOutput: 'combined',
  };
}
