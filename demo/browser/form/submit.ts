import { idOf } from '../../domain/form.ts';
import type { Fields } from '../../domain/types.ts';
import { fire } from '../api/events.ts';
import { app } from '../page.ts';
import { callApp } from '../requests.ts';
import { type FormFields, takeChanges, toSend } from './model.ts';

/**
 * Saves a record between its two events, and waits for the handlers of both. Undefined if one of
 * the first has cancelled the save. `url` is where one of the second wants to go.
 */
export async function submit(
  screen: 'create' | 'edit' | 'index.edit',
  record: FormFields,
): Promise<{ id: string; url?: string } | undefined> {
  const asked = { record, ...(record.$id && { recordId: Number(idOf(record)) }) };
  const answer: (typeof asked & { error?: string }) | false | undefined = await fire(
    `app.record.${screen}.submit`,
    asked,
  );
  if (answer !== undefined && !answer) return undefined;
  if (answer?.error) throw new Error(answer.error);
  if (answer) takeChanges(app.properties, record, answer.record);

  const sent = { record: toSend(app.properties, record) };
  let id = idOf(record);
  if (record.$id)
    await callApp(app.appId, 'PUT', 'record', { ...sent, id, revision: record.$revision?.value });
  else ({ id } = await callApp<{ id: string }>(app.appId, 'POST', 'record', sent));

  const saved = await callApp<{ record: Fields }>(app.appId, 'GET', 'record', { id }).catch(
    () => undefined,
  );
  const done = {
    recordId: id,
    record: saved?.record ?? null,
    url: undefined as string | undefined,
  };
  return { id, url: (await fire(`app.record.${screen}.submit.success`, done))?.url };
}
