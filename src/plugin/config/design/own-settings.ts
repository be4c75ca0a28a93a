import type { Connection } from '../../../kintone/connection.ts';
import { unlessCancelled } from '../../../pacing/waiting.ts';
import type { Language } from '../../../problems/cause.ts';
import type {
  HandOverSummary,
  OwnSettings,
} from '../../../workbooks/design-document/own-settings.ts';
import type { HandOverButton } from '../../settings/schema.ts';
import type { Editing } from '../editing.ts';
import { describeApp } from '../pickers/choices.ts';
import { summariseHandOver, summariseInitialValue } from './hand-over-summary.ts';
import { phrasingIn } from './phrasing.ts';
import { summariseReport } from './report-summary.ts';

/** The plugin's settings as they are saved. What is only on the screen is no part of the app. */
export async function summariseOwnSettings(
  connection: Connection,
  { app, catalog, saved }: Editing,
  language: Language,
): Promise<OwnSettings> {
  const { reportButtons, handOverButtons, initialValues } = saved();
  const phrasing = phrasingIn(language);

  async function withTarget(button: HandOverButton): Promise<HandOverSummary> {
    const { targetAppId } = button;
    const [apps, target] = await Promise.all([catalog.apps(), catalog.formIfOpen(targetAppId)]);
    const known = apps.find(({ id }) => id === targetAppId);
    const title = known ? describeApp(known) : `ID: ${targetAppId}`;
    return summariseHandOver(button, title, { source: app.form, target }, phrasing);
  }

  return {
    reports: reportButtons.map((button) => summariseReport(app, button, phrasing)),
    handOvers: await unlessCancelled(
      Promise.all(handOverButtons.map(withTarget)),
      connection.signal,
    ),
    initialValues: initialValues.map((each) => summariseInitialValue(each, app.form, phrasing)),
    awaitsUpdate: await awaitsUpdate(connection, app.id),
  };
}

async function awaitsUpdate(connection: Connection, appId: string): Promise<boolean> {
  const [live, edited] = await Promise.all(
    [false, true].map((preview) =>
      connection.request({ appId }, ({ app }) => app.getAppSettings({ app: appId, preview })),
    ),
  );
  return live?.revision !== edited?.revision;
}
