import { CONTENT_TYPE } from '../../xlsx/package/content-types.ts';
import { removeLinkedPart } from '../../xlsx/package/duplicate.ts';
import { relationshipAttribute } from '../../xlsx/package/relationships.ts';
import type { XmlElement } from '../../xml/element.ts';
import { encodeString } from '../../xml/escape.ts';
import type { Draft, SheetCopy } from '../draft/draft.ts';
import { followPivots } from '../follow/pivots.ts';
import { followSlicers } from '../follow/slicers.ts';
import type { PlacedName } from '../formulas/place-names.ts';

const WORKBOOK_ORDER = `fileVersion fileSharing workbookPr workbookProtection bookViews sheets
  functionGroups externalReferences definedNames calcPr oleSize customWorkbookViews pivotCaches
  smartTagPr smartTagTypes webPublishing fileRecoveryPr webPublishObjects extLst`.split(/\s+/);

interface WorkbookExtras {
  readonly names: readonly PlacedName[];
  readonly hasFormulas: boolean;
  readonly problemSheet?: { readonly name: string; readonly path: string };
}

/** Writes the workbook's own part: its tabs, its names, and the request to recalculate. */
export function writeWorkbook(
  draft: Draft,
  { names, hasFormulas, problemSheet }: WorkbookExtras,
): void {
  const { parts, plan } = draft;
  const { path, namespaces } = plan.workbook;
  const root = parts.edit(path);
  const links = parts.relationships(path);

  const tabs = draft.sheets.map((sheet) => {
    const { element, kind } = sheet.plan.sheet.tab;
    const tab = element.clone();
    if (sheet.name !== sheet.plan.name) tab.set({ name: encodeString(sheet.name) });
    if (sheet.index === 0) return tab;
    return relink(tab, sheet.id, links.add(`${namespaces.relationships}/${kind}`, sheet.path));
  });
  if (problemSheet) {
    const tab = (tabs[0] as XmlElement).clone().set({ name: problemSheet.name, state: undefined });
    const id = draft.sheets.reduce((last, sheet) => Math.max(last, sheet.id), 0) + 1;
    tabs.push(
      relink(tab, id, links.add(`${namespaces.relationships}/worksheet`, problemSheet.path)),
    );
  }
  root.ensure('sheets', WORKBOOK_ORDER).nodes = tabs;
  followTabPositions(draft, root);
  followPivots(draft, root);
  writeNames(root, names.concat(followSlicers(draft, root, names), draft.addedNames.all));

  // The chain lists formula cells by address. Excel repairs a stale one, and rebuilds a missing one.
  for (const chain of links.all('calcChain')) removeLinkedPart(parts, path, chain.id);
  removeOutdatedRecords(draft, problemSheet !== undefined);
  if (hasFormulas) root.ensure('calcPr', WORKBOOK_ORDER).set({ fullCalcOnLoad: 1 });
  if (draft.sheets.some((sheet) => sheet.name !== sheet.plan.name)) forgetSheetTitles(draft);
  if (/template\.main/.test(parts.contentType(path) ?? ''))
    parts.put(path, root, CONTENT_TYPE.workbook);
}

function relink(tab: XmlElement, sheetId: number, link: string): XmlElement {
  return tab.set({ sheetId, [relationshipAttribute(tab) ?? 'id']: link });
}

function followTabPositions({ sheets }: Draft, root: XmlElement): void {
  const firstCopies = sheets.filter(({ index }) => index === 0);
  for (const view of root.child('bookViews')?.children() ?? []) {
    for (const name of ['activeTab', 'firstSheet']) {
      const sheet: SheetCopy | undefined = firstCopies[view.number(name) ?? -1];
      if (sheet) view.set({ [name]: sheet.position });
    }
  }
}

function writeNames(root: XmlElement, names: readonly PlacedName[]): void {
  const list = root.ensure('definedNames', WORKBOOK_ORDER);
  list.nodes = names.map(({ name, sheet, formula, element }) => {
    return list.create(
      'definedName',
      { ...element.attributes, name, localSheetId: sheet?.position },
      [formula],
    );
  });
  if (names.length === 0) root.remove(list);
}

/** A signature vouches for the template, and a shared workbook's change log names its cells and sheets. */
function removeOutdatedRecords({ parts, plan, sheets }: Draft, hasProblemSheet: boolean): void {
  const remove = (from: string, kind: string): void => {
    for (const link of parts.relationships(from).all(kind)) removeLinkedPart(parts, from, link.id);
  };
  remove('', 'origin');
  const isRearranged = sheets.some((sheet) => sheet.layout.moves || sheet.name !== sheet.plan.name);
  if (!isRearranged && !hasProblemSheet) return;
  for (const kind of ['revisionHeaders', 'usernames']) remove(plan.workbook.path, kind);
}

/** The file's properties list the template's sheet names. The list is optional. */
function forgetSheetTitles({ parts }: Draft): void {
  for (const path of [
    ...parts.related('', 'extended-properties'),
    ...parts.related('', 'extendedProperties'),
  ]) {
    for (const name of ['HeadingPairs', 'TitlesOfParts'])
      parts.edit(path).replaceEach(name, () => []);
  }
}
