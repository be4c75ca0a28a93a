import { lineHeight } from '../../measure/fonts/devices.ts';
import { cannotAddRows } from '../../messages/render.ts';
import { type Area, stringifyArea } from '../../xlsx/address.ts';
import { TALLEST_ROW } from '../../xlsx/limits.ts';
import type { SheetCopy } from '../draft/draft.ts';
import { rowAt } from '../draft/output-rows.ts';
import type { Span } from '../layout/axis-structure.ts';
import type { CommandCell, FormulaCellPlan } from '../plan/cell-plan.ts';

/** About how high an added row is, in points. A page can end only between rows. */
const ADDED_HEIGHT = 60;
/**
 * Lines are further apart in a substituted font, and over a long text that adds up to several
 * lines.
 */
const SPARE = 1.08;

const COUNTS_ROWS = /(?<![\w.])(ROWS?|OFFSET|INDEX|X?MATCH|HLOOKUP|COUNTBLANK)\(/i;
const KNOWS_ITS_ROW = /(?<![\w.])(ROW\(\s*\)|OFFSET\(|INDIRECT\()/i;
/** A position that MATCH has found in the same formula is right however many rows there are. */
const LOOKS_UP = /(?<![\w.])INDEX\(.*MATCH\(/is;

/** For each output row that is taller than a row can be, the cell whose text has made it so. */
export type TallRows = ReadonlyMap<number, CommandCell | FormulaCellPlan>;

/**
 * Spreads the height of each row that is too tall over the rows that were added for it. For a row
 * that has none yet, it returns how many to add, and the row keeps its whole height until the sheet
 * is laid out again. In the last layout, only a formula that reads its own place can make another
 * row too tall.
 */
export function spreadTallRows(
  sheet: SheetCopy,
  tall: TallRows,
  isLast: boolean,
): Map<number, number> {
  const { heights, layout, draft } = sheet;
  const wanted = new Map<number, number>();
  const obstacles = new Map<number, string | undefined>();
  for (const [row, cell] of tall) {
    const height = Math.ceil(((heights.get(row) as number) * SPARE) / 0.75) * 0.75;
    const line = lineHeight(cell.format.font);
    const each = Math.min(TALLEST_ROW / 2, Math.ceil(ADDED_HEIGHT / line) * line);
    const end = layout.rows.added.endOf(row);
    if (end > row) {
      for (let at = row; at < end; at++) heights.set(at, each);
      heights.set(end, Math.max(each, Math.min(TALLEST_ROW, height - (end - row) * each)));
      continue;
    }
    const source = rowAt(sheet, row)?.row.number ?? cell.box.top;
    if (!obstacles.has(source)) obstacles.set(source, obstacleAt(sheet, source));
    const obstacle = obstacles.get(source) ?? (isLast ? cell.place.cell : undefined);
    heights.set(row, obstacle === undefined ? height : TALLEST_ROW);
    if (obstacle === undefined) wanted.set(row, Math.floor(height / each) - 1);
    else draft.log.add(cannotAddRows(row, obstacle), cell.place);
  }
  return wanted;
}

/**
 * Finds what forbids adding rows: a table, which can hold no merged cells, an array, which cannot
 * be split, or a formula that counts rows.
 */
function obstacleAt(sheet: SheetCopy, row: number): string | undefined {
  const { plan, draft } = sheet;
  const holdsRow = ({ top, bottom }: Span): boolean => top <= row && row <= bottom;
  const table = [...sheet.tables.keys()].find(({ area }) => holdsRow(area));
  if (table) return stringifyArea(table.area);

  // In a loop, a copy of the row lies between copies of each of the loop's other rows.
  const [loop] = plan.structure.loopsOver({ top: row, bottom: row });
  const reach = { top: loop?.first ?? row, bottom: loop?.last ?? row };
  const spansRow = ({ top, bottom }: Area): boolean =>
    loop ? top <= reach.bottom && reach.top <= bottom : top <= row && row < bottom;
  for (const [outline, { rows }] of draft.plan.contents) {
    for (const cell of [...rows.values()].flatMap(({ cells }) => cells)) {
      if (cell.kind !== 'formula') continue;
      const isHere = outline === plan;
      const { formula, targets } = cell.plan;
      const text = formula.literals.join('A1');
      const readsRow = formula.references.some(
        (each, index) => each.kind === 'area' && targets[index] === plan && spansRow(each),
      );
      const isUpset =
        (isHere && cell.array && holdsRow(cell.array.area)) ||
        (isHere && cell.box.top >= reach.top && KNOWS_ITS_ROW.test(text)) ||
        (readsRow && COUNTS_ROWS.test(text) && !LOOKS_UP.test(text));
      if (isUpset) return (isHere ? '' : `${outline.name}!`) + cell.place.cell;
    }
  }
  return undefined;
}
