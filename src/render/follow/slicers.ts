import { relationshipAttribute, relationshipId } from '../../xlsx/package/relationships.ts';
import { uniqueIdentifiers, type UniqueNames } from '../../xlsx/unique-names.ts';
import type { XmlElement } from '../../xlsx/xml/element.ts';
import { type Draft, isRepeated, type SheetCopy } from '../draft/draft.ts';
import type { PlacedName } from '../formulas/place-names.ts';
import { pivotCacheIdFor, sourceSheet } from './pivots.ts';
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
  return added;
}

/** Undefined if what the cache filters is not copied, so that the copy of the slicer can share it. */
function copyCache(
  name: string,
  sheet: SheetCopy,
  workbook: XmlElement,
  unique: UniqueNames,
): string | undefined {
  const { draft } = sheet;
  const { parts } = draft;
  const links = parts.relationships(draft.plan.workbook.path);
  const link = [...links.all('slicerCache'), ...links.all('timelineCache')].find(
    ({ target }) => parts.xml(target).get('name') === name,
  );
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

function retarget(cache: XmlElement, sheet: SheetCopy): boolean {
  const { draft } = sheet;
  const [table] = cache.descendants('tableSlicerCache');
  if (table) {
    const plan = draft.plan.directory.tables.find(({ id }) => id === table.number('tableId'));
    const own = plan && draft.copiesOf(plan.sheet)[sheet.index]?.tables.get(plan)?.[0];
    table.set({ tableId: own?.id });
    return own !== undefined;
  }
  const pivots = cache.child('pivotTables');
  let owner: SheetCopy | undefined;
  pivots?.replaceEach('pivotTable', (pivot) => {
    const first = draft.sheets.find(({ id }) => id === pivot.number('tabId'));
    const own = first && draft.copiesOf(first.plan)[sheet.index];
    owner ??= own;
    return own ? [pivot.set({ tabId: own.id })] : [];
  });
  if (owner && hasOwnPivotCache(owner)) {
    for (const each of cache.descendants()) {
      const old = each.number('pivotCacheId');
      if (old) each.set({ pivotCacheId: pivotCacheIdFor(old, sheet) });
    }
  }
  return owner !== undefined;
}

function hasOwnPivotCache({ draft, plan }: SheetCopy): boolean {
  const template = draft.plan.workbook.package;
  const caches = template
    .related(plan.sheet.tab.path, 'pivotTable')
    .flatMap((path) => template.related(path, 'pivotCacheDefinition'));
  return caches.some((path) => isRepeated(draft, sourceSheet(template.xml(path), draft)));
}
