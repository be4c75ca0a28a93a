import { parseStructRef, stringifyStructRef } from '@borgar/fx/xlsx';
import { LAST_ROW } from '../../xlsx/address.ts';
import type {
  AreaReference,
  NameReference,
  Reference,
  TableReference,
} from '../../xlsx/reference.ts';
import type { SheetCopy, TableCopy, Viewer } from '../draft/draft.ts';
import { copySeenFrom, lastCopyBeside, tableSeenFrom } from '../draft/seen-from.ts';
import type { Reach } from '../formula-plan/reach.ts';
import type { Site } from '../formula-plan/site.ts';
import type { Span } from '../layout/axis-structure.ts';
import { labelAt, labelRow } from '../outline/labels.ts';
import type { SheetOutline } from '../outline/sheet-outline.ts';
import { mapRows } from './map-rows.ts';

/** What a reference means once its rows are gone: cells as blank as they were, and never `#REF!`. */
const BLANK_ROW: Span = { top: LAST_ROW, bottom: LAST_ROW };

export function placeReference(
  reference: Reference,
  target: SheetOutline | undefined,
  reach: Reach,
  site: Site,
  viewer: Viewer,
): Reference {
  const copy = target && copySeenFrom(viewer, target);
  if (reference.kind !== 'area') return placeNamed(reference, copy, site, viewer);
  return copy ? onCopy(reference, copy, rowsOn(copy, reference, reach, site, viewer)) : reference;
}

export function rowsOn(
  copy: SheetCopy,
  reference: AreaReference,
  reach: Reach,
  site: Site,
  viewer: Viewer,
): Span | undefined {
  const pass = copy === viewer.sheet ? viewer.pass : undefined;
  const label = reference.shape === 'cell' && labelAt(copy.plan, reference.top, reference.left);
  if (label) return labelRow(copy.map, label, pass);
  return mapRows(
    copy.map,
    reference,
    reach,
    pass ?? copy.map.root,
    pass && !site.floats ? site.row : undefined,
  );
}

export function onCopy(
  reference: AreaReference,
  copy: SheetCopy,
  rows: Span = BLANK_ROW,
): AreaReference {
  const { top, bottom } = rows;
  const { left, right, fixed, lastSheet } = reference;
  const sheet = reference.sheet === undefined ? undefined : copy.name;
  const shape = reference.shape === 'cell' && top < bottom ? 'range' : reference.shape;
  const last = lastSheet && copy.draft.plan.directory.sheetNamed(lastSheet);
  const lastName = last ? lastCopyBeside(copy, last).name : lastSheet;
  return { kind: 'area', sheet, lastSheet: lastName, shape, top, left, bottom, right, fixed };
}

function placeNamed(
  reference: NameReference | TableReference,
  copy: SheetCopy | undefined,
  site: Site,
  viewer: Viewer,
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
    return onCopy(area, copySeenFrom(viewer, plan.sheet));
  }
  if (reference.kind === 'name') return { ...reference, sheet, name: table.name };
  return {
    kind: 'table',
    sheet,
    table: table.name,
    specifier: renameColumns(reference.specifier, table),
  };
}

/** A header with a command in it gives its column a new name. */
function renameColumns(specifier: string, { plan, columns }: TableCopy): string {
  const parsed = columns === plan.columns ? undefined : parseStructRef(specifier);
  if (!parsed?.columns?.length) return specifier;
  const renamed = parsed.columns.map((name) => {
    return (
      columns[plan.columns.findIndex((each) => each.toLowerCase() === name.toLowerCase())] ?? name
    );
  });
  return stringifyStructRef({ ...parsed, columns: renamed }, { thisRow: true });
}
