import { cellAddress, parseArea } from '../../xlsx/address.ts';
import type { XmlElement } from '../../xml/element.ts';
import { type SheetCopy, viewFrom } from '../draft/draft.ts';
import { rewriteFormula } from '../formulas/place-formula.ts';

/** A sparkline repeats with its cell, each copy over its own data. */
export async function followSparklines(sheet: SheetCopy, root: XmlElement): Promise<void> {
  for (const groups of root.child('extLst')?.descendants('sparklineGroups') ?? []) {
    for (const group of groups.children('sparklineGroup')) {
      const dates = group.child('f');
      if (dates)
        dates.text = rewriteFormula(dates.text, viewFrom(sheet), { whole: 'range' }) ?? dates.text;
      const list = group.child('sparklines');
      const copies: XmlElement[][] = [];
      for (const sparkline of list?.children() ?? []) copies.push(await copiesOf(sparkline, sheet));
      if (list) list.nodes = copies.flat();
      if (list?.nodes.length === 0) groups.remove(group);
    }
  }
}

async function copiesOf(sparkline: XmlElement, sheet: SheetCopy): Promise<XmlElement[]> {
  const cell = parseArea(sparkline.child('sqref')?.text);
  if (!cell) return [sparkline];
  return sheet.draft.pacer.map(sheet.layout.copies(cell), ({ area, at }) => {
    const copy = sparkline.clone();
    const site = { row: cell.top, column: cell.left, floats: true, whole: 'range' } as const;
    for (const data of copy.children('f'))
      data.text = rewriteFormula(data.text, viewFrom(sheet, at), site) ?? data.text;
    for (const place of copy.children('sqref')) place.text = cellAddress(area.top, area.left);
    return copy;
  });
}

/** An extension whose list has lost its last item is no longer valid. */
export function removeEmptyExtensions(root: XmlElement): void {
  const isEmptied = ({ localName, nodes }: XmlElement): boolean =>
    /^(sparklineGroups|conditionalFormattings|dataValidations)$/.test(localName) &&
    nodes.every((node) => typeof node === 'string');
  root.replaceEach('extLst', (list) => {
    list.replaceEach('ext', (extension) =>
      extension.children().every(isEmptied) ? [] : [extension],
    );
    return list.children().length > 0 ? [list] : [];
  });
}
