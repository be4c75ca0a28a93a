import type { Axis } from '../layout/axis.ts';
import { ignoresText, summedArgument } from './argument-roles.ts';
import type { ExaminedFormula, ExaminedReference } from './examine.ts';
import type { ReferenceUse } from './reference-uses.ts';
import type { TokenRange } from './tokens.ts';

/** A part of a formula that is written once for each copy of the rows that it names. */
export interface Repetition extends TokenRange {
  readonly axis: Axis;
  readonly joint: ReferenceUse['role'];
  /** This is the function that takes the part as an argument. */
  readonly callee?: string;
  /** How many arguments stand beside it. */
  readonly neighbours: number;
  readonly references: number[];
}

export function findRepetitions({ axis, findings }: ExaminedFormula): Repetition[] {
  const found = new Map<TokenRange | undefined, Repetition>();
  const needed = new Set<Repetition>();
  findings.forEach((finding, index) => {
    const { use, spansCopies, cellsBetween } = finding;
    if (!use || !spansCopies) return;
    const isAskew = findings.some((other) => areAskew(finding, other));
    if (use.role === 'range' && !isAskew) return;
    const joint = use.role === 'range' ? 'paired' : use.role;
    const { call, index: position = 0 } = use.argument ?? {};
    const isWholeCall = joint === 'additive' || joint === 'paired';
    const tokenRange = isWholeCall ? call : call?.args[position];
    const { start = 0, end = Infinity } = tokenRange ?? {};
    const neighbours = (call?.args.length ?? 1) - 1;
    const repetition = found.get(tokenRange) ?? {
      start,
      end,
      axis,
      joint,
      callee: call?.name,
      neighbours,
      references: [],
    };
    found.set(tokenRange, repetition);
    repetition.references.push(index);
    if (isAskew || !areHarmless(cellsBetween, use)) needed.add(repetition);
  });
  return [...needed];
}

/**
 * Tells whether two ranges are read together row by row, though a block between their rows puts
 * them out of step.
 */
function areAskew(a: ExaminedReference, b: ExaminedReference): boolean {
  const [one, other] = [a, b].map(({ use }) => {
    if (!/additive|paired|range/.test(use?.role ?? '')) return undefined;
    const call = use?.argument?.call;
    return /^X?MATCH$/.test(call?.name ?? '') ? (call?.within?.call ?? call) : call;
  });
  const isPartial = a.cellsBetween !== 'none' || b.cellsBetween !== 'none';
  return !!one && one === other && isPartial && !!b.section && a.section !== b.section;
}

/** Whether one range from the first copy to the last gives the same result as the copies one by one. */
function areHarmless(
  cellsBetween: ExaminedReference['cellsBetween'],
  { role, argument, isDirect }: ReferenceUse,
): boolean {
  if (cellsBetween === 'none') return true;
  if (!argument || !isDirect) return false;
  const { name, args } = argument.call;
  const summed = summedArgument(name, args.length);
  if (summed !== undefined) return summed !== argument.index || cellsBetween !== 'values';
  if (role === 'union' || ignoresText(name)) return cellsBetween !== 'values';
  return role === 'list' && name !== 'TEXTJOIN' && cellsBetween === 'blank';
}
