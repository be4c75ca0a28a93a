import { mayHaveSaved, type RunResult } from '../../jobs/result.ts';
import type { ListEvent } from '../kintone-api.ts';
import { onList, withoutUpdates } from '../settings/list-output.ts';
import { filesNamedIn } from '../settings/named-files.ts';
import type { ReportButton } from '../settings/schema.ts';
import { settleOwed } from '../triggers/settle.ts';
import type { Dialog } from '../ui/dialog.ts';
import type { Press } from './buttons/offers.ts';
import { chooseRecords } from './list/choose-records.ts';
import { askFormat } from './report/format.ts';
import type { Request, Run } from './report/run.ts';
import { runReport } from './report/run-report.ts';
import { withDialog } from './waiting.ts';
import { stopWarming } from './warm-up/warm-up.ts';

export function pressOnRecord(button: ReportButton, press: Press, recordId: string): Promise<void> {
  return withDialog(press.label, async (dialog) => {
    const format = await askFormat(dialog, button);
    if (format) await start(dialog, button, press, { selection: { ids: [recordId] }, format });
  });
}

export function pressOnList(button: ReportButton, press: Press, event: ListEvent): Promise<void> {
  return withDialog(press.label, async (dialog) => {
    const request = await chooseRecords(dialog, button, press, event);
    if (request) await start(dialog, onList(button), press, request);
  });
}

async function start(...pressed: Parameters<typeof runButton>): Promise<void> {
  // kintone has no way to redraw a record. By now the user has read and closed the result.
  if (mayHaveSaved(await runButton(...pressed))) location.reload();
}

export async function runButton(
  dialog: Dialog,
  button: ReportButton,
  { appId, mobile, label, settings }: Press,
  { selection, format, filter, isAutomatic }: Request,
): Promise<RunResult> {
  stopWarming(button);
  const startedAt = Date.now();
  // A test environment's requests reach the live app, where a save would alter real records.
  const testing = await kintone.app.isTestEnvironment();
  const run: Run = {
    dialog,
    label,
    mobile,
    isAutomatic,
    onAccount:
      button.trigger && !testing
        ? (account) => settleOwed(appId, button, startedAt, account)
        : undefined,
    onList: filter !== undefined,
    setting: testing ? 'test-environment' : 'live',
    button: testing ? withoutUpdates(button) : button,
    fontPack: settings.fontPack,
    job: {
      appId,
      filter,
      format,
      timeZone: settings.timeZone,
      font: settings.pdfFont,
      reservedFiles: filesNamedIn(settings),
    },
  };
  return runReport(run, selection);
}
