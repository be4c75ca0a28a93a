import type { Block } from '../../template/blocks.ts';
import type { Formula } from '../../xlsx/formula.ts';
import type { AreaReference, Reference } from '../../xlsx/reference.ts';
import type { SheetOutline } from '../outline/sheet-outline.ts';
import type { Reach } from './reach.ts';
import { findUse, type Use } from './reference-uses.ts';
import type { Site } from './site.ts';
import { spannedLoops, strayCells } from './spanned-loops.ts';
import { isAlone, readTokens, type Spot, type Tokens } from './tokens.ts';
import { callsIndirect, isTyped } from './typed-references.ts';

export interface Examined {
  readonly formula: Formula;
  /** None if no reference reaches a loop. */
  readonly tokens: Tokens;
  /** By reference. */
  readonly findings: readonly Finding[];
}

/** What a reference means where it stands. */
export interface Finding {
  /** The cells, for a plain name. */
  readonly reference: Reference;
  readonly spot?: Spot;
  readonly use?: Use;
  readonly reach: Reach;
  readonly rows?: Rows;
  readonly spansCopies: boolean;
  readonly strays: ReturnType<typeof strayCells>;
  /** Rows of one section are the same distance apart in every copy. */
  readonly section?: string;
}

/** The cells on one sheet that an address, a name or a table's columns stand for. */
export interface Rows {
  readonly area: AreaReference;
  readonly sheet: SheetOutline;
  /** Those of which it can take more than one copy. */
  readonly loops: readonly Block[];
}

export function examineFormula(formula: Formula, site: Site): Examined {
  const { directory } = site;
  const meant = formula.references.map((each) => directory.resolve(each, site.sheet));
  const areas = meant.map((each) => (each.kind === 'area' ? each : directory.tableData(each)));
  // OFFSET can reach a loop from any cell.
  const offsets = formula.literals.some((literal) => /OFFSET\(/i.test(literal));
  const isMoved = areas.some(
    (area) =>
      area &&
      (directory.reachesLoop(area, site.sheet) ||
        (offsets && directory.sheetOf(area, site.sheet)?.structure.moves)),
  );
  const hasTypedText = formula.literals.some(callsIndirect) || formula.references.some(isTyped);
  const { tokens, spots } =
    isMoved || hasTypedText ? readTokens(formula) : { tokens: [], spots: [] };
  const isLambda = (name: string): boolean =>
    /^(_xlfn\.)?LAMBDA\(/i.test(directory.definedName(name, site.sheet)?.definition.formula ?? '');

  const findings = meant.map((reference, index) => {
    const [spot, area] = [spots[index], areas[index]];
    const found = spot && findUse(tokens, spot, area?.shape !== 'cell', isLambda);
    const use =
      found?.role === 'whole' ? ({ ...found, role: site.whole ?? 'value' } as const) : found;
    const reach = reachOf(use, spot, tokens);
    return withCopies({ reference, spot, use, reach, rows: spot && rowsOf(area, site) });
  });
  return { formula, tokens, findings };
}

function reachOf(use: Use | undefined, spot: Spot | undefined, tokens: Tokens): Reach {
  if (use && use.role !== 'value') return use.role === 'corner' ? 'corner' : 'all';
  const isSubject =
    spot?.argument?.index === 0 &&
    isAlone(tokens, { start: spot.at, end: spot.at + 1 }, spot.argument);
  const callee = isSubject ? spot.argument?.call.name : undefined;
  return callee === 'ROW' ? 'number' : callee === 'OFFSET' ? 'anchor' : 'first';
}

function rowsOf(area: AreaReference | undefined, site: Site): Rows | undefined {
  const sheet = area && !area.lastSheet && site.directory.sheetOf(area, site.sheet);
  if (!area || !sheet) return undefined;
  return { area, sheet, loops: spannedLoops(sheet, area, sheet === site.sheet ? site : {}) };
}

function withCopies(found: Omit<Finding, 'spansCopies' | 'strays'>): Finding {
  const { reference, use, reach, rows } = found;
  const takesAll = reference.kind === 'area' && reach === 'all';
  // Each sheet of a span may have its own number of rows.
  if (takesAll && reference.lastSheet) return { ...found, spansCopies: true, strays: 'values' };
  if (!takesAll || !rows?.loops.length) return { ...found, spansCopies: false, strays: 'none' };
  const strays = strayCells(rows.sheet, reference, rows.loops);
  return {
    ...found,
    spansCopies: true,
    strays: use?.isShifted && strays !== 'none' ? 'values' : strays,
    section: rows.sheet.structure.sectionOf(reference.top),
  };
}
