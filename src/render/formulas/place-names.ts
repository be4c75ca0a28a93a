import { LAST_COLUMN, LAST_ROW } from '../../xlsx/address.ts';
import { parseFormula, stringifyFormula } from '../../xlsx/formula.ts';
import type { AreaReference, Reference } from '../../xlsx/reference.ts';
import {
  type Draft,
  isRepeated,
  type NameOn,
  type SheetCopy,
  type Viewer,
  viewFrom,
} from '../draft/draft.ts';
import { copySeenFrom } from '../draft/seen-from.ts';
import { pointsAtCells } from '../formula-plan/typed-references.ts';
import { AXES, type Axis, turned, withSpan } from '../layout/axis.ts';
import type { NamePlan } from '../outline/directory.ts';
import { rewriteFormula } from './place-formula.ts';

export type PlacedName = NameOn<SheetCopy>;

/**
 * Places every defined name, print areas and titles among them. Each copy of a sheet gets the
 * sheet's own names. As when Excel copies a sheet, it also gets its own version of the workbook's
 * names that point into a copied sheet.
 */
export function placeNames(draft: Draft): PlacedName[] {
  const { directory } = draft.plan;
  const laterCopies = draft.sheets.filter(({ index }) => index > 0);
  return directory.names.flatMap((plan) => {
    if (plan.sheet) return draft.copiesOf(plan.sheet).map((sheet) => place(plan, viewFrom(sheet)));
    const { name } = plan.definition;
    const needsOwn =
      laterCopies.length > 0 && !name.startsWith('_xl') && pointsAtRepeatedSheet(plan, draft);
    const owners = needsOwn
      ? laterCopies.filter((sheet) => directory.definedName(name, sheet.plan) === plan)
      : [];
    return [place(plan, { draft }), ...owners.map((sheet) => place(plan, viewFrom(sheet)))];
  });
}

function place({ definition, formula }: NamePlan, viewer: Viewer): PlacedName {
  const { name, element } = definition;
  const placed = { name, sheet: viewer.sheet, element };
  if (!pointsAtCells(formula)) return { ...placed, formula: definition.formula };
  if (
    formula.references.some((each) => hasRelativeEdge(each, viewer)) ||
    name === '_xlnm.Print_Titles'
  ) {
    const references = formula.references.map((each) => withoutGrowing(each, viewer));
    return { ...placed, formula: stringifyFormula({ ...formula, references }) };
  }
  const place = { sheet: viewer.sheet?.plan.name, cell: name };
  const text = rewriteFormula(definition.formula, viewer, {}, place) ?? 'NA()';
  return { ...placed, formula: name === '_xlnm.Print_Area' ? withAddedRows(text, viewer) : text };
}

/** A print area takes in the rows that were added for the text of its last row. */
function withAddedRows(text: string, { sheet }: Viewer): string {
  const added = sheet?.layout.rows.added;
  if (!added?.rows.length) return text;
  const formula = parseFormula(text);
  const references = formula.references.map((each): Reference => {
    if (each.kind !== 'area') return each;
    const shape = each.shape === 'cell' ? 'range' : each.shape;
    return { ...each, shape, bottom: added.endOf(each.bottom) };
  });
  return stringifyFormula({ ...formula, references });
}

/** In a name, row 1 without a `$` is "the same row", and the sheet's last rows are "the rows above". */
function isRelative(reference: AreaReference, axis: Axis): boolean {
  const { top, bottom, fixed, shape } = turned(reference, axis);
  const limit = axis === 'rows' ? LAST_ROW : LAST_COLUMN;
  return shape !== 'columns' && !fixed.top && !fixed.bottom && (bottom === 1 || top > limit / 2);
}

function hasRelativeEdge(reference: Reference, { draft, sheet }: Viewer): boolean {
  if (reference.kind !== 'area') return false;
  const target = draft.plan.directory.sheetOf(reference, sheet?.plan);
  return (
    isRelative(reference, 'rows') || (!!target?.columns.moves && isRelative(reference, 'columns'))
  );
}

/**
 * Print titles and relative names point at the first copy of their rows, and never grow over a
 * whole loop.
 */
function withoutGrowing(reference: Reference, viewer: Viewer): Reference {
  const target = viewer.draft.plan.directory.sheetOf(reference, viewer.sheet?.plan);
  const copy = target && copySeenFrom(viewer, target);
  if (!copy) return reference;
  const sheet = reference.sheet && copy.name;
  if (reference.kind !== 'area') return { ...reference, sheet };
  return AXES.reduce<AreaReference>(
    (area, axis) => {
      const { top, bottom, shape } = turned(reference, axis);
      if (shape === 'columns' || isRelative(reference, axis)) return area;
      return withSpan(area, axis, copy.layout[axis].firstCopy({ top, bottom }));
    },
    { ...reference, sheet },
  );
}

export function pointsAtRepeatedSheet(
  plan: NamePlan,
  draft: Draft,
  seen = new Set<NamePlan>(),
): boolean {
  const { directory } = draft.plan;
  seen.add(plan);
  return plan.formula.references.some((reference) => {
    if (isRepeated(draft, directory.sheetOf(reference, undefined))) return true;
    if (reference.kind === 'area') return false;
    const name = reference.kind === 'name' ? reference.name : reference.table;
    const inner = directory.definedName(name, undefined);
    if (inner) return !seen.has(inner) && pointsAtRepeatedSheet(inner, draft, seen);
    return isRepeated(draft, directory.tableNamed(name)?.sheet);
  });
}
