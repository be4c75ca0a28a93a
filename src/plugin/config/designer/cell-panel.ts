import { AMOUNTS, NOTATIONS, suitedTo } from '../../../design/displays.ts';
import type { FormCell } from '../../../design/form.ts';
import { rowsLike, ruledLoopAt } from '../../../design/loops.ts';
import type { Localized } from '../../../problems/cause.ts';
import { stringifyArea } from '../../../xlsx/address.ts';
import { type Child, element } from '../../ui/element.ts';
import { say } from '../../ui/language.ts';
import { amend, clearSelection } from './actions.ts';
import { displayChoices } from './display-choices.ts';
import { heading, hint, part, redraw, tool } from './parts.ts';
import type { Sample } from './sample.ts';
import { isOneCell, type Point, selectedArea } from './selection.ts';
import type { Workbench } from './workbench.ts';

const HOW: Localized = { ja: '表示のしかた', en: 'How it shows' };
const ROUNDED: Localized = {
  ja: '小数は、四捨五入して整数で表示されます。計算には元の値が使われます。',
  en: 'A fraction shows rounded to a whole number. Formulas still get the exact value.',
};
const CLEAR: Localized = { ja: 'セルを空にする', en: 'Clear the cell' };
const HINTS: Readonly<Record<FormCell['holds'], Localized>> = {
  nothing: {
    ja: '左の一覧でフィールドをクリックすると、このセルに入ります。セルへドラッグしても置けます。',
    en: 'Click a field on the left to put it in this cell, or drag it onto any cell.',
  },
  constant: {
    ja: 'この文字は、そのまま出力されます。フィールドを選ぶと置き換わります。',
    en: 'This is printed as it is. Pick a field to replace it.',
  },
  formula: {
    ja: 'この数式は、出力するときに計算されます。フィールドを選ぶと置き換わります。',
    en: 'This formula is computed for each report. Pick a field to replace it.',
  },
  command: {
    ja: 'Excel で書かれたコマンドです。変更せずに、そのまま残します。',
    en: 'This command was written in Excel, and is left as it is.',
  },
  field: {
    ja: 'このアプリのフィールドではありません。フィールドを選ぶと置き換わります。',
    en: "This is not one of the app's fields. Pick a field to replace it.",
  },
};

/** What the selected cell holds, and how it shows its field. */
export function createCellPanel(bench: Workbench, sample: Sample): HTMLElement {
  const [title, body, actions] = [part('title'), part('choices'), part('actions')];
  title.ariaLive = 'polite';
  // These two outlive a redraw, which may come while the next one is being typed in.
  const before = textInput('before', { ja: '前に付ける文字', en: 'Text before' });
  const after = textInput('after', { ja: '後に付ける文字', en: 'Text after' });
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
      if (!entry || !cell) return [hint(HINTS[cell?.holds ?? 'nothing'])];
      const at = point;
      const choices = displayChoices(sample, entry, bench.withOwnFormat(cell), (change) =>
        amend(bench, at, change),
      );
      const group = Object.assign(part('radios', ...choices), {
        role: 'radiogroup',
        ariaLabel: say(HOW),
      });
      const rounds =
        AMOUNTS.includes(suitedTo(entry.property, shown.display ?? 'value')) &&
        !shown.before &&
        !shown.after;
      return [
        element('h4', {}, HOW),
        group,
        rounds && !entry.property.displayScale && hint(ROUNDED),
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
    redraw(actions, isOne && isFilled && tool(CLEAR, () => clearSelection(bench)));
  });
  return part('section', title, body, texts, actions);
}

function describe(cell: FormCell | undefined): Localized | string {
  if (cell?.formula !== undefined) return `=${cell.formula}`;
  return cell?.text.trim() || { ja: '空のセル', en: 'Empty cell' };
}
