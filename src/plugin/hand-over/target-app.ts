import { fetchForm } from '../../kintone/forms.ts';
import { isRefusal, Refusal } from '../../problems/errors.ts';
import { pageConnection } from '../ui/connection.ts';
import { mayNotAdd, targetGone } from './causes.ts';

/**
 * The address of an app's new-record screen. Throws a Refusal if kintone says that it would not
 * open, so that the user stays on the record. A check that merely fails keeps nobody from trying.
 */
export async function newRecordAddress(
  appId: string,
  mobile: boolean,
  signal: AbortSignal,
): Promise<string> {
  await fetchForm(pageConnection().withSignal(signal), appId).catch((error: unknown) => {
    if (isRefusal(error, 'app-not-found')) throw new Refusal(targetGone(appId));
    if (!(error instanceof Refusal)) throw error;
  });
  const address = await kintone.buildPageUrl(mobile ? 'APP_CREATE_MOBILE' : 'APP_CREATE', {
    appId,
  });
  // No API tells a user their own rights in another app, so the screen itself is asked for.
  const reply = await fetch(address, { signal, redirect: 'manual' }).catch(() => undefined);
  if (reply?.status === 403) throw new Refusal(mayNotAdd(appId));
  return address;
}
