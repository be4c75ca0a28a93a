import { cause } from '../../problems/cause.ts';
import { Refusal } from '../../problems/errors.ts';
import { isInAudience } from '../buttons/choose-buttons.ts';
import { audienceUnknown } from '../run/causes.ts';
import type { TriggerEvent, TriggerNotes } from '../run/trigger-notes.ts';
import type { ReportButton } from '../settings/schema.ts';
import { outcomeOf } from './action-outcome.ts';
import type { ShownScreen } from './screen.ts';

/** Turns the changes that this screen can judge into the reports that they call for. */
export async function noteReportsToMake(screen: ShownScreen, notes: TriggerNotes): Promise<void> {
  for (const change of notes.events()) {
    const record = change.recordId === screen.recordId ? screen.record : undefined;
    const outcome =
      change.kind !== 'status'
        ? 'happened'
        : record && outcomeOf(change, record, kintone.getLoginUser().code, Date.now());
    if (!outcome || outcome === 'not-yet') continue;
    const buttons = outcome === 'did-not-happen' ? [] : await firedBy(change, screen);
    // Of two tabs that have got this far, only one still finds the change.
    if (!notes.remove(change)) continue;
    const { recordId, at, tab } = change;
    const standing = outcome === 'perhaps' ? { isDoubtful: true } : { tab };
    for (const { id } of buttons)
      notes.put({ kind: 'owed', recordId, buttonId: id, at, ...standing });
  }
}

async function firedBy(
  change: TriggerEvent,
  { appId, settings }: ShownScreen,
): Promise<ReportButton[]> {
  const { reportButtons } = settings;
  const withStatus = (name: string): ReportButton[] =>
    reportButtons.filter(({ trigger }) => trigger?.statuses.includes(name));
  let buttons =
    change.kind === 'status'
      ? withStatus(change.to)
      : reportButtons.filter(({ trigger }) => trigger?.[change.kind]);
  if (change.kind === 'status' && buttons.length === 0)
    buttons = withStatus(await defaultStatusName(appId, change.to));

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
      throw new Refusal(statusesUnknown);
    });
    return Object.values((process as { states: Record<string, State> | null }).states ?? {});
  };
  const [own, usual] = await Promise.all([statesIn('user'), statesIn('default')]);
  const index = own.find(({ name }) => name === shown)?.index;
  return usual.find((state) => state.index === index)?.name ?? shown;
}

const statusesUnknown = cause(
  'statuses-unknown',
  {
    ja: 'プロセス管理の設定を取得できなかったため、帳票の自動作成が必要かどうか確認できていません。',
    en: "The app's statuses could not be read, so it is not known whether a report is due.",
  },
  { ja: 'ページを再読み込みしてください。', en: 'Reload the page.' },
);
