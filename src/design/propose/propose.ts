import type { FormFields } from '../../data/records.ts';
import type { Proposal } from '../edit.ts';
import type { Form, FormCell, FormSheet } from '../form.ts';
import { fromAddressSample, fromHonorific } from './clues/addressee.ts';
import { CellProposals } from './clues/cell-proposals.ts';
import { fromUnlabelledDate } from './clues/dates.ts';
import { fromLabel, fromLabelInCell, fromPhotoBox } from './clues/labels.ts';
import { proposeLines } from './lines.ts';
import { valueFields, type NamedField } from './match-field.ts';

/**
 * Gives the edits of "Fill in for me", which the form's labels and headings suggest. A wrong
 * proposal is worse than none, so a label that fits two fields equally gets none. With `list`,
 * lines may be records.
 */
export function propose(form: Form, fields: FormFields, { list = false } = {}): Proposal[] {
  return form.sheets.flatMap((sheet) => {
    const lines = proposeLines(sheet, fields, list);
    // A loop that is there already has its headings in the row above it.
    const taken = [...lines, ...sheet.loops.map(({ top, bottom }) => ({ top: top - 1, bottom }))];
    const outside = sheet.cells.filter(
      ({ area }) => !taken.some(({ top, bottom }) => top <= area.top && area.top <= bottom),
    );
    return [
      ...proposeCells(sheet, outside, valueFields(fields)),
      ...lines.flatMap(({ proposals }) => proposals),
    ];
  });
}

/** Proposes a field for each cell that a label, an honorific or a blank date points at. */
function proposeCells(
  sheet: FormSheet,
  cells: readonly FormCell[],
  fields: readonly NamedField[],
): Proposal[] {
  const form = new CellProposals(sheet, cells, fields);
  // The surest clues go first, because a cell stays with the first clue that takes it.
  for (const cell of cells) fromHonorific(form, cell);
  for (const cell of form.labels) fromAddressSample(form, cell);
  for (const cell of form.labels) fromPhotoBox(form, cell);
  for (const cell of form.labels) fromLabel(form, cell);
  for (const cell of form.textCells) fromLabelInCell(form, cell);
  for (const cell of cells) fromUnlabelledDate(form, cell);
  return form.made;
}
