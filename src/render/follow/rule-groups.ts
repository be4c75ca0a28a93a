import { once, remember } from '../../util/once.ts';
import { type Area, inShortLists, LAST_ROW } from '../../xlsx/address.ts';
import { type Formula, offsetFormula, parseFormula, stringifyFormula } from '../../xlsx/formula.ts';
import type { AreaReference, Reference } from '../../xlsx/reference.ts';
import { type SheetCopy, viewFrom } from '../draft/draft.ts';
import { type FormulaPlan, planFormula } from '../formula-plan/plan-formula.ts';
import { type FormulaSite, ownRowOf } from '../formula-plan/site.ts';
import { pointsAtCells } from '../formula-plan/typed-references.ts';
import { formulaText, placeFormula } from '../formulas/place-formula.ts';
import { AXES, type Axis, structureOf, turned, turnedArea } from '../layout/axis.ts';
import type { Span } from '../layout/axis-structure.ts';
import { areaOf, columnsOf, type Passes } from '../layout/layout.ts';
import type { SheetOutline } from '../outline/sheet-outline.ts';

/** Cells that can share one rule, and its formulas as they read in the top left one. */
export interface RuleGroup {
  readonly areas: readonly Area[];
  readonly formulas: readonly string[];
}

interface PlannedPatch {
  readonly patch: Area;
  readonly plansOf: () => readonly FormulaPlan[];
}

interface SheetInTemplate extends Pick<FormulaSite, 'directory'> {
  readonly sheet: SheetOutline;
}

/** A plan takes kilobytes, and pasting can leave a sheet with a hundred thousand rules. */
const MOST_PLANS_KEPT = 1_000;

/** Planning needs no data, so it is done once for all the files that a template makes. */
const plannedRules = new WeakMap<SheetOutline, Map<string, PlannedPatch[] | null>>();

/**
 * The formulas of a conditional format or a validation are written for its top left cell, and
 * each other cell has them as if copied. So each cell's are mapped, and cells that agree share a rule.
 */
export async function groupRule(
  sheet: SheetCopy,
  areas: readonly Area[],
  texts: readonly string[],
  whole?: FormulaSite['whole'],
): Promise<RuleGroup[]> {
  const { layout, draft } = sheet;
  const ofSheet = remember(plannedRules, sheet.plan, () => new Map());
  const plan = (): PlannedPatch[] | null => planRule(sheet, areas, texts, whole);
  const key = JSON.stringify([areas, texts, whole]);
  const isKept = ofSheet.size < MOST_PLANS_KEPT || ofSheet.has(key);
  const patches = isKept ? remember(ofSheet, key, plan) : plan();
  if (!patches) {
    const covered = areas.flatMap((area) => layout.cover(area));
    return covered.length > 0 ? [{ areas: covered, formulas: texts }] : [];
  }
  const groups = new Map<string, { areas: Area[]; formulas: Formula[]; first: Area }>();
  for (const { patch, plansOf } of patches) {
    const plans = plansOf();
    for (const { area, at } of layout.copies(patch)) {
      const placed = plans.map((plan) => pinned(placeFormula(plan, viewFrom(sheet, at)), plan, at));
      const key = placed
        .map((formula) => stringifyFormula(offsetFormula(formula, 1 - area.top, 1 - area.left)))
        .join('\0');
      const group = groups.get(key) ?? { areas: [], formulas: placed, first: area };
      groups.set(key, group);
      group.areas.push(area);
      if (draft.pacer.isDue(10)) await draft.pacer.checkpoint();
    }
  }
  return [...groups.values()].flatMap((group) =>
    inShortLists(joinNeighbours(group.areas)).map((chunk) => {
      const { top, left } = topLeft(chunk);
      const moved = group.formulas.map((formula) =>
        offsetFormula(formula, top - group.first.top, left - group.first.left),
      );
      return { areas: chunk, formulas: moved.map(formulaText) };
    }),
  );
}

/**
 * Returns null for a rule whose formulas point at no cell, since those read the same wherever it
 * goes.
 */
function planRule(
  {
    plan: sheet,
    draft: {
      plan: { directory },
    },
  }: SheetCopy,
  areas: readonly Area[],
  texts: readonly string[],
  whole: FormulaSite['whole'],
): PlannedPatch[] | null {
  const formulas = texts.map(parseFormula);
  if (!formulas.some(pointsAtCells)) return null;
  const origin = topLeft(areas);
  const patches = areas.flatMap((area) => patchesOf(area, formulas, origin, { sheet, directory }));
  return patches.map((patch) => {
    const { top: row, left: column } = patch;
    const site = { directory, sheet, row, column, whole, isRule: true };
    const plan = (formula: Formula): FormulaPlan =>
      planFormula(offsetFormula(formula, row - origin.top, column - origin.left), site);
    return { patch, plansOf: once(() => formulas.map(plan)) };
  });
}

