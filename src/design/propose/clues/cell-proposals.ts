import type { Localized } from '../../../problems/cause.ts';
import type { FieldDisplay, Proposal } from '../../edit.ts';
import type { FormCell, FormSheet } from '../../form.ts';
import { fieldsOfLabels } from '../label-fields.ts';
import { matchField, meaningsOf, type NamedField } from '../match-field.ts';
import { canTakeField, holdsText } from '../neighbours.ts';
import type { Meaning } from '../synonyms.ts';
import { valueCellOf, type ValueCell } from '../value-cell.ts';
import { HONORIFIC } from './sample-text.ts';

/** A form's title and its date are in its first rows. */
export const HEAD_ROWS = 8;
/** Text of a smaller size than this may be a label, even if it is the largest on the form. */
const SMALLEST_TITLE = 14;

/** The sender has these details too, and prints its own on the form. */
export const OF_EITHER_PARTY: readonly Meaning[] = [
  'postcode',
  'address',
  'phone',
  'fax',
  'mail',
  'customer',
];

/** What every clue knows about a sheet, and the proposals that the clues have made so far. */
export class CellProposals {
  readonly sheet: FormSheet;
  /** The cells outside the form's lines. */
  readonly cells: readonly FormCell[];
  readonly fields: readonly NamedField[];
  readonly textCells: readonly FormCell[];
  readonly title: FormCell | undefined;
  /** The cells that may be labels, which is all text but a large title. */
  readonly labels: readonly FormCell[];
  /** The field that each label names, judged with the other labels in view. */
  readonly fieldOf: ReadonlyMap<FormCell, NamedField>;
  /** The first cell that ends in 御中, 様 or 殿. */
  readonly addressee: FormCell | undefined;
  readonly made: Proposal[] = [];
  private readonly free: Set<FormCell>;

  constructor(sheet: FormSheet, cells: readonly FormCell[], fields: readonly NamedField[]) {
    this.sheet = sheet;
    this.cells = cells;
    this.fields = fields;
    this.textCells = cells.filter(holdsText);
    this.title = largestOf(this.textCells.filter(({ area }) => area.top <= HEAD_ROWS));
    this.labels = this.textCells.filter(
      (cell) => cell !== this.title || cell.fontSize < SMALLEST_TITLE,
    );
    this.fieldOf = fieldsOfLabels(sheet, this.labels, fields, this.title?.text);
    this.addressee = cells.find(
      (cell) =>
        (HONORIFIC.test(cell.text) && !this.isLabel(cell)) || /御中/.test(cell.numberFormat),
    );
    this.free = new Set(cells.filter(canTakeField));
  }

  /** The field that these words name when they are read alone. */
  fieldNamed(label: string): NamedField | undefined {
    return matchField(label, this.fields, this.title?.text)?.field;
  }

  isLabel({ text }: FormCell): boolean {
    return (
      /[:：]\s*$/.test(text) || meaningsOf(text).length > 0 || this.fieldNamed(text) !== undefined
    );
  }

  valueCellOf(label: FormCell): ValueCell | undefined {
    return valueCellOf(this.sheet, label, (cell) => this.isLabel(cell));
  }

  /** On a form that is addressed to someone, the right half and the foot belong to the sender. */
  belongsToSender(label: string, { area }: FormCell): boolean {
    return (
      this.addressee !== undefined &&
      meaningsOf(label).some((meaning) => OF_EITHER_PARTY.includes(meaning)) &&
      (area.left > this.sheet.area.right / 2 || area.top > this.addressee.area.bottom + HEAD_ROWS)
    );
  }

  isFree(cell: FormCell): boolean {
    return this.free.has(cell);
  }

  /** Keeps later clues away from a cell. Returns false if an earlier clue has taken it. */
  take(cell: FormCell): boolean {
    return this.free.delete(cell);
  }

  show(cell: FormCell, shown: FieldDisplay, reason: Localized): void {
    const edit = { kind: 'show', sheet: this.sheet.name, cell: cell.address, ...shown } as const;
    if (this.take(cell)) this.made.push({ edit, reason });
  }

  clear(cell: FormCell, reason: Localized): void {
    const edit = { kind: 'clear', sheet: this.sheet.name, cell: cell.address } as const;
    if (this.take(cell)) this.made.push({ edit, reason });
  }
}

function largestOf(cells: readonly FormCell[]): FormCell | undefined {
  return cells.reduce<FormCell | undefined>(
    (largest, cell) => (cell.fontSize > (largest?.fontSize ?? 0) ? cell : largest),
    undefined,
  );
}
