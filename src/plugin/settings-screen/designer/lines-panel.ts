import type { Lines, LoopColumn } from '../../../design/edit.ts';
import type { FormLoop } from '../../../design/form.ts';
import { guessRowsPerLine, lineSizes } from '../../../design/guesses.ts';
import { isInLines, lineCount } from '../../../design/loops.ts';
import { LINES_PANEL_WORDS, LIST_RECORDS } from '../../../messages/settings-screen/designer.ts';
import type { Area } from '../../../xlsx/address.ts';
import { element, type Child } from '../../ui/element.ts';
import { hint } from '../controls/layout.ts';
import { loopSources } from './app-fields.ts';
import { describeLines } from './overlays.ts';
import { heading, named, part, redraw, tool } from './parts.ts';
import { isOneCell, selectedArea, singleCell } from './selection.ts';
import type { DesignerState } from './state.ts';

/** Makes the selected rows a loop, or says which loop they are in. */
export function createLinesPanel(
  state: DesignerState,
  columnsFor: (lines: Lines) => readonly LoopColumn[],
  backToSheet: () => void,
): HTMLElement {
  const root = part('section');

  function offer(rows: Area): Child[] {
    const { top, bottom } = rows;
    const size = element('select', {}, ...lineSizes(rows).map((each) => new Option(String(each))));
    size.value = String(guessRowsPerLine(state.sheet, rows));
    const repeat = (source?: string): void => {
      const lines = { top, bottom, rowsPerLine: Number(size.value), source };
      void state
        .edit(({ name }) => [{ kind: 'loop', sheet: name, ...lines, columns: columnsFor(lines) }])
        .then((isDone) => isDone && state.select(singleCell({ row: top, column: rows.left })));
      backToSheet();
    };
    return [
      hint(LINES_PANEL_WORDS.question(top, bottom)),
      ...loopSources(state.fields).map(({ code, label }) =>
        tool(label || code, () => repeat(code), 'source'),
      ),
      tool(LIST_RECORDS, () => repeat(), 'source'),
      top < bottom && element('label', {}, LINES_PANEL_WORDS.rowsPerLine, named('size', size)),
    ];
  }

  function describe(loop: FormLoop): Child[] {
    const [name, count] = [describeLines(state, loop), lineCount(loop)];
    if (!loop.isRuled) return [element('p', {}, name), hint(LINES_PANEL_WORDS.writtenInExcel)];
    const stop = (): void =>
      void state.edit((sheet) => [{ kind: 'unloop', sheet: sheet.name, row: loop.top }]);
    return [
      hint(LINES_PANEL_WORDS.description(name, count)),
      part('actions', tool(LINES_PANEL_WORDS.stop, stop)),
    ];
  }

  state.watch(() => {
    const { sheet, selection } = state;
    const loop = sheet.loops.findLast((each) => isInLines(each, selection.active.row));
    const content = !isOneCell(sheet, selection)
      ? offer(selectedArea(sheet, selection))
      : loop
        ? describe(loop)
        : [hint(LINES_PANEL_WORDS.howTo)];
    redraw(root, heading(LINES_PANEL_WORDS.title), ...content);
  });
  return root;
}
