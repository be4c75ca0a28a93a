import type { Place } from '../../problems/cause.ts';
import type { ProblemLog } from '../../problems/errors.ts';
import type { CommandText } from '../../template/command.ts';
import { fillCell } from '../../template/fill/fill-text.ts';
import type { Scope } from '../../template/fill/scope.ts';
import { removeLinkedPart } from '../../xlsx/package/duplicate.ts';
import type { Package } from '../../xlsx/package/package.ts';
import type { XmlElement } from '../../xml/element.ts';
import { takeConditions } from '../outline/drawing-conditions.ts';

const OBJECTS = /^(sp|pic|cxnSp|graphicFrame|contentPart)$/;

/**
 * A condition that cannot be evaluated does not hold, because a seal must never appear by mistake.
 */
export function holds(
  condition: CommandText,
  scope: Scope,
  place: Place,
  log: ProblemLog,
): boolean {
  return fillCell(condition, scope, place, log)?.value === true;
}

/** Applies `$SHOWIF` to a sheet's drawing, and clears away what only the removed objects used. */
export class ShownDrawings {
  private readonly removed: XmlElement[] = [];

  /**
   * Takes the objects whose condition fails out of an anchor. Returns false if nothing is left of
   * it.
   */
  sift(anchor: XmlElement, scope: Scope, place: Place, log: ProblemLog): boolean {
    const failing = takeConditions(anchor).filter(({ text }) => !holds(text, scope, place, log));
    for (const { object, parent } of failing) {
      // The workbook's list of slicers would point at nothing.
      if (isSlicer(object)) object.descendants('cNvPr')[0]?.set({ hidden: 1 });
      else parent.remove(object);
      this.removed.push(object);
    }
    if (failing.length === 0) return true;
    for (const group of [anchor, ...anchor.descendants('grpSp')])
      group.replaceEach('grpSp', (inner) => (holdsObjects(inner) ? [inner] : []));
    return holdsObjects(anchor);
  }

  /** A seal that is not shown must not be left in the file for anyone to take out. */
  clearAway(parts: Package, path: string): void {
    if (this.removed.length === 0) return;
    const drawing = parts.edit(path);
    loosenConnectors(drawing);
    const used = linksIn([drawing]);
    for (const id of linksIn(this.removed)) {
      const link = used.has(id) ? undefined : parts.relationships(path).get(id);
      if (!link) continue;
      removeLinkedPart(parts, path, id);
      if (link.mode === 'part' && link.kind === 'image' && !isLinked(parts, link.target))
        parts.remove(link.target);
    }
  }
}

export function isSlicer(item: XmlElement): boolean {
  return item.descendants().some(({ localName }) => /^(slicer|timeslicer)$/.test(localName));
}

function holdsObjects(parent: XmlElement): boolean {
  return parent.descendants().some(({ localName }) => OBJECTS.test(localName));
}

function loosenConnectors(drawing: XmlElement): void {
  const ids = new Set(drawing.descendants('cNvPr').map((each) => each.get('id')));
  for (const connector of drawing.descendants('cNvCxnSpPr')) {
    for (const end of ['stCxn', 'endCxn'])
      connector.replaceEach(end, (joint) => (ids.has(joint.get('id')) ? [joint] : []));
  }
}

/** Collects the ids in `r:id`, `r:embed` and similar attributes. */
function linksIn(elements: readonly XmlElement[]): Set<string> {
  const attributes = elements
    .flatMap((element) => element.descendants())
    .flatMap((element) => Object.entries(element.attributes));
  return new Set(
    attributes.filter(([name]) => /:(id|embed|link|dm|lo|qs|cs)$/.test(name)).map(([, id]) => id),
  );
}

/**
 * Tells whether any part links to the target. It searches from the end, where the sheets that are
 * still to be written stand.
 */
function isLinked(parts: Package, target: string): boolean {
  const linksTo = (path: string): boolean =>
    /\.(xml|vml)$/i.test(path) &&
    parts
      .relationships(path)
      .all()
      .some((link) => link.target.toLowerCase() === target.toLowerCase());
  return parts.paths().findLast(linksTo) !== undefined;
}
