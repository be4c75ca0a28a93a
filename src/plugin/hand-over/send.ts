import type { KintoneRecord } from '../../data/records.ts';
import { createFormLoader, fetchForm } from '../../kintone/forms.ts';
import { CANCEL } from '../../messages/dialogs.ts';
import * as messages from '../../messages/hand-over.ts';
import { isRefusal, Refusal } from '../../problems/errors.ts';
import { compileExpression } from '../../template/standalone.ts';
import { pageConnection } from '../connection.ts';
import type { PressedButton } from '../page.ts';
import type { HandOverButton } from '../settings/schema.ts';
import { ask } from '../ui/ask.ts';
import type { Dialog } from '../ui/dialog.ts';
import { notice } from '../ui/notice.ts';
import { withDialog, withProgress } from '../ui/progress.ts';
import { packParcel } from './pack.ts';
import type { Parcel } from './parcel.ts';
import { storeParcel, TICKET_PARAMETER } from './parcel-store.ts';
import { readSources } from './value-sources.ts';

/** Opens the other app's new-record screen, with the values that the user has in front of them. */
export function send(
  button: HandOverButton,
  press: PressedButton,
  record: KintoneRecord,
): Promise<void> {
  return withDialog(press.label, async (dialog) => {
    if ((await kintone.app.isTestEnvironment()) && !(await agreesToLiveApp(dialog))) return;
    await withProgress(dialog, async ({ signal }) => {
      const [address, parcel] = await Promise.all([
        newRecordAddress(button.targetAppId, press.mobile, signal),
        read(button, press, record, signal),
      ]);
      await openTarget(button.targetAppId, address, parcel, signal);
    });
  });
}

function agreesToLiveApp(dialog: Dialog): Promise<true | undefined> {
  return ask(dialog, {
    body: [notice('warning', messages.OPENS_LIVE_APP)],
    answers: [{ label: messages.OPEN, value: true }],
    decline: CANCEL,
  });
}

/**
 * This settles only when the page is left, so that the button cannot be pressed again meanwhile.
 */
async function openTarget(
  appId: string,
  address: string,
  parcel: Parcel,
  signal: AbortSignal,
): Promise<void> {
  signal.throwIfAborted();
  const url = new URL(address, location.href);
  url.searchParams.set(TICKET_PARAMETER, store(parcel, appId));
  location.assign(url);
  await new Promise((resolve) => {
    addEventListener('pagehide', resolve, { once: true, signal });
    signal.addEventListener('abort', resolve);
  });
  if (signal.aborted) window.stop();
}

async function read(
  button: HandOverButton,
  { appId, label, settings }: PressedButton,
  record: KintoneRecord,
  signal: AbortSignal,
): Promise<Parcel> {
  const fields = await kintone.app.getFormFields();
  const connection = pageConnection().withSignal(signal);
  const app = {
    connection,
    appId,
    form: fields,
    loadForm: createFormLoader(connection, { [appId]: fields }),
  };
  const condition = { kind: 'expression', expression: button.condition.trim() } as const;
  const { records, problems, hiddenSources } = await readSources(
    app,
    button,
    condition.expression ? [condition] : [],
    record,
  );
  const user = kintone.getLoginUser();
  const data = {
    records,
    fields,
    user,
    now: new Date(),
    timeZone: settings.timeZone,
    hiddenSources,
  };
  const unjudged = hiddenSources.get(condition);
  if (unjudged) throw new Refusal(unjudged);
  if (condition.expression && !compileExpression(condition.expression).holds(data)) {
    throw new Refusal(messages.conditionNotMet());
  }
  const parcel = packParcel(button, label, data);
  return { ...parcel, problems: [...problems, ...parcel.problems] };
}

function store(parcel: Parcel, appId: string): string {
  try {
    return storeParcel(parcel, { appId, userCode: kintone.getLoginUser().code });
  } catch {
    throw new Refusal(messages.storageRefused());
  }
}

/**
 * Gives the address of an app's new-record screen. It throws a Refusal if kintone says that the
 * screen would not open, so that the user stays on the record. If the check itself fails, the user
 * may still try.
 */
async function newRecordAddress(
  appId: string,
  mobile: boolean,
  signal: AbortSignal,
): Promise<string> {
  await fetchForm(pageConnection().withSignal(signal), appId).catch((error: unknown) => {
    if (isRefusal(error, 'app-not-found')) throw new Refusal(messages.targetGone(appId));
    if (!(error instanceof Refusal)) throw error;
  });
  const address = await kintone.buildPageUrl(mobile ? 'APP_CREATE_MOBILE' : 'APP_CREATE', {
    appId,
  });
  // No API tells a user their own rights in another app, so the screen itself is asked for.
  const reply = await fetch(address, { signal, redirect: 'manual' }).catch(() => undefined);
  if (reply?.status === 403) throw new Refusal(messages.mayNotAdd(appId));
  return address;
}
