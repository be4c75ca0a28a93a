import { Moment } from '../../data/moment.ts';
import { textTooLong } from '../../messages/render.ts';
import { stringifyArea } from '../../xlsx/address.ts';
import { CellError } from '../../xlsx/cell-value.ts';
import { CellXml } from '../../xlsx/cell-xml.ts';
import { stringifyFormula } from '../../xlsx/formula.ts';
import { LONGEST_TEXT } from '../../xlsx/limits.ts';
import { cutText } from '../../xlsx/rich-text.ts';
import { isGeneral, wrapsText } from '../../xlsx/styles.ts';
import { stringifyAttributes } from '../../xml/element.ts';
import type { PartWriting } from '../../xml/part-writer.ts';
import { inputCells, type PlacedFormula } from '../calculate/placed-formulas.ts';
import type { Values } from '../calculate/results.ts';
import {
  type CellContent,
  fillCommandCell,
  storedDigits,
  toCellValue,
} from '../cells/fill-command-cell.ts';
import { filledRuns } from '../cells/filled-runs.ts';
import type { SheetCopy } from '../draft/draft.ts';
import { passesOfCell } from '../draft/output-rows.ts';
import { totalsFormula } from '../expand/table-copies.ts';
import type { PlacedLink } from '../follow/hyperlinks.ts';
import type { ShapeIds } from '../follow/shape-ids.ts';
import type { Pass } from '../layout/axis-map.ts';
import type { OutputRow } from '../layout/walk.ts';
import type { PlacedPicture } from '../measure/fit-picture.ts';
import {
  type CellPlan,
  type CommandCell,
  type FormulaCellPlan,
  type RowPlan,
  styled,
} from '../plan/cell-plan.ts';
import type { Media } from './add-pictures.ts';
import type { AddedStyles } from './added-styles.ts';

/** Writes a sheet's rows, in order, and collects what their cells ask to have laid over them. */
export class RowWriter {
  readonly pictures: PlacedPicture[] = [];
  readonly links: PlacedLink[] = [];
  private readonly sheet: SheetCopy;
  private readonly shared: SharedBySheets;
  private readonly xml: CellXml;
  private readonly formulas: Iterator<PlacedFormula>;

  constructor(sheet: SheetCopy, shared: SharedBySheets) {
    this.sheet = sheet;
    this.shared = shared;
    this.xml = new CellXml(sheet.content.prefix);
    this.formulas = shared.values.formulasOf(sheet)[Symbol.iterator]();
  }

  write({ number, row, pass }: OutputRow<RowPlan>): string {
    const { prefix } = this.sheet.content;
    if (!row) return `<${prefix}row r="${number}" hidden="1"/>`;
    const digits = String(number);
    let cells = '';
    for (const cell of row.cells) cells += cell.open + digits + this.rest(cell, number, pass);
    const ht = this.sheet.heights.get(number);
    const attributes = ht
      ? stringifyAttributes({ ...row.element.attributes, ht, customHeight: 1 })
      : (row.attributes ?? stringifyAttributes(row.element.attributes));
    return `<${prefix}row r="${digits}"${attributes}>${cells}</${prefix}row>`;
  }

  private rest(cell: CellPlan, row: number, pass: Pass): string {
    if (cell.kind === 'fixed') return this.unchanged(cell);
    if (cell.kind === 'command') return this.command(cell, row, pass);
    if (cell.kind === 'formula') return this.formula(cell, row, pass);
    const result = this.shared.values.resultAt(this.sheet, row, cell.cell.column);
    return styled(cell.cell.style) + this.xml.result(result, '');
  }

  private unchanged({ rest, cell: { style, value, sharedString } }: CellPlan): string {
    if (rest !== undefined) return rest;
    const { xml } = this;
    return (
      styled(style) +
      (sharedString === undefined ? xml.constant(value) : xml.sharedString(sharedString))
    );
  }

  private command(cell: CommandCell, row: number, pass: Pass): string {
    const { sheet } = this;
    const content = fillCommandCell(sheet, cell, row, pass);
    if (!content) return this.unchanged(cell);
    if (content.link) this.links.push({ row, cell, target: content.link });
    if (content.image) this.pictures.push({ cell, row, pass, content, image: content.image });

    const value = toCellValue(content.value, cell, sheet.draft.plan.workbook.dateSystem);
    if (typeof value === 'string') return this.textStyle(cell) + this.text(value, content, cell);
    const needsFormat = content.value instanceof Moment && isGeneral(cell.format);
    const start = needsFormat
      ? styled(this.shared.styles.forMoment(cell.cell.style, content.value))
      : cell.styled;
    const total = totalsFormula(sheet, row, cell.cell.column, value);
    if (total) return start + this.xml.result(value, this.xml.formula(total, ''));
    if (typeof value !== 'number') return start + this.xml.constant(value);
    return start + this.xml.number(storedDigits(value, content.value));
  }

  /** The lines of `$RICH` show only in a cell that wraps. */
  private textStyle(cell: CommandCell): string {
    const lacksWrap = cell.isRich && cell.wraps && !wrapsText(cell.format);
    return lacksWrap ? styled(this.shared.styles.withWrap(cell.cell.style)) : cell.styled;
  }

  private text(whole: string, content: CellContent, cell: CommandCell): string {
    const text = cutText(whole, LONGEST_TEXT);
    if (text !== whole)
      this.sheet.draft.log.add(textTooLong, { ...cell.place, written: cell.text.written });
    const runs = text === whole && cell.isRich ? filledRuns(text, content, cell) : undefined;
    return runs?.some(({ properties }) => properties)
      ? this.xml.richText(runs)
      : this.xml.constant(text);
  }

  private formula(cell: FormulaCellPlan, row: number, pass: Pass): string {
    const { formula, array } = this.formulas.next().value as PlacedFormula;
    let result = this.shared.values.resultAt(this.sheet, row, cell.cell.column);
    if (typeof result === 'string') result = cutText(result, LONGEST_TEXT);
    let attributes = cell.formulaAttributes;
    if (array)
      attributes += ` t="${array.kind === 'dataTable' ? array.kind : 'array'}" ref="${stringifyArea(array.area)}"`;
    if (array?.kind === 'dataTable')
      attributes += stringifyAttributes(
        inputCells(this.sheet, cell, passesOfCell(this.sheet, cell, pass)),
      );
    // `vm` points at a rich value, such as a picture in the cell, which is stored as an error.
    const { cm, vm } = cell.cell.element?.attributes ?? {};
    const metadata =
      (cm ?? vm)
        ? stringifyAttributes({ cm, vm: result instanceof CellError ? vm : undefined })
        : '';
    return (
      cell.styled +
      metadata +
      this.xml.result(result, this.xml.formula(stringifyFormula(formula), attributes))
    );
  }
}

/** What all the sheets of one file share while they are written. */
export interface SharedBySheets {
  readonly values: Values;
  readonly media: Media;
  readonly styles: AddedStyles;
  readonly shapeIds: ShapeIds;
  readonly partWriting: PartWriting;
}
