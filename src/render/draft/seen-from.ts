import { countWhile } from '../layout/axis-structure.ts';
import type { SheetOutline } from '../outline/sheet-outline.ts';
import type { TablePlan } from '../outline/table-plan.ts';
import type { SheetCopy, TableCopy, Viewer } from './draft.ts';

/** Between `#` sheets, the same record's copy. From any other sheet, the first. */
export function copySeenFrom({ draft, sheet }: Viewer, target: SheetOutline): SheetCopy {
  if (sheet?.plan === target) return sheet;
  const copies = draft.copiesOf(target);
  return (copies[sheet?.index ?? 0] ?? copies[0]) as SheetCopy;
}

/** The copy in the viewer's own pass, else the first. Undefined if its loop had no items. */
export function tableSeenFrom(viewer: Viewer, plan: TablePlan): TableCopy | undefined {
  const copies = copySeenFrom(viewer, plan.sheet).tables.get(plan) ?? [];
  for (let pass = viewer.pass; pass && copies.length > 1; pass = pass.run?.parent) {
    const { start } = pass;
    const own = copies[countWhile(copies, (table) => table.pass.start < start)];
    if (own?.pass === pass) return own;
  }
  return copies[0];
}

/** Where a span of sheets such as `Jan:Dec` ends: it never reaches into another record's document. */
export function lastCopyBeside({ draft, document }: SheetCopy, target: SheetOutline): SheetCopy {
  const copies = draft.copiesOf(target);
  return copies[countWhile(copies, (each) => each.document <= document) - 1] as SheetCopy;
}
