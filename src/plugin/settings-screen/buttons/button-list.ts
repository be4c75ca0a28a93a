import { BUTTON_LIST_WORDS } from '../../../messages/settings-screen/controls.ts';
import { SETTING_NAMES, UNNAMED_BUTTON } from '../../../messages/settings-screen/names.ts';
import { button } from '../../ui/button.ts';
import { type Child, element, setChildren } from '../../ui/element.ts';
import { say } from '../../ui/language.ts';
import { confirmLoss } from '../controls/confirm.ts';
import { textInput } from '../controls/inputs.ts';
import {
  type Badge,
  focusInside,
  link,
  region,
  type SettingsTab,
  stack,
} from '../controls/layout.ts';
import { newButtonId } from '../editing.ts';

interface AnyButton {
  id: string;
  label: string;
}

interface ButtonKind<Button> {
  /** The list adds to, reorders and removes from this array in place. */
  readonly buttons: Button[];
  readonly create: () => Button;
  /** Draws a button's settings. It must call `onRename` whenever the label changes. */
  readonly edit: (button: Button, onRename: () => void) => HTMLElement;
  /** This is shown while there is no button. */
  readonly introduction: readonly Child[];
}

/** A control sends this event when it has changed settings that other controls show. */
export const REDRAW_BUTTON = 'sashikomi-redraw-button';

/** Draws the buttons in their order on the left, and the settings of one of them on the right. */
export function buttonList<Button extends AnyButton>(kind: ButtonKind<Button>): SettingsTab {
  const { buttons } = kind;
  let current = buttons[0];
  let markOf: (id: string) => Badge | undefined = () => undefined;
  const menu = element('ol', { ariaLabel: say(BUTTON_LIST_WORDS.title) });
  const add = button(BUTTON_LIST_WORDS.add, () => insert(kind.create(), buttons.length));
  const editor = region(() => (current ? [kind.edit(current, drawMenu)] : []));
  const page = region(() => (current ? [layOut()] : [introduce()]));
  editor.element.addEventListener(REDRAW_BUTTON, () => {
    editor.redraw();
    focusInside(editor.element);
  });
  drawMenu();

  function introduce(): HTMLElement {
    const first = button(BUTTON_LIST_WORDS.add, () => insert(kind.create(), 0), 'submit');
    return element('div', { className: 'sashikomi-empty' }, ...kind.introduction, first);
  }

  function layOut(): HTMLElement {
    const tools = element(
      'div',
      { className: 'sashikomi-tools' },
      link(BUTTON_LIST_WORDS.up, () => move(-1), BUTTON_LIST_WORDS.moveUp),
      link(BUTTON_LIST_WORDS.down, () => move(1), BUTTON_LIST_WORDS.moveDown),
      link(BUTTON_LIST_WORDS.duplicate, duplicate),
      link(BUTTON_LIST_WORDS.remove, askToRemove),
    );
    const side = element('nav', { className: 'sashikomi-menu' }, stack(menu, tools, add));
    return element('div', { className: 'sashikomi-buttons' }, side, editor.element);
  }

  function drawMenu(): void {
    const entry = (each: Button): HTMLElement => {
      const onclick = (): void => {
        open(each);
        focusCurrent();
      };
      const ariaCurrent = each === current ? 'true' : null;
      const name = each.label.trim() || UNNAMED_BUTTON;
      return element(
        'li',
        {},
        element('button', { type: 'button', ariaCurrent, onclick }, name),
        element('span'),
      );
    };
    menu.replaceChildren(...buttons.map(entry));
    drawMarks();
  }

  /** Changes the badges in place, because redrawing the menu would take the focus from an entry. */
  function drawMarks(): void {
    for (const [index, { id }] of buttons.entries()) {
      const badge = menu.children[index]?.lastElementChild;
      const mark = markOf(id);
      const className = mark ? `sashikomi-mark sashikomi-${mark}-mark` : '';
      if (!badge || badge.className === className) continue;
      badge.className = className;
      setChildren(badge, mark && BUTTON_LIST_WORDS.badges[mark]);
    }
  }

  function focusCurrent(): void {
    focusInside(menu.querySelector('[aria-current]')?.parentElement ?? page.element);
  }

  function open(next: Button | undefined): void {
    if (next === current) return;
    const startsOrEnds = !current || !next;
    current = next;
    drawMenu();
    editor.redraw();
    if (startsOrEnds) page.redraw();
  }

  function insert(added: Button, index: number): void {
    buttons.splice(index, 0, added);
    open(added);
    focusInside(editor.element);
  }

  function duplicate(): void {
    if (!current) return;
    const label = say(BUTTON_LIST_WORDS.labelOfCopy(current.label));
    insert({ ...structuredClone(current), id: newButtonId(), label }, buttons.indexOf(current) + 1);
  }

  function move(by: -1 | 1): void {
    const index = current ? buttons.indexOf(current) : -1;
    if (!current || !buttons[index + by]) return;
    buttons.splice(index + by, 0, ...buttons.splice(index, 1));
    drawMenu();
  }

  function askToRemove(): void {
    if (!current) return;
    const index = buttons.indexOf(current);
    const name = current.label.trim() || say(UNNAMED_BUTTON);
    const title = BUTTON_LIST_WORDS.removeTitle;
    const question = BUTTON_LIST_WORDS.removeQuestion(name);
    confirmLoss({ title, question, action: BUTTON_LIST_WORDS.remove }, () => {
      buttons.splice(index, 1);
      open(buttons[index] ?? buttons.at(-1));
      focusCurrent();
    });
  }

  return {
    element: page.element,
    openButton: (id) => open(buttons.find((each) => each.id === id) ?? current),
    currentButton: () => current?.id,
    markButtons(latest) {
      markOf = latest;
      drawMarks();
    },
  };
}

export function labelInput(
  button: { id: string; label: string },
  onRename: () => void,
): HTMLElement {
  return textInput({
    label: SETTING_NAMES.label,
    setting: `${button.id}/label`,
    required: true,
    value: button.label,
    onChange(label) {
      button.label = label;
      onRename();
    },
  });
}
