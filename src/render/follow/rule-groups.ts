import { type Area, inShortLists, LAST_ROW } from '../../xlsx/address.ts';
import { type Formula, offsetFormula, parseFormula, stringifyFormula } from '../../xlsx/formula.ts';
import type { Reference } from '../../xlsx/reference.ts';
import { type SheetCopy, viewFrom } from '../draft/draft.ts';
import { planFormula } from '../formula-plan/plan-formula.ts';
import type { Site } from '../formula-plan/site.ts';
import { pointsAtCells } from '../formula-plan/typed-references.ts';
import { formulaText, placeFormula } from '../formulas/place-formula.ts';
import type { Span } from '../layout/axis-structure.ts';
import { coverAreas } from '../layout/cover.ts';
import type { SheetOutline } from '../outline/sheet-outline.ts';

/** Cells that can share one rule, and its formulas as they read in the top left one. */
export interface RuleGroup {
  readonly areas: readonly Area[];
  readonly formulas: readonly string[];
}

/**
 * The formulas of a conditional format or a validation are written for its top left cell, and
 * each other cell has them as if copied. So each row's are mapped, and rows that agree share a rule.
 */
export async function groupRule(
  sheet: SheetCopy,
  areas: readonly Area[],
  texts: readonly string[],
  whole?: Site['whole'],
): Promise<RuleGroup[]> {
  const { map, draft } = sheet;
  const formulas = texts.map(parseFormula);
  if (!formulas.some(pointsAtCells)) {
    const covered = coverAreas(map, areas);
    return covered.length > 0 ? [{ areas: covered, formulas: texts }] : [];
  }
  const origin = topLeft(areas);
  const groups = new Map<string, { areas: Area[]; formulas: Formula[]; row: number }>();
  for (const area of areas) {
    for (const band of bandsOf(area, formulas, origin.top, sheet)) {
      const site = {
        directory: draft.plan.directory,
        sheet: sheet.plan,
        row: band.top,
        whole,
        isRule: true,
      };
      const plans = formulas.map((formula) =>
        planFormula(offsetFormula(formula, band.top - origin.top, 0), site),
      );
      for (const { top, bottom, pass } of map.copies(band)) {
        const placed = plans.map((plan) => {
          const formula = placeFormula(plan, viewFrom(sheet, pass));
          const hasSameReferences =
            plan.repetitions.length === 0 &&
            formula.references.length === plan.formula.references.length;
          return pass.run && hasSameReferences
            ? pin(formula, plan.formula, plan.targets, site)
            : formula;
        });
        const key = placed
          .map((formula) => stringifyFormula(offsetFormula(formula, 1 - top, 0)))
          .join('\0');
        const group = groups.get(key) ?? { areas: [], formulas: placed, row: top };
        groups.set(key, group);
        group.areas.push({ ...area, top, bottom });
        if (draft.pace.isDue(10)) await draft.pace.rest();
      }
    }
  }
  return [...groups.values()].flatMap((group) =>
    inShortLists(joinNeighbours(group.areas)).map((chunk) => {
      const { top, left } = topLeft(chunk);
      const moved = group.formulas.map((formula) =>
        offsetFormula(formula, top - group.row, left - origin.left),
      );
      return { areas: chunk, formulas: moved.map(formulaText) };
    }),
  );
}

function topLeft(areas: readonly Area[]): { top: number; left: number } {
  const least = (edge: 'top' | 'left'): number =>
    areas.reduce((min, area) => Math.min(min, area[edge]), LAST_ROW);
  return { top: least('top'), left: least('left') };
}

/** Stretches of rows that move alike, as does all that they refer to. Near a loop, each row is its own. */
function bandsOf(
  area: Area,
  formulas: readonly Formula[],
  originRow: number,
  { plan, draft }: SheetCopy,
): Span[] {
  const cuts = new Set([area.top]);
  const cutAround = ({ structure }: SheetOutline, offset: number): void => {
    for (const row of structure.unsteadyRows()) cuts.add(row - offset).add(row + 1 - offset);
  };
  cutAround(plan, 0);
  for (const reference of formulas.flatMap(({ references }) => references)) {
    const target = draft.plan.directory.sheetOf(reference, plan);
    if (reference.kind !== 'area' || !target) continue;
    for (const edge of ['top', 'bottom'] as const)
      if (!reference.fixed[edge]) cutAround(target, reference[edge] - originRow);
  }
  const tops = [...cuts]
    .filter((row) => area.top <= row && row <= area.bottom)
    .sort((a, b) => a - b);
  return tops.map((top, index) => ({ top, bottom: (tops[index + 1] ?? area.bottom + 1) - 1 }));
}

/** So that all copies agree: rows of the same copy lose their `$`, and rows outside every loop gain one. */
function pin(
  placed: Formula,
  written: Formula,
  targets: readonly (SheetOutline | undefined)[],
  { sheet, row = 0 }: Site,
): Formula {
  const references = placed.references.map((reference, index): Reference => {
    const [before, target] = [written.references[index], targets[index]];
    if (
      reference.kind !== 'area' ||
      before?.kind !== 'area' ||
      !target ||
      reference.shape === 'columns'
    )
      return reference;
    const isFixed = (edge: 'top' | 'bottom'): boolean => {
      const block = target.structure.blockAt(before[edge]);
      if (target !== sheet || block === target.structure.root) return true;
      return block === target.structure.blockAt(row) &&
        before[edge] !== row &&
        !target.structure.isDropped(before[edge])
        ? false
        : before.fixed[edge];
    };
    return {
      ...reference,
      fixed: { ...reference.fixed, top: isFixed('top'), bottom: isFixed('bottom') },
    };
  });
  return { literals: placed.literals, references };
}

function joinNeighbours(areas: Area[]): Area[] {
  const joined: Area[] = [];
  for (const area of areas.sort((a, b) => a.left - b.left || a.right - b.right || a.top - b.top)) {
    const last = joined.at(-1);
    const touches =
      last?.left === area.left && last.right === area.right && last.bottom + 1 === area.top;
    if (touches) joined[joined.length - 1] = { ...last, bottom: area.bottom };
    else joined.push(area);
  }
  return joined.sort((a, b) => a.top - b.top || a.left - b.left);
}
