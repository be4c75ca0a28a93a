import { idOf } from '../../domain/form.ts';
import type { StatusAction } from '../../domain/process.ts';
import type { Fields } from '../../domain/types.ts';
import { fire } from '../api/events.ts';
import { button } from '../dom.ts';
import { toSend } from '../form/model.ts';
import { show, showRefusal } from '../frame.ts';
import { app } from '../page.ts';
import { callApp } from '../requests.ts';

/** A button for each action that the user may take. `redraw` shows the record anew, in the same page. */
export async function statusButtons(
  record: Fields,
  redraw: () => Promise<void>,
): Promise<HTMLElement[]> {
  if (!app.processManagement.enable || app.test) return [];
  const { actions } = await callApp<{ actions: StatusAction[] }>(
    app.appId,
    'GET',
    'record/actions',
    {
      id: idOf(record),
    },
  );
  return actions.map((action) =>
    button('proceed', action.name, () =>
      proceed(record, action).then((isDone) => (isDone ? show(redraw) : undefined), showRefusal),
    ),
  );
}

/** The event comes first. A handler can cancel the action, and the server can still refuse it. */
async function proceed(record: Fields, { name, from, to }: StatusAction): Promise<boolean> {
  const event = {
    action: { value: name },
    status: { value: from },
    nextStatus: { value: to },
    record,
  };
  const answer: (typeof event & { error?: string }) | false | undefined = await fire(
    'app.record.detail.process.proceed',
    event,
  );
  if (answer && answer.error) throw new Error(answer.error);
  if (answer !== undefined && !answer) return false;
  const id = idOf(record);
  let revision = record.$revision?.value;
  // An event that is returned is saved, changed or not, and so takes the right to edit the record.
  if (answer) {
    const changed = { id, revision, record: toSend(app.properties, answer.record) };
    ({ revision } = await callApp<{ revision: string }>(app.appId, 'PUT', 'record', changed));
  }
  await callApp(app.appId, 'PUT', 'record/status', { id, revision, action: name });
  return true;
}
