import { saveFiles } from '../../../jobs/delivery/save.ts';
import { bundleFiles } from '../../../jobs/delivery/zip.ts';
import type { MadeFile } from '../../../jobs/job.ts';
import { type RunResult, withDelivery, withSaves } from '../../../jobs/result.ts';
import { CANCEL } from '../../../messages/dialogs.ts';
import * as words from '../../../messages/run/output.ts';
import type { Localized } from '../../../problems/cause.ts';
import { pageConnection } from '../../connection.ts';
import { onlyMarks } from '../../settings/list-output.ts';
import { ask } from '../../ui/ask.ts';
import type { Dialog } from '../../ui/dialog.ts';
import { canShare, download, share } from '../../ui/download.ts';
import { element } from '../../ui/element.ts';
import { notice } from '../../ui/notice.ts';
import { Cancelled, withGuardedProgress } from '../../ui/progress.ts';
import type { ButtonRun } from './run.ts';

/** Downloads the one file, or a zip of several. */
export async function downloadFiles(
  run: ButtonRun,
  result: RunResult,
  files: readonly MadeFile[],
): Promise<RunResult> {
  if (files.length === 0) return result;
  const { name, bytes } = await withGuardedProgress(run.dialog, (control) =>
    bundleFiles(files, run.label, control),
  );
  if (await mayBeMobileApp(run)) {
    const how = await offerInMobileApp(run, { name, bytes }, result.saves.saved.length > 0);
    return withDelivery(result, { name, files, ...how });
  }
  download(name, bytes);
  return withDelivery(result, { name, files });
}

export async function saveToRecords(
  { dialog, job, button, onList }: ButtonRun,
  result: RunResult,
  files: readonly MadeFile[],
): Promise<RunResult> {
  if ((!button.saveTo && !onlyMarks(button)) || files.length === 0) return result;
  // The method of updating is chosen only for batches. One record's update fires its webhook as any
  // edit does.
  const target = {
    appId: job.appId,
    ...button.saveTo,
    updates: onList ? button.updates : undefined,
  };
  const outcome = await withGuardedProgress(dialog, (control) =>
    saveFiles(pageConnection(), files, target, control),
  );
  return withSaves(result, outcome);
}

// kintone's mobile app may ignore a download, and a page is never told. So a file counts as
// delivered there only once the share sheet has taken it, or the user says that it arrived.

/** If kintone does not say, the page is taken to be in the mobile app. */
async function mayBeMobileApp({ mobile }: ButtonRun): Promise<boolean> {
  try {
    return mobile && (await kintone.isMobileApp());
  } catch {
    return true;
  }
}

/** Offers the file until the user has it, or cancels. */
async function offerInMobileApp(
  { dialog, button }: ButtonRun,
  { name, bytes }: { readonly name: string; readonly bytes: Uint8Array },
  hasSaved: boolean,
): Promise<{ isShared: boolean }> {
  const saving =
    words.OPEN_FROM_RECORD[hasSaved ? 'done' : button.saveTo ? 'possible' : 'not-set-up'];
  const line = (text: Localized): HTMLElement => element('p', {}, text);
  let setback: Localized | undefined;
  for (;;) {
    const way = await ask(dialog, {
      body: [
        line(words.fileIsReady(name)),
        setback
          ? notice('warning', line(setback), line(words.USE_A_BROWSER), line(saving))
          : notice('info', line(words.MAY_NOT_DOWNLOAD), hasSaved && line(saving)),
      ],
      answers: [
        { label: words.DOWNLOAD, value: 'download' },
        canShare(name, bytes) && { label: words.SHARE, value: 'share' },
      ],
      decline: CANCEL,
    });
    if (!way) throw new Cancelled();
    if (way === 'share') {
      const outcome = await share(name, bytes);
      if (outcome === 'shared') return { isShared: true };
      if (outcome === 'failed') setback = words.NOT_SHARED;
    } else {
      download(name, bytes);
      if (await hasArrived(dialog, name)) return { isShared: false };
      setback = words.NOT_DOWNLOADED;
    }
  }
}

function hasArrived(dialog: Dialog, name: string): Promise<true | undefined> {
  const question = words.didYouGet(name);
  return ask(dialog, {
    body: [element('p', {}, question)],
    answers: [{ label: words.YES, value: true }],
    decline: words.NO,
  });
}
