import { LAST_ROW } from '../../xlsx/address.ts';
import { stringifyFormula } from '../../xlsx/formula.ts';
import type { Reference } from '../../xlsx/reference.ts';
import type { XmlElement } from '../../xlsx/xml/element.ts';
import { type Draft, isRepeated, type SheetCopy, type Viewer, viewFrom } from '../draft/draft.ts';
import { copySeenFrom } from '../draft/seen-from.ts';
import { pointsAtCells } from '../formula-plan/typed-references.ts';
import type { NamePlan } from '../outline/directory.ts';
import { rewriteFormula } from './place-formula.ts';

export interface PlacedName {
  readonly name: string;
  /** Undefined for a name of the whole workbook. */
  readonly sheet?: SheetCopy;
  readonly formula: string;
  readonly element: XmlElement;
}

/**
 * Every defined name of the output, print areas and titles among them. Each copy of a sheet gets
 * the sheet's own names, and, as when Excel copies a sheet, its own version of those of the workbook
 * that point into a copied sheet.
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
  if (formula.references.some(isRelative) || name === '_xlnm.Print_Titles') {
    const references = formula.references.map((each) => withoutGrowing(each, viewer));
    return { ...placed, formula: stringifyFormula({ ...formula, references }) };
  }
  const place = { sheet: viewer.sheet?.plan.name, cell: name };
  return { ...placed, formula: rewriteFormula(definition.formula, viewer, {}, place) ?? 'NA()' };
}

/** In a name, row 1 without a `$` is "the same row", and the sheet's last rows are "the rows above". */
function isRelative(reference: Reference): boolean {
  if (reference.kind !== 'area' || reference.shape === 'columns') return false;
  const { top, bottom, fixed } = reference;
  return !fixed.top && !fixed.bottom && (bottom === 1 || top > LAST_ROW / 2);
}

/** Rows to repeat on each page are one copy's, never a whole loop's. */
function withoutGrowing(reference: Reference, viewer: Viewer): Reference {
  const target = viewer.draft.plan.directory.sheetOf(reference, viewer.sheet?.plan);
  const copy = target && copySeenFrom(viewer, target);
  if (!copy) return reference;
  const sheet = reference.sheet && copy.name;
  if (reference.kind !== 'area' || reference.shape === 'columns' || isRelative(reference))
    return { ...reference, sheet };
  const top = copy.map.top(reference.top);
  return {
    ...reference,
    sheet,
    top,
    bottom: Math.max(top, copy.map.bottom(reference.bottom, copy.map.root, 'first')),
  };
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
