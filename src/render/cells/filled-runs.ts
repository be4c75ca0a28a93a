import { textByRun } from '../../template/fill/fill-text.ts';
import type { TextRun } from '../../xlsx/rich-text.ts';
import type { CommandCell } from '../plan/cell-plan.ts';
import type { CellContent } from './fill-command-cell.ts';
import { withStyles } from './styled-runs.ts';

/** Each run keeps its font. A command alone takes the font of the run in which it starts. */
export function filledRuns(
  text: string,
  { segments, styles }: CellContent,
  cell: CommandCell,
): TextRun[] {
  const runs = cell.cell.runs ?? [];
  const start = cell.text.written.search(/\S/);
  const texts = textByRun(segments ?? [{ text, start, isTyped: false }], runs);
  const filled = runs
    .map((run, index) => ({ ...run, text: texts[index] ?? '' }))
    .filter((run) => run.text !== '');
  return styles?.length ? withStyles(filled, styles, cell.format.font) : filled;
}
