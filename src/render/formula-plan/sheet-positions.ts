import type { Formula } from '../../xlsx/formula.ts';
import type { AreaReference, Reference } from '../../xlsx/reference.ts';
import { turned } from '../layout/axis.ts';
import type { SheetOutline } from '../outline/sheet-outline.ts';
import type { Argument, Stretch } from './call.ts';
import type { Examined } from './examine.ts';
import { bindingOf } from './inline-variables.ts';
import type { Site } from './site.ts';
import type { Rows } from './spanned-loops.ts';
import { outwards, readTokens } from './tokens.ts';

/** Helper cells are followed no further than this many formulas. */
const MOST_FOLLOWED = 50;

/**
 * Whether a number comes from MATCH or ROW over those rows, here or through variables, names and other cells.
 * It then counts the sheet's rows, and not just the rows that a reference names.
 */
export function countsSheetRows(
  number: Stretch,
  examined: Examined,
  rows: Rows,
  site: Site,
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
    const { spots } = readTokens(other, rows.axis);
    return other.references.some((each, index) =>
      leadsThere(each, outwards(spots[index]?.argument), from),
    );
  }

  const searched = new Set<Stretch>();
  function isIn(stretch: Stretch): boolean {
    if (searched.has(stretch)) return false;
    searched.add(stretch);
    const isInside = (at: number): boolean => stretch.start <= at && at < stretch.end;
    return examined.findings.some((finding, index) => {
      if (!finding.spot || !isInside(finding.spot.at)) return false;
      const bound = bindingOf(finding, examined);
      if (bound) return isIn(bound);
      const within = outwards(finding.spot.argument).filter(({ call }) => isInside(call.start));
      return leadsThere(examined.formula.references[index] as Reference, within, site.sheet);
    });
  }
  return isIn(number);
}

function findsRow({ call: { name }, index }: Argument): boolean {
  return name === 'ROW' || (/^X?MATCH$/.test(name) && index === 1);
}

export function formulaAt(
  sheet: SheetOutline | undefined,
  { top, left }: AreaReference,
): Formula | undefined {
  return sheet?.sheet.rows.get(top)?.cells.find(({ column }) => column === left)?.formula;
}
