import { TAB_NAMES } from '../../../messages/settings-screen/names.ts';
import type { Localized } from '../../../problems/cause.ts';
import { type Child, element, setChildren } from '../../ui/element.ts';
import { say } from '../../ui/language.ts';

export function stack(...children: readonly Child[]): HTMLElement {
  return element('div', { className: 'sashikomi-stack' }, ...children);
}

/** Frames the controls that make up one setting. */
export function box(...children: readonly Child[]): HTMLElement {
  return element('div', { className: 'sashikomi-stack sashikomi-box' }, ...children);
}

export function row(...children: readonly Child[]): HTMLElement {
  return element('div', { className: 'sashikomi-row' }, ...children);
}

/** Draws the field that is filled, an arrow, and the value that fills it. */
export function mappingRow(target: Child, source: Child): HTMLElement {
  const arrow = element('span', { ariaHidden: 'true' }, '←');
  return element('div', { className: 'sashikomi-pair' }, target, arrow, source);
}

/** Screen readers skip this heading, because the controls under it have labels of their own. */
export function mappingHeading(target: Localized, source: Localized): HTMLElement {
  const cells = [target, '', source].map((text) => element('span', {}, text));
  return element(
    'div',
    { className: 'sashikomi-pair sashikomi-pair-heading', ariaHidden: 'true' },
    ...cells,
  );
}

export function hint(...children: readonly Child[]): HTMLElement {
  return element('p', { className: 'sashikomi-hint' }, ...children);
}

/** Draws a control with a line of help under it. */
export function explained(control: Child, ...help: readonly Child[]): HTMLElement {
  return element('div', { className: 'sashikomi-explained' }, control, hint(...help));
}

export function code(text: Localized | string): HTMLElement {
  return element('code', {}, text);
}

export function section(title: Localized, ...children: readonly Child[]): HTMLElement {
  return element(
    'section',
    { className: 'sashikomi-section', ariaLabel: say(title) },
    element('h3', {}, title),
    stack(...children),
  );
}

/** Draws a section that can be folded away, because most buttons don't need it. */
export function fold(title: Localized, open: boolean, ...children: readonly Child[]): HTMLElement {
  return element(
    'details',
    { className: 'sashikomi-section', open },
    element('summary', {}, element('h3', {}, title)),
    stack(...children),
  );
}

/**
 * Draws a small action beside a control. `name` is what a screen reader says, if the label is too
 * short.
 */
export function link(
  label: Localized | string,
  onClick: () => void,
  name?: Localized,
): HTMLButtonElement {
  const ariaLabel = name ? say(name) : null;
  const className = 'sashikomi-link';
  return element('button', { type: 'button', className, ariaLabel, onclick: onClick }, label);
}

export interface Region {
  readonly element: HTMLElement;
  readonly redraw: () => void;
}

/**
 * Holds controls that are redrawn when another control changes. That one stays outside, and so
 * keeps the focus.
 */
export function region(draw: () => readonly Child[]): Region {
  const root = stack(...draw());
  return { element: root, redraw: () => setChildren(root, ...draw()) };
}

/**
 * Waits before it moves the focus, because kintone's controls draw their insides a moment after
 * they are added.
 */
export function focusInside(container: Element | null | undefined): void {
  const focusable = ':is(input, button):enabled:not([tabindex="-1"])';
  setTimeout(() => container?.querySelector<HTMLElement>(focusable)?.focus());
}

/** A `fault` keeps the settings from being saved, whereas a `warning` does not. */
export type Badge = 'fault' | 'warning';

export interface SettingsTab {
  readonly element: HTMLElement;
  /** Only a tab that shows one button at a time has these three. */
  readonly openButton?: (id: string) => void;
  readonly currentButton?: () => string | undefined;
  readonly markButtons?: (markOf: (id: string) => Badge | undefined) => void;
}

export type TabKey = keyof typeof TAB_NAMES;
