import { AMOUNTS, NOTATIONS, suitedTo } from '../../../design/displays.ts';
import type { FormCell } from '../../../design/form.ts';
import { rowsLike, ruledLoopAt } from '../../../design/loops.ts';
import { CELL_PANEL_WORDS } from '../../../messages/settings-screen/designer.ts';
import type { Localized } from '../../../problems/cause.ts';
import { stringifyArea } from '../../../xlsx/address.ts';
import { element, type Child } from '../../ui/element.ts';
import { say } from '../../ui/language.ts';
import { amend, clearSelection } from './actions.ts';
import { displayChoices } from './display-choices.ts';
import { heading, hint, part, redraw, tool } from './parts.ts';
import type { Sample } from './sample.ts';
import { isOneCell, selectedArea, type Point } from './selection.ts';
import type { Workbench } from './workbench.ts';

/** What the selected cell holds, and how it shows its field. */
export function createCellPanel(bench: Workbench, sample: Sample): HTMLElement {
  const [title, body, actions] = [part('title'), part('choices'), part('actions')];
  title.ariaLive = 'polite';
  // These two outlive a redraw, which may come while the next one is being typed in.
  const before = textInput('before', CELL_PANEL_WORDS.textBefore);
  const after = textInput('after', CELL_PANEL_WORDS.textAfter);
  const texts = part('texts', before.label, after.label);
  let point: Point = bench.selection.active;

  function textInput(
    side: 'before' | 'after',
    name: Localized,
  ): { label: HTMLElement; input: HTMLInputElement } {
    const input = element('input', {
      type: 'text',
      onchange: () => amend(bench, point, { [side]: input.value }),
    });
    return { input, label: element('label', {}, name, input) };
  }

  bench.watch(() => {
    const { sheet, selection } = bench;
    const { row, column } = selection.active;
    const loop = ruledLoopAt(sheet.loops, row);
    const pattern = loop && sheet.cellAt(rowsLike(loop, row)[0] ?? row, column);
    const cell = bench.cell?.holds === 'nothing' && pattern?.shown ? pattern : bench.cell;
    point = { row: cell?.area.top ?? row, column };
    const isOne = isOneCell(sheet, selection);
    const shown = isOne ? cell?.shown : undefined;
    const entry = shown && bench.entryAt(shown.field, row);
    const address = element('code', {}, stringifyArea(selectedArea(sheet, selection)));
    redraw(title, address, isOne && heading(entry?.label ?? describe(cell)));

    const drawChoices = (): Child[] => {
      if (!isOne) return [];
      if (!entry || !cell) return [hint(CELL_PANEL_WORDS.hints[cell?.holds ?? 'nothing'])];
      const at = point;
      const choices = displayChoices(sample, entry, bench.withOwnFormat(cell), (change) =>
        amend(bench, at, change),
      );
      const group = Object.assign(part('radios', ...choices), {
        role: 'radiogroup',
        ariaLabel: say(CELL_PANEL_WORDS.howItShows),
      });
      const rounds =
        AMOUNTS.includes(suitedTo(entry.property, shown.display ?? 'value')) &&
        !shown.before &&
        !shown.after;
      return [
        element('h4', {}, CELL_PANEL_WORDS.howItShows),
        group,
        rounds && !entry.property.displayScale && hint(CELL_PANEL_WORDS.rounded),
      ];
    };
    redraw(body, ...drawChoices());
    texts.hidden = !entry || NOTATIONS[shown.display ?? 'value'].isAlone === true;
    for (const [{ input }, text] of [
      [before, shown?.before],
      [after, shown?.after],
    ] as const)
      if (input !== document.activeElement) input.value = text ?? '';
    const isFilled = cell && cell === bench.cell && cell.holds !== 'nothing';
    redraw(actions, isOne && isFilled && tool(CELL_PANEL_WORDS.clear, () => clearSelection(bench)));
  });
  return part('section', title, body, texts, actions);
}

function describe(cell: FormCell | undefined): Localized | string {
  if (cell?.formula !== undefined) return `=${cell.formula}`;
  return cell?.text.trim() || CELL_PANEL_WORDS.emptyCell;
}
