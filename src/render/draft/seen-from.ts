import { noSuchCopy } from '../../messages/render.ts';
import { itemsIn } from '../../template/fill/groups.ts';
import { countWhile } from '../../util/binary-search.ts';
import { AXES } from '../layout/axis.ts';
import { enclosing, type Pass } from '../layout/axis-map.ts';
import type { Passes } from '../layout/layout.ts';
import type { SheetOutline } from '../outline/sheet-outline.ts';
import type { TablePlan } from '../outline/table-plan.ts';
import type { SheetCopy, TableCopy, Viewer } from './draft.ts';

/** For the copies of each `#` sheet, this tells which copy a record is on. */
const copiesByRecord = new WeakMap<readonly SheetCopy[], Map<unknown, SheetCopy>>();

/**
 * From one `#` sheet, a reference to another means the same record's copy. From any other sheet, it
 * means the first copy.
 */
export function copySeenFrom({ draft, sheet }: Viewer, target: SheetOutline): SheetCopy {
  if (sheet?.plan === target) return sheet;
  const copies = draft.copiesOf(target);
  const first = copies[0] as SheetCopy;
  if (!sheet?.plan.repeat || !target.repeat || ![sheet.plan, target].some(hasOptions))
    return copies[sheet?.index ?? 0] ?? first;
  const record = sheet.layout.rows.root.scope.item.datum.value;
  const found = byRecord(copies).get(record);
  if (record && !found)
    draft.log.add(noSuchCopy(sheet.name, target.name), { sheet: sheet.plan.name });
  return found ?? first;
}

function hasOptions({ repeat }: SheetOutline): boolean {
  return repeat?.kind === 'foreach' && repeat.options.length > 0;
}

function byRecord(copies: readonly SheetCopy[]): Map<unknown, SheetCopy> {
  const found =
    copiesByRecord.get(copies) ??
    new Map(copies.flatMap((copy) => recordsOn(copy).map((record) => [record, copy] as const)));
  copiesByRecord.set(copies, found);
  return found;
}

function recordsOn({ layout }: SheetCopy): unknown[] {
  const { scope } = layout.rows.root;
  return (scope.item.members ? itemsIn(scope) : [scope.item]).map(({ datum }) => datum.value);
}

/**
 * Finds the table's copy in the viewer's own pass, or else the first. Returns undefined if its loop
 * had no items.
 */
export function tableSeenFrom(viewer: Viewer, plan: TablePlan): TableCopy | undefined {
  const copies = copySeenFrom(viewer, plan.sheet).tables.get(plan) ?? [];
  if (copies.length < 2 || !viewer.at || viewer.sheet?.plan !== plan.sheet) return copies[0];
  const [rows, columns] = AXES.map((axis) => {
    const first = (copies[0] as TableCopy).at[axis];
    return enclosing((viewer.at as Passes)[axis], first.block) ?? first;
  }) as [Pass, Pass];
  const isBefore = ({ at }: TableCopy): boolean =>
    at.rows.start < rows.start || (at.rows === rows && at.columns.start < columns.start);
  const own = copies[countWhile(copies, isBefore)];
  return own?.at.rows === rows && own.at.columns === columns ? own : copies[0];
}

/**
 * Finds the copy at which a span of sheets such as `Jan:Dec` ends. A span never reaches into
 * another record's document.
 */
export function lastCopyBeside({ draft, document }: SheetCopy, target: SheetOutline): SheetCopy {
  const copies = draft.copiesOf(target);
  return copies[countWhile(copies, (each) => each.document <= document) - 1] as SheetCopy;
}
