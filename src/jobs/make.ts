import type { Attachment } from '../data/records.ts';
import { type Connection, isRefusal } from '../kintone/connection.ts';
import { downloadFile } from '../kintone/files.ts';
import { fetchForm } from '../kintone/forms.ts';
import { parseQuery } from '../kintone/query.ts';
import { idOf } from '../kintone/records.ts';
import { FillError, Refusal } from '../problems/errors.ts';
import { noneMeetsCondition, noRecords } from './causes.ts';
import { fillFiles } from './fill.ts';
import { gather, type Gathered } from './gather.ts';
import type { Batch, Job } from './job.ts';
import { oncePer } from './once.ts';
import type { Control } from './progress.ts';
import { fetchFont } from './sources.ts';
import { createTemplates } from './templates.ts';

/** Makes a job's files, and delivers nothing. Throws a Refusal if not one can be made. */
export async function makeFiles(
  shared: Connection,
  job: Job,
  { signal = shared.signal, onProgress }: Control = {},
): Promise<Batch> {
  const connection = shared.withSignal(signal);
  const { appId, selection, now, timeZone, user } = job;
  onProgress?.({ stage: 'template', done: 0, total: 0 });
  const templates = createTemplates(connection, appId, job.template, job.spokenFor);
  templates.preload();
  const fields = job.form ?? (await fetchForm(connection, appId));
  const font = job.format === 'pdf' && job.font ? await fetchFont(connection, job.font) : undefined;
  const query = job.filter ?? ('query' in selection ? parseQuery(selection.query).condition : '');
  const data = { fields, now, timeZone, user, query };

  const gathered = await gather(connection, job, templates, data, onProgress);
  refuseIfEmpty(job, gathered);
  const loadFile = pictureLoader(connection, appId);
  const { files, failed } = await fillFiles(
    { ...job, groups: gathered.groups, data, font, loadFile, idOf },
    { signal, onProgress },
  );
  const { skipped, problems } = gathered;
  return { files, failed: [...gathered.failed, ...failed], skipped, problems };
}

/** Only a list that nothing matches is worth having with no record in it. */
function refuseIfEmpty(job: Job, { groups, failed, skipped }: Gathered): void {
  if (groups.some(({ records }) => records.length > 0)) return;
  if (failed[0]) throw new Refusal(failed[0].cause);
  if (skipped.length > 0) throw new Refusal(noneMeetsCondition());
  if (job.perRecord || groups.length === 0) throw new Refusal(noRecords());
}

function pictureLoader(
  connection: Connection,
  appId: string,
): (file: Attachment) => Promise<Uint8Array> {
  return oncePer(
    (file: Attachment) => file.fileKey,
    (file) =>
      downloadFile(connection, appId, file).catch((error: unknown) => {
        const ofThisFile = isRefusal(error, 'file-not-found', 'no-permission');
        throw ofThisFile ? new FillError(error.cause) : error;
      }),
  );
}
