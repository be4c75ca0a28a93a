import type { Attachment, ReportData } from '../data/records.ts';
import { isTimeZone } from '../data/time-zone.ts';
import type { Pagination } from '../measure/pages/pagination.ts';
import { unknownTimeZone } from '../messages/template.ts';
import { Pacer } from '../pacing/pacer.ts';
import type { Language, Problem } from '../problems/cause.ts';
import { Refusal } from '../problems/errors.ts';
import { rootScope } from '../template/fill/scope.ts';
import type { Package } from '../xlsx/package/package.ts';
import { PictureStore } from './cells/picture-store.ts';
import type { Scaling } from './cells/scale-picture.ts';
import { layOutWorkbook } from './lay-out-workbook.ts';
import { paginationOf, reportDroppedBreaks } from './paginate/for-print.ts';
import type { WorkbookPlan } from './plan/workbook-plan.ts';
import { writeFile } from './write/write-file.ts';

export interface RenderOptions {
  /** Called once for each picture that the file shows, a few at a time. */
  readonly loadFile?: (file: Attachment) => Promise<Uint8Array>;
  /** Called often, with a fraction from 0 to 1, and awaited: the place to yield to a page. */
  readonly onProgress?: (fraction: number) => void | Promise<void>;
  readonly signal?: AbortSignal;
  /** The language of the sheet that lists the problems. The default is Japanese. */
  readonly language?: Language;
  /** False leaves that sheet out. The report's `problems` are the same either way. */
  readonly problemSheet?: boolean;
}

export interface JobRenderOptions extends RenderOptions {
  /** What was found wrong with the data beforehand, for the sheet to list too. */
  readonly knownProblems?: readonly Problem[];
  /** Without a codec, pictures stay as they are. */
  readonly pictures?: Scaling;
  /**
   * A workbook that is only printed need not be small, and the page breaks that it cannot hold are
   * no loss.
   */
  readonly isForPdf?: boolean;
}

export interface Report {
  /** An .xlsx file. */
  readonly bytes: Uint8Array;
  /** What could not be filled. The file's last sheet lists them too, unless it is left out. */
  readonly problems: readonly Problem[];
  /** The formulas that have no stored result. Excel computes them, but a preview lacks them. */
  readonly notes: readonly Problem[];
}

export interface JobReport extends Report {
  /** The preview and the PDF need this beside the workbook. */
  readonly pagination: Pagination;
  /** These are the parts in `bytes`, so that it can be printed without being unzipped. */
  readonly parts: Package;
}

/** How far the work has got when the pictures are loaded, and when writing starts. */
const [LOADED, LAID_OUT] = [0.2, 0.4];

export async function renderWorkbook(
  plan: WorkbookPlan,
  data: ReportData,
  options: JobRenderOptions,
): Promise<JobReport> {
  const { loadFile, language = 'ja' } = options;
  if (data.timeZone !== undefined && !isTimeZone(data.timeZone))
    throw new Refusal(unknownTimeZone(data.timeZone));
  const pacer = new Pacer(options);
  await pacer.checkpoint();

  const laidOut = await layOutWorkbook(plan, {
    scope: rootScope(data),
    pictures: new PictureStore(loadFile, options.pictures ?? {}),
    pacer,
    onPicturesLoaded: (fraction) => (pacer.fraction = fraction * LOADED),
  });
  const { draft, values } = laidOut;
  if (!options.isForPdf) reportDroppedBreaks(draft);
  const bytes = await writeFile(laidOut, {
    knownProblems: options.problemSheet === false ? undefined : (options.knownProblems ?? []),
    language,
    isForPdf: options.isForPdf,
    onWritten: (fraction) => (pacer.fraction = LAID_OUT + (1 - LAID_OUT) * fraction),
  });
  const pagination = paginationOf(draft, language);
  return {
    bytes,
    problems: draft.log.problems,
    notes: values.notes,
    pagination,
    parts: draft.parts,
  };
}
