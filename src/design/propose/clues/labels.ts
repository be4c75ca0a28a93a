import { PROPOSAL_REASONS } from '../../../messages/design.ts';
import type { FormCell } from '../../form.ts';
import {
  fieldMeaning,
  isDateField,
  meaningsOf,
  sameField,
  type NamedField,
} from '../match-field.ts';
import { below, isBlankCell, isMerged, isPlaceholder, isShaded } from '../neighbours.ts';
import { besideLabel, type ValueCell } from '../value-cell.ts';
import { CellProposals, OF_EITHER_PARTY } from './cell-proposals.ts';
import { showDateParts, showPeriod } from './dates.ts';
import { LABEL_AND_VALUE, likeSample } from './sample-text.ts';

/** A tall box that says 写真 is itself the place for the picture. */
export function fromPhotoBox(form: CellProposals, cell: FormCell): void {
  const field = form.fieldOf.get(cell);
  if (field?.type !== 'FILE' || cell.area.bottom - cell.area.top < 2 || isShaded(cell)) return;
  const beside = form.valueCellOf(cell)?.cell;
  if (beside && isBlankCell(beside) && isMerged(beside) && beside.width > cell.width) return;
  form.show(cell, { field: field.code }, PROPOSAL_REASONS.photoBox);
}

/** The field that a label names goes in the cell to its right, or in the box below it. */
export function fromLabel(form: CellProposals, label: FormCell): void {
  if (!form.isFree(label)) return;
  const { sheet, fields } = form;
  const text = label.text.trim();
  const found = form.belongsToSender(text, label) ? undefined : form.valueCellOf(label);
  if (found && !sameField(text, fields) && showPeriod(form, label, found.cell)) return;
  // A weak match counts only where the form marks a place to write.
  const field = form.fieldNamed(text) || found?.isMarked ? form.fieldOf.get(label) : undefined;
  if (!field) return found && clearSample(form, found.cell, text);

  const reason = PROPOSAL_REASONS[found?.side === 'below' ? 'belowLabel' : 'rightOfLabel'](text);
  if (isDateField(field) && showDateParts(form, besideLabel(sheet, label), field.code, reason))
    return;
  if (!found || !suitsFormat(field, found.cell)) return;
  // A wide cell that ends in a colon has room for its value itself.
  if (!found.isMarked && isMerged(label) && LABEL_AND_VALUE.test(text)) return;

  // An address on two lines has its postcode on the first.
  const postcode = isPostcodeLine(label, found) && fieldMeaning('postcode', fields);
  if (postcode) form.show(found.cell, { field: postcode.code, before: '〒' }, reason);
  const cell = (postcode && below(sheet, found.cell)) || found.cell;
  form.show(cell, likeSample(cell, field), reason);
  form.take(label);
}

/** In a cell such as `請求日： 2026/4/1`, the field follows its label. */
export function fromLabelInCell(form: CellProposals, cell: FormCell): void {
  const [, before, sample = ''] = LABEL_AND_VALUE.exec(cell.text) ?? [];
  if (!before || form.belongsToSender(before, cell)) return;
  const hasSample = sample.trim() !== '';
  const field = (!hasSample && form.fieldOf.get(cell)) || form.fieldNamed(before);
  if (!field || (!hasSample && form.valueCellOf(cell)?.isMarked)) return;
  const { display } = likeSample({ ...cell, text: sample }, field);
  const reason = PROPOSAL_REASONS.afterLabelInCell(before.trim());
  form.show(cell, { field: field.code, before, display }, reason);
}

function suitsFormat(field: NamedField, { formatKind }: FormCell): boolean {
  return formatKind !== 'date' || isDateField(field) || /TEXT|TIME/.test(field.type);
}

function isPostcodeLine(label: FormCell, { cell, side }: ValueCell): boolean {
  return /^\s*〒/.test(cell.text) && side === 'right' && cell.area.bottom < label.area.bottom;
}

/** A sample that no field replaces would be printed on every report. The sender's own details stay. */
function clearSample(form: CellProposals, cell: FormCell, label: string): void {
  const meanings = meaningsOf(label);
  const isSample = typeof cell.value === 'number' || isPlaceholder(cell.text);
  const isSenders = meanings.some((meaning) =>
    ['taxRate', 'bank', ...OF_EITHER_PARTY].includes(meaning),
  );
  if (meanings.length > 0 && isSample && !isSenders)
    form.clear(cell, PROPOSAL_REASONS.sampleWithoutField(label));
}
