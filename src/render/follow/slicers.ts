import {
  type Relationship,
  relationshipAttribute,
  relationshipId,
} from '../../xlsx/package/relationships.ts';
import { uniqueIdentifiers, type UniqueNames } from '../../xlsx/unique-names.ts';
import type { XmlElement } from '../../xml/element.ts';
import { type Draft, isRepeated, type SheetCopy, viewFrom } from '../draft/draft.ts';
import { copySeenFrom } from '../draft/seen-from.ts';
import type { PlacedName } from '../formulas/place-names.ts';
import { laterSource, pivotCacheIdFor } from './pivots.ts';
import { dropRevisionIds } from './shape-ids.ts';

/**
 * Slicers and timelines on a copied sheet get names of their own, and caches that filter that
 * copy's table or pivot. Returns the defined names that Excel keeps for the new caches.
 */
export function followSlicers(
  draft: Draft,
  workbook: XmlElement,
  names: readonly PlacedName[],
): PlacedName[] {
  const { parts } = draft;
  const pathsOf = ({ path }: SheetCopy): string[] => [
    ...parts.related(path, 'slicer'),
    ...parts.related(path, 'timeline'),
  ];
  const taken = draft.sheets.flatMap(pathsOf).flatMap((path) => parts.xml(path).children());
  const unique = uniqueIdentifiers([
    ...taken.map((each) => each.get('name') ?? ''),
    ...names.map(({ name }) => name),
  ]);
  const added: PlacedName[] = [];
  for (const sheet of draft.sheets.filter(({ index }) => index > 0)) {
    const drawn = parts
      .related(sheet.path, 'drawing')
      .flatMap((path) => parts.edit(path).descendants());
    for (const slicer of pathsOf(sheet).flatMap((path) =>
      dropRevisionIds(parts.edit(path)).children(),
    )) {
      const { name: oldName = '', cache: oldCache = '' } = slicer.attributes;
      const name = unique.claim(oldName);
      for (const each of drawn) {
        if (/^(slicer|timeslicer|cNvPr)$/.test(each.localName) && each.get('name') === oldName)
          each.set({ name });
      }
      const cache = copyCache(oldCache, sheet, workbook, unique);
      slicer.set({ name, cache: cache ?? oldCache });
      const defined = names.find((each) => each.name === oldCache);
      if (cache && defined) added.push({ ...defined, name: cache });
    }
  }
  // A first copy keeps the template's caches, though its record may be on a later copy of their sheet.
  const retargeted = new Set<string>();
  for (const sheet of draft.sheets.filter(({ index, plan }) => index === 0 && plan.repeat)) {
    for (const slicer of pathsOf(sheet).flatMap((path) => parts.xml(path).children())) {
      const path = cacheLink(slicer.get('cache') ?? '', draft)?.target;
      if (!path || retargeted.has(path)) continue;
      retargeted.add(path);
      const cache = parts.xml(path).clone();
      if (retarget(cache, sheet)) parts.put(path, cache);
    }
  }
  return added;
}

function cacheLink(name: string, { parts, plan }: Draft): Relationship | undefined {
  const links = parts.relationships(plan.workbook.path);
  return [...links.all('slicerCache'), ...links.all('timelineCache')].find(
    ({ target }) => parts.xml(target).get('name') === name,
  );
}

/**
 * Returns undefined if what the cache filters is not copied, so that the copy of the slicer can
 * share the cache.
 */
function copyCache(
  name: string,
  sheet: SheetCopy,
  workbook: XmlElement,
  unique: UniqueNames,
): string | undefined {
  const { draft } = sheet;
  const { parts } = draft;
  const links = parts.relationships(draft.plan.workbook.path);
  const link = cacheLink(name, draft);
  if (!link) return undefined;
  const cache = dropRevisionIds(parts.xml(link.target).clone());
  if (!retarget(cache, sheet)) return undefined;

  const path = parts.copy(link.target);
  parts.put(path, cache.set({ name: unique.claim(name) }));
  const id = links.add(link.type, path);
  for (const list of workbook.child('extLst')?.descendants() ?? []) {
    const entry = list.children().find((each) => relationshipId(each) === link.id);
    if (entry) list.nodes.push(entry.clone().set({ [relationshipAttribute(entry) ?? 'id']: id }));
  }
  return cache.get('name');
}

/**
 * Points a slicer's cache at the sheet's own table or pivot. Returns false if nothing that it
 * filters is copied.
 */
function retarget(cache: XmlElement, sheet: SheetCopy): boolean {
  const { draft } = sheet;
  const [table] = cache.descendants('tableSlicerCache');
  if (table) {
    const plan = draft.plan.directory.tables.find(({ id }) => id === table.number('tableId'));
    if (!plan || !isRepeated(draft, plan.sheet)) return false;
    const own = copySeenFrom(viewFrom(sheet), plan.sheet).tables.get(plan)?.[0];
    table.set({ tableId: own?.id });
    return own !== undefined;
  }
  const pivots = cache.child('pivotTables');
  let owner: SheetCopy | undefined;
  pivots?.replaceEach('pivotTable', (pivot) => {
    const first = draft.sheets.find(({ id }) => id === pivot.number('tabId'));
    if (!first || !isRepeated(draft, first.plan)) return sheet.index === 0 ? [pivot] : [];
    const own = copySeenFrom(viewFrom(sheet), first.plan);
    owner ??= own;
    return [pivot.set({ tabId: own.id })];
  });
  const source = owner && pivotSource(owner);
  if (source) {
    for (const each of cache.descendants()) {
      const old = each.number('pivotCacheId');
      if (old) each.set({ pivotCacheId: pivotCacheIdFor(old, source) });
    }
  }
  return owner !== undefined;
}

/** Finds the sheet that this sheet's pivots read, if they have a cache of their own for it. */
function pivotSource(sheet: SheetCopy): SheetCopy | undefined {
  const template = sheet.draft.plan.workbook.package;
  return template
    .related(sheet.plan.sheet.tab.path, 'pivotTable')
    .flatMap((path) => template.related(path, 'pivotCacheDefinition'))
    .map((path) => laterSource(template.xml(path), sheet))
    .find(Boolean);
}
