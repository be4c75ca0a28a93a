import type { KintoneField, KintoneRecord, ReportData } from '../data/records.ts';
import type { Basis } from '../kintone/basis.ts';
import { yieldWhenDue } from '../pacing/time-slice.ts';
import type { Cause, Problem } from '../problems/cause.ts';
import { Refusal } from '../problems/errors.ts';
import type { RenderOptions, Template } from '../render/template.ts';
import { compileText } from '../template/standalone.ts';
import { endsTheRun } from './causes.ts';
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
import { refuseBadFont, toPdf } from './pdf.ts';
import type { Control, Pacing } from './progress.ts';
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

export interface Filling extends Output {
  readonly appId?: string;
  readonly parts: readonly Part[];
  readonly data: Omit<ReportData, 'records'>;
  readonly loadFile: RenderOptions['loadFile'];
  readonly font?: Uint8Array;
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
    advance(fraction) {
      onProgress?.({ stage: 'files', done: index + fraction, total });
      return yieldWhenDue(signal);
    },
  };
}

async function fillFile(
  filling: Filling,
  part: Part,
  nameOf: Namer,
  { signal, advance }: Pacing,
): Promise<MadeFile> {
  const { format, data, language, loadFile, pictures, problemSheet = true } = filling;
  const { records, problems: knownProblems = [], documents = [part] } = part;
  const fillingShare = format === 'pdf' ? 0.3 : 1;
  const filled: FilledWorkbook[] = [];
  const problems: FileProblem[] = [];
  const notes: Problem[] = [];
  for (const [index, document] of documents.entries()) {
    const onProgress: Pacing['advance'] = (fraction) =>
      advance(((index + fraction) / documents.length) * fillingShare);
    await onProgress(0);
    const rendered = await document.template.render(
      { ...data, records: document.records, key: document.key },
      {
        loadFile,
        signal,
        language,
        problemSheet,
        knownProblems: index === documents.length - 1 ? knownProblems : [],
        pictures,
        isForPdf: format === 'pdf',
        onProgress,
      },
    );
    filled.push({ workbook: rendered.bytes, pagination: rendered.pagination });
    for (const problem of rendered.problems)
      problems.push(placedIn(part, document, problem, filling));
    for (const note of rendered.notes) notes.push(note);
  }
  const { workbook: bytes, pagination } = filled[0] as FilledWorkbook;
  const named = nameOf(part);
  const hasProblemSheet = problemSheet && knownProblems.length + problems.length > 0;
  const file: MadeFile = {
    name: named.name,
    bytes,
    format: 'xlsx',
    workbook: bytes,
    pagination,
    recordIds: records.map(filling.idOf),
    savedTo: part.savedTo,
    templateAt: part.at,
    basis: part.basis,
    marks: part.marks,
    isOfSet: part.isOfSet,
    documents: part.documents && filled,
    problems: [...knownProblems, ...problems, ...named.problems],
    notices: [],
    notes,
    withoutProblemSheet: hasProblemSheet
      ? (pacing) => fillFile({ ...filling, problemSheet: false }, part, nameOf, pacing)
      : undefined,
  };
  if (format !== 'pdf') return file;
  return toPdf(file, {
    now: data.now,
    timeZone: data.timeZone,
    font: filling.font,
    shippedFonts: filling.shippedFonts,
    signal,
    onProgress: (fraction) => advance(fillingShare + fraction * (1 - fillingShare)),
  });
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
