import { PROPOSAL_REASONS } from '../../messages/design.ts';
import type { Localized } from '../../problems/cause.ts';
import type { DisplayStyle, FieldDisplay, Proposal } from '../edit.ts';
import type { FormCell, FormSheet } from '../form.ts';
import { dateOfDocument, fieldsOfLabels } from './label-fields.ts';
import {
  fieldMeaning,
  isDateField,
  matchField,
  meaningsOf,
  type NamedField,
  sameField,
} from './match-field.ts';
import { nearField } from './near-field.ts';
import {
  below,
  canTakeField,
  holdsText,
  isBlankCell,
  isMerged,
  isPlaceholder,
  isShaded,
  leftOf,
  rightOf,
} from './neighbours.ts';
import type { Meaning } from './synonyms.ts';
import { besideLabel, valueCellOf } from './value-cell.ts';

const HONORIFIC = /^(.*?)(\s*(御中|様|殿))\s*$/s;
/** `請求日： 2026/4/1`, `No. 0001`. */
const LABEL_AND_VALUE = /^(.{1,12}?[:：]\s*|\s*(?:No\.?|Ｎｏ．?|№)\s*|\s*〒\s*)(.*)$/is;
const DATE_TO_FILL =
  /^\s*(令和|平成|西暦)?[\s\d０-９○〇×xyｘ]*年[\s\d０-９○〇×xmｘ]*月[\s\d０-９○〇×xdｘ]*日\s*$/i;
const ERA = /^\s*(令和|平成)\s*$/;
const DATE_PARTS: readonly (readonly [string, DisplayStyle])[] = [
  ['年', 'year'],
  ['月', 'month'],
  ['日', 'day'],
];
const PERIOD_ENDS = [/開始|出発|着工|始業|start|from/i, /終了|帰着|完了|完成|竣工|終業|end/i];
/** The sender has these too, and prints its own on the form. */
const OF_EITHER_PARTY: readonly Meaning[] = [
  'postcode',
  'address',
  'phone',
  'fax',
  'mail',
  'customer',
];
/** A form's title and its date are in its first rows. */
const HEAD_ROWS = 8;

