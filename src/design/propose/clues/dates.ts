import { PROPOSAL_REASONS } from '../../../messages/design.ts';
import type { Localized } from '../../../problems/cause.ts';
import type { DisplayStyle } from '../../edit.ts';
import type { FormCell, FormSheet } from '../../form.ts';
import { dateOfDocument } from '../label-fields.ts';
import { isDateField } from '../match-field.ts';
import { canTakeField, holdsText, isBlankCell, leftOf, rightOf } from '../neighbours.ts';
import { besideLabel } from '../value-cell.ts';
import { CellProposals, HEAD_ROWS } from './cell-proposals.ts';
import { DATE_TO_FILL, likeSample } from './sample-text.ts';

const ERA = /^\s*(令和|平成)\s*$/;
const DATE_PARTS: readonly (readonly [string, DisplayStyle])[] = [
  ['年', 'year'],
  ['月', 'month'],
  ['日', 'day'],
];
const PERIOD_ENDS = [/開始|出発|着工|始業|start|from/i, /終了|帰着|完了|完成|竣工|終業|end/i];

/** A date without a label, at the head of the form, is the date of the document. */
export function fromUnlabelledDate(form: CellProposals, cell: FormCell): void {
  const field = dateOfDocument(form.fields, form.title?.text);
  const placed = form.made.flatMap(({ edit }) => (edit.kind === 'show' ? edit : []));
  if (!field || cell.area.top > HEAD_ROWS || placed.some((edit) => edit.field === field.code))
    return;
  const left = leftOf(form.sheet, cell);
  const isLeftASample = placed.some((edit) => edit.cell === left?.address);
  if (left && holdsText(left) && left !== form.title && !isLeftASample) return;

  const reason = PROPOSAL_REASONS.documentDate;
  if (DATE_TO_FILL.test(cell.text) || cell.formatKind === 'date')
    form.show(cell, likeSample(cell, field), reason);
  else if (ERA.test(cell.text)) showDateParts(form, cell, field.code, reason);
}

/** Fills `期間 [ ] ～ [ ]` with the app's only start and only end. Returns whether it did. */
export function showPeriod(form: CellProposals, { text }: FormCell, first: FormCell): boolean {
  const { sheet, fields } = form;
  const dash = rightOf(sheet, first);
  const last = dash && /^\s*[~～〜]\s*$/.test(dash.text) && besideLabel(sheet, dash);
  const isTime = /時\s*[間刻]/.test(text);
  const suited = fields.filter((field) => (isTime ? field.type === 'TIME' : isDateField(field)));
  const [start, end] = PERIOD_ENDS.map((words) => {
    const fitting = suited.filter(({ code, label = code }) => words.test(label));
    return fitting.length === 1 ? fitting[0] : undefined;
  });
  if (!last || !start || !end) return false;
  const reason = PROPOSAL_REASONS.endOfPeriod(text.trim());
  form.show(first, likeSample(first, start), reason);
  form.show(last, likeSample(last, end), reason);
  return true;
}

/** Fills `[ ] 年 [ ] 月 [ ] 日` with the parts of one date. Returns whether the boxes are there. */
export function showDateParts(
  form: CellProposals,
  from: FormCell | undefined,
  field: string,
  reason: Localized,
): boolean {
  const boxes = dateBoxes(form.sheet, from);
  for (const [cell, display] of boxes) form.show(cell, { field, display }, reason);
  return boxes.length > 0;
}

/** Finds the boxes before 年, 月 and 日, from this cell on. It gives none unless all three are there. */
function dateBoxes(sheet: FormSheet, from: FormCell | undefined): [FormCell, DisplayStyle][] {
  const isEra = from !== undefined && ERA.test(from.text);
  let cell = from && (isEra || /^\s*西暦\s*$/.test(from.text)) ? besideLabel(sheet, from) : from;
  const boxes: [FormCell, DisplayStyle][] = [];
  for (const [unit, display] of DATE_PARTS) {
    let next = cell && rightOf(sheet, cell);
    while (next && isBlankCell(next)) next = rightOf(sheet, next);
    if (!canTakeField(cell) || next?.text.trim() !== unit) return [];
    boxes.push([cell, isEra && display === 'year' ? 'era-year' : display]);
    cell = rightOf(sheet, next);
  }
  return boxes;
}
