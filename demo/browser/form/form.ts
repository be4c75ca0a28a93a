import { calculate } from '../../domain/calculate.ts';
import { idOf } from '../../domain/form.ts';
import type { Fields, Form, Property, Row } from '../../domain/types.ts';
import { detailPath, listPath } from '../../pages/addresses.ts';
import { fire } from '../api/events.ts';
import { box, button, table, type Child } from '../dom.ts';
import { draw, showRefusal } from '../frame.ts';
import { app, current, say } from '../page.ts';
import { columnsOf, layOut } from '../screens/layout.ts';
import { showValue } from '../screens/value.ts';
import { copyByAction } from './action.ts';
import { filesInput, uploadsDone } from './files.ts';
import { inputFor } from './input.ts';
import { fetchLookup } from './lookup.ts';
import { blankFields, everyField, settableFields, takeChanges, type FormFields } from './model.ts';
import { submit } from './submit.ts';

async function save(record: FormFields): Promise<void> {
  const unfetched = everyField(app.properties, record).find(({ field }) => field.isUnfetched)
    ?.property.label;
  if (unfetched)
    throw new Error(
      say(`「${unfetched}」の「取得」を押してください。`, `Press Lookup beside ${unfetched}.`),
    );
  if (app.test)
    throw new Error(
      say(
        '模擬環境の動作テストでは保存できません。',
        "The mock kintone's test environment does not save.",
      ),
    );
  await uploadsDone();
  const saved = await submit(record.$id ? 'edit' : 'create', record);
  if (saved) location.assign(saved.url ?? detailPath(app, saved.id));
}

function drawForm(record: FormFields): void {
  const redraw = (): void => drawForm(record);
  const refreshers: (() => void)[] = [];

  const drawTable = (property: Property, rows: Row[]): HTMLElement => {
    const { fields: form = {} } = property;
    const columns = columnsOf(property);
    const edit =
      (at: number, count: number, ...added: Row[]) =>
      (): void => {
        rows.splice(at, count, ...added);
        redraw();
      };
    const cells = rows.map((row, at) => [
      ...columns.map((column) => drawField(form, row.value, column)),
      button('remove-row', '−', edit(at, 1)),
    ]);
    const add = button(
      'add-row',
      say('行を追加', 'Add a row'),
      edit(rows.length, 0, { id: null, value: blankFields(form) }),
    );
    return box('rows', table([...columns.map(({ label }) => label), ''], cells), add);
  };

  const drawField = (form: Form, fields: FormFields, property: Property): Child => {
    const { code, type, lookup, expression } = property;
    const field = fields[code];
    if (!field) return undefined;
    if (type === 'SUBTABLE') return drawTable(property, field.value as Row[]);
    if (type === 'FILE')
      return app.readOnlyFields.includes(code)
        ? box('value', showValue(field))
        : filesInput(property, field);
    const input = inputFor(property, field, !settableFields(form).includes(property));
    if (expression) refreshers.push(() => (input.value = String(fields[code]?.value)));
    if (!lookup) return input;
    // In the place of kintone's list to pick from, the record with the very key is taken.
    const choose = (found: Fields[]): Fields | undefined =>
      found.find((each) => each[lookup.relatedKeyField]?.value === field.value);
    const fetch = button('lookup', say('取得', 'Lookup'), () =>
      fetchLookup(lookup, field, fields, choose).then(redraw, showRefusal),
    );
    return box(
      'lookup-field',
      input,
      fetch,
      field.isUnfetched && box('badge', say('未取得', 'Not fetched')),
    );
  };

  const refresh = (): void => {
    calculate(app.properties, record);
    for (const each of refreshers) each();
  };
  const form = box('form', ...layOut((property) => drawField(app.properties, record, property)));
  form.onchange = refresh;
  refresh();
  draw({
    tools: [
      button('cancel', say('キャンセル', 'Cancel'), () =>
        location.assign(record.$id ? detailPath(app, idOf(record)) : listPath(app)),
      ),
      button('save', say('保存', 'Save'), () => save(record).catch(showRefusal)),
    ],
    content: [form],
  });
}

/** The form of a new record, or of the one given. */
export async function showForm(existing?: Fields): Promise<void> {
  const record: FormFields = existing ?? blankFields(app.properties);
  if (!existing) await copyByAction(record);
  Object.assign(current, { screen: existing ? 'edit' : 'create', record, isDrawn: false });
  const changed = await (existing
    ? fire('app.record.edit.show', { recordId: Number(idOf(existing)), record })
    : fire('app.record.create.show', { reuse: false, record }));
  await applyChanges(record, changed?.record ?? record);
}

/** Takes what a script has changed. As in kintone, the form shows before its lookups are done. */
export function applyChanges(record: FormFields, changed: FormFields): Promise<void> {
  if (changed !== record) takeChanges(app.properties, record, changed);
  drawForm(record);
  current.isDrawn = true;
  return fetchLookups(record);
}

async function fetchLookups(record: FormFields): Promise<void> {
  const started = everyField(app.properties, record).filter(({ field }) => field.lookup);
  for (const { property, field, siblings } of started) {
    delete field.lookup;
    // A lookup that the user has no rights to stays unfetched.
    if (property.lookup) await fetchLookup(property.lookup, field, siblings).catch(() => {});
    drawForm(record);
  }
}