function topLeft(areas: readonly Area[]): { top: number; left: number } {
  const least = (edge: 'top' | 'left'): number =>
    areas.reduce((min, area) => Math.min(min, area[edge]), LAST_ROW);
  return { top: least('top'), left: least('left') };
}

/** Cuts the area into parts within which the cells, and all that they refer to, move together. */
function patchesOf(
  area: Area,
  formulas: readonly Formula[],
  origin: { top: number; left: number },
  sheet: SheetInTemplate,
): Area[] {
  const across = bandsOf('columns', columnsOf(area), formulas, origin.left, sheet);
  return bandsOf('rows', area, formulas, origin.top, sheet).flatMap((rows) =>
    across.map((columns) => areaOf(rows, columns)),
  );
}

/** Cuts the area along one axis. Near a loop, each row is a part of its own. */
function bandsOf(
  axis: Axis,
  span: Span,
  formulas: readonly Formula[],
  originRow: number,
  { sheet: plan, directory }: SheetInTemplate,
): Span[] {
  const cuts = new Set([span.top]);
  const cutAround = (sheet: SheetOutline, offset: number): void => {
    for (const row of structureOf(sheet, axis).unsteadyRows())
      cuts.add(row - offset).add(row + 1 - offset);
  };
  cutAround(plan, 0);
  for (const written of formulas.flatMap(({ references }) => references)) {
    const target = directory.sheetOf(written, plan);
    if (written.kind !== 'area' || !target) continue;
    const reference = turned(written, axis);
    for (const edge of ['top', 'bottom'] as const)
      if (!reference.fixed[edge]) cutAround(target, reference[edge] - originRow);
  }
  const tops = [...cuts]
    .filter((row) => span.top <= row && row <= span.bottom)
    .sort((a, b) => a - b);
  return tops.map((top, index) => ({ top, bottom: (tops[index + 1] ?? span.bottom + 1) - 1 }));
}

/**
 * Makes all copies of a rule read alike, so that they can share it: rows of the same copy lose
 * their `$`, and rows outside every loop gain one.
 */
function pinned(placed: Formula, plan: FormulaPlan, at: Passes): Formula {
  const written = plan.formula.references;
  if (plan.repetitions.length > 0 || placed.references.length !== written.length) return placed;
  const repeating = AXES.filter((axis) => at[axis].run);
  const references = placed.references.map((reference, index): Reference => {
    const [before, target] = [written[index], plan.targets[index]];
    if (reference.kind !== 'area' || before?.kind !== 'area' || !target) return reference;
    return repeating.reduce((area, axis) => {
      const seen = turned(area, axis);
      if (seen.shape === 'columns') return area;
      const edges = fixedEdges(turned(before, axis), axis, target, plan.site);
      return turned({ ...seen, fixed: { ...seen.fixed, ...edges } }, axis);
    }, reference);
  });
  return { literals: placed.literals, references };
}

function fixedEdges(
  written: AreaReference,
  axis: Axis,
  target: SheetOutline,
  site: FormulaSite,
): Record<'top' | 'bottom', boolean> {
  const structure = structureOf(target, axis);
  const ownRow = ownRowOf(site, axis) ?? 0;
  const isFixed = (edge: 'top' | 'bottom'): boolean => {
    const row = written[edge];
    const block = structure.blockAt(row);
    if (target !== site.sheet || block === structure.root) return true;
    const isOfSameCopy =
      block === structure.blockAt(ownRow) && row !== ownRow && !structure.isDropped(row);
    return !isOfSameCopy && written.fixed[edge];
  };
  return { top: isFixed('top'), bottom: isFixed('bottom') };
}

function joinNeighbours(areas: Area[]): Area[] {
  const joined = AXES.reduce(
    (all, axis) =>
      joinDownwards(all.map((area) => turnedArea(area, axis))).map((area) =>
        turnedArea(area, axis),
      ),
    areas,
  );
  return joined.sort((a, b) => a.top - b.top || a.left - b.left);
}

function joinDownwards(areas: Area[]): Area[] {
  const joined: Area[] = [];
  for (const area of areas.sort((a, b) => a.left - b.left || a.right - b.right || a.top - b.top)) {
    const last = joined.at(-1);
    const touches =
      last?.left === area.left && last.right === area.right && last.bottom + 1 === area.top;
    if (touches) joined[joined.length - 1] = { ...last, bottom: area.bottom };
    else joined.push(area);
  }
  return joined;
}
