import * as messages from '../../messages/hand-over.ts';
import type { Problem } from '../../problems/cause.ts';
import { pageConnection } from '../connection.ts';
import type { CreateEvent } from '../kintone-api.ts';
import { completeSettings, type SettingsReading } from '../settings/parse.ts';
import { causeToShow } from '../ui/failure.ts';
import { causeNotice, notice, problemList, toast } from '../ui/notice.ts';
import { findMembers } from './check-members.ts';
import { type ConfirmForm, fillAndCheck, type FormFindings } from './fill-and-check.ts';
import { withPermissions } from './form-fields.ts';
import type { Parcel } from './parcel.ts';
import { isHandOverPage, LIFE_MINUTES, takeParcel } from './parcel-store.ts';

/** kintone draws no form until the checks are over. */
const MOST_CHECKING_MS = 20_000;

/** Fills the new-record form. Whatever goes wrong, the form opens and the user is told. */
export async function receive(
  event: CreateEvent,
  reading: SettingsReading,
  mobile: boolean,
): Promise<CreateEvent> {
  const parcel = takeParcel({ appId: String(event.appId), userCode: kintone.getLoginUser().code });
  const failed = (error: unknown): FormFindings => ({ problems: [causeToShow(error)], doubts: [] });
  const confirm = await fill(event, reading, parcel).catch(
    (error: unknown): ConfirmForm =>
      () =>
        Promise.resolve(failed(error)),
  );
  // This waits until kintone has the values, and until its form can no longer take the focus from a
  // dialog.
  setTimeout(() => {
    void confirm((mobile ? kintone.mobile.app : kintone.app).record)
      .catch(failed)
      .then(({ problems, doubts }) =>
        report(parcel, [...(reading.ok ? [] : [reading.cause]), ...problems], doubts),
      );
  });
  return event;
}

async function fill(
  { record }: CreateEvent,
  reading: SettingsReading,
  parcel: Parcel | undefined,
): Promise<ConfirmForm> {
  const { initialValues, timeZone } = reading.ok ? reading.settings : completeSettings();
  const [fields, permissions] = await Promise.all([
    kintone.app.getFormFields(),
    // The permissions only lead to a warning, so the form can be filled without them.
    kintone.app.record.getFieldPermissions().catch(() => ({})),
  ]);
  const signal = AbortSignal.timeout(MOST_CHECKING_MS);
  return fillAndCheck(record, {
    form: withPermissions(fields, permissions),
    parcel,
    initialValues,
    parameters: new URLSearchParams(location.search),
    timeZone,
    user: kintone.getLoginUser(),
    now: new Date(),
    connection: pageConnection().withSignal(signal),
    findMembers: (kind, codes) => findMembers(kind, codes, signal),
  });
}

async function report(
  parcel: Parcel | undefined,
  problems: readonly Problem[],
  doubts: readonly Problem[],
): Promise<void> {
  const warnings = [
    ...(!parcel && isHandOverPage()
      ? [causeNotice(messages.parcelGone(LIFE_MINUTES), 'warning')]
      : []),
    ...(problems.length > 0 ? [notice('warning', messages.LEFT_OUT), problemList(problems)] : []),
    ...(doubts.length > 0 ? [notice('warning', messages.DOUBTFUL), problemList(doubts)] : []),
  ];
  if (warnings.length > 0) {
    const { tell } = await import(/* webpackMode: "eager" */ '../ui/ask.ts');
    await tell(parcel?.label ?? messages.FILLING_IN, ...warnings);
  } else if (parcel) toast(messages.FILLED);
}
