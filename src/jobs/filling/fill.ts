import type { KintoneRecord } from '../../data/records.ts';
import { forEachYielding } from '../../pacing/time-slice.ts';
import type { Problem } from '../../problems/cause.ts';
import { Refusal } from '../../problems/errors.ts';
import { compileText } from '../../template/standalone.ts';
import { endsTheRun, withoutFailed } from '../failures.ts';
import { safeFileName, withoutExtension } from '../file-name.ts';
import type { Batch, FileProblem, FilledWorkbook, MadeFile, Output } from '../job.ts';
import { type FilePlan, keyTextOf } from '../planning/file-plans.ts';
import type { RunControl } from '../progress.ts';
import type { FillSettings } from './contents.ts';
import { asPdf, refuseBadFont } from './pdf.ts';
import { type MakeContents, WorkerPool } from './workers/pool.ts';

export interface FilesToFill extends Output, FillSettings {
  readonly appId?: string;
  readonly plans: readonly FilePlan[];
  /** What a record is called in a default file name, and in a list of failures. */
  readonly idOf: (record: KintoneRecord) => string;
}

export type FilledFiles = Pick<Batch, 'files' | 'failed'>;

/** Makes the files from records that are at hand. Throws the first refusal if none can be made. */
export async function fillFiles(
  filling: FilesToFill,
  { signal, onProgress }: RunControl = {},
  pool = new WorkerPool(filling.workers),
): Promise<FilledFiles> {
  const { plans, idOf } = filling;
  const nameOf = createNamer(filling);
  if (filling.font) await refuseBadFont(filling.font);
  const outcomes: (MadeFile | Refusal)[] = [];
  const advance = progressOfFiles(plans.length, onProgress);
  let endOfRun: Refusal | undefined;
  advance(0, 0);
  await pool.forEach(plans, filling, signal, async (plan, index, make) => {
    try {
      const follow = (fraction: number): void => advance(index, fraction);
      outcomes[index] = endOfRun ?? (await fillFile(filling, plan, nameOf, make, follow));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      outcomes[index] = error;
      if (endsTheRun(error.cause)) endOfRun ??= error;
    }
    advance(index, 1);
  });

  const files = outcomes.filter((each): each is MadeFile => !(each instanceof Refusal));
  const failed = outcomes.flatMap((outcome, index) =>
    outcome instanceof Refusal
      ? (plans[index] as FilePlan).records.map((each) => ({
          recordId: idOf(each),
          cause: outcome.cause,
        }))
      : [],
  );
  const whole = withoutFailed(files, failed, (file) => file.recordIds);
  const firstRefusal = outcomes.find((outcome) => outcome instanceof Refusal);
  if (whole.kept.length === 0 && firstRefusal) throw firstRefusal;
  return { files: whole.kept, failed: whole.failed };
}

/** Gives the same files, except that those with a sheet of problems are made again without it. */
export async function dropProblemSheets(
  files: readonly MadeFile[],
  { signal, onProgress }: RunControl = {},
): Promise<MadeFile[]> {
  const bare: MadeFile[] = [];
  for (const [index, file] of files.entries()) {
    const follow: RunControl['onProgress'] = ({ stage, done }) =>
      onProgress?.({ stage, done: index + done, total: files.length });
    bare.push((await file.withoutProblemSheet?.({ signal, onProgress: follow })) ?? file);
  }
  return bare;
}

/**
 * Adds up the progress of files that are made side by side. It never goes back, even if a file is
 * started again.
 */
function progressOfFiles(
  total: number,
  onProgress: RunControl['onProgress'],
): (index: number, fraction: number) => void {
  // Progress is counted in whole thousandths, so that the sum is exact.
  const reached = new Uint16Array(total);
  let sum = 0;
  return (index, fraction) => {
    const before = reached[index] ?? 0;
    const gain = Math.max(0, Math.floor(fraction * 1000) - before);
    reached[index] = before + gain;
    onProgress?.({ stage: 'files', done: (sum += gain) / 1000, total });
  };
}

async function fillFile(
  filling: FilesToFill,
  plan: FilePlan,
  nameOf: Namer,
  make: MakeContents,
  onProgress: (fraction: number) => void,
): Promise<MadeFile> {
  const { records, problems: knownProblems = [], documents = [plan] } = plan;
  const { name, problems: ofName } = nameOf(plan);
  const contents = await make({ name, documents, knownProblems }, onProgress);
  const recordIds: string[] = [];
  await forEachYielding(records, (record) => recordIds.push(filling.idOf(record)));
  const { documents: filled, pdf } = contents;
  const problems = filled.flatMap((each, index) =>
    each.problems.map((problem) => placedIn(plan, documents[index] as FilePlan, problem, filling)),
  );
  const { workbook, pagination } = filled[0] as FilledWorkbook;
  const hasProblemSheet =
    filling.problemSheet !== false && knownProblems.length + problems.length > 0;
  const file: MadeFile = {
    name,
    bytes: workbook,
    format: 'xlsx',
    workbook,
    pagination,
    recordIds,
    savedTo: plan.savedTo,
    templateAt: plan.at,
    snapshot: plan.snapshot,
    marks: plan.marks,
    isOfSet: plan.isOfSet,
    documents: plan.documents && filled,
    problems: [...knownProblems, ...problems, ...ofName],
    notices: [],
    notes: filled.flatMap(({ notes }) => notes),
    withoutProblemSheet: hasProblemSheet
      ? async (control) => {
          const { files } = await fillFiles(
            { ...filling, plans: [plan], problemSheet: false },
            control,
          );
          return files[0] as MadeFile;
        }
      : undefined,
  };
  return pdf ? asPdf(file, pdf) : file;
}

/** In a set, a sheet's name alone does not say which template to mend, nor for which record. */
function placedIn(
  plan: FilePlan,
  document: FilePlan,
  problem: Problem,
  { idOf }: FilesToFill,
): FileProblem {
  if (!plan.documents && !plan.isOfSet) return problem;
  const sheet = problem.sheet && `[${document.name}]${problem.sheet}`;
  const isOneRecords = document.records.length === 1;
  return { ...problem, sheet, recordIds: isOneRecords ? document.records.map(idOf) : undefined };
}

type Namer = (plan: FilePlan) => { name: string; problems: readonly Problem[] };

export function createNamer(filling: Omit<FilesToFill, 'loadFile'>): Namer {
  const { appId, data, format = 'xlsx', perRecord, idOf } = filling;
  const fileName = filling.fileName?.trim() ? compileText(filling.fileName) : undefined;
  return (plan) => {
    const { name, at, records, key } = plan;
    const { text = '', problems = [] } = fileName?.fill({ ...data, records, key }) ?? {};
    const id = records.length === 1 ? idOf(records[0] as KintoneRecord) : undefined;
    const isOwn = id !== undefined && at?.recordId === id && at.appId === appId;
    const distinction = keyTextOf(plan) || (perRecord || isOwn ? id : '');
    const fallback =
      filling.usualName ?? withoutExtension(name) + (distinction ? `_${distinction}` : '');
    // A set's separate files would otherwise all have one name.
    const prefix = plan.isOfSet && text.trim() ? `${withoutExtension(name)}_` : '';
    return { name: safeFileName(prefix + text, format, fallback), problems };
  };
}
