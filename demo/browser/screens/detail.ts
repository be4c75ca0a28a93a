import { idOf, isEmpty, rowsOf } from '../../domain/form.ts';
import type { Fields, Form, Property, ReferenceTable } from '../../domain/types.ts';
import { detailPath } from '../../pages/addresses.ts';
import { fire } from '../api/events.ts';
import { box, button, element, link, table } from '../dom.ts';
import { actionButtons } from '../form/action.ts';
import { showForm } from '../form/form.ts';
import { draw } from '../frame.ts';
import { app, current, data, say } from '../page.ts';
import { allOf, callApp, findRecords, quote } from '../requests.ts';
import { columnsOf, layOut } from './layout.ts';
import { statusButtons } from './process.ts';
import { showValue } from './value.ts';

async function relatedTable(related: ReferenceTable, record: Fields): Promise<HTMLElement> {
  const { relatedApp, condition, filterCond, sort, size = '5', displayFields = [] } = related;
  const appId = String(relatedApp.app);
  const key = record[condition.field]?.value;
  const query = `${allOf(`${condition.relatedField} = ${quote(key)}`, filterCond)} ${sort ? `order by ${sort}` : ''} limit ${size}`;
  const { properties } = await callApp<{ properties: Form }>(appId, 'GET', 'app/form/fields', {});
  const records = isEmpty(key) ? [] : (await findRecords(appId, query)).records;
  const address = { appId, ...data.apps.find((each) => each.appId === appId), mobile: app.mobile };
  return table(
    ['', ...displayFields.map((code) => properties[code]?.label)],
    records.map((each) => [
      link(detailPath(address, idOf(each)), say('詳細', 'Open')),
      ...displayFields.map((code) => showValue(each[code], properties[code], appId)),
    ]),
  );
}

function drawField(record: Fields, property: Property): HTMLElement {
  const { code, type, referenceTable } = property;
  const isTable = type === 'SUBTABLE' || type === 'REFERENCE_TABLE';
  const holder = element('div', { className: isTable ? '' : 'si-value', testId: `field-${code}` });
  if (referenceTable) {
    void relatedTable(referenceTable, record)
      .catch(() => say('表示できません。', 'Cannot be shown.'))
      .then((drawn) => holder.append(drawn));
  } else if (type === 'SUBTABLE') {
    const columns = columnsOf(property);
    const rows = rowsOf(record, code).map(({ value }) =>
      columns.map((column) => drawField(value, column)),
    );
    holder.append(
      table(
        columns.map(({ label }) => label),
        rows,
      ),
    );
  } else {
    holder.append(showValue(record[code], property) || '');
  }
  return holder;
}

async function neighbour(id: string, comparison: '<' | '>'): Promise<string | undefined> {
  const order = comparison === '<' ? 'desc' : 'asc';
  const [record] = (
    await findRecords(app.appId, `$id ${comparison} ${id} order by $id ${order} limit 1`)
  ).records;
  return record && idOf(record);
}

export async function showDetail(): Promise<void> {
  const id =
    new URLSearchParams(app.mobile ? location.search : location.hash.slice(1)).get('record') ?? '';
  const { record } = await callApp<{ record: Fields }>(app.appId, 'GET', 'record', { id });
  if (location.hash.includes('mode=edit')) return showForm(record);

  const [previous, next, actions] = await Promise.all([
    neighbour(id, '<'),
    neighbour(id, '>'),
    statusButtons(record, showDetail),
  ]);
  const open = (other = id): void => location.assign(detailPath(app, other));
  const status = Object.values(record).find(({ type }) => type === 'STATUS');
  draw({
    tools: [
      box('label', `${say('レコード', 'Record')} ${id}`),
      status && box('badge', String(status.value)),
      ...actions,
      ...actionButtons(record),
    ],
    endTools: [
      button('edit', say('編集', 'Edit'), () => location.assign(`#record=${id}&mode=edit`)),
      button('previous', say('前へ', 'Previous'), () => open(previous), !previous),
      button('next', say('次へ', 'Next'), () => open(next), !next),
    ],
    content: layOut((property) => drawField(record, property)),
  });
  Object.assign(current, { screen: 'detail', record });
  await fire('app.record.detail.show', { recordId: Number(id), record });
}
