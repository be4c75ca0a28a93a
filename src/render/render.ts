import type { Attachment, ReportData } from '../data/records.ts';
import { isTimeZone } from '../data/time-zone.ts';
import type { Language, Problem } from '../problems/cause.ts';
import { Refusal } from '../problems/errors.ts';
import { rootScope } from '../template/fill/scope.ts';
import { Pace } from '../template/pace.ts';
import { unknownTimeZone } from '../template/parse/causes.ts';
import { AddedStyles } from './write/added-styles.ts';
import { computeValues } from './calculate/results.ts';
import type { SheetCopy } from './draft/draft.ts';
import { startDraft } from './expand/start-draft.ts';
import { placeNames } from './formulas/place-names.ts';
import { ShapeIds } from './follow/shape-ids.ts';
import { PictureStore } from './cells/picture-store.ts';
import type { Scaling } from './cells/scale-picture.ts';
import type { WorkbookPlan } from './plan/workbook-plan.ts';
import { addProblemSheet } from './write/problem-sheet.ts';
import { writeSheet } from './write/write-sheet.ts';
import { writeWorkbook } from './write/write-workbook.ts';

export interface RenderOptions {
  /** Called once for each picture that the file shows, a few at a time. */
  readonly loadFile?: (file: Attachment) => Promise<Uint8Array>;
  /** Called often, with a fraction from 0 to 1, and awaited: the place to yield to a page. */
  readonly onProgress?: (fraction: number) => void | Promise<void>;
  readonly signal?: AbortSignal;
  /** Of the sheet that lists the problems. Japanese if left out. */
  readonly language?: Language;
  /** False leaves that sheet out. The report's `problems` are the same either way. */
  readonly problemSheet?: boolean;
}

export interface JobRenderOptions extends RenderOptions {
  /** What was found wrong with the data beforehand, for the sheet to list too. */
  readonly knownProblems?: readonly Problem[];
  /** Without a codec, pictures stay as they are. */
  readonly pictures?: Scaling;
}

export interface Report {
  /** An .xlsx file. */
  readonly bytes: Uint8Array;
  /** What could not be filled. The file's last sheet lists them too, unless it is left out. */
  readonly problems: readonly Problem[];
  /** The formulas that have no stored result. Excel computes them, but a preview lacks them. */
  readonly notes: readonly Problem[];
}

/** How far the work has got when the pictures are loaded, and when the formulas are computed. */
const [LOADED, COMPUTED] = [0.2, 0.4];

export async function render(
  plan: WorkbookPlan,
  data: ReportData,
  options: JobRenderOptions,
): Promise<Report> {
  const { loadFile, onProgress, signal, language = 'ja' } = options;
  if (data.timeZone !== undefined && !isTimeZone(data.timeZone))
    throw new Refusal(unknownTimeZone(data.timeZone));
  let progress = 0;
  const pace = new Pace(async () => {
    await onProgress?.(progress);
    signal?.throwIfAborted();
  });
  await pace.rest();

  const draft = await startDraft(plan, rootScope(data), pace);
  const names = placeNames(draft);
  const pictures = new PictureStore(draft);
  await pictures.load(
    loadFile,
    options.pictures ?? {},
    (fraction) => (progress = fraction * LOADED),
  );
  progress = LOADED;
  const values = await computeValues(draft, names, pictures);

  const styles = new AddedStyles(draft);
  const materials = { values, pictures, styles, shapeIds: new ShapeIds(plan.workbook.package) };
  const rowCount = (sheet: SheetCopy): number => sheet.map.bottom(sheet.plan.lastFilledRow) + 1;
  const allRows = draft.sheets.reduce((sum, sheet) => sum + rowCount(sheet), 0);
  let rowsBefore = 0;
  for (const sheet of draft.sheets) {
    const reach = (row: number): void => {
      progress =
        COMPUTED + ((1 - COMPUTED) * (rowsBefore + Math.min(row, rowCount(sheet)))) / allRows;
    };
    reach(0);
    await writeSheet(sheet, materials, reach);
    rowsBefore += rowCount(sheet);
  }

  progress = 1;
  const { problems } = draft.log;
  const { knownProblems = [] } = options;
  const listed = options.problemSheet === false ? [] : [...knownProblems, ...problems];
  const problemSheet =
    listed.length > 0 ? addProblemSheet(draft, styles, listed, language) : undefined;
  writeWorkbook(draft, { names, hasFormulas: values.hasFormulas, problemSheet });
  return { bytes: await draft.parts.save(pace.rest), problems, notes: values.notes };
}
