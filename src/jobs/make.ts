import { type Attachment, idOf } from '../data/records.ts';
import type { Connection } from '../kintone/connection/connection.ts';
import { downloadFile } from '../kintone/files.ts';
import { fetchForm } from '../kintone/forms.ts';
import { parseQuery } from '../kintone/query.ts';
import { noneMeetsCondition, noRecords } from '../messages/jobs.ts';
import { FillError, isRefusal, Refusal } from '../problems/errors.ts';
import { oncePer } from '../util/once.ts';
import { createNamer, fillFiles } from './filling/fill.ts';
import { WorkerPool } from './filling/workers/pool.ts';
import type { Batch, Job, MadeFile } from './job.ts';
import { keyTextOf } from './planning/file-plans.ts';
import { gather, type Gathered } from './planning/gather.ts';
import type { RunControl } from './progress.ts';
import { createTemplates } from './templates/loader.ts';
import { fetchFont } from './templates/stored-files.ts';

/** A seal or a logo is kept for the run's other files. Photos would fill the memory. */
const MOST_BYTES_KEPT = 500_000;

export interface FileSummary {
  readonly name: string;
  /** The value that the records of its group share. */
  readonly key: string;
  readonly recordCount: number;
}

/** A job whose records have been fetched and shared out among files. */
export interface JobPlan extends Omit<Batch, 'files'> {
  describeFiles(): FileSummary[];
  /** Throws a Refusal if not one file can be made. The fonts may be fetched while it is planned. */
  make(control: RunControl, shippedFonts?: Job['shippedFonts']): Promise<Batch>;
  /** Finds the files whose set of records has changed since. Saving notices only changed values. */
  findRegrouped(files: readonly MadeFile[], control: RunControl): Promise<MadeFile[]>;
}

/** Makes a job's files, and delivers nothing. Throws a Refusal if not one can be made. */
export async function makeFiles(
  connection: Connection,
  job: Job,
  control: RunControl = {},
): Promise<Batch> {
  return (await planFiles(connection, job, control)).make(control);
}

export async function planFiles(
  shared: Connection,
  job: Job,
  { signal = shared.signal, onProgress }: RunControl = {},
): Promise<JobPlan> {
  const connection = shared.withSignal(signal);
  const { appId, selection, now, timeZone, user } = job;
  onProgress?.({ stage: 'template', done: 0, total: 0 });
  const others = job.set?.others.map(({ template }) => template) ?? [];
  const stored = others.filter((file) => file.kind === 'attachment');
  const templates = createTemplates(
    connection,
    appId,
    job.template,
    [...(job.reservedFiles ?? []), ...stored],
    job.downloadTemplate,
  );
  templates.preload();
  const fields = job.form ?? (await fetchForm(connection, appId));
  const font = job.format === 'pdf' && job.font ? await fetchFont(connection, job.font) : undefined;
  const query = job.filter ?? ('query' in selection ? parseQuery(selection.query).condition : '');
  const data = { fields, now, timeZone, user, query };

  // The records of a single file can go to its worker while the rest are still being fetched.
  const isOneFile = !job.perRecord && job.perGroup === undefined;
  let pool = isOneFile ? new WorkerPool(job.workers) : undefined;
  const closePool = (): void => pool?.close(signal?.reason);
  signal?.addEventListener('abort', closePool, { once: true });
  let gathered: Gathered;
  try {
    gathered = await gather(connection, job, templates, data, onProgress, (records, total) =>
      pool?.sendAhead(records, total, job.format ?? 'xlsx'),
    );
    refuseIfEmpty(gathered);
  } catch (error) {
    closePool();
    throw error;
  }
  const { plans, ...found } = gathered;
  const filling = { ...job, plans, data, font, idOf };
  return {
    ...found,
    describeFiles() {
      const nameOf = createNamer(filling);
      return plans.map((plan) => {
        return { name: nameOf(plan).name, key: keyTextOf(plan), recordCount: plan.records.length };
      });
    },
    async make(
      { signal: stop = shared.signal, onProgress: follow },
      shippedFonts = job.shippedFonts,
    ) {
      const loadFile = pictureLoader(shared.withSignal(stop), appId);
      const control = { signal: stop, onProgress: follow };
      try {
        const filled = await fillFiles({ ...filling, shippedFonts, loadFile }, control, pool);
        return { ...found, files: filled.files, failed: [...found.failed, ...filled.failed] };
      } finally {
        closePool();
        pool = undefined;
      }
    },
    async findRegrouped(files, { signal: stop = shared.signal, onProgress: follow }) {
      if (job.perRecord || 'ids' in selection) return [];
      const again = shared.withSignal(stop);
      const { plans: current } = await gather(again, job, templates, data, follow);
      const memberships = new Set(current.map(({ records }) => membership(records.map(idOf))));
      return files.filter(({ recordIds }) => !memberships.has(membership(recordIds)));
    },
  };
}

const membership = (recordIds: readonly string[]): string => recordIds.toSorted().join();

/** A file without records is made only for a single list whose filter matches nothing. */
function refuseIfEmpty({ plans, failed, skipped }: Gathered): void {
  if (plans.some(({ records }) => records.length > 0)) return;
  if (failed[0]) throw new Refusal(failed[0].cause);
  if (skipped.length > 0) throw new Refusal(noneMeetsCondition());
  if (plans.length === 0) throw new Refusal(noRecords());
}

function pictureLoader(
  connection: Connection,
  appId: string,
): (file: Attachment) => Promise<Uint8Array> {
  const load = (file: Attachment): Promise<Uint8Array> =>
    downloadFile(connection, appId, file).catch((error: unknown) => {
      const ofThisFile = isRefusal(error, 'file-not-found', 'no-permission');
      throw ofThisFile ? new FillError(error.cause) : error;
    });
  const loadOnce = oncePer((file: Attachment) => file.fileKey, load);
  return (file) => (Number(file.size) > MOST_BYTES_KEPT ? load(file) : loadOnce(file));
}
