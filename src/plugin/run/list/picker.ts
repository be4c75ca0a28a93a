import * as words from '../../../messages/run/choose-records.ts';
import { element, setChildren } from '../../ui/element.ts';
import { isForInputMethod } from '../../ui/input-method.ts';
import { say } from '../../ui/language.ts';
import { type PickerRow, type PickerTable, searchRows } from './picker-rows.ts';

const ROWS_AT_A_TIME = 100;

export interface Picker {
  readonly element: HTMLElement;
  /** The ids are in the view's order, and include those that the search now hides. */
  tickedIds(): string[];
}

export function createPicker({ headings, rows }: PickerTable, onChange: () => void): Picker {
  const ticked = new Set<string>();
  let found = rows;

  const searchBox = element('input', {
    type: 'search',
    ariaLabel: say(words.SEARCH),
    placeholder: say(words.SEARCH),
    oninput: find,
    onkeydown: emptyOnEscape,
  });
  const tickAll = element('input', {
    type: 'checkbox',
    ariaLabel: say(words.TICK_ALL),
    onchange: () => {
      for (const { id } of found) tick(id, tickAll.checked);
      redraw();
    },
  });
  const status = element('span', { role: 'status' });
  const body = element('tbody');
  const more = element('button', { type: 'button', onclick: showMore }, words.SHOW_MORE);
  const head = element(
    'tr',
    {},
    ...[tickAll, words.RECORD_NUMBER, ...headings].map((heading) =>
      element('th', { scope: 'col' }, heading),
    ),
  );
  const scroller = element(
    'div',
    { className: 'sashikomi-picker-rows' },
    element('table', {}, element('thead', {}, head), body),
    more,
  );

  function find(): void {
    found = searchRows(rows, searchBox.value);
    redraw();
    scroller.scrollTop = 0;
  }

  /** Left to the dialog, the key would close it and lose the ticks. */
  function emptyOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || isForInputMethod(event) || searchBox.value === '') return;
    event.preventDefault();
    searchBox.value = '';
    find();
  }

  function tick(id: string, on: boolean): void {
    if (on) ticked.add(id);
    else ticked.delete(id);
  }

  function tableRow({ id, cells }: PickerRow): HTMLElement {
    const box = element('input', {
      type: 'checkbox',
      checked: ticked.has(id),
      ariaLabel: [id, ...cells].join(' '),
      onchange: () => {
        tick(id, box.checked);
        refresh();
      },
    });
    const onclick = ({ target }: MouseEvent): void => {
      if (target !== box) box.click();
    };
    return element(
      'tr',
      { onclick },
      element('td', {}, box),
      ...[id, ...cells].map((text) => element('td', { title: text }, text)),
    );
  }

  function addRows(): HTMLElement[] {
    const shown = body.childElementCount;
    const added = found.slice(shown, shown + ROWS_AT_A_TIME).map(tableRow);
    body.append(...added);
    more.hidden = body.childElementCount === found.length;
    return added;
  }

  function showMore(): void {
    addRows()[0]?.querySelector('input')?.focus();
  }

  function redraw(): void {
    body.replaceChildren();
    addRows();
    refresh();
  }

  function refresh(): void {
    const tickedHere = found.filter(({ id }) => ticked.has(id)).length;
    tickAll.checked = tickedHere > 0 && tickedHere === found.length;
    tickAll.indeterminate = tickedHere > 0 && !tickAll.checked;
    setChildren(status, words.foundAndTicked(found.length, ticked.size));
    onChange();
  }

  redraw();
  return {
    element: element(
      'div',
      { className: 'sashikomi-picker' },
      element('div', { className: 'sashikomi-picker-search' }, searchBox, status),
      scroller,
    ),
    tickedIds: () => rows.flatMap(({ id }) => (ticked.has(id) ? id : [])),
  };
}
