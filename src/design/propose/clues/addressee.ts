import { PROPOSAL_REASONS } from '../../../messages/design.ts';
import type { FormCell, FormSheet } from '../../form.ts';
import { fieldMeaning, matchField, meaningsOf } from '../match-field.ts';
import { nearField } from '../near-field.ts';
import { holdsText, isBlankCell, isMerged, isPlaceholder, leftOf } from '../neighbours.ts';
import { CellProposals } from './cell-proposals.ts';
import { HONORIFIC, LABEL_AND_VALUE } from './sample-text.ts';

/** The addressee's name goes before 御中, 様 or 殿, in the same cell or in a blank one to its left. */
export function fromHonorific(form: CellProposals, cell: FormCell): void {
  const [, sample = '', after, word = /御中/.exec(cell.numberFormat)?.[0]] =
    (holdsText(cell) && HONORIFIC.exec(cell.text)) || [];
  if (!word || (holdsText(cell) && form.isLabel(cell)) || /仕様|模様|皆様|同様/.test(cell.text))
    return;
  const hasCompany = word !== '御中' && form.cells.some(({ text }) => text.includes('御中'));
  const field = fieldMeaning(hasCompany ? 'contact' : 'customer', form.fields)?.code;
  // A title such as 社長 殿 is part of the form, and no sample.
  if (!field || (word === '殿' && sample.trim() && !isPlaceholder(sample))) return;

  const reason = PROPOSAL_REASONS.beforeHonorific(word);
  const standsAlone = after !== undefined && sample.trim() === '';
  const hasRoomForName = standsAlone && after.length > 4 && isMerged(cell);
  const nameCell = standsAlone && !hasRoomForName && blankBefore(form.sheet, cell);
  if (nameCell) return form.show(nameCell, { field }, reason);
  const before = LABEL_AND_VALUE.exec(sample)?.[1];
  form.show(cell, { field, before, after: standsAlone ? `　${word}` : after }, reason);
}

/** Samples of an address stand without a label just above the addressee. */
export function fromAddressSample(form: CellProposals, cell: FormCell): void {
  const { addressee, fields } = form;
  const rowsAbove = (addressee?.area.top ?? 0) - cell.area.top;
  const isOverName = cell.area.left === addressee?.area.left && rowsAbove > 0 && rowsAbove <= 3;
  if (!isOverName || !isPlaceholder(cell.text)) return;
  const isPostcode = /^\s*〒[^\p{L}]*$/u.test(cell.text);
  if (!isPostcode && !/[都道府県].*[市区町村]/.test(cell.text)) return;
  const label = isPostcode ? '郵便番号' : '住所';
  const field = (matchField(label, fields) ?? nearField(label, fields))?.field.code;
  const before = isPostcode ? '〒' : undefined;
  if (field) form.show(cell, { field, before }, PROPOSAL_REASONS.addressSample);
}

/** The name before a lone 御中 starts at a sample, at a merged cell, or where its underline starts. */
function blankBefore(sheet: FormSheet, honorific: FormCell): FormCell | undefined {
  let cell = leftOf(sheet, honorific);
  while (cell && isBlankCell(cell) && !isMerged(cell)) {
    const left = leftOf(sheet, cell);
    const isSameLine = left && left.borders.bottom === cell.borders.bottom;
    if (
      !left ||
      (!isSameLine && cell.borders.bottom) ||
      (!isBlankCell(left) && meaningsOf(left.text).length > 0)
    )
      break;
    cell = left;
  }
  return cell;
}
