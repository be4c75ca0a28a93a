import type { FormFields } from '../../data/records.ts';
import type { FileSource, StoredFile } from '../../jobs/job.ts';
import * as words from '../../messages/run/output.ts';
import { withoutUpdates } from '../settings/list-output.ts';
import type { ReportButton } from '../settings/schema.ts';
import { withDialog } from '../ui/progress.ts';
import { askFormat } from './report/format.ts';
import { runReport } from './report/run-report.ts';

export interface Trial {
  readonly appId: string;
  readonly recordIds: readonly string[];
  readonly timeZone: string;
  readonly pdfFont?: StoredFile;
  readonly fontPack?: FileSource;
  readonly reservedFiles: readonly StoredFile[];
  readonly form?: FormFields;
}

/** Runs a button as a user would, but always shows a preview, and never saves. */
export function tryButton(button: ReportButton, trial: Trial): Promise<void> {
  const { appId, recordIds, timeZone, pdfFont, fontPack, reservedFiles, form } = trial;
  const { label } = button;
  return withDialog(words.trialTitle(label), async (dialog) => {
    const format = await askFormat(dialog, button);
    if (!format) return;
    await runReport(
      {
        dialog,
        label,
        mobile: false,
        environment: 'trial',
        fontPack,
        button: { ...withoutUpdates(button), preview: true },
        job: { appId, format, timeZone, font: pdfFont, reservedFiles, form },
      },
      { ids: recordIds },
    );
  });
}
