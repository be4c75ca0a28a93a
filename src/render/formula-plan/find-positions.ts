import type { Formula } from '../../xlsx/formula.ts';
import type { AreaReference, Reference } from '../../xlsx/reference.ts';
import { turned } from '../layout/axis.ts';
import { holdsRow } from '../layout/axis-structure.ts';
import type { SheetOutline } from '../outline/sheet-outline.ts';
import type { ExaminedFormula, ExaminedReference } from './examine.ts';
import { bindingOf } from './inline-variables.ts';
import { handsOnRows } from './reference-uses.ts';
import { type FormulaSite, ownRowOf } from './site.ts';
import { cellsBetweenCopies, type ReferencedRows } from './spanned-loops.ts';
import {
  type Argument,
  type Call,
  isCorner,
  numberAt,
  outwards,
  readTokens,
  type TokenRange,
  wordsOf,
} from './tokens.ts';

/**
 * An argument that counts rows, or in which they are counted.
 * - `item`: INDEX's, which counts only the rows that its range names.
 * - `step`: OFFSET's fixed number of rows from one cell, which passes over hidden rows.
 * - `result`: HLOOKUP's fixed number of a row that lies below a loop.
 * - `extreme`: a range that is searched for its greatest or least number, which another row may hold too.
 * - `unsound`: one that would take in other rows, if the loop makes several copies.
 */
export interface RowCountArgument {
  readonly kind: 'item' | 'step' | 'result' | 'extreme' | 'unsound';
  readonly tokenRange: TokenRange;
  /** These are the rows that it counts in, or counts from. */
  readonly rows: ReferencedRows;
  /** Its value, if it is a plain number. */
  readonly number?: number;
}

export function findPositions(examined: ExaminedFormula, site: FormulaSite): RowCountArgument[] {
  const { tokens, findings } = examined;
  const found = new Map<TokenRange, RowCountArgument>();
  for (const finding of findings) {
    const { rows, referenceToken, use } = finding;
    if (!rows?.structure.moves || rows.area.shape === 'columns') continue;
    for (const { call, index } of outwards(referenceToken?.argument)) {
      const tokenRange = call.args[call.name === 'HLOOKUP' ? 2 : 1];
      const kindOf = KINDS.get(`${call.name} ${index}`);
      const kind =
        tokenRange && !found.has(tokenRange) && kindOf?.(call, finding, rows, examined, site);
      if (kind)
        found.set(tokenRange, { kind, tokenRange, rows, number: numberAt(tokens, tokenRange) });
      if (call === use?.argument?.call) break;
    }
  }
  return [...found.values()];
}

type KindOf = (
  call: Call,
  finding: ExaminedReference,
  rows: ReferencedRows,
  examined: ExaminedFormula,
  site: FormulaSite,
) => RowCountArgument['kind'] | undefined;

const ofIndex: KindOf = (call, { referenceToken, use, cellsBetween }, rows, examined, site) => {
  const { tokens } = examined;
  const { area, sheet, structure, axis, loops } = rows;
  const [, row, column] = call.args;
  if (use?.argument?.call !== call || structure.blocksOver(area).length === 0) return undefined;
  if (handsOnRows(call, tokens, true)) {
    // In the loop itself, a whole column gives the value in the formula's own row.
    const isInLoop =
      sheet === site.sheet && loops.some((loop) => holdsRow(loop, ownRowOf(site, axis) ?? 0));
    return cellsBetween === 'values' && !isInLoop ? 'unsound' : undefined;
  }
  if (isCorner(tokens, call) && cellsBetween === 'values') return 'unsound';
  const isOneColumn =
    area.left === area.right ||
    outwards(referenceToken?.argument).some(
      (inner) => inner.call.start > call.start && inner.call.name === 'INDEX',
    );
  const picksColumn = !column && !isOneColumn;
  return picksColumn || countsSheetRows(row as TokenRange, examined, rows, site)
    ? undefined
    : 'item';
};

const ofOffset: KindOf = (call, { use }, rows, examined, site) => {
  const { tokens } = examined;
  const { area } = rows;
  const [, down, , height] = call.args;
  if (use?.argument?.call !== call) return undefined;
  const hasHeight = wordsOf(tokens, height).length > 0;
  const isCell = area.shape === 'cell';
  if (cellsBetweenCopies(rows, site) !== 'none') {
    // An author who multiplies the count has already allowed for the rows of each copy.
    const countsItems = (tokenRange: TokenRange | undefined): boolean =>
      !!tokenRange &&
      numberAt(tokens, tokenRange) === undefined &&
      !wordsOf(tokens, tokenRange).includes('*') &&
      !countsSheetRows(tokenRange, examined, rows, site);
    if ((!isCell && !hasHeight) || countsItems(down) || countsItems(height)) return 'unsound';
  }
  // As the end of a range, the hidden row keeps that range clear of the rows round the loop.
  return isCell && !hasHeight && numberAt(tokens, down) && !isCorner(tokens, call)
    ? 'step'
    : undefined;
};

