import type { KintoneField, KintoneRecord } from '../data/records.ts';
import type { Basis } from '../kintone/basis.ts';
import type { Pacing } from '../pacing/pacer.ts';
import { yieldWhenDue } from '../pacing/time-slice.ts';
import type { Cause, Problem } from '../problems/cause.ts';
import { Refusal } from '../problems/errors.ts';
import type { Template } from '../render/template.ts';
import { compileText } from '../template/standalone.ts';
import { endsTheRun } from './causes.ts';
import { type FillSettings, makeContents } from './contents.ts';
import { safeFileName, withoutExtension } from './file-name.ts';
import type {
  Batch,
  FailedRecord,
  FileProblem,
  FilledWorkbook,
  MadeFile,
  Output,
  RecordPlace,
  StoredFile,
} from './job.ts';
import { keyTextOf } from './parts.ts';
import { asPdf, refuseBadFont } from './pdf.ts';
import type { Control } from './progress.ts';
import { withoutFailed } from './together.ts';

export interface NamedTemplate {
  readonly name: string;
  readonly template: Template;
  readonly at?: StoredFile;
  /** Of its bytes, since a mended template keeps its name. */
  readonly digest?: string;
  /** That another file stands in for the one that was named. */
  readonly notes?: readonly Cause[];
}

/** The records of one file, and its template. */
export interface Part extends NamedTemplate {
  readonly records: readonly KintoneRecord[];
  /** Of a file per group: the value that they share. */
  readonly key?: KintoneField;
  /** What the records are known to lack, such as fields that the user may not view. */
  readonly problems?: readonly FileProblem[];
  readonly basis?: Basis;
  readonly savedTo?: RecordPlace;
  readonly marks?: MadeFile['marks'];
  /** Of a set in one PDF: what is filled, in the order of the pages. */
  readonly documents?: readonly Part[];
  readonly isOfSet?: boolean;
}

export interface Filling extends Output, FillSettings {
  readonly appId?: string;
  readonly parts: readonly Part[];
  /** What a record is called in a default file name, and in a list of failures. */
  readonly idOf: (record: KintoneRecord) => string;
}

export type Filled = Pick<Batch, 'files' | 'failed'>;

/** Makes the files from records that are at hand. Throws the first refusal if none can be made. */
export async function fillFiles(filling: Filling, control: Control = {}): Promise<Filled> {
  const { parts, idOf } = filling;
  const nameOf = createNamer(filling);
  if (filling.font) await refuseBadFont(filling.font);
  const files: MadeFile[] = [];
  const failed: FailedRecord[] = [];
  let firstRefusal: Refusal | undefined;
  let stopped: Cause | undefined;
  for (const [index, part] of parts.entries()) {
    let cause = stopped;
    try {
      const pacing = pacingOf(control, index, parts.length);
      if (!stopped) files.push(await fillFile(filling, part, nameOf, pacing));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      firstRefusal ??= error;
      cause = error.cause;
      if (endsTheRun(cause)) stopped = cause;
    }
    if (cause) for (const record of part.records) failed.push({ recordId: idOf(record), cause });
  }
  const whole = withoutFailed(files, failed, (file) => file.recordIds);
  if (whole.kept.length === 0 && firstRefusal) throw firstRefusal;
  return { files: whole.kept, failed: whole.failed };
}

/** The same files, but that those with a sheet of problems are made again without it. */
export async function dropProblemSheets(
  files: readonly MadeFile[],
  control: Control = {},
): Promise<MadeFile[]> {
  const bare: MadeFile[] = [];
  for (const [index, file] of files.entries()) {
    bare.push((await file.withoutProblemSheet?.(pacingOf(control, index, files.length))) ?? file);
  }
  return bare;
}

function pacingOf({ signal, onProgress }: Control, index: number, total: number): Pacing {
  return {
    signal,
    onProgress(fraction) {
      onProgress?.({ stage: 'files', done: index + fraction, total });
      return yieldWhenDue(signal);
    },
  };
}

async function fillFile(
  filling: Filling,
  part: Part,
  nameOf: Namer,
  pacing: Pacing,
): Promise<MadeFile> {
  const { records, problems: knownProblems = [], documents = [part] } = part;
  const { name, problems: ofName } = nameOf(part);
  const contents = await makeContents({ name, documents, knownProblems }, filling, pacing);
  const { documents: filled, pdf } = contents;
  const problems = filled.flatMap((each, index) =>
    each.problems.map((problem) => placedIn(part, documents[index] as Part, problem, filling)),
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
    recordIds: records.map(filling.idOf),
    savedTo: part.savedTo,
    templateAt: part.at,
    basis: part.basis,
    marks: part.marks,
    isOfSet: part.isOfSet,
    documents: part.documents && filled,
    problems: [...knownProblems, ...problems, ...ofName],
    notices: [],
    notes: filled.flatMap(({ notes }) => notes),
    withoutProblemSheet: hasProblemSheet
      ? (again) => fillFile({ ...filling, problemSheet: false }, part, nameOf, again)
      : undefined,
  };
  return pdf ? asPdf(file, pdf) : file;
}

/** In a set, a sheet's name alone does not say which template to mend, nor for which record. */
function placedIn(part: Part, document: Part, problem: Problem, { idOf }: Filling): FileProblem {
  if (!part.documents && !part.isOfSet) return problem;
  const sheet = problem.sheet && `[${document.name}]${problem.sheet}`;
  const isOneRecords = document.records.length === 1;
  return { ...problem, sheet, recordIds: isOneRecords ? document.records.map(idOf) : undefined };
}

type Namer = (part: Part) => { name: string; problems: readonly Problem[] };

export function createNamer(filling: Omit<Filling, 'loadFile'>): Namer {
  const { appId, data, format = 'xlsx', perRecord, idOf } = filling;
  const fileName = filling.fileName?.trim() ? compileText(filling.fileName) : undefined;
  return (part) => {
    const { name, at, records, key } = part;
    const { text = '', problems = [] } = fileName?.fill({ ...data, records, key }) ?? {};
    const id = records.length === 1 ? idOf(records[0] as KintoneRecord) : undefined;
    const isOwn = id !== undefined && at?.recordId === id && at.appId === appId;
    const distinction = keyTextOf(part) || (perRecord || isOwn ? id : '');
    const fallback =
      filling.usualName ?? withoutExtension(name) + (distinction ? `_${distinction}` : '');
    // A set's separate files would otherwise all have one name.
    const prefix = part.isOfSet && text.trim() ? `${withoutExtension(name)}_` : '';
    return { name: safeFileName(prefix + text, format, fallback), problems };
  };
}
