import { Refusal } from '../../problems/errors.ts';
import { isInAudience } from '../run/buttons/audience.ts';
import { audienceUnknown } from '../run/causes.ts';
import type { ReportButton } from '../settings/schema.ts';
import { outcomeOf } from './confirm.ts';
import type { Screen } from './screen.ts';
import { defaultStatusName } from './status-names.ts';
import type { Change, Notes } from './store.ts';

/** Turns the changes that this screen can judge into the reports that they call for. */
export async function oweReports(screen: Screen, notes: Notes): Promise<void> {
  for (const change of notes.changes()) {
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

async function firedBy(change: Change, { appId, settings }: Screen): Promise<ReportButton[]> {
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
