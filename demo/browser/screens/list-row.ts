import { idOf } from '../../domain/form.ts';
import type { Fields, Property } from '../../domain/types.ts';
import { detailPath } from '../../pages/addresses.ts';
import { box, button, type Child, link, present } from '../dom.ts';
import { inputFor } from '../form/input.ts';
import { settableFields } from '../form/model.ts';
import { submit } from '../form/submit.ts';
import { showRefusal } from '../frame.ts';
import { app, say } from '../page.ts';
import { callApp } from '../requests.ts';
import { showValue } from './value.ts';

/** The cells of a list's row. On the desktop it can be edited in place, and no `show` event follows. */
export function listRow(first: Fields, columns: readonly Property[]): HTMLElement[] {
  const id = idOf(first);
  const cells = [box('tools'), ...columns.map(() => box('cell'))];
  const fill = (contents: Child[][]): void =>
    cells.forEach((cell, index) => cell.replaceChildren(...present(contents[index] ?? [])));
  const valueOf = (record: Fields, column: Property): Child =>
    column.fields ? '…' : showValue(record[column.code], column);

  function showRow(record: Fields): void {
    const edit =
      !app.mobile && !app.test && button('edit-row', say('編集', 'Edit'), () => editRow(record));
    fill([
      [link(detailPath(app, id), say('詳細', 'Open')), edit],
      ...columns.map((column) => [valueOf(record, column)]),
    ]);
  }

  function editRow(before: Fields): void {
    const record = structuredClone(before);
    const inputs = columns.map((column) => {
      const field = record[column.code];
      const isTyped =
        settableFields(app.properties).includes(column) && !column.fields && !column.lookup;
      return [field && isTyped ? inputFor(column, field, false) : valueOf(record, column)];
    });
    const save = async (): Promise<void> => {
      if (!(await submit('index.edit', record))) return;
      showRow((await callApp<{ record: Fields }>(app.appId, 'GET', 'record', { id })).record);
    };
    const tools = [
      button('save-row', say('保存', 'Save'), () => save().catch(showRefusal)),
      button('cancel-row', say('キャンセル', 'Cancel'), () => showRow(before)),
    ];
    fill([tools, ...inputs]);
  }

  showRow(first);
  return cells;
}
