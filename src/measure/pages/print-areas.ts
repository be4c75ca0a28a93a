import { type Area, cellArea, LAST_COLUMN, LAST_ROW } from '../../xlsx/address.ts';
import { parseFormula } from '../../xlsx/formula.ts';
import type { AreaReference } from '../../xlsx/reference.ts';
import type { Workbook } from '../../xlsx/workbook.ts';
import type { IndexRange } from './breaks.ts';

export interface PrintTitles {
  readonly rows?: IndexRange;
  readonly columns?: IndexRange;
}

/** Returns undefined if the sheet has none. `areas` is undefined if the formula cannot be read. */
export function printAreasOf(
  workbook: Workbook,
  position: number,
): { formula: string; areas?: AreaReference[] } | undefined {
  const formula = definedName(workbook, position, '_xlnm.print_area');
  return formula ? { formula, areas: areasIn(workbook, position, formula) } : undefined;
}

/** A print area of whole rows or columns ends where the sheet's content ends. */
export function withinUse(area: Area, used: Area = cellArea(1, 1)): Area {
  return {
    top: area.top,
    left: area.left,
    bottom: area.bottom === LAST_ROW ? Math.max(area.top, used.bottom) : area.bottom,
    right: area.right === LAST_COLUMN ? Math.max(area.left, used.right) : area.right,
  };
}

export function printTitlesOf(workbook: Workbook, position: number): PrintTitles {
  const areas = areasIn(
    workbook,
    position,
    definedName(workbook, position, '_xlnm.print_titles') ?? '',
  );
  // LibreOffice writes whole rows as ranges from its own first column to its last.
  const columns = areas?.find(({ shape, bottom }) => shape === 'columns' || bottom === LAST_ROW);
  const rows = areas?.find((area) => area !== columns);
  return {
    rows: rows && { first: rows.top, last: rows.bottom },
    columns: columns && { first: columns.left, last: columns.right },
  };
}

function definedName(
  workbook: Workbook,
  position: number | undefined,
  name: string,
): string | undefined {
  return workbook.names.find((each) => each.tab === position && each.name.toLowerCase() === name)
    ?.formula;
}

/** Returns undefined unless the formula is a list of ranges, or a name for one. */
function areasIn(
  workbook: Workbook,
  position: number,
  text: string,
  depth = 0,
): AreaReference[] | undefined {
  const { literals, references } = parseFormula(text);
  const [first] = references;
  if (!first || /[^\s,()=]/.test(literals.join(''))) return undefined;
  if (first.kind === 'name' && references.length === 1 && depth === 0) {
    const name = first.name.toLowerCase();
    const named = definedName(workbook, position, name) ?? definedName(workbook, undefined, name);
    return named ? areasIn(workbook, position, named, 1) : undefined;
  }
  return references.every((each) => each.kind === 'area') ? [...references] : undefined;
}
