import { ProblemLog } from '../../problems/errors.ts';
import { isPadding } from '../../template/fill/scope.ts';
import { countWhile } from '../../util/binary-search.ts';
import { type Area, cellAddress } from '../../xlsx/address.ts';
import { fillCommandCell, toCellValue } from '../cells/fill-command-cell.ts';
import type { SheetCopy } from '../draft/draft.ts';
import { alterRow, rowAt } from '../draft/output-rows.ts';
import { enclosing, type Pass } from '../layout/axis-map.ts';
import { bandAt, scopeAt } from '../layout/bands.ts';
import type { MergedCommand } from '../outline/merged-commands.ts';
import { type CommandCell, emptied, templateColumn } from '../plan/cell-plan.ts';

/** Copies of a `$MERGE` that show the same value, one below another. */
interface Streak {
  area: Area;
  readonly shown: string;
  /** This is the last pass of the loop that the streak has reached. */
  pass: Pass;
}

/** Merges the equal copies of each `$MERGE`, but never over a break below one of those rows. */
export async function mergeEqualValues(sheet: SheetCopy, breaks: readonly number[]): Promise<void> {
  const { layout, content, draft, mergedRuns } = sheet;
  const inOrder = [...breaks].sort((a, b) => a - b);
  const breaksAbove = (row: number): number => countWhile(inOrder, (each) => each < row);
  /** For each `$MERGE` so far, the passes in which it starts anew. */
  const starts = new Map<MergedCommand, Set<Pass>>();

  function continues(streak: Streak, next: Streak, command: MergedCommand): boolean {
    const { pass } = next;
    if (streak.shown !== next.shown || streak.pass.run !== pass.run) return false;
    if (streak.pass.end !== pass.start) return false;
    if (breaksAbove(streak.area.top) !== breaksAbove(next.area.bottom)) return false;
    return ![...starts].some(
      ([left, passes]) => left !== command && passes.has(pass) && sharesBand(pass, left, command),
    );
  }

  for (const command of content.mergedCommands) {
    const own = new Set<Pass>();
    starts.set(command, own);
    // Each output column has its own streak, since a `$FORCOL` may repeat the cell.
    const streaks = new Map<number, Streak>();
    for (const copy of layout.copies(command.area)) {
      if (draft.pacer.isDue(4)) await draft.pacer.checkpoint();
      const rows = layout.rows.withoutHiddenEnds(copy.area);
      const area = { ...copy.area, ...rows };
      const cell = rows && commandAt(sheet, area, command);
      const scope = scopeAt(copy.at.rows, command.area.left);
      if (!cell || !scope || isPadding(scope)) continue;
      const pass = enclosing(copy.at.rows, command.loop) as Pass;
      const next = { area, pass, shown: shownIn(sheet, cell, area.top, copy.at.rows) };
      const streak = streaks.get(area.left);
      if (streak && continues(streak, next, command)) {
        streak.area = { ...streak.area, bottom: area.bottom };
        streak.pass = pass;
        mergedRuns.set(cellAddress(streak.area.top, area.left), streak.area);
        alterRow(sheet, area.top, [emptied(cell)]);
      } else {
        streaks.set(area.left, next);
        own.add(pass);
      }
    }
  }
}

/** Tells whether paginating has put a page break inside a merged run. */
export function hasRunOverBreak({ mergedRuns, breaks }: SheetCopy): boolean {
  return [...mergedRuns.values()].some(({ top, bottom }) => {
    return (breaks[countWhile(breaks, ({ row }) => row < top)]?.row ?? Infinity) < bottom;
  });
}

function commandAt(sheet: SheetCopy, at: Area, { area }: MergedCommand): CommandCell | undefined {
  const cell = rowAt(sheet, at.top)?.row.cells.find((each) => each.cell.column === at.left);
  return cell?.kind === 'command' && templateColumn(cell) === area.left ? cell : undefined;
}

/** Gives a key that is equal for two cells that hold the same value. */
function shownIn(sheet: SheetCopy, cell: CommandCell, row: number, pass: Pass): string {
  const content = fillCommandCell(sheet, cell, row, pass, new ProblemLog());
  const { dateSystem } = sheet.draft.plan.workbook;
  return JSON.stringify(content && toCellValue(content.value, cell, dateSystem)) ?? '';
}

function sharesBand({ bands }: Pass, a: MergedCommand, b: MergedCommand): boolean {
  return !bands || bandAt(bands, a.area.left) === bandAt(bands, b.area.left);
}
