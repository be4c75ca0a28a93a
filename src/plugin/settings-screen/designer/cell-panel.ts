import { codePicture } from '../../../codes/code-picture.ts';
import { displayByFormat } from '../../../design/cell-command.ts';
import {
  AMOUNTS,
  DISPLAY_COMMANDS,
  displaysOf,
  holdsMembers,
  suitedTo,
} from '../../../design/displays.ts';
import type { DisplayStyle, FieldDisplay } from '../../../design/edit.ts';
import type { FormCell } from '../../../design/form.ts';
import { rowsLike, ruledLoopAt } from '../../../design/loops.ts';
import { CELL_PANEL_WORDS } from '../../../messages/settings-screen/designer.ts';
import type { Localized } from '../../../problems/cause.ts';
import { stringifyArea } from '../../../xlsx/address.ts';
import { element, type Child } from '../../ui/element.ts';
import { say } from '../../ui/language.ts';
import { hint } from '../controls/layout.ts';
import { changeDisplay, clearSelection } from './actions.ts';
import type { FieldEntry } from './app-fields.ts';
import { heading, named, part, redraw, tool } from './parts.ts';
import type { SampleRecord } from './sample-record.ts';
import { isOneCell, selectedArea, type CellPosition } from './selection.ts';
import type { DesignerState } from './state.ts';

/** Shows what the selected cell holds, and how it shows its field. */
export function createCellPanel(state: DesignerState, sample: SampleRecord): HTMLElement {
  const [title, body, actions] = [part('title'), part('choices'), part('actions')];
  title.ariaLive = 'polite';
  // These two inputs are never redrawn, because a redraw may come while the user is typing in one.
  const before = textInput('before', CELL_PANEL_WORDS.textBefore);
  const after = textInput('after', CELL_PANEL_WORDS.textAfter);
  const texts = part('texts', before.label, after.label);
  let point: CellPosition = state.selection.active;

  function textInput(
    side: 'before' | 'after',
    name: Localized,
  ): { label: HTMLElement; input: HTMLInputElement } {
    const input = element('input', {
      type: 'text',
      onchange: () => changeDisplay(state, point, { [side]: input.value }),
    });
    return { input, label: element('label', {}, name, input) };
  }

  state.watch(() => {
    const { sheet, selection } = state;
    const { row, column } = selection.active;
    const loop = ruledLoopAt(sheet.loops, row);
    const pattern = loop && sheet.cellAt(rowsLike(loop, row)[0] ?? row, column);
    const cell = state.cell?.holds === 'nothing' && pattern?.shown ? pattern : state.cell;
    point = { row: cell?.area.top ?? row, column };
    const isOne = isOneCell(sheet, selection);
    const shown = isOne ? cell?.shown : undefined;
    const entry = shown && state.entryAt(shown.field, row);
    const address = element('code', {}, stringifyArea(selectedArea(sheet, selection)));
    redraw(title, address, isOne && heading(entry?.label ?? describe(cell)));

    const drawChoices = (): Child[] => {
      if (!isOne) return [];
      if (!entry || !cell) return [hint(CELL_PANEL_WORDS.hints[cell?.holds ?? 'nothing'])];
      const at = point;
      const choices = displayChoices(sample, entry, state.withOwnFormat(cell), (change) =>
        changeDisplay(state, at, change),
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
    texts.hidden = !entry || DISPLAY_COMMANDS[shown.display ?? 'value'].isAlone === true;
    for (const [{ input }, text] of [
      [before, shown?.before],
      [after, shown?.after],
    ] as const)
      if (input !== document.activeElement) input.value = text ?? '';
    const isFilled = cell && cell === state.cell && cell.holds !== 'nothing';
    redraw(actions, isOne && isFilled && tool(CELL_PANEL_WORDS.clear, () => clearSelection(state)));
  });
  return part('section', title, body, texts, actions);
}

function describe(cell: FormCell | undefined): Localized | string {
  if (cell?.formula !== undefined) return `=${cell.formula}`;
  return cell?.text.trim() || CELL_PANEL_WORDS.emptyCell;
}

const HONORIFICS = ['様', '御中'];

interface Choice {
  readonly name: Localized;
  readonly display: DisplayStyle;
  readonly after: string;
}

/** Offers the ways to show a field, each as it would look with the sample record. */
function displayChoices(
  sample: SampleRecord,
  entry: FieldEntry,
  cell: FormCell,
  onChoose: (change: Partial<FieldDisplay>) => void,
): HTMLElement[] {
  const { display: read = 'value', before = '', after = '' } = cell.shown ?? {};
  const current = suitedTo(entry.property, read);
  const offered = displaysOf(entry.property);
  // If the cell's own number format equals one of our choices, that choice would be listed twice.
  const isTwin = (display: DisplayStyle): boolean =>
    before + after === '' &&
    offered.some((each) => each === displayByFormat(display, cell.numberFormat));
  const isName = entry.property.type === 'SINGLE_LINE_TEXT' || holdsMembers(entry.property);
  const honorific = isName && HONORIFICS.includes(after.trim()) ? after : undefined;
  const choices = offered
    .filter((display) => !isTwin(display))
    .flatMap((display): Choice[] => [
      { name: CELL_PANEL_WORDS.displays[display], display, after: honorific ? '' : after },
      ...(display === 'value' && isName ? HONORIFICS : []).map((word) => ({
        name: CELL_PANEL_WORDS.withHonorific(word),
        display,
        after: word === after.trim() ? after : ` ${word}`,
      })),
    ]);

  return choices.map(({ name, ...change }) => {
    const radio = element('input', {
      type: 'radio',
      name: 'sashikomi-designer-display',
      ariaLabel: say(name),
      checked: change.display === current && change.after === after,
      onchange: () => onChoose(change),
    });
    const example = DISPLAY_COMMANDS[change.display].isAlone
      ? pictured(
          change.display,
          sample.exampleOf(entry, { field: entry.code, display: 'value' }, cell),
          () => sample.pictureOf(entry),
        )
      : sample.exampleOf(entry, { ...cell.shown, field: entry.code, ...change }, cell);
    return element(
      'label',
      { className: 'sashikomi-designer-choice' },
      named(say(name), radio),
      part('example', example),
      element('small', {}, name),
    );
  });
}

function pictured(
  display: DisplayStyle,
  value: string,
  picture: () => Promise<Blob | undefined>,
): Child {
  if (display === 'stamp') return part('stamp', value.split(/\s/)[0]?.slice(0, 4));
  if (display === 'link') return element('u', {}, value);
  if (display === 'picture') return imageOf(picture(), value);
  const code = codePicture(display === 'qr' ? 'qr' : 'code128', value).then(
    ({ png }) => new Blob([png as BlobPart], { type: 'image/png' }),
  );
  return imageOf(code, CELL_PANEL_WORDS.cannotEncode);
}

function imageOf(file: Promise<Blob | undefined>, otherwise: Localized | string): HTMLElement {
  const image = element('img', { alt: '', onload: () => URL.revokeObjectURL(image.src) });
  const giveUp = (): void => image.replaceWith(element('small', {}, otherwise));
  file.then((blob) => (blob ? void (image.src = URL.createObjectURL(blob)) : giveUp()), giveUp);
  return image;
}
