import type { CalcSheet, Results } from '../../calc/workbook.ts';
import { type Cause, cause, type Problem } from '../../problems/cause.ts';
import { stringifyFormula } from '../../xlsx/formula.ts';
import { rowsWithCells } from '../../xlsx/row-map.ts';
import type { FormulaCellPlan } from './cell-plan.ts';
import type { SheetContent } from './sheet-plan.ts';

// Excel computes these formulas when the file is edited, so each is a note and not a problem.

interface SheetWithFormulas extends CalcSheet {
  readonly placed: readonly { source: FormulaCellPlan; row: number; column: number }[];
}

const CODE = 'formula-not-computed';

const IN_PREVIEWS = {
  ja: 'Excel で編集を有効にすると計算されます。保護ビュー、メールなどのプレビュー、PDF では空欄になります。',
  en: 'Excel computes it once editing is enabled. It is blank in Protected View, in previews and in a PDF.',
};

const TOO_HEAVY = cause(
  CODE,
  {
    ja: 'この数式は計算量が多いため、一部の行に計算結果を保存していません。',
    en: 'This formula takes so much work that some of its rows have no stored result.',
  },
  IN_PREVIEWS,
);

const NOT_COMPUTED = cause(
  CODE,
  {
    ja: 'この数式、またはその参照先を計算できないため、計算結果を保存していません。',
    en: 'This formula, or one that it depends on, cannot be computed here, so it has no stored result.',
  },
  IN_PREVIEWS,
);

function usesUnknownFunctions(names: readonly string[]): Cause {
  return cause(
    CODE,
    {
      ja: `関数 ${names.join('、')} は計算できないため、この数式の計算結果は更新されません。`,
      en: `${names.join(', ')} cannot be computed here, so this formula gets no new result.`,
    },
    IN_PREVIEWS,
  );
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

/** For the template check: the formulas that call a function which is not computed. */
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
      const otherwise = results.wasTooHeavy(sheet, row, column) ? TOO_HEAVY : NOT_COMPUTED;
      causes.set(source, unknown.length > 0 ? usesUnknownFunctions(unknown) : otherwise);
    }
  }
  return [...causes]
    .sort(([, a], [, b]) => Number(a === NOT_COMPUTED) - Number(b === NOT_COMPUTED))
    .map(([cell, why]) => noteOn(cell, why));
}
