import type { Localized } from '../../../problems/cause.ts';
import { type Child, element } from '../../ui/element.ts';
import { focusInside, link, type Region, region, stack } from './layout.ts';

interface Rows<Item> {
  /** The control changes this array in place. */
  readonly items: Item[];
  readonly draw: (item: Item, index: number) => HTMLElement;
  /** This is shown above the first row. */
  readonly heading?: () => Child;
  readonly create: () => Item;
  readonly onRemove?: () => void;
  readonly addLabel: Localized;
  readonly removeLabel: (number: number) => Localized;
}

/** Draws a list in which the user adds and removes rows. */
export function editableRows<Item>(rows: Rows<Item>): Region {
  const { items } = rows;
  const list = region(() => [items.length > 0 && rows.heading?.(), ...items.map(drawRow)]);
  list.element.classList.add('sashikomi-rows');
  const add = link(rows.addLabel, () => {
    items.push(rows.create());
    list.redraw();
    focusInside(list.element.lastElementChild);
  });
  add.classList.add('sashikomi-add');

  function drawRow(item: Item, index: number): HTMLElement {
    const removeRow = (): void => {
      items.splice(index, 1);
      list.redraw();
      add.focus();
      rows.onRemove?.();
    };
    const remove = link('×', removeRow, rows.removeLabel(index + 1));
    remove.classList.add('sashikomi-remove');
    return element('div', { className: 'sashikomi-removable' }, rows.draw(item, index), remove);
  }

  return { element: stack(list.element, add), redraw: list.redraw };
}
