import type { Formula } from '../../xlsx/formula.ts';
import type { AreaReference, Reference } from '../../xlsx/reference.ts';
import { AXES, type Axis, structureOf, turned } from '../layout/axis.ts';
import { findUse, type Reach, type ReferenceUse } from './reference-uses.ts';
import type { FormulaSite } from './site.ts';
import { cellsBetweenCopies, type ReferencedRows, spannedLoops } from './spanned-loops.ts';
import { isAlone, readTokens, type ReferenceToken, type Tokens } from './tokens.ts';
import { callsIndirect, isTyped } from './typed-references.ts';

/** A formula as one axis sees it. For the columns, every area and call in it is turned on its side. */
export interface ExaminedFormula {
  readonly axis: Axis;
  readonly formula: Formula;
  /** This is empty if no reference reaches a loop. */
  readonly tokens: Tokens;
  /** There is one for each of the formula's references. */
  readonly findings: readonly ExaminedReference[];
}

/** What a reference means where it stands. */
export interface ExaminedReference {
  /** A plain name is replaced by its cells. This reference is never turned on its side. */
  readonly reference: Reference;
  readonly referenceToken?: ReferenceToken;
  readonly use?: ReferenceUse;
  readonly reach: Reach;
  readonly rows?: ReferencedRows;
  readonly spansCopies: boolean;
  readonly cellsBetween: ReturnType<typeof cellsBetweenCopies>;
  /** Rows of one section are the same distance apart in every copy. */
  readonly section?: string;
}

/** Examines the formula for the rows, and for the columns too if any sheet repeats columns. */
export function examineFormula(formula: Formula, site: FormulaSite): ExaminedFormula[] {
  const axes: readonly Axis[] = site.directory.hasColumnLoops ? AXES : ['rows'];
  return axes.map((axis) => examineAlong(axis, formula, site));
}

function examineAlong(axis: Axis, formula: Formula, site: FormulaSite): ExaminedFormula {
  const { directory } = site;
  const meant = formula.references.map((each) => directory.resolve(each, site.sheet));
  const areas = meant.map((each) => (each.kind === 'area' ? each : directory.tableData(each)));
  // OFFSET can reach a loop from any cell.
  const offsets = formula.literals.some((literal) => /OFFSET\(/i.test(literal));
  const isMoved = areas.some((area) => {
    const sheet = area && offsets ? directory.sheetOf(area, site.sheet) : undefined;
    return (
      (area && directory.reachesLoop(area, site.sheet, axis)) ||
      (sheet && structureOf(sheet, axis).moves)
    );
  });
  const hasTypedText = formula.literals.some(callsIndirect) || formula.references.some(isTyped);
  const { tokens, referenceTokens } =
    isMoved || hasTypedText ? readTokens(formula, axis) : { tokens: [], referenceTokens: [] };
  const isLambda = (name: string): boolean =>
    /^(_xlfn\.)?LAMBDA\(/i.test(directory.definedName(name, site.sheet)?.definition.formula ?? '');

  const findings = meant.map((reference, index) => {
    const [referenceToken, area] = [referenceTokens[index], areas[index]];
    const found =
      referenceToken && findUse(tokens, referenceToken, area?.shape !== 'cell', isLambda);
    const use =
      found?.role === 'whole' ? ({ ...found, role: site.whole ?? 'value' } as const) : found;
    const reach = reachOf(use, referenceToken, tokens);
    return withCopies(
      { reference, referenceToken, use, reach, rows: referenceToken && rowsOf(area, axis, site) },
      site,
    );
  });
  return { axis, formula, tokens, findings };
}

function reachOf(
  use: ReferenceUse | undefined,
  referenceToken: ReferenceToken | undefined,
  tokens: Tokens,
): Reach {
  if (use && use.role !== 'value') return use.role === 'corner' ? 'corner' : 'all';
  const isSubject =
    referenceToken?.argument?.index === 0 &&
    isAlone(
      tokens,
      { start: referenceToken.at, end: referenceToken.at + 1 },
      referenceToken.argument,
    );
  const callee = isSubject ? referenceToken.argument?.call.name : undefined;
  return callee === 'ROW' ? 'number' : callee === 'OFFSET' ? 'anchor' : 'first';
}

function rowsOf(
  area: AreaReference | undefined,
  axis: Axis,
  site: FormulaSite,
): ReferencedRows | undefined {
  const sheet = area && !area.lastSheet && site.directory.sheetOf(area, site.sheet);
  if (!area || !sheet) return undefined;
  const loops = spannedLoops(sheet, area, axis, site);
  return { area: turned(area, axis), sheet, axis, structure: structureOf(sheet, axis), loops };
}

function withCopies(
  found: Omit<ExaminedReference, 'spansCopies' | 'cellsBetween'>,
  site: FormulaSite,
): ExaminedReference {
  const { reference, use, reach, rows } = found;
  const takesAll = reference.kind === 'area' && reach === 'all';
  // Each sheet of a span may have its own number of rows.
  if (takesAll && reference.lastSheet)
    return { ...found, spansCopies: true, cellsBetween: 'values' };
  if (!takesAll || !rows?.loops.length)
    return { ...found, spansCopies: false, cellsBetween: 'none' };
  const cellsBetween = cellsBetweenCopies(rows, site);
  return {
    ...found,
    spansCopies: true,
    cellsBetween: use?.isShifted && cellsBetween !== 'none' ? 'values' : cellsBetween,
    section: rows.structure.sectionOf(rows.area.top),
  };
}
