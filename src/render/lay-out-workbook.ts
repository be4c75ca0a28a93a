import type { Scope } from '../template/fill/scope.ts';
import type { Pace } from '../template/pace.ts';
import { computeValues } from './calculate/results.ts';
import type { PictureStore } from './cells/picture-store.ts';
import { startDraft } from './expand/start-draft.ts';
import { placeNames } from './formulas/place-names.ts';
import { measureRows } from './measure/measure-rows.ts';
import { paginate } from './paginate/page-breaks.ts';
import type { WorkbookPlan } from './plan/workbook-plan.ts';
import type { LaidOut } from './write/write-file.ts';

/** What outlasts one laying out. */
export interface Setting {
  readonly scope: Scope;
  readonly pictures: PictureStore;
  readonly pace: Pace;
  readonly onPicturesLoaded: (fraction: number) => void;
}

/**
 * Every phase but writing: expand, calculate, measure, paginate. Each call makes a draft of its
 * own, with its own parts and problems, so it can be run again.
 */
export async function layOutWorkbook(
  plan: WorkbookPlan,
  { scope, pictures, pace, onPicturesLoaded }: Setting,
): Promise<LaidOut> {
  const draft = await startDraft(plan, scope, pictures, pace);
  const names = placeNames(draft);
  // A file that is no picture gives its name, which a formula may read.
  await pictures.load(draft, onPicturesLoaded);
  const values = await computeValues(draft, names);
  for (const sheet of draft.sheets) {
    await measureRows(sheet, values);
    paginate(sheet);
  }
  return { draft, names, values };
}
