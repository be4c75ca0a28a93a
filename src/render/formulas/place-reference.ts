import { parseStructRef, stringifyStructRef } from '@borgar/fx/xlsx';
import type {
  AreaReference,
  NameReference,
  Reference,
  TableReference,
} from '../../xlsx/reference.ts';
import type { SheetCopy, TableCopy, Viewer } from '../draft/draft.ts';
import { copySeenFrom, lastCopyBeside, tableSeenFrom } from '../draft/seen-from.ts';
import type { Reach, Reaches } from '../formula-plan/reference-uses.ts';
import { type FormulaSite, ownRowOf } from '../formula-plan/site.ts';
import { type Axis, turned, turnedArea } from '../layout/axis.ts';
import type { Span } from '../layout/axis-structure.ts';
import { columnsOf } from '../layout/layout.ts';
import { headingAt, labelAt, labelRow } from '../outline/labels.ts';
import type { SheetOutline } from '../outline/sheet-outline.ts';
import { mapRows, passRound } from './map-rows.ts';

/** Where a formula is written, and which copy of it this is. */
interface FormulaCopy {
  readonly site: FormulaSite;
  readonly viewer: Viewer;
}

export function placeReference(
  reference: Reference,
  target: SheetOutline | undefined,
  reaches: Reaches,
  from: FormulaCopy,
): Reference {
  const copy = target && copySeenFrom(from.viewer, target);
  if (reference.kind !== 'area') return placeNamed(reference, copy, from);
  return copy ? placeArea(reference, copy, reaches, from) : reference;
}

export function placeArea(
  reference: AreaReference,
  copy: SheetCopy,
  reaches: Reaches,
  from: FormulaCopy,
): AreaReference {
  const rows = spanOn(copy, reference, 'rows', reaches.rows, from) ?? blankSpan(copy, 'rows');
  const columns = copy.plan.columns.moves
    ? (spanOn(copy, reference, 'columns', reaches.columns, from) ?? blankSpan(copy, 'columns'))
    : columnsOf(reference);
  return onCopy(reference, copy, rows, columns);
}

/**
 * A reference whose rows are gone points at the sheet's last row, which is blank, so that it never
 * becomes `#REF!`.
 */
export function blankSpan({ layout }: SheetCopy, axis: Axis): Span {
  const { limit } = layout[axis].structure;
  return { top: limit, bottom: limit };
}

/** Finds the output rows, or columns, of a reference. Returns undefined if they are gone. */
export function spanOn(
  copy: SheetCopy,
  reference: AreaReference,
  axis: Axis,
  reach: Reach,
  { site, viewer }: FormulaCopy,
): Span | undefined {
  const map = copy.layout[axis];
  const pass = copy === viewer.sheet ? viewer.at?.[axis] : undefined;
  const label =
    reference.shape === 'cell' &&
    (axis === 'rows' ? labelAt : headingAt)(copy.plan, reference.top, reference.left);
  if (label) return labelRow(map, { ...turnedArea(label, axis), owner: label.owner }, pass);
  const ownRow = pass && !site.floats ? ownRowOf(site, axis) : undefined;
  return mapRows(map, turned(reference, axis), reach, pass ?? map.root, ownRow);
}

export function onCopy(
  reference: AreaReference,
  copy: SheetCopy,
  { top, bottom }: Span,
  { top: left, bottom: right }: Span,
): AreaReference {
  const { fixed, lastSheet } = reference;
  const sheet = reference.sheet === undefined ? undefined : copy.name;
  const hasGrown = reference.shape === 'cell' && (top < bottom || left < right);
  const shape = hasGrown ? 'range' : reference.shape;
  const last = lastSheet && copy.draft.plan.directory.sheetNamed(lastSheet);
  const lastName = last ? lastCopyBeside(copy, last).name : lastSheet;
  return { kind: 'area', sheet, lastSheet: lastName, shape, top, left, bottom, right, fixed };
}

function placeNamed(
  reference: NameReference | TableReference,
  copy: SheetCopy | undefined,
  { site, viewer }: FormulaCopy,
): Reference {
  const sheet = reference.sheet === undefined ? undefined : (copy?.name ?? reference.sheet);
  const plan = site.directory.tableNamed(
    reference.kind === 'name' ? reference.name : reference.table,
  );
  if (!plan) return { ...reference, sheet };
  const table = tableSeenFrom(viewer, plan);
  if (!table) {
    const fixed = { top: true, left: true, bottom: true, right: true };
    const area = { ...plan.area, kind: 'area', sheet: '', shape: 'range', fixed } as const;
    const home = copySeenFrom(viewer, plan.sheet);
    return onCopy(area, home, blankSpan(home, 'rows'), columnsOf(area));
  }
  if (reference.kind === 'name') return { ...reference, sheet, name: table.name };
  return {
    kind: 'table',
    sheet,
    table: table.name,
    specifier: renameColumns(reference.specifier, table, viewer),
  };
}

/** A header with a command in it gives its column a new name, and so does each copy of a column. */
function renameColumns(specifier: string, table: TableCopy, viewer: Viewer): string {
  const { plan, area, columns } = table;
  const parsed = columns === plan.columns ? undefined : parseStructRef(specifier);
  if (!parsed?.columns?.length) return specifier;
  const sheet = copySeenFrom(viewer, plan.sheet);
  const map = sheet.layout.columns;
  const from = (sheet === viewer.sheet && viewer.at?.columns) || table.at.columns;
  const renamed = parsed.columns.map((name) => {
    const index = plan.columns.findIndex((each) => each.toLowerCase() === name.toLowerCase());
    const column = plan.area.left + index;
    return (index >= 0 && columns[map.top(column, passRound(from, column)) - area.left]) || name;
  });
  return stringifyStructRef({ ...parsed, columns: renamed }, { thisRow: true });
}
