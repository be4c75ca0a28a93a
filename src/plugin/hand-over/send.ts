import type { FormFields, KintoneRecord } from '../../data/records.ts';
import { createFormLoader } from '../../kintone/forms.ts';
import { addLinkedRecords, type Linked } from '../../kintone/linked.ts';
import type { Localized } from '../../problems/cause.ts';
import { Refusal } from '../../problems/errors.ts';
import { inspect } from '../../template/inspect.ts';
import { compileExpression } from '../../template/standalone.ts';
import type { Press } from '../run/buttons/offers.ts';
import { withDialog, withProgress } from '../run/waiting.ts';
import type { HandOverButton } from '../settings/schema.ts';
import { ask } from '../ui/ask.ts';
import { pageConnection } from '../ui/connection.ts';
import { CANCEL, type Dialog } from '../ui/dialog.ts';
import { notice } from '../ui/notice.ts';
import { conditionNotMet, storageRefused } from './causes.ts';
import { pack } from './pack.ts';
import { storeParcel, TICKET_PARAMETER } from './parcel-store.ts';
import type { Parcel } from './parcel.ts';
import { compileSource } from './source.ts';

const OPENS_LIVE_APP: Localized = {
  ja: '動作テスト環境ですが、開くのは運用中のアプリです。そこで保存すると、実際のレコードが登録されます。',
  en: 'This is the test environment, but the app that opens is the live one. Saving there adds a real record.',
};

/** Opens the other app's new-record screen, with the values that the user has in front of them. */
export function send(button: HandOverButton, press: Press, record: KintoneRecord): Promise<void> {
  return withDialog(press.label, async (dialog) => {
    if ((await kintone.app.isTestEnvironment()) && !(await agreesToLiveApp(dialog))) return;
    await withProgress(dialog, async ({ signal }) => {
      const parcel = await read(button, press, record, signal);
      await openTarget(button.targetAppId, press.mobile, parcel, signal);
    });
  });
}

function agreesToLiveApp(dialog: Dialog): Promise<true | undefined> {
  return ask(dialog, {
    body: [notice('warning', OPENS_LIVE_APP)],
    answers: [{ label: { ja: '開く', en: 'Open it' }, value: true }],
    decline: CANCEL,
  });
}

/** Settles only when the page goes, so that the button is not pressed again meanwhile. */
async function openTarget(
  appId: string,
  mobile: boolean,
  parcel: Parcel,
  signal: AbortSignal,
): Promise<void> {
  const address = await kintone.buildPageUrl(mobile ? 'APP_CREATE_MOBILE' : 'APP_CREATE', {
    appId,
  });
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
  { appId, label, settings }: Press,
  record: KintoneRecord,
  signal: AbortSignal,
): Promise<Parcel> {
  const fields = await kintone.app.getFormFields();
  const { records, problems } = await withLinkedRecords(button, appId, fields, record, signal);
  const user = kintone.getLoginUser();
  const data = { records, fields, user, now: new Date(), timeZone: settings.timeZone };
  if (button.condition.trim() && !compileExpression(button.condition).holds(data)) {
    throw new Refusal(conditionNotMet());
  }
  const parcel = pack(button, label, data);
  return { ...parcel, problems: [...problems, ...parcel.problems] };
}

async function withLinkedRecords(
  { condition, fields, tables }: HandOverButton,
  appId: string,
  form: FormFields,
  record: KintoneRecord,
  signal: AbortSignal,
): Promise<Linked> {
  const connection = pageConnection().withSignal(signal);
  const loadForm = createFormLoader(connection, { [appId]: form });
  const expressions = [...fields, ...tables.flatMap(({ columns }) => columns)].map(({ source }) =>
    compileSource(source),
  );
  if (condition.trim()) expressions.push(compileExpression(condition));
  // A row's expression names its columns without their table.
  const reachable = tables.reduce((all, { source }) => ({ ...all, ...form[source]?.fields }), form);
  const { needs } = await inspect(expressions, reachable, loadForm);
  return addLinkedRecords(connection, { appId, form, needs, loadForm }, [record]);
}

function store(parcel: Parcel, appId: string): string {
  try {
    return storeParcel(parcel, { appId, userCode: kintone.getLoginUser().code });
  } catch {
    throw new Refusal(storageRefused());
  }
}
