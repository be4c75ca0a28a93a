import { mayHaveSaved, recordsByState, type RunResult } from '../../jobs/result.ts';
import type { ListEvent } from '../kintone-api.ts';
import type { PressedButton } from '../page.ts';
import { onList, onlyMarks, withoutUpdates } from '../settings/list-output.ts';
import { filesNamedIn } from '../settings/named-files.ts';
import type { ReportButton } from '../settings/schema.ts';
import type { Dialog } from '../ui/dialog.ts';
import { withDialog } from '../ui/progress.ts';
import { chooseRecords } from './list/choose-records.ts';
import { askFormat } from './report/format.ts';
import type { ButtonRun, RunRequest } from './report/run.ts';
import { runReport } from './report/run-report.ts';
import { ownNotes } from './trigger-notes.ts';
import { stopWarming } from './warm-up/likely-press.ts';

export function pressOnRecord(
  button: ReportButton,
  press: PressedButton,
  recordId: string,
): Promise<void> {
  return withDialog(press.label, async (dialog) => {
    const format = await askFormat(dialog, button);
    if (format) await start(dialog, button, press, { selection: { ids: [recordId] }, format });
  });
}

export function pressOnList(
  button: ReportButton,
  press: PressedButton,
  event: ListEvent,
): Promise<void> {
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
  { appId, mobile, label, settings }: PressedButton,
  { selection, format, filter, isAutomatic }: RunRequest,
): Promise<RunResult> {
  stopWarming(button);
  const startedAt = Date.now();
  // A test environment's requests reach the live app, where a save would alter real records.
  const testing = await kintone.app.isTestEnvironment();
  const run: ButtonRun = {
    dialog,
    label,
    mobile,
    isAutomatic,
    onResult:
      button.trigger && !testing
        ? (result) => removeDelivered(appId, button, startedAt, result)
        : undefined,
    onList: filter !== undefined,
    environment: testing ? 'test-environment' : 'live',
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

/**
 * A report that has been delivered is no longer pending, whether a trigger or a press began the
 * run.
 */
function removeDelivered(
  appId: string,
  button: ReportButton,
  startedAt: number,
  result: RunResult,
): void {
  const { saved, delivered } = recordsByState(result);
  const done = new Set(button.saveTo || onlyMarks(button) ? saved : delivered);
  const notes = ownNotes(appId);
  for (const pending of notes.pending()) {
    if (pending.buttonId === button.id && done.has(pending.recordId) && pending.at <= startedAt)
      notes.remove(pending);
  }
}
