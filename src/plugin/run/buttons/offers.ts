import type { KintoneRecord } from '../../../data/records.ts';
import type { DetailEvent, ListEvent } from '../../kintone-api.ts';
import type { SettingsReading } from '../../settings/parse.ts';
import type { HandOverButton, ReportButton, Settings } from '../../settings/schema.ts';
import { audienceUnknown } from '../causes.ts';
import { warmUp } from '../warm-up/warm-up.ts';
import { isInAudience } from './audience.ts';
import { type Offer, warningOffer } from './bar.ts';

/** Where a button was pressed, and what it read there. */
export interface Press {
  readonly appId: string;
  readonly mobile: boolean;
  readonly label: string;
  readonly settings: Settings;
}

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
): Promise<Offer[]> {
  if (!reading.ok) return [warningOffer(reading.cause)];
  const { settings } = reading;
  const buttons = [
    ...settings.reportButtons.filter(({ detail }) => detail),
    ...settings.handOverButtons,
  ];
  const screen = { appId: String(appId), mobile, settings, record };
  return offer(buttons, screen, async (button, press) => {
    if ('targetAppId' in button) {
      const { send } = await import(/* webpackMode: "eager" */ '../../hand-over/send.ts');
      return send(button, press, record);
    }
    const { pressOnRecord } = await import(/* webpackMode: "eager" */ '../press.ts');
    return pressOnRecord(button, press, String(recordId));
  });
}

export async function listButtons(
  reading: SettingsReading,
  event: ListEvent,
  mobile: boolean,
): Promise<Offer[]> {
  if (!reading.ok) return [warningOffer(reading.cause)];
  const { settings } = reading;
  const buttons = settings.reportButtons.filter(
    ({ list, views }) => list && (views?.includes(String(event.viewId)) ?? true),
  );
  const [firstListed] = Object.values(event.records).flat();
  const screen = { appId: String(event.appId), mobile, settings, firstListed };
  return offer(buttons, screen, async (button, press) => {
    const { pressOnList } = await import(/* webpackMode: "eager" */ '../press.ts');
    return pressOnList(button, press, event);
  });
}

async function offer<Kind extends Button>(
  buttons: readonly Kind[],
  screen: Screen,
  onPress: (button: Kind, press: Press) => Promise<void>,
): Promise<Offer[]> {
  const { appId, mobile, settings, record, firstListed } = screen;
  const offers: Offer[] = [];
  let warning: Offer | undefined;
  for (const button of buttons) {
    if (mobile && !button.mobile) continue;
    const allowed = await isInAudience(button.audience).catch(() => {
      warning = warningOffer(audienceUnknown());
      return false;
    });
    const label = allowed ? await labelIfShown(button, screen) : undefined;
    if (label === undefined) continue;
    const press = { appId, mobile, label, settings };
    const approach: Offer['approach'] = (rests) => {
      if (!('targetAppId' in button))
        void warmUp({ ...press, button, sample: record ?? firstListed }, rests);
    };
    offers.push({ label, press: () => onPress(button, press), approach });
  }
  return warning ? [...offers, warning] : offers;
}

/** Undefined if the record is known to fail the button's condition. */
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
