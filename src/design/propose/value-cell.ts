import type { FormCell, FormSheet } from '../form.ts';
import { below, holdsText, isBlankCell, isMerged, isShaded, rightOf } from './neighbours.ts';

export interface ValueCell {
  readonly cell: FormCell;
  readonly side: 'right' | 'below';
  /** A form marks a place to write with borders, a merge, a number format or a sample. */
  readonly isMarked: boolean;
}

/** These stand between a label and its value. */
const LEADS_IN = /^[\s:：¥￥\\〒]+$/;
/** These follow a value, or are a box for a seal. */
const FOLLOWS = /^\s*(?:[-－ー]|年|月|日|印|㊞|様|殿|御中|[(（].*[)）])\s*$/;
/** A cell that is narrower than this many points, and not ruled, is a gap or a square of a grid. */
const NARROWEST = 24;
const MOST_GAPS = 8;

/** Finds the cell in which a person would write what a label asks for. */
export function valueCellOf(
  sheet: FormSheet,
  label: FormCell,
  isLabel: (cell: FormCell) => boolean,
): ValueCell | undefined {
  // A wide box that holds only 円 is where the amount goes.
  const isUnit = (cell: FormCell): boolean =>
    cell.text.trim() === '円' && cell.width < 2 * NARROWEST;
  const isOther = (cell: FormCell): boolean =>
    holdsText(cell) &&
    !(LEADS_IN.test(cell.text) && cell.area.top === label.area.top) &&
    (isLabel(cell) ||
      isUnit(cell) ||
      FOLLOWS.test(cell.text) ||
      (isShaded(cell) && cell.fill === label.fill));
  const [right, under] = [besideLabel(sheet, label), below(sheet, label)].map((cell) =>
    cell && !isOther(cell) ? cell : undefined,
  );
  const mayBeUnder = isBoxUnder(under, label) && !(right && isGapAboveTable(sheet, under));
  const [beside, beneath] = [marksOf(right), mayBeUnder ? marksOf(under) : 0];
  if (
    under &&
    beneath > 0 &&
    (beside === 0 ||
      (beneath > beside && right && !isMerged(right) && under.area.right > label.area.right))
  )
    return { cell: under, side: 'below', isMarked: true };
  return right && { cell: right, side: 'right', isMarked: beside > 0 };
}

/** Finds the first cell to the right that is neither part of the label nor a gap after it. */
export function besideLabel(sheet: FormSheet, label: FormCell): FormCell | undefined {
  // Text that is not merged runs on over the blank cells beside it.
  let overhang = isMerged(label) ? 0 : widthOf(label) - label.width;
  let firstFree: FormCell | undefined;
  let cell = rightOf(sheet, label);
  for (let gaps = 0; cell && gaps < MOST_GAPS; cell = rightOf(sheet, cell)) {
    if (leadsIn(sheet, cell)) continue;
    if (!isBlankCell(cell) || isMerged(cell)) return cell;
    const continuesLabel =
      !cell.borders.left &&
      (isShaded(cell) ? cell.fill === label.fill : overhang > cell.fontSize / 2);
    overhang -= cell.width;
    if (continuesLabel || cell.width === 0) continue;
    if (cell.width >= NARROWEST || cell.borders.bottom || cell.borders.left) return cell;
    firstFree ??= cell;
    gaps++;
  }
  return firstFree;
}

/** A wide box that holds only 〒 or ¥, with no box after it, is itself the place to write. */
function leadsIn(sheet: FormSheet, cell: FormCell): boolean {
  if (!holdsText(cell) || !LEADS_IN.test(cell.text)) return false;
  const next = rightOf(sheet, cell);
  const isLastBox = cell.borders.bottom && !(next && isBlankCell(next) && next.borders.bottom);
  return !isLastBox || cell.width < 3 * NARROWEST;
}

function widthOf({ text, fontSize }: FormCell): number {
  return [...text].reduce((sum, letter) => sum + (letter > '~' ? fontSize : fontSize / 2), 0);
}

function marksOf(cell: FormCell | undefined): number {
  if (!cell) return 0;
  const marks = [
    cell.borders.bottom && cell.borders.right,
    cell.borders.bottom,
    isMerged(cell),
    cell.formatKind !== 'general',
    !isBlankCell(cell),
  ];
  return marks.filter(Boolean).length;
}

/** Under a label, only a box or a merged area is its value. Anything else is the next line of the form. */
function isBoxUnder(cell: FormCell | undefined, label: FormCell): boolean {
  if (cell?.area.left !== label.area.left) return false;
  // After a colon the value goes on in the same line, unless there is room for several below.
  const isNextLine = /[:：]\s*$/.test(label.text) && cell.area.top === cell.area.bottom;
  return cell.borders.left || (!isNextLine && (cell.borders.bottom || isMerged(cell)));
}

/** The top edge of a table's heading looks like an underline of the empty row above it. */
function isGapAboveTable(sheet: FormSheet, cell: FormCell | undefined): boolean {
  if (!cell || cell.borders.left || isMerged(cell) || !isBlankCell(cell)) return false;
  const heading = below(sheet, cell);
  return heading !== undefined && holdsText(heading) && heading.borders.bottom;
}
