import { saveFiles } from '../../../jobs/delivery/save.ts';
import { bundleFiles } from '../../../jobs/delivery/zip.ts';
import type { MadeFile } from '../../../jobs/job.ts';
import { type RunResult, withDelivery, withSaves } from '../../../jobs/result.ts';
import { onlyMarks } from '../../settings/list-output.ts';
import { pageConnection } from '../../ui/connection.ts';
import { download } from '../../ui/download.ts';
import { withGuardedProgress } from '../waiting.ts';
import { mayBeMobileApp, offerInMobileApp } from './mobile-app.ts';
import type { Run } from './run.ts';

/** Downloads the one file, or a zip of several. */
export async function downloadFiles(
  run: Run,
  account: RunResult,
  files: readonly MadeFile[],
): Promise<RunResult> {
  if (files.length === 0) return account;
  const { name, bytes } = await withGuardedProgress(run.dialog, (control) =>
    bundleFiles(files, run.label, control),
  );
  if (await mayBeMobileApp(run)) {
    const how = await offerInMobileApp(run, { name, bytes }, account.saves.saved.length > 0);
    return withDelivery(account, { name, files, ...how });
  }
  download(name, bytes);
  return withDelivery(account, { name, files });
}

export async function saveToRecords(
  { dialog, job, button, onList }: Run,
  account: RunResult,
  files: readonly MadeFile[],
): Promise<RunResult> {
  if ((!button.saveTo && !onlyMarks(button)) || files.length === 0) return account;
  // The choice is for batches. One record's update fires its webhook as any edit does.
  const target = {
    appId: job.appId,
    ...button.saveTo,
    updates: onList ? button.updates : undefined,
  };
  const outcome = await withGuardedProgress(dialog, (control) =>
    saveFiles(pageConnection(), files, target, control),
  );
  return withSaves(account, outcome);
}
