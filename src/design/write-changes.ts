import { storedCellAt } from '../print/stored-cells.ts';
import { cellAddress, parseArea, stringifyArea } from '../xlsx/address.ts';
import { CellXml } from '../xlsx/cell-xml.ts';
import { stringifyFormula } from '../xlsx/formula.ts';
import type { Package } from '../xlsx/package/package.ts';
import { plainText } from '../xlsx/rich-text.ts';
import { formatCodeOf } from '../xlsx/styles.ts';
import type { Workbook } from '../xlsx/workbook.ts';
import type { XmlElement } from '../xml/element.ts';
import { parseXml } from '../xml/parse-xml.ts';
import type { CellChange, Edges, EditedSheet, NewContent } from './edited-sheet.ts';

/** Rewrites the changed cells in the sheet's own XML, and no others. */
export function writeChanges(sheet: EditedSheet, parts: Package): void {
  if (sheet.changes.size === 0) return;
  const root = parts.edit(sheet.original.tab.path);
  const data = root.child('sheetData') as XmlElement;
  const lines = numberAll(data);
  unshareFormulas(sheet, data);
  for (const change of sheet.changes.values()) {
    const { row, column, content, edges, isStale } = change;
    const line = lines.get(row) ?? childAt(data, 'row', row, rowOf, String(row));
    line.set({ spans: undefined });
    const cell = childAt(line, 'c', column, columnOf, cellAddress(row, column));
    const asked = { ...content, edges };
    const style = deriveStyle(sheet.workbook, parts, sheet.cellAt(row, column).style, asked);
    cell.set({ s: style || undefined });
    if (content) fill(cell, content);
    else if (isStale) cell.set({ t: undefined, vm: undefined }).remove(cell.child('v'));
  }
  widen(root.child('dimension'), [...sheet.changes.values()]);
}

const rowOf = (row: XmlElement): number => row.number('r') ?? 0;
const columnOf = (cell: XmlElement): number => parseArea(cell.get('r'))?.left ?? 0;

/**
 * Gives every row and cell its address. The file may omit those, and they would shift if one were
 * inserted before them.
 */
function numberAll(data: XmlElement): Map<number, XmlElement> {
  const lines = new Map<number, XmlElement>();
  let row = 0;
  for (const line of data.children('row')) {
    row = rowOf(line) || parseArea(line.child('c')?.get('r'))?.top || row + 1;
    let column = 0;
    for (const cell of line.set({ r: row }).children('c')) {
      column = columnOf(cell) || column + 1;
      cell.set({ r: cellAddress(row, column) });
    }
    lines.set(row, line);
  }
  return lines;
}

function childAt(
  parent: XmlElement,
  name: string,
  position: number,
  positionOf: (child: XmlElement) => number,
  address: string,
): XmlElement {
  const all = parent.children(name);
  const found = all.findLast((child) => positionOf(child) === position);
  if (found) return found;
  const before = all.findLast((child) => positionOf(child) < position);
  const made = parent.create(name, { r: address });
  parent.nodes.splice(before ? parent.nodes.indexOf(before) + 1 : 0, 0, made);
  return made;
}

/** Only the first cell of a shared formula has its text. If that goes, each of the rest needs its own. */
function unshareFormulas({ original, changes }: EditedSheet, data: XmlElement): void {
  const broken = new Set<string | undefined>();
  for (const { row, column, content } of changes.values()) {
    const formula = storedCellAt(original, row, column)?.element?.child('f');
    if (content && formula?.get('t') === 'shared' && formula.text) broken.add(formula.get('si'));
  }
  for (const line of broken.size > 0 ? data.children('row') : []) {
    for (const cell of line.children('c')) {
      const element = cell.child('f');
      const formula = storedCellAt(original, rowOf(line), columnOf(cell))?.formula;
      if (element?.get('t') !== 'shared' || !broken.has(element.get('si')) || !formula) continue;
      element.set({ t: undefined, si: undefined, ref: undefined }).text = stringifyFormula(formula);
    }
  }
}

function fill(cell: XmlElement, { runs, formula }: NewContent): void {
  const xml = new CellXml(cell.prefix);
  const rest = formula
    ? xml.result(undefined, xml.formula(stringifyFormula(formula), ''))
    : runs?.some(({ properties }) => properties)
      ? xml.richText(runs)
      : xml.constant(runs ? plainText(runs) : null);
  const written = parseXml(new TextEncoder().encode(`<${cell.name}${rest}`), cell.name);
  cell.set({ t: written.get('t'), cm: undefined, vm: undefined }).nodes = written.nodes;
}

function widen(dimension: XmlElement | undefined, changes: readonly CellChange[]): void {
  let area = parseArea(dimension?.get('ref'));
  if (!dimension || !area) return;
  for (const { row, column } of changes) {
    area = {
      top: Math.min(area.top, row),
      left: Math.min(area.left, column),
      bottom: Math.max(area.bottom, row),
      right: Math.max(area.right, column),
    };
  }
  dimension.set({ ref: stringifyArea(area) });
}

const STYLES_ORDER = ['numFmts', 'fonts', 'fills', 'borders', 'cellStyleXfs', 'cellXfs'];
const BORDER_ORDER = 'start left end right top bottom diagonal vertical horizontal'.split(' ');
const XF_ORDER = ['alignment', 'protection', 'extLst'];
const FIRST_CUSTOM_FORMAT = 176;

/**
 * Finds the style with another number format, Wrap Text or other edges, and adds it if the workbook
 * lacks it.
 */
function deriveStyle(
  { path }: Workbook,
  parts: Package,
  style: number,
  { numberFormat, wraps, edges }: NewContent & { readonly edges?: Edges },
): number {
  const [stylesPath] = parts.related(path, 'styles');
  if (!stylesPath || (!numberFormat && !wraps && !edges)) return style;
  const root = parts.edit(stylesPath);
  const formats = root.child('cellXfs');
  const format = formats?.children()[style]?.clone();
  if (!formats || !format) return style;
  if (numberFormat) format.set({ numFmtId: idOf(root, numberFormat), applyNumberFormat: 1 });
  if (wraps && !format.child('alignment')?.flag('wrapText'))
    format.set({ applyAlignment: 1 }).ensure('alignment', XF_ORDER).set({ wrapText: 1 });
  if (edges) {
    const borders = root.ensure('borders', STYLES_ORDER);
    const own = borders.children()[format.number('borderId') ?? 0];
    const border = own?.clone() ?? borders.create('border');
    for (const [side, line] of Object.entries(edges)) {
      border.ensure(side, BORDER_ORDER);
      border.replaceEach(side, () => [line ?? border.create(side)]);
    }
    format.set({ borderId: indexIn(borders, border), applyBorder: 1 });
  }
  return indexIn(formats, format);
}

function idOf(root: XmlElement, formatCode: string): number {
  const list = root.ensure('numFmts', STYLES_ORDER);
  const known = list.children().find((each) => formatCodeOf(each) === formatCode);
  const taken = root.descendants('numFmt').map((each) => each.number('numFmtId') ?? 0);
  const numFmtId = known?.number('numFmtId') ?? Math.max(FIRST_CUSTOM_FORMAT - 1, ...taken) + 1;
  if (!known) indexIn(list, list.create('numFmt', { numFmtId, formatCode }));
  return numFmtId;
}

function indexIn(list: XmlElement, wanted: XmlElement): number {
  const all = list.children().map(String);
  const index = all.indexOf(String(wanted));
  if (index >= 0) return index;
  list.set({ count: all.length + 1 }).nodes.push(wanted);
  return all.length;
}
