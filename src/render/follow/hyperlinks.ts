import { linkTooLong, tooManyLinks } from '../../messages/render.ts';
import { parseText } from '../../template/parse.ts';
import { cellAddress, parseArea, stringifyArea } from '../../xlsx/address.ts';
import { LONGEST_LINK, MOST_HYPERLINKS } from '../../xlsx/limits.ts';
import { declare } from '../../xlsx/package/namespaces.ts';
import { SHEET_ORDER } from '../../xlsx/sheet.ts';
import type { XmlElement } from '../../xml/element.ts';
import { type SheetCopy, viewFrom } from '../draft/draft.ts';
import { rewriteFormula } from '../formulas/place-formula.ts';
import { scopeAt } from '../layout/bands.ts';
import type { CommandCell } from '../plan/cell-plan.ts';
import { dropRevisionIds } from './shape-ids.ts';

export interface PlacedLink {
  readonly row: number;
  readonly cell: CommandCell;
  readonly target: string;
}

/** The template's own links follow their cells, and `$LINK` adds more. */
export async function followHyperlinks(
  sheet: SheetCopy,
  root: XmlElement,
  added: readonly PlacedLink[],
): Promise<void> {
  if (!root.child('hyperlinks') && added.length === 0) return;
  const { log, pacer, parts, plan } = sheet.draft;
  const list = root.ensure('hyperlinks', SHEET_ORDER);
  const links = new Map<string, XmlElement>();
  for (const link of list.children('hyperlink')) {
    for (const copy of await copiesOf(link, sheet)) links.set(`${copy.get('ref')}`, copy);
  }
  const { relationships } = plan.workbook.namespaces;
  for (const { row, cell, target: address } of added) {
    if (links.size > MOST_HYPERLINKS) continue;
    if (address.length > LONGEST_LINK) {
      log.add(linkTooLong, { ...cell.place, written: cell.text.written });
      continue;
    }
    const id = parts
      .relationships(sheet.path)
      .add(`${relationships}/hyperlink`, address, 'external');
    const ref = cellAddress(row, cell.cell.column);
    links.set(
      ref,
      list.create('hyperlink', { ref, [`${declare(root, relationships, 'r')}id`]: id }),
    );
    if (pacer.isDue(10)) await pacer.checkpoint();
  }
  if (links.size > MOST_HYPERLINKS) log.add(tooManyLinks, { sheet: sheet.plan.name });
  list.nodes = [...links.values()].slice(0, MOST_HYPERLINKS);
  if (list.nodes.length === 0) root.remove(list);
}

function copiesOf(link: XmlElement, sheet: SheetCopy): Promise<XmlElement[]> | XmlElement[] {
  const area = parseArea(link.get('ref'));
  if (!area) return [link];
  const location = link.get('location');
  // Some readers show this copy of the cell's text in place of the cell's own.
  const display = parseText(link.get('display') ?? '') ? undefined : link.get('display');
  const shown = sheet.layout.copies(area).filter(({ at }) => scopeAt(at.rows, area.left));
  return sheet.draft.pacer.map(shown, ({ area: placed, at }, index) => {
    const copy = index === 0 ? link.clone() : dropRevisionIds(link.clone());
    // With a relationship, the location lies in another file.
    const isLocal = location && !Object.keys(link.attributes).some((name) => name.endsWith(':id'));
    const moved = isLocal
      ? rewriteFormula(location, viewFrom(sheet, at), {
          row: area.top,
          column: area.left,
          floats: true,
        })
      : location;
    return copy.set({ ref: stringifyArea(placed), location: moved, display });
  });
}
