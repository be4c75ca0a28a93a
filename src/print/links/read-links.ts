import { evaluateAt } from '../../calc/evaluate-at.ts';
import type { CalcSheet } from '../../calc/workbook.ts';
import { AreaIndex } from '../../measure/sheet/area-index.ts';
import { type Area, cellArea, parseArea } from '../../xlsx/address.ts';
import type { Formula } from '../../xlsx/formula.ts';
import { relationshipId } from '../../xlsx/package/relationships.ts';
import type { Grid } from '../sheet/grid.ts';

const HYPERLINK = /\bHYPERLINK\(/gi;

/** As Excel writes it: a `#` leads to a place in the workbook. */
export interface CellLink {
  readonly area: Area;
  readonly address: string;
}

/** A sheet's hyperlinks, and those that its formulas make. */
export function readLinks(grid: Grid): AreaIndex<CellLink> {
  const index = new AreaIndex<CellLink>();
  for (const { area, address } of [...storedLinks(grid), ...formulaLinks(grid)]) {
    const isOneCell = area.top === area.bottom && area.left === area.right;
    const [whole = area] = isOneCell ? grid.merges.at(area.top, area.left) : [];
    index.add(whole, { area: whole, address });
  }
  return index;
}

function storedLinks({ book, sheet }: Grid): CellLink[] {
  const relationships = book.workbook.package.relationships(sheet.tab.path);
  return (sheet.root.child('hyperlinks')?.children('hyperlink') ?? []).flatMap((link) => {
    const area = parseArea(link.get('ref'));
    const target = relationships.get(relationshipId(link, 'id'))?.target ?? '';
    const location = link.get('location');
    return area ? { area, address: location ? `${target}#${location}` : target } : [];
  });
}

function formulaLinks({ book, sheet }: Grid): CellLink[] {
  const view = book.calc.sheets[book.sheets.indexOf(sheet)] as CalcSheet;
  const links: CellLink[] = [];
  for (const { number: row, cells } of sheet.rows.values()) {
    for (const { column, formula } of cells) {
      const forAddress = formula && addressFormula(formula);
      const address = forAddress && evaluateAt(book.calc, view, row, column, forAddress);
      if (typeof address === 'string') links.push({ area: cellArea(row, column), address });
    }
  }
  return links;
}

/** HYPERLINK gives its second argument. With the first in its place, an IF round it still decides. */
function addressFormula({ literals, references }: Formula): Formula | undefined {
  if (!literals.some((literal) => literal.search(HYPERLINK) >= 0)) return undefined;
  return { literals: literals.map((each) => each.replace(HYPERLINK, 'CHOOSE(1,')), references };
}
