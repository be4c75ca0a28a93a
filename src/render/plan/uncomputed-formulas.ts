import type { CalcSheet, Results } from '../../calc/workbook.ts';
import {
  formulaNotComputed,
  formulaTooHeavy,
  usesUnknownFunctions,
} from '../../messages/render.ts';
import type { Cause, Problem } from '../../problems/cause.ts';
import { stringifyFormula } from '../../xlsx/formula.ts';
import { rowsWithCells } from '../../xlsx/row-map.ts';
import type { FormulaCellPlan } from './cell-plan.ts';
import type { SheetContent } from './sheet-plan.ts';

// Excel computes these formulas when the file is edited, so each is a note and not a problem.

interface SheetWithFormulas extends CalcSheet {
  readonly placed: readonly { source: FormulaCellPlan; row: number; column: number }[];
}

function noteOn({ place, plan }: FormulaCellPlan, why: Cause): Problem {
  return { ...why, ...place, written: `=${stringifyFormula(plan.formula)}` };
}

/** Tells which functions of a formula the calculator lacks. A defined name may be a LAMBDA. */
async function unknownFunctionFinder(
  names: readonly { readonly name: string }[],
): Promise<(cell: FormulaCellPlan) => string[]> {
  const calculator = await import(/* webpackMode: "eager" */ '../../calc/calculate.ts');
  const defined = new Set(names.map(({ name }) => name.toUpperCase()));
  return ({ plan }) =>
    calculator.unknownFunctionsIn(plan.formula).filter((name) => !defined.has(name));
}

/** Notes the formulas that call a function which the calculator lacks, for the template check. */
export async function notesOnUnknownFunctions(
  contents: Iterable<SheetContent>,
  names: readonly { readonly name: string }[],
): Promise<Problem[]> {
  const formulas = [...contents].flatMap(({ rows }) =>
    rowsWithCells(rows).flatMap(({ cells }) => cells.filter((cell) => cell.kind === 'formula')),
  );
  if (formulas.length === 0) return [];
  const unknownIn = await unknownFunctionFinder(names);
  return formulas.flatMap((cell) => {
    const unknown = unknownIn(cell);
    return unknown.length > 0 ? [noteOn(cell, usesUnknownFunctions(unknown))] : [];
  });
}

/** One note for each template cell that has a copy without a result. Root causes come first. */
export async function notesOnMissingResults(
  sheets: readonly SheetWithFormulas[],
  results: Results,
  names: readonly { readonly name: string }[],
): Promise<Problem[]> {
  const unknownIn = await unknownFunctionFinder(names);
  const causes = new Map<FormulaCellPlan, Cause>();
  for (const sheet of sheets) {
    for (const { source, row, column } of sheet.placed) {
      if (causes.has(source) || results.valueAt(sheet, row, column) !== undefined) continue;
      const unknown = unknownIn(source);
      const otherwise = results.wasTooHeavy(sheet, row, column)
        ? formulaTooHeavy
        : formulaNotComputed;
      causes.set(source, unknown.length > 0 ? usesUnknownFunctions(unknown) : otherwise);
    }
  }
  return [...causes]
    .sort(([, a], [, b]) => Number(a === formulaNotComputed) - Number(b === formulaNotComputed))
    .map(([cell, why]) => noteOn(cell, why));
}
