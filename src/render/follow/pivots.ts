import { movedTo, parseArea, stringifyArea } from '../../xlsx/address.ts';
import { duplicatePart } from '../../xlsx/package/duplicate.ts';
import { relationshipAttribute, relationshipId } from '../../xlsx/package/relationships.ts';
import type { XmlElement } from '../../xml/element.ts';
import { type Draft, type SheetCopy, type Viewer, viewFrom } from '../draft/draft.ts';
import { copySeenFrom, tableSeenFrom } from '../draft/seen-from.ts';
import { columnsOf } from '../layout/layout.ts';
import type { SheetOutline } from '../outline/sheet-outline.ts';
import { dropRevisionIds } from './shape-ids.ts';

/**
 * A pivot shows its own cache, so only its place and its source move, and Excel is asked to
 * refresh it. A copied sheet whose pivot reads a copied sheet gets a cache of its own.
 */
export function followPivots(draft: Draft, workbook: XmlElement): void {
  const { parts, plan } = draft;
  const originals = parts.related(plan.workbook.path, 'pivotCacheDefinition');
  const caches = new Map<string, { path: string; id: number }>();
  for (const sheet of draft.sheets) {
    for (const path of parts.related(sheet.path, 'pivotTable')) {
      const pivot = parts.edit(path);
      moveLocation(pivot, sheet);
      if (sheet.index > 0) dropRevisionIds(pivot);
      const [link] = parts.relationships(path).all('pivotCacheDefinition');
      const source = link && laterSource(parts.xml(link.target), sheet);
      if (!link || !source) continue;
      const key = `${link.target} ${source.index}`;
      const cache = caches.get(key) ?? addCache(link.target, source, workbook);
      caches.set(key, cache);
      parts.relationships(path).retarget(link, cache.path);
      pivot.set({ cacheId: cache.id });
    }
  }
  for (const path of originals) followSource(path, { draft });
}

/**
 * Finds the copy of the source sheet that a pivot on this sheet reads. Returns undefined for the
 * first copy, which the template's own cache reads.
 */
export function laterSource(cache: XmlElement, sheet: SheetCopy): SheetCopy | undefined {
  const outline = sourceSheet(cache, sheet.draft);
  const source = outline && copySeenFrom(viewFrom(sheet), outline);
  return source && source.index > 0 ? source : undefined;
}

function moveLocation(pivot: XmlElement, { layout }: SheetCopy): void {
  const location = pivot.child('location');
  const area = parseArea(location?.get('ref'));
  if (!area) return;
  const [top, left] = [
    layout.rows.firstCopy(area).top,
    layout.columns.firstCopy(columnsOf(area)).top,
  ];
  location?.set({ ref: stringifyArea(movedTo(area, top, left)) });
}

/**
 * Slicers find a cache by a second id, so the copy of a cache needs another than the original has.
 */
export function pivotCacheIdFor(id: number, source: SheetCopy): number {
  return (id + source.index * 7_919) % 2 ** 31;
}

function addCache(
  original: string,
  source: SheetCopy,
  workbook: XmlElement,
): { path: string; id: number } {
  const { parts, plan } = source.draft;
  const path = duplicatePart(parts, original);
  followSource(path, viewFrom(source));
  for (const each of dropRevisionIds(parts.edit(path)).descendants('pivotCacheDefinition')) {
    const old = each.number('pivotCacheId');
    each.set({ pivotCacheId: old && pivotCacheIdFor(old, source) });
  }
  const links = parts.relationships(plan.workbook.path);
  const list = workbook.child('pivotCaches');
  const entries = list?.children() ?? [];
  const entry = entries.find((each) => links.get(relationshipId(each))?.target === original);
  const id = entries.reduce((last, each) => Math.max(last, each.number('cacheId') ?? 0), 0) + 1;
  const link = links.add(`${plan.workbook.namespaces.relationships}/pivotCacheDefinition`, path);
  if (entry)
    list?.nodes.push(
      entry.clone().set({ cacheId: id, [relationshipAttribute(entry) ?? 'id']: link }),
    );
  return { path, id };
}

function sourceSheet(cache: XmlElement, { plan: { directory } }: Draft): SheetOutline | undefined {
  const source = cache.child('cacheSource', 'worksheetSource');
  if (!source || relationshipId(source)) return undefined;
  const { name = '', sheet = '' } = source.attributes;
  const [named] =
    directory.definedName(name, directory.sheetNamed(sheet))?.formula.references ?? [];
  return (
    directory.tableNamed(name)?.sheet ??
    (named && directory.sheetOf(named, undefined)) ??
    directory.sheetNamed(sheet)
  );
}

function followSource(path: string, viewer: Viewer): void {
  const { draft } = viewer;
  const outline = sourceSheet(draft.parts.xml(path), draft);
  if (!outline) return;
  const cache = draft.parts.edit(path);
  const source = cache.child('cacheSource', 'worksheetSource') as XmlElement;
  const copy = copySeenFrom(viewer, outline);
  const area = parseArea(source.get('ref'));
  const table = draft.plan.directory.tableNamed(source.get('name') ?? '');
  if (area) source.set({ ref: stringifyArea(copy.layout.place(area) ?? area) });
  if (table) source.set({ name: tableSeenFrom(viewer, table)?.name ?? table.name });
  else if (source.get('sheet') || copy.index > 0) source.set({ sheet: copy.name });
  // Even a sheet with no command of its own may show filled cells through its formulas.
  if (draft.plan.directory.sheets.some(({ texts, markers }) => texts.size + markers.size > 0))
    // With no missing items kept, the commands do not linger in its filters.
    cache.set({ refreshOnLoad: 1, missingItemsLimit: 0 });
}
