import type { KintoneRecord } from '../../data/records.ts';
import { audienceUnknown } from '../../messages/run/page.ts';
import { rememberUnlessFailed } from '../../util/once.ts';
import type { DetailEvent, ListEvent } from '../kintone-api.ts';
import type { PressedButton } from '../page.ts';
import { warmUp } from '../run/warm-up/warm-up.ts';
import type { SettingsReading } from '../settings/parse.ts';
import type { Audience, HandOverButton, ReportButton, Settings } from '../settings/schema.ts';
import { type PageButton, warningButton } from './bar.ts';

type Button = ReportButton | HandOverButton;

interface Screen {
  readonly appId: string;
  readonly mobile: boolean;
  readonly settings: Settings;
  /** The open record. A list has none. */
  readonly record?: KintoneRecord;
  readonly firstListed?: KintoneRecord;
}

export async function detailButtons(
  reading: SettingsReading,
  { appId, recordId, record }: DetailEvent,
  mobile: boolean,
): Promise<PageButton[]> {
  if (!reading.ok) return [warningButton(reading.cause)];
  const { settings } = reading;
  const buttons = [
    ...settings.reportButtons.filter(({ detail }) => detail),
    ...settings.handOverButtons,
  ];
  const screen = { appId: String(appId), mobile, settings, record };
  return makeButtons(buttons, screen, async (button, press) => {
    if ('targetAppId' in button) {
      const { send } = await import(/* webpackMode: "eager" */ '../hand-over/send.ts');
      return send(button, press, record);
    }
    const { pressOnRecord } = await import(/* webpackMode: "eager" */ '../run/press.ts');
    return pressOnRecord(button, press, String(recordId));
  });
}

export async function listButtons(
  reading: SettingsReading,
  event: ListEvent,
  mobile: boolean,
): Promise<PageButton[]> {
  if (!reading.ok) return [warningButton(reading.cause)];
  const { settings } = reading;
  const buttons = settings.reportButtons.filter(
    ({ list, views }) => list && (views?.includes(String(event.viewId)) ?? true),
  );
  const [firstListed] = Object.values<KintoneRecord | readonly KintoneRecord[]>(
    event.records,
  ).flat();
  const screen = { appId: String(event.appId), mobile, settings, firstListed };
  return makeButtons(buttons, screen, async (button, press) => {
    const { pressOnList } = await import(/* webpackMode: "eager" */ '../run/press.ts');
    return pressOnList(button, press, event);
  });
}

async function makeButtons<Kind extends Button>(
  buttons: readonly Kind[],
  screen: Screen,
  onPress: (button: Kind, press: PressedButton) => Promise<void>,
): Promise<PageButton[]> {
  const { appId, mobile, settings, record, firstListed } = screen;
  const shown: PageButton[] = [];
  let warning: PageButton | undefined;
  for (const button of buttons) {
    if (mobile && !button.mobile) continue;
    const allowed = await isInAudience(button.audience).catch(() => {
      warning = warningButton(audienceUnknown());
      return false;
    });
    const label = allowed ? await labelIfShown(button, screen) : undefined;
    if (label === undefined) continue;
    const press = { appId, mobile, label, settings };
    const approach: PageButton['approach'] = (rests) => {
      if (!('targetAppId' in button))
        void warmUp({ ...press, button, sample: record ?? firstListed }, rests);
    };
    shown.push({ label, press: () => onPress(button, press), approach });
  }
  return warning ? [...shown, warning] : shown;
}

/** Gives undefined if the record is known to fail the button's condition. */
export async function labelIfShown(
  { label, condition }: Button,
  { record, settings }: Screen,
): Promise<string | undefined> {
  const hasCommands = /[$＄]/.test(label);
  const hasCondition = record !== undefined && condition.trim() !== '';
  if (!hasCommands && !hasCondition) return label;

  const { fillLabel, mayHold } = await import(/* webpackMode: "eager" */ './expressions.ts');
  const data = {
    records: record ? [record] : [],
    fields: await kintone.app.getFormFields(),
    user: kintone.getLoginUser(),
    now: new Date(),
    timeZone: settings.timeZone,
  };
  if (hasCondition && !(await mayHold(condition, data))) return undefined;
  return hasCommands ? fillLabel(label, data) : label;
}

type Codes = readonly string[];

/**
 * These are kept because kintone answers only 50 such questions a minute, and every record's screen
 * asks again.
 */
const answers = new Map<string, Promise<unknown>>();

const groups = (): Promise<Codes> =>
  rememberUnlessFailed(answers, 'groups', async () =>
    (await kintone.user.getGroups()).map(({ code }) => code),
  );

const organizations = (): Promise<Codes> =>
  rememberUnlessFailed(answers, 'organizations', async () =>
    (await kintone.user.getOrganizations()).map(({ organization }) => organization.code),
  );

export async function isInAudience(audience: Audience | undefined): Promise<boolean> {
  if (!audience) return true;
  return (
    (await namesAny(audience.users, async () => [kintone.getLoginUser().code])) ||
    (await namesAny(audience.groups, groups)) ||
    (await namesAny(audience.organizations, organizations))
  );
}

async function namesAny(members: Audience['users'], own: () => Promise<Codes>): Promise<boolean> {
  if (members.length === 0) return false;
  const codes = await own();
  return members.some(({ code }) => codes.includes(code));
}
