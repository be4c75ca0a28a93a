import type { Scope } from '../template/fill/scope.ts';
import type { Pace } from '../template/pace.ts';
import { computeValues } from './calculate/results.ts';
import type { PictureStore } from './cells/picture-store.ts';
import { startDraft } from './expand/start-draft.ts';
import { placeNames } from './formulas/place-names.ts';
import type { Fitting } from './layout/fitting.ts';
import { measureRows } from './measure/measure-rows.ts';
import { spreadTallRows } from './measure/tall-rows.ts';
import { ChunkFitter } from './paginate/fit-chunks.ts';
import { paginateSheet } from './paginate/paginate-sheet.ts';
import type { WorkbookPlan } from './plan/workbook-plan.ts';
import type { LaidOut } from './write/write-file.ts';

/** Most forms settle at the second. A page that still overflows after the last is a problem. */
const MOST_LAYOUTS_FOR_CHUNKS = 6;

/** What outlasts one laying out. */
export interface Setting {
  readonly scope: Scope;
  readonly pictures: PictureStore;
  readonly pace: Pace;
  readonly onPicturesLoaded: (fraction: number) => void;
}

interface Attempt extends LaidOut {
  /** For each sheet, the rows that its text still lacks. */
  readonly lacking: readonly ReadonlyMap<number, number>[];
}

/**
 * Every phase but writing: expand, calculate, measure, paginate. They are run again only if
 * measuring changes the rows: until `(chunk auto)` fits its pages, and once more to add rows for
 * text that is too tall for its own.
 */
export async function layOutWorkbook(plan: WorkbookPlan, setting: Setting): Promise<LaidOut> {
  let fittings: readonly Fitting[] = [];
  let attempt = await layOutOnce(plan, setting, fittings);
  const again = (): Promise<Attempt> =>
    layOutOnce(plan, { ...setting, onPicturesLoaded: () => undefined }, fittings);

  const fitters: ChunkFitter[] = [];
  for (let layouts = 1; layouts < MOST_LAYOUTS_FOR_CHUNKS; layouts++) {
    const found: Fitting['chunks'][] = [];
    for (const [index, sheet] of attempt.draft.sheets.entries()) {
      found.push((fitters[index] ??= new ChunkFitter()).refit(sheet));
      if (setting.pace.isDue()) await setting.pace.rest();
    }
    if (found.every((chunks) => chunks === undefined)) break;
    fittings = found.map((chunks, index) => ({ chunks: chunks ?? fittings[index]?.chunks }));
    attempt = await again();
  }

  if (attempt.lacking.every(({ size }) => size === 0)) return attempt;
  fittings = attempt.lacking.map((addedRows, index) => ({ ...fittings[index], addedRows }));
  return again();
}

/** Each call makes a draft of its own, with its own parts and problems. */
async function layOutOnce(
  plan: WorkbookPlan,
  { scope, pictures, pace, onPicturesLoaded }: Setting,
  fittings: readonly Fitting[],
): Promise<Attempt> {
  const draft = await startDraft(plan, scope, pictures, pace, fittings);
  const names = placeNames(draft);
  // A file that is no picture gives its name, which a formula may read.
  await pictures.load(draft, onPicturesLoaded);
  const values = await computeValues(draft, names);
  const lacking: Map<number, number>[] = [];
  for (const sheet of draft.sheets) {
    const isLast = fittings[sheet.position]?.addedRows !== undefined;
    lacking.push(spreadTallRows(sheet, await measureRows(sheet, values), isLast));
    paginateSheet(sheet);
    if (pace.isDue()) await pace.rest();
  }
  return { draft, names, values, lacking };
}