/** Proposes a field for each cell that a label, an honorific or a blank date points at. */
export function proposeCells(
  sheet: FormSheet,
  cells: readonly FormCell[],
  fields: readonly NamedField[],
): Proposal[] {
  const typed = cells.filter(holdsText);
  const title = typed
    .filter(({ area }) => area.top <= HEAD_ROWS)
    .reduce<FormCell | undefined>(
      (largest, cell) => (cell.fontSize > (largest?.fontSize ?? 0) ? cell : largest),
      undefined,
    );
  const labels = typed.filter((cell) => cell !== title || cell.fontSize < 14);
  const fieldOf = fieldsOfLabels(sheet, labels, fields, title?.text);
  const named = (label: string): NamedField | undefined =>
    matchField(label, fields, title?.text)?.field;
  const isLabel = ({ text }: FormCell): boolean =>
    /[:：]\s*$/.test(text) || meaningsOf(text).length > 0 || named(text) !== undefined;
  const addressee = cells.find(
    (cell) => (HONORIFIC.test(cell.text) && !isLabel(cell)) || /御中/.test(cell.numberFormat),
  );
  const free = new Set(cells.filter(canTakeField));
  const proposals: Proposal[] = [];

  function show(cell: FormCell | undefined, shown: FieldDisplay, reason: Localized): void {
    if (cell && free.delete(cell))
      proposals.push({
        edit: { kind: 'show', sheet: sheet.name, cell: cell.address, ...shown },
        reason,
      });
  }

  /** On a form that is addressed to someone, the other half of the page is the sender's. */
  function isSenders(label: string, cell: FormCell): boolean {
    const half = ({ area }: FormCell): boolean => area.left > sheet.area.right / 2;
    return (
      addressee !== undefined &&
      meaningsOf(label).some((meaning) => OF_EITHER_PARTY.includes(meaning)) &&
      (half(cell) || cell.area.top > addressee.area.bottom + HEAD_ROWS)
    );
  }

  function showDateParts(from: FormCell | undefined, field: string, reason: Localized): boolean {
    const boxes = dateBoxes(sheet, from);
    for (const [cell, display] of boxes) show(cell, { field, display }, reason);
    return boxes.length > 0;
  }

  function fromHonorific(cell: FormCell): void {
    const [, sample = '', after, word = /御中/.exec(cell.numberFormat)?.[0]] =
      (holdsText(cell) && HONORIFIC.exec(cell.text)) || [];
    if (!word || (holdsText(cell) && isLabel(cell)) || /仕様|模様|皆様|同様/.test(cell.text))
      return;
    const hasCompany = word !== '御中' && cells.some(({ text }) => text.includes('御中'));
    const field = fieldMeaning(hasCompany ? 'contact' : 'customer', fields)?.code;
    // 社長 殿 is part of the form.
    if (!field || (word === '殿' && sample.trim() && !isPlaceholder(sample))) return;
    const reason = PROPOSAL_REASONS.beforeHonorific(word);
    const standsAlone = after !== undefined && sample.trim() === '';
    const before =
      standsAlone && !(after.length > 4 && isMerged(cell)) ? blankBefore(sheet, cell) : undefined;
    const label = LABEL_AND_VALUE.exec(sample)?.[1];
    if (before) show(before, { field }, reason);
    else
      show(
        cell,
        { field, before: label, after: after && (standsAlone ? `　${word}` : after) },
        reason,
      );
  }

  function fromLabel(label: FormCell): void {
    const text = label.text.trim();
    const found = isSenders(text, label) ? undefined : valueCellOf(sheet, label, isLabel);
    if (found && !sameField(text, fields) && showPeriod(label, found.cell)) return;
    // A weak clue counts only where the form marks a place to write.
    const field = named(text) || found?.isMarked ? fieldOf.get(label) : undefined;
    if (!field) return found && clearSample(found.cell, text);
    const reason =
      found?.side === 'below'
        ? PROPOSAL_REASONS.belowLabel(text)
        : PROPOSAL_REASONS.rightOfLabel(text);
    if (isDateField(field) && showDateParts(besideLabel(sheet, label), field.code, reason)) return;
    if (
      !found ||
      (found.cell.formatKind === 'date' && !isDateField(field) && !/TEXT|TIME/.test(field.type))
    )
      return;
    // A wide cell that ends in a colon leaves the room for its value itself.
    if (!found.isMarked && isMerged(label) && LABEL_AND_VALUE.test(text)) return;
    // An address on two lines has its postcode on the first.
    const hasPostcodeLine =
      /^\s*〒/.test(found.cell.text) &&
      found.side === 'right' &&
      found.cell.area.bottom < label.area.bottom;
    const postcode = hasPostcodeLine && fieldMeaning('postcode', fields);
    if (postcode) show(found.cell, { field: postcode.code, before: '〒' }, reason);
    const cell = (postcode && below(sheet, found.cell)) || found.cell;
    show(cell, { field: field.code, ...keptAround(cell, field) }, reason);
    free.delete(label);
  }

  /** 期間 [ ] ～ [ ] takes the app's only start and only end. */
  function showPeriod({ text }: FormCell, first: FormCell): boolean {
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
    show(first, { field: start.code, ...keptAround(first, start) }, reason);
    show(last, { field: end.code, ...keptAround(last, end) }, reason);
    return true;
  }

  /** Samples of an address stand without a label just above the addressee. */
  function fromAddressSample(cell: FormCell): void {
    const rowsAbove = (addressee?.area.top ?? 0) - cell.area.top;
    const isOverName = cell.area.left === addressee?.area.left && rowsAbove > 0 && rowsAbove <= 3;
    if (!isOverName || !isPlaceholder(cell.text)) return;
    const isPostcode = /^\s*〒[^\p{L}]*$/u.test(cell.text);
    if (!isPostcode && !/[都道府県].*[市区町村]/.test(cell.text)) return;
    const label = isPostcode ? '郵便番号' : '住所';
    const field = (matchField(label, fields) ?? nearField(label, fields))?.field.code;
    const reason = PROPOSAL_REASONS.addressSample;
    if (field) show(cell, { field, before: isPostcode ? '〒' : undefined }, reason);
  }

  /** A tall box that says 写真 is itself the place for the picture. */
  function fromPhotoBox(cell: FormCell): void {
    const field = fieldOf.get(cell);
    if (field?.type !== 'FILE' || cell.area.bottom - cell.area.top < 2 || isShaded(cell)) return;
    const beside = valueCellOf(sheet, cell, isLabel)?.cell;
    if (beside && isBlankCell(beside) && isMerged(beside) && beside.width > cell.width) return;
    show(cell, { field: field.code }, PROPOSAL_REASONS.photoBox);
  }

  function clearSample(cell: FormCell, label: string): void {
    const meanings = meaningsOf(label);
    const isSample = typeof cell.value === 'number' || isPlaceholder(cell.text);
    const isOwn = meanings.some((meaning) =>
      ['taxRate', 'bank', ...OF_EITHER_PARTY].includes(meaning),
    );
    if (meanings.length === 0 || isOwn || !isSample || !free.delete(cell)) return;
    proposals.push({
      edit: { kind: 'clear', sheet: sheet.name, cell: cell.address },
      reason: PROPOSAL_REASONS.sampleWithoutField(label),
    });
  }

  function fromOwnLabel(cell: FormCell): void {
    const [, before, sample = ''] = LABEL_AND_VALUE.exec(cell.text) ?? [];
    const field =
      before &&
      !isSenders(before, cell) &&
      ((!sample.trim() && fieldOf.get(cell)) || named(before));
    const beside = valueCellOf(sheet, cell, isLabel);
    if (!field || (sample.trim() === '' && beside?.isMarked)) return;
    const { display } = keptAround({ ...cell, text: sample }, field);
    show(
      cell,
      { field: field.code, before, display },
      PROPOSAL_REASONS.afterLabelInCell(before.trim()),
    );
  }

  /** A date without a label, at the head of the form, is the date of the document. */
  function fromDate(cell: FormCell): void {
    const field = dateOfDocument(fields, title?.text);
    const isTaken = proposals.some(
      ({ edit }) => edit.kind === 'show' && edit.field === field?.code,
    );
    const left = leftOf(sheet, cell);
    const isSample = proposals.some(
      ({ edit }) => edit.kind === 'show' && edit.cell === left?.address,
    );
    const hasLabel = left && holdsText(left) && left !== title && !isSample;
    if (!field || isTaken || cell.area.top > HEAD_ROWS || hasLabel) return;
    const reason = PROPOSAL_REASONS.documentDate;
    if (DATE_TO_FILL.test(cell.text) || cell.formatKind === 'date')
      show(cell, { field: field.code, ...keptAround(cell, field) }, reason);
    else if (ERA.test(cell.text)) showDateParts(cell, field.code, reason);
  }

  // The surest clues go first, and a cell that one has taken is left to it.
  for (const cell of cells) fromHonorific(cell);
  for (const cell of labels) fromAddressSample(cell);
  for (const cell of labels) fromPhotoBox(cell);
  for (const cell of labels) if (free.has(cell)) fromLabel(cell);
  for (const cell of typed) fromOwnLabel(cell);
  for (const cell of cells) fromDate(cell);
  return proposals;
}

/** The signs round a sample stay, and a date keeps the way in which the form writes it. */
function keptAround({ text, value }: FormCell, field: NamedField): Omit<FieldDisplay, 'field'> {
  if (typeof value !== 'string') return {};
  const date = isDateField(field) ? DATE_TO_FILL.exec(text) : null;
  if (date) return { display: date[1] && date[1] !== '西暦' ? 'date-era' : 'date-kanji' };
  if (field.type === 'NUMBER' || field.type === 'CALC') {
    if (/^\s*[¥￥\\]/.test(text))
      return { display: 'yen-sign', after: /[-－ー]\s*$/.exec(text)?.[0] };
    if (/円\s*$/.test(text)) return { display: 'yen-word' };
  }
  return /^\s*〒/.test(text) && meaningsOf(field.label ?? field.code).includes('postcode')
    ? { before: '〒' }
    : {};
}

/** The boxes before 年, 月 and 日, from this cell on. None unless all three are there. */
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

/** Where the name before a lone 御中 starts: a sample, a merged area, or the start of its underline. */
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
