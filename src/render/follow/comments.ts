import { type Area, cellAddress, parseArea } from '../../xlsx/address.ts';
import { removeLinkedPart } from '../../xlsx/package/duplicate.ts';
import type { XmlElement } from '../../xml/element.ts';
import type { SheetCopy } from '../draft/draft.ts';
import { scopeAt } from '../layout/bands.ts';
import type { AreaCopy } from '../layout/layout.ts';
import { headingAt, labelAt } from '../outline/labels.ts';
import { guidFor } from './shape-ids.ts';

/** Notes and threaded comments stay on their cells, and on every copy of them. */
export async function followComments(sheet: SheetCopy): Promise<void> {
  const { parts } = sheet.draft;
  if (!sheet.layout.moves && sheet.index === 0) return;
  for (const path of parts.related(sheet.path, 'threadedComment')) {
    await repeatEach(sheet, parts.edit(path), 'threadedComment', (comment, vary) => {
      comment.set({ id: vary(comment.get('id')), parentId: vary(comment.get('parentId')) });
      for (const mention of comment.descendants('mention'))
        mention.set({ mentionId: vary(mention.get('mentionId')) });
    });
    removeIfEmptied(sheet, path, 'threadedComment');
  }
  for (const path of parts.related(sheet.path, 'comments')) {
    const root = parts.edit(path);
    const authors = root.child('authors');
    const names = authors?.children().map(({ text }) => text) ?? [];
    await repeatEach(sheet, root.child('commentList'), 'comment', (comment, vary) => {
      const uid = Object.keys(comment.attributes).find((name) => name.endsWith(':uid'));
      if (uid) comment.set({ [uid]: vary(comment.get(uid)) });
      // The note that stands in for a thread names it as its author: `tc={GUID}`.
      const author = names[comment.number('authorId') ?? -1];
      const thread = author?.startsWith('tc=') ? vary(author) : author;
      if (thread === undefined || thread === author) return;
      authors?.append('author', {}, [thread]);
      comment.set({ authorId: names.push(thread) - 1 });
    });
    removeIfEmptied(sheet, path, 'comment');
  }
}

/** A note on a label or a heading shows once for each copy of that merge, and none in an empty slot. */
export function copiesOfCell({ layout, plan }: SheetCopy, cell: Area): AreaCopy[] {
  return layout
    .copies(labelAt(plan, cell.top, cell.left) ?? headingAt(plan, cell.top, cell.left) ?? cell)
    .filter(({ at }) => scopeAt(at.rows, cell.left));
}

function removeIfEmptied(
  { draft: { parts }, path: from }: SheetCopy,
  path: string,
  name: string,
): void {
  if (parts.xml(path).descendants(name).length > 0) return;
  const link = parts
    .relationships(from)
    .all()
    .find(({ target }) => target === path);
  removeLinkedPart(parts, from, link?.id);
}

type Identify = (copy: XmlElement, vary: (guid: string | undefined) => string | undefined) => void;

async function repeatEach(
  sheet: SheetCopy,
  list: XmlElement | undefined,
  name: string,
  identify: Identify,
): Promise<void> {
  const copies = new Map<XmlElement, XmlElement[]>();
  for (const comment of list?.children(name) ?? []) {
    const cell = parseArea(comment.get('ref'));
    if (!cell) continue;
    const own = await sheet.draft.pacer.map(copiesOfCell(sheet, cell), ({ area }, index) => {
      const copy = comment.clone().set({ ref: cellAddress(area.top, area.left) });
      identify(copy, (guid) => guid && guidFor(guid, sheet.index, index));
      return copy;
    });
    copies.set(comment, own);
  }
  if (!list) return;
  // They are sorted as Excel writes them: row by row, and each thread with its replies.
  const placed = [...copies.values()].flat().map((comment) => {
    const { top = 0, left = 0 } = parseArea(comment.get('ref')) ?? {};
    return { comment, top, left };
  });
  const others = list.children().filter((each) => !copies.has(each));
  list.nodes = placed
    .sort((a, b) => a.top - b.top || a.left - b.left)
    .map(({ comment }) => comment)
    .concat(others);
}
