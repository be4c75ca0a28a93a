import { type Area, cellArea } from '../../xlsx/address.ts';
import type { Formula } from '../../xlsx/formula.ts';
import type { AreaReference } from '../../xlsx/reference.ts';
import { type SheetCopy, viewFrom } from '../draft/draft.ts';
import type { Span } from '../layout/axis-structure.ts';
import { cover } from '../layout/cover.ts';
import type { Passes } from '../layout/layout.ts';
import type { FormulaCellPlan } from '../plan/cell-plan.ts';
import { spanOn } from './place-reference.ts';

/** The first copies name every cell that they add up, which is easier to follow. */
const COPIES_SPELT_OUT = 50;
/** Where one copy adds more areas than this, it is left to the general rewriting. */
const MOST_NEW_AREAS = 100;
const RELATIVE = { top: false, left: false, bottom: false, right: false };

interface Total {
  /** The output row of its cell. */
  readonly row: number;
  /** This runs from the first to the last row that it adds up. */
  readonly over: Span;
  readonly copies: number;
}

/**
 * In a body of several rows, `SUM(D$6:D6)` has to name its row of every copy so far, so the
 * formulas of a long list would grow with the square of its length. Further down, each copy
 * therefore adds its own cells to the total above it.
 */
export class RunningTotals {
  private readonly sheet: SheetCopy;
  private readonly latest = new Map<FormulaCellPlan, Total>();
  /**
   * The literals are kept by the number of arguments, since the calculator reads each such list
   * only once.
   */
  private readonly literals: string[][] = [];

  constructor(sheet: SheetCopy) {
    this.sheet = sheet;
  }

  /**
   * Call it for each copy of a cell, from the top down. Returns undefined if the formula is to be
   * placed like any other.
   */
  continued(cell: FormulaCellPlan, row: number, at: Passes): Formula | undefined {
    const reference = this.summedBy(cell);
    if (!reference) return undefined;
    const { sheet } = this;
    const from = { site: cell.plan.site, viewer: viewFrom(sheet, at) };
    const over = spanOn(sheet, reference, 'rows', 'all', from);
    if (!over) return undefined;
    const above = this.latest.get(cell);
    const goesOn = above?.over.top === over.top && above.over.bottom <= over.bottom;
    this.latest.set(cell, { row, over, copies: goesOn ? above.copies + 1 : 1 });
    if (!goesOn || above.copies < COPIES_SPELT_OUT) return undefined;

    const since = { top: above.over.bottom + 1, bottom: over.bottom };
    const added = cover(sheet.layout.rows, reference, since, MOST_NEW_AREAS);
    if (added.length > MOST_NEW_AREAS) return undefined;
    const { left, right } = reference;
    const areas = [
      cellArea(above.row, cell.cell.column),
      ...added.map((rows) => ({ ...rows, left, right })),
    ];
    const literals = (this.literals[areas.length] ??= ['SUM(', ...added.map(() => ','), ')']);
    return { literals, references: areas.map(referenceTo) };
  }

  /** Returns the reference if the cell holds nothing but a SUM of some rows of every copy. */
  private summedBy({ plan, array }: FormulaCellPlan): AreaReference | undefined {
    if (plan.repetitions.length !== 1 || array || plan.needsArray) return undefined;
    const { literals, references } = plan.formula;
    const [reference] = references;
    const { plan: outline, draft } = this.sheet;
    const isPlainSum = /^[\s+]*SUM\(\s*\0\s*\)\s*$/i.test(literals.join('\0'));
    // With precision as displayed, the total above has been rounded.
    const isExact = draft.plan.workbook.root.child('calcPr')?.flag('fullPrecision', true) ?? true;
    const isOwnSheet = plan.targets[0] === outline && !outline.columns.moves;
    return isPlainSum && isExact && isOwnSheet && reference?.kind === 'area' && !reference.lastSheet
      ? reference
      : undefined;
  }
}

function referenceTo(area: Area): AreaReference {
  const isCell = area.top === area.bottom && area.left === area.right;
  return { kind: 'area', shape: isCell ? 'cell' : 'range', ...area, fixed: RELATIVE };
}
