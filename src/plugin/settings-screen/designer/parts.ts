import type { Localized } from '../../../problems/cause.ts';
import { type Child, element, setChildren } from '../../ui/element.ts';
import { say } from '../../ui/language.ts';

/** Makes a `div` with one of the designer's classes. */
export function part(name: string, ...children: readonly Child[]): HTMLDivElement {
  return element('div', { className: `sashikomi-designer-${name}` }, ...children);
}

export function tool(label: Localized | string, onclick: () => void, kind = ''): HTMLButtonElement {
  const className = `sashikomi-designer-tool ${kind && `sashikomi-designer-${kind}`}`;
  return named(say(label), element('button', { type: 'button', className, onclick }, label));
}

export function heading(text: Localized | string): HTMLElement {
  return element('h3', {}, text);
}

/** Gives a control a name by which `redraw` finds its successor. */
export function named<Control extends HTMLElement>(name: string, control: Control): Control {
  control.dataset.name = name;
  return control;
}

/** Replaces the children, and keeps the focus on the control of the same name, or else nearby. */
export function redraw(parent: HTMLElement, ...children: readonly Child[]): void {
  const focused = document.activeElement as HTMLElement | null;
  const hadFocus = parent.contains(focused);
  setChildren(parent, ...children);
  if (!hadFocus) return;
  const successor = [...parent.querySelectorAll<HTMLElement>('[data-name]')].find(
    ({ dataset }) => dataset.name === focused?.dataset.name,
  );
  const sheet = parent
    .closest('.sashikomi-designer')
    ?.querySelector<HTMLElement>('[role=application]');
  (successor ?? sheet)?.focus({ preventScroll: true });
}
