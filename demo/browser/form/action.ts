import { idOf } from '../../domain/form.ts';
import type { Fields } from '../../domain/types.ts';
import { createPath } from '../../pages/addresses.ts';
import { button } from '../dom.ts';
import { app, data } from '../page.ts';
import { callApp, withParams } from '../requests.ts';
import type { FormFields } from './model.ts';

/** A button for each of kintone's own Actions, which opens another app's form. */
export function actionButtons(record: Fields): HTMLElement[] {
  return app.actions.map(({ id, name, destApp }) => {
    const { guestSpaceId } = data.apps.find(({ appId }) => appId === destApp.app) ?? {};
    const form = createPath({ appId: destApp.app, guestSpaceId, mobile: app.mobile });
    const params = { action: id, app: app.appId, record: idOf(record) };
    return button('action', name, () => location.assign(withParams(form, params)));
  });
}

/** In a form that an Action opened, its values are there before any script runs. */
export async function copyByAction(fields: FormFields): Promise<void> {
  const {
    action,
    app: from = '',
    record: id,
  } = Object.fromEntries(new URLSearchParams(location.search));
  const { mappings } =
    data.apps.find(({ appId }) => appId === from)?.actions.find((each) => each.id === action) ?? {};
  if (!mappings) return;
  const { record } = await callApp<{ record: Fields }>(from, 'GET', 'record', { id });
  for (const { srcField, destField } of mappings) {
    const [source, field] = [record[srcField], fields[destField]];
    if (source && field) field.value = source.value;
  }
}
