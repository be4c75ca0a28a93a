import { workOnSheet } from '../../platform/memory.ts';
import type { Language, Problem } from '../../problems/cause.ts';
import type { Values } from '../calculate/results.ts';
import type { Draft, SheetCopy } from '../draft/draft.ts';
import { ShapeIds } from '../follow/shape-ids.ts';
import type { PlacedName } from '../formulas/place-names.ts';
import { Media } from './add-pictures.ts';
import { AddedStyles } from './added-styles.ts';
import { addProblemSheet } from './problem-sheet.ts';
import { writeSheet } from './write-sheet.ts';
import { writeWorkbook } from './write-workbook.ts';

/** A workbook whose every cell has its place, its value and its size. Writing changes none of them. */
export interface LaidOut {
  readonly draft: Draft;
  readonly names: readonly PlacedName[];
  readonly values: Values;
}

interface WriteOptions {
  /**
   * The sheet of problems lists these before the file's own. If this is undefined, there is no such
   * sheet.
   */
  readonly knownProblems?: readonly Problem[];
  readonly language: Language;
  readonly isForPdf?: boolean;
  readonly onWritten: (fraction: number) => void;
}

export async function writeFile(
  { draft, names, values }: LaidOut,
  { knownProblems, language, isForPdf, onWritten }: WriteOptions,
): Promise<Uint8Array> {
  const styles = new AddedStyles(draft);
  const shapeIds = new ShapeIds(draft.plan.workbook.package);
  const partWriting = { checkpoint: draft.pacer.checkpoint, storesSmallParts: isForPdf };
  const shared = { values, styles, shapeIds, partWriting, media: new Media(draft.parts) };
  const allRows = draft.sheets.reduce((sum, sheet) => sum + rowCount(sheet), 0);
  let rowsBefore = 0;
  for (const sheet of draft.sheets) {
    const reach = (row: number): void =>
      onWritten((rowsBefore + Math.min(row, rowCount(sheet))) / allRows);
    reach(0);
    await workOnSheet(sheet.plan.name, () => writeSheet(sheet, shared, reach));
    rowsBefore += rowCount(sheet);
  }
  onWritten(1);

  const listed = knownProblems ? [...knownProblems, ...draft.log.problems] : [];
  const problemSheet =
    listed.length > 0 ? addProblemSheet(draft, styles, listed, language) : undefined;
  writeWorkbook(draft, { names, hasFormulas: values.hasFormulas, problemSheet });
  return draft.parts.save(partWriting);
}

function rowCount({ layout, plan }: SheetCopy): number {
  return layout.rows.bottom(plan.lastFilledRow) + 1;
}
