import * as words from '../../messages/run/automatic-runs.ts';
import { audienceUnknown } from '../../messages/run/page.ts';
import { Refusal } from '../../problems/errors.ts';
import { isInAudience } from '../buttons/choose-buttons.ts';
import type { TriggerEvent, TriggerNotes } from '../run/trigger-notes.ts';
import type { ReportButton } from '../settings/schema.ts';
import { outcomeOf } from './action-outcome.ts';
import type { ShownScreen } from './screen.ts';

/** Turns the events that this screen can confirm into the reports that they call for. */
export async function noteReportsToMake(screen: ShownScreen, notes: TriggerNotes): Promise<void> {
  for (const event of notes.events()) {
    const record = event.recordId === screen.recordId ? screen.record : undefined;
    const outcome =
      event.kind !== 'status'
        ? 'happened'
        : record && outcomeOf(event, record, kintone.getLoginUser().code, Date.now());
    if (!outcome || outcome === 'not-yet') continue;
    const buttons = outcome === 'did-not-happen' ? [] : await firedBy(event, screen);
    // If two tabs have got this far, only one of them still finds the event.
    if (!notes.remove(event)) continue;
    const { recordId, at, tab } = event;
    const start = outcome === 'perhaps' ? { isDoubtful: true } : { tab };
    for (const { id } of buttons) notes.put({ kind: 'owed', recordId, buttonId: id, at, ...start });
  }
}

async function firedBy(
  event: TriggerEvent,
  { appId, settings }: ShownScreen,
): Promise<ReportButton[]> {
  const { reportButtons } = settings;
  const withStatus = (name: string): ReportButton[] =>
    reportButtons.filter(({ trigger }) => trigger?.statuses.includes(name));
  let buttons =
    event.kind === 'status'
      ? withStatus(event.to)
      : reportButtons.filter(({ trigger }) => trigger?.[event.kind]);
  if (event.kind === 'status' && buttons.length === 0)
    buttons = withStatus(await defaultStatusName(appId, event.to));

  const allowed = await Promise.all(buttons.map(({ audience }) => isInAudience(audience))).catch(
    () => {
      throw new Refusal(audienceUnknown());
    },
  );
  return buttons.filter((_, index) => allowed[index]);
}

interface State {
  readonly name: string;
  readonly index: string;
}

/** kintone's pages name a status in the user's language, and the settings by its default name. */
async function defaultStatusName(appId: string, shown: string): Promise<string> {
  const url = kintone.api.url('/k/v1/app/status', true);
  const statesIn = async (lang: string): Promise<State[]> => {
    const process = await kintone.api(url, 'GET', { app: appId, lang }).catch(() => {
      throw new Refusal(words.statusesUnknown);
    });
    return Object.values((process as { states: Record<string, State> | null }).states ?? {});
  };
  const [own, usual] = await Promise.all([statesIn('user'), statesIn('default')]);
  const index = own.find(({ name }) => name === shown)?.index;
  return usual.find((state) => state.index === index)?.name ?? shown;
}
