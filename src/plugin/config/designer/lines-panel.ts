import type { Lines, LoopColumn } from '../../../design/edit.ts';
import type { FormLoop } from '../../../design/form.ts';
import { guessRowsPerLine, lineSizes } from '../../../design/guesses.ts';
import { isInLines, lineCount } from '../../../design/loops.ts';
import type { Localized } from '../../../problems/cause.ts';
import type { Area } from '../../../xlsx/address.ts';
import { type Child, element } from '../../ui/element.ts';
import { loopSources } from './app-fields.ts';
import { describeLines, THE_LIST } from './marks.ts';
import { heading, hint, named, part, redraw, tool } from './parts.ts';
import { isOneCell, only, selectedArea } from './selection.ts';
import type { Workbench } from './workbench.ts';

const LINES: Localized = { ja: '明細', en: 'Lines' };
const HOW_TO: Localized = {
  ja: 'テーブルなどを並べるには、見出しと合計を除いた明細の行を、ドラッグして選びます。',
  en: "To list a table, drag over the form's lines, without their heading and totals.",
};
const ROWS_PER_LINE: Localized = { ja: '1 件あたりの行数', en: 'Rows in each line' };
const STOP: Localized = { ja: '繰り返しをやめる', en: 'Stop repeating' };
const WRITTEN_IN_EXCEL: Localized = {
  ja: 'この繰り返しは Excel で書かれています。範囲は Excel で変更してください。',
  en: 'This loop was written in Excel. Change its rows there.',
};

/** Makes the selected rows a loop, or says which loop they are in. */
export function createLinesPanel(
  bench: Workbench,
  columnsFor: (lines: Lines) => readonly LoopColumn[],
  backToSheet: () => void,
): HTMLElement {
  const root = part('section');

  function offer(rows: Area): Child[] {
    const { top, bottom } = rows;
    const size = element('select', {}, ...lineSizes(rows).map((each) => new Option(String(each))));
    size.value = String(guessRowsPerLine(bench.sheet, rows));
    const repeat = (source?: string): void => {
      const lines = { top, bottom, rowsPerLine: Number(size.value), source };
      void bench
        .edit(({ name }) => [{ kind: 'loop', sheet: name, ...lines, columns: columnsFor(lines) }])
        .then((isDone) => isDone && bench.select(only({ row: top, column: rows.left })));
      backToSheet();
    };
    return [
      hint({
        ja: `${top}〜${bottom} 行目に、何を並べますか。`,
        en: `What do rows ${top} to ${bottom} list?`,
      }),
      ...loopSources(bench.fields).map(({ code, label }) =>
        tool(label || code, () => repeat(code), 'source'),
      ),
      tool(THE_LIST, () => repeat(), 'source'),
      top < bottom && element('label', {}, ROWS_PER_LINE, named('size', size)),
    ];
  }

  function describe(loop: FormLoop): Child[] {
    const [name, count] = [describeLines(bench, loop), lineCount(loop)];
    if (!loop.isRuled) return [element('p', {}, name), hint(WRITTEN_IN_EXCEL)];
    const stop = (): void =>
      void bench.edit((sheet) => [{ kind: 'unloop', sheet: sheet.name, row: loop.top }]);
    return [
      hint({
        ja: `「${name}」を、1 行目と同じ形で並べます。${count} 件より少なければ空の行が残り、多ければ行が増えます。`,
        en: `Lists "${name}", each like the first line. With fewer than ${count}, the rest stay blank; with more, lines are added.`,
      }),
      part('actions', tool(STOP, stop)),
    ];
  }

  bench.watch(() => {
    const { sheet, selection } = bench;
    const loop = sheet.loops.findLast((each) => isInLines(each, selection.active.row));
    const content = !isOneCell(sheet, selection)
      ? offer(selectedArea(sheet, selection))
      : loop
        ? describe(loop)
        : [hint(HOW_TO)];
    redraw(root, heading(LINES), ...content);
  });
  return root;
}
