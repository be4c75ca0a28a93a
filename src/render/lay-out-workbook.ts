import type { Pacer } from '../pacing/pacer.ts';
import { workOnSheet } from '../platform/memory.ts';
import type { Scope } from '../template/fill/scope.ts';
import { computeValues } from './calculate/results.ts';
import type { PictureStore } from './cells/picture-store.ts';
import { hasRunOverBreak, mergeEqualValues } from './expand/merge-equal-values.ts';
import { startDraft } from './expand/start-draft.ts';
import { placeNames } from './formulas/place-names.ts';
import type { LayoutCorrections } from './layout/layout.ts';
import { measureRows } from './measure/measure-rows.ts';
import { spreadTallRows } from './measure/tall-rows.ts';
import { askedBreaks } from './paginate/asked-breaks.ts';
import { ChunkFitter } from './paginate/fit-chunks.ts';
import { paginateSheet } from './paginate/paginate-sheet.ts';
import type { WorkbookPlan } from './plan/workbook-plan.ts';
import type { LaidOut } from './write/write-file.ts';

/**
 * Most forms settle at the second layout. A page that still overflows after the last is reported as
 * a problem.
 */
const MOST_LAYOUTS_FOR_CHUNKS = 6;
/**
 * Splitting a merged run moves a page's end only where its text no longer fits, so few layouts are
 * needed.
 */
const MOST_LAYOUTS_FOR_RUNS = 3;

/** What stays the same each time that the workbook is laid out. */
interface LayoutInput {
  readonly scope: Scope;
  readonly pictures: PictureStore;
  readonly pacer: Pacer;
  readonly onPicturesLoaded: (fraction: number) => void;
}

interface Attempt extends LaidOut {
  /**
   * For each sheet, this tells how many rows must still be added below each row whose text is too
   * tall.
   */
  readonly lacking: readonly ReadonlyMap<number, number>[];
}

/**
 * Runs every phase but writing: expand, calculate, measure and paginate. They are run again only if
 * measuring changes the rows: until `(chunk auto)` fits its pages, once more to add rows for text
 * that is too tall, and until each run of a `$MERGE` ends with its page.
 */
export async function layOutWorkbook(plan: WorkbookPlan, input: LayoutInput): Promise<LaidOut> {
  let corrections: readonly LayoutCorrections[] = [];
  let attempt = await layOutOnce(plan, input, corrections);
  const again = (): Promise<Attempt> =>
    layOutOnce(plan, { ...input, onPicturesLoaded: () => undefined }, corrections);

  const fitters: ChunkFitter[] = [];
  for (let layouts = 1; layouts < MOST_LAYOUTS_FOR_CHUNKS; layouts++) {
    const found: LayoutCorrections['chunks'][] = [];
    for (const [index, sheet] of attempt.draft.sheets.entries()) {
      found.push((fitters[index] ??= new ChunkFitter()).refit(sheet));
      if (input.pacer.isDue()) await input.pacer.checkpoint();
    }
    if (found.every((chunks) => chunks === undefined)) break;
    corrections = found.map((chunks, index) => ({ chunks: chunks ?? corrections[index]?.chunks }));
    attempt = await again();
  }

  if (attempt.lacking.some(({ size }) => size > 0)) {
    corrections = attempt.lacking.map((addedRows, index) => ({ ...corrections[index], addedRows }));
    attempt = await again();
  }

  for (let layouts = 0; layouts < MOST_LAYOUTS_FOR_RUNS; layouts++) {
    const { sheets } = attempt.draft;
    if (!sheets.some(hasRunOverBreak)) break;
    corrections = sheets.map(({ breaks }, index) => {
      return { ...corrections[index], pageEnds: breaks.map(({ row }) => row) };
    });
    attempt = await again();
  }
  return attempt;
}

/** Each call makes a draft of its own, with its own parts and problems. */
async function layOutOnce(
  plan: WorkbookPlan,
  { scope, pictures, pacer, onPicturesLoaded }: LayoutInput,
  corrections: readonly LayoutCorrections[],
): Promise<Attempt> {
  const draft = await startDraft(plan, scope, pictures, pacer, corrections);
  for (const sheet of draft.sheets.filter(({ content }) => content.mergedCommands.length > 0)) {
    const asked = askedBreaks(sheet).map(({ row }) => row);
    await mergeEqualValues(sheet, corrections[sheet.position]?.pageEnds ?? asked);
  }
  const names = placeNames(draft);
  // A file that is no picture gives its name, which a formula may read.
  await pictures.load(draft, onPicturesLoaded);
  const values = await computeValues(draft, names);
  const lacking: Map<number, number>[] = [];
  for (const sheet of draft.sheets) {
    const isLast = corrections[sheet.position]?.addedRows !== undefined;
    lacking.push(
      spreadTallRows(
        sheet,
        await workOnSheet(sheet.plan.name, () => measureRows(sheet, values)),
        isLast,
      ),
    );
    paginateSheet(sheet);
    if (pacer.isDue()) await pacer.checkpoint();
  }
  return { draft, names, values, lacking };
}
