import { anchorsIn } from '../../xlsx/anchor.ts';
import { duplicateLinkedPart, removeLinkedPart } from '../../xlsx/package/duplicate.ts';
import { relationshipAttribute, relationshipId } from '../../xlsx/package/relationships.ts';
import type { XmlElement } from '../../xml/element.ts';
import type { SheetCopy } from '../draft/draft.ts';
import type { Passes } from '../layout/layout.ts';
import { takeFromAltText } from '../outline/drawing-conditions.ts';
import { readCorners } from '../outline/drawing-corners.ts';
import { movedCorners, writeCorners } from './drawing-places.ts';
import { copyName } from './shape-ids.ts';
import { type LegacyShapes, rewriteControlFormula } from './vml.ts';

const FORMULAS = /^(fmla(Link|Range|Txbx|Group)|linkedCell|listFillRange)$/;

/** The sheet's own list of controls and embedded objects follows their shapes. */
export function followControls(sheet: SheetCopy, root: XmlElement, legacy: LegacyShapes): void {
  root.replaceEach(undefined, (child) => {
    const lists = [child, ...child.descendants()].filter(({ localName }) =>
      /^(controls|oleObjects)$/.test(localName),
    );
    for (const list of lists) list.replaceEach(undefined, (item) => copiesOf(item, sheet, legacy));
    return lists.some((list) => list.children().length === 0) ? [] : [child];
  });
}

/** An item is either a control, or a set of alternatives that each hold the same control. */
function entriesIn(item: XmlElement): XmlElement[] {
  return [item, ...item.descendants()].filter(({ localName }) =>
    /^(control|oleObject)$/.test(localName),
  );
}

function copiesOf(item: XmlElement, sheet: SheetCopy, legacy: LegacyShapes): XmlElement[] {
  const { parts } = sheet.draft;
  const [entry] = entriesIn(item);
  const shapes = legacy.get(entry?.number('shapeId') ?? 0);
  if (!entry || !shapes) return [item];
  const original = relationshipId(entry);
  const copies = shapes.map(({ id, at }, index) => {
    const copy = item.clone();
    const link = duplicateLinkedPart(parts, sheet.path, original);
    for (const each of entriesIn(copy)) {
      const name = index > 0 ? copyName(each.get('name'), id) : each.get('name');
      each.set({ shapeId: id, name, [relationshipAttribute(each) ?? 'id']: link });
    }
    for (const anchor of anchorsIn(copy)) {
      const corners = anchor.flag('moveWithCells') ? readCorners(anchor, sheet.plan) : undefined;
      if (corners) writeCorners(anchor, movedCorners(sheet, corners, at, false));
    }
    for (const each of copy.descendants()) takeFromAltText(each);
    const properties = parts.relationships(sheet.path).get(link);
    const own = properties?.kind === 'ctrlProp' ? [parts.edit(properties.target)] : [];
    for (const each of [...copy.descendants('controlPr'), ...own]) followFormulas(each, sheet, at);
    return copy;
  });
  if (parts.relationships(sheet.path).get(original)?.mode === 'part')
    removeLinkedPart(parts, sheet.path, original);
  return copies;
}

function followFormulas(element: XmlElement, sheet: SheetCopy, at: Passes): void {
  for (const [name, formula] of Object.entries(element.attributes)) {
    if (FORMULAS.test(name))
      element.set({ [name]: rewriteControlFormula(formula, name, sheet, at) });
  }
}