/** In `MATCH(MAX(B5),B5,0)` over subtotals, the only item of a group equals its subtotal. */
const ofSearch: KindOf = (
  call,
  { referenceToken, use, cellsBetween },
  { area },
  { tokens, findings },
  site,
) => {
  const { name, args } = call;
  const isOneColumn =
    use?.isDirect && referenceToken?.argument?.call === call && area.left === area.right;
  const mode = args[name === 'XLOOKUP' ? 4 : 2];
  const isExact = (name !== 'MATCH' || !!mode) && numberAt(tokens, mode) === 0;
  if (site.isRule || cellsBetween !== 'values' || !isOneColumn || !isExact) return undefined;
  const [first] = wordsOf(tokens, args[0]);
  const cell = typeof first === 'number' ? findings[first]?.rows : undefined;
  const sought = cell
    ? formulaAt(cell.sheet, turned(cell.area, cell.axis))?.literals[0]
    : `${first}(`;
  return /^(MAX|MIN|LARGE|SMALL)\(/i.test(sought ?? '') ? 'extreme' : undefined;
};

const ofLookup: KindOf = (call, { referenceToken }, { area, structure }, { tokens }) => {
  const row = area.top + (numberAt(tokens, call.args[2]) ?? 0) - 1;
  const isNamed = referenceToken?.argument?.call === call && area.top < row && row <= area.bottom;
  const isSteady =
    structure.blockAt(row) === structure.blockAt(area.top) && !structure.isDropped(row);
  const isPastLoop =
    structure.blocksOver({ top: area.top, bottom: row }, structure.blockAt(row)).length > 0;
  return isNamed && isSteady && isPastLoop ? 'result' : undefined;
};

/** The key is a function's name and the position of the argument that holds the reference. */
const KINDS = new Map([
  ['INDEX 0', ofIndex],
  ['OFFSET 0', ofOffset],
  ['HLOOKUP 1', ofLookup],
  ['MATCH 1', ofSearch],
  ['XMATCH 1', ofSearch],
  ['XLOOKUP 1', ofSearch],
]);

/** Helper cells are followed no further than this many formulas. */
const MOST_FOLLOWED = 50;

/**
 * Tells whether a number comes from MATCH or ROW over those rows, directly or through variables,
 * names and other cells. Such a number counts the sheet's rows, and not just the rows that a
 * reference names.
 */
function countsSheetRows(
  number: TokenRange,
  examined: ExaminedFormula,
  rows: ReferencedRows,
  site: FormulaSite,
): boolean {
  const { directory } = site;
  const followed = new Set<Formula>();
  const blocks = rows.structure.blocksOver(rows.area);

  function leadsThere(
    reference: Reference,
    within: readonly Argument[],
    from: SheetOutline | undefined,
  ): boolean {
    const meant = directory.resolve(reference, from);
    const area = meant.kind === 'area' ? meant : directory.tableData(meant);
    const sheet = directory.sheetOf(area ?? meant, from);
    if (!area)
      return (
        meant.kind === 'name' && follow(directory.definedName(meant.name, sheet)?.formula, from)
      );
    const { top, bottom } = turned(area, rows.axis);
    const isOverRows =
      sheet === rows.sheet && blocks.some(({ first, last }) => first <= bottom && top <= last);
    if (isOverRows && within.some(findsRow)) return true;
    return area.shape === 'cell' && follow(formulaAt(sheet, area), sheet);
  }

  function follow(other: Formula | undefined, from: SheetOutline | undefined): boolean {
    if (!other || followed.has(other) || followed.size >= MOST_FOLLOWED) return false;
    followed.add(other);
    const { referenceTokens } = readTokens(other, rows.axis);
    return other.references.some((each, index) =>
      leadsThere(each, outwards(referenceTokens[index]?.argument), from),
    );
  }

  const searched = new Set<TokenRange>();
  function isIn(tokenRange: TokenRange): boolean {
    if (searched.has(tokenRange)) return false;
    searched.add(tokenRange);
    const isInside = (at: number): boolean => tokenRange.start <= at && at < tokenRange.end;
    return examined.findings.some((finding, index) => {
      if (!finding.referenceToken || !isInside(finding.referenceToken.at)) return false;
      const bound = bindingOf(finding, examined);
      if (bound) return isIn(bound);
      const within = outwards(finding.referenceToken.argument).filter(({ call }) =>
        isInside(call.start),
      );
      return leadsThere(examined.formula.references[index] as Reference, within, site.sheet);
    });
  }
  return isIn(number);
}

function findsRow({ call: { name }, index }: Argument): boolean {
  return name === 'ROW' || (/^X?MATCH$/.test(name) && index === 1);
}

function formulaAt(
  sheet: SheetOutline | undefined,
  { top, left }: AreaReference,
): Formula | undefined {
  return sheet?.sheet.rows.get(top)?.cells.find(({ column }) => column === left)?.formula;
}
