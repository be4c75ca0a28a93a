import type { FormFields } from '../../data/records.ts';
import type { Proposal } from '../edit.ts';
import type { Form } from '../form.ts';
import { proposeLines } from './lines.ts';
import { valueFields } from './match-field.ts';
import { proposeCells } from './single-cells.ts';

/**
 * "Fill in for me": the edits that the form's labels and headings suggest. A wrong proposal is worse
 * than none, so a label that fits two fields equally gets none. With `list`, lines may be records.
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
