export type Child = Node | string | false | undefined;

type Props<Tag extends keyof HTMLElementTagNameMap> = Partial<HTMLElementTagNameMap[Tag]> & {
  testId?: string;
};

export const present = (children: Child[]): (Node | string)[] =>
  children.filter((child) => child !== false && child !== undefined);

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  { testId, ...props }: Props<Tag>,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  made.append(...present(children));
  // Or after Back and Forward the browser puts in old values, of which the page's own state knows nothing.
  if (['input', 'select', 'textarea'].includes(tag)) made.setAttribute('autocomplete', 'off');
  if (testId) made.dataset.testid = testId;
  return Object.assign(made, props);
}

export const box = (name: string, ...children: Child[]): HTMLElement =>
  element('div', { className: `si-${name}` }, ...children);

export const link = (href: string, text: string): HTMLElement =>
  element('a', { href, className: 'si-link' }, text);

export const button = (
  testId: string,
  text: string,
  onclick: () => unknown,
  disabled = false,
): HTMLElement =>
  element(
    'button',
    { type: 'button', className: `si-button si-${testId}`, testId, onclick, disabled },
    text,
  );

export function select(
  ariaLabel: string,
  choices: [value: string, text: string][],
  value: string,
  onChange: (value: string) => unknown,
): HTMLSelectElement {
  const options = choices.map(([each, text]) => element('option', { value: each }, text));
  const made = element('select', { className: 'si-input', ariaLabel, value }, ...options);
  made.onchange = () => onChange(made.value);
  return made;
}

export function table(headings: Child[], rows: Child[][]): HTMLElement {
  const line = (tag: 'th' | 'td', cells: Child[]): HTMLElement =>
    element('tr', {}, ...cells.map((cell) => element(tag, {}, cell)));
  const body = element('tbody', {}, ...rows.map((cells) => line('td', cells)));
  return box('table', element('table', {}, element('thead', {}, line('th', headings)), body));
}
