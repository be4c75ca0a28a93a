import * as words from '../../../messages/run/output.ts';
import { element } from '../../ui/element.ts';
import type { ButtonRun } from './run.ts';

const MOST_LINKS = 30;
const RECORD_ID = /(\brecord=)\d+/;

export function recordLinks(
  run: ButtonRun,
  ids: readonly string[],
  appId = run.job.appId,
): HTMLElement {
  // kintone builds no addresses on the settings screen.
  const linked = run.environment === 'trial' ? 0 : MOST_LINKS;
  return element(
    'div',
    { className: 'sashikomi-record-links' },
    words.beforeRecordLinks(ids.length),
    ...ids.slice(0, linked).flatMap((id) => [' ', recordLink(run, appId, id)]),
    ` ${ids.slice(linked).join(' ')}`,
  );
}

function recordLink(run: ButtonRun, appId: string, recordId: string): HTMLElement {
  const link = element('a', { target: '_blank', rel: 'noopener' }, recordId);
  addressOf(run, appId, recordId).then(
    (url) => (link.href = url),
    () => link.replaceWith(recordId),
  );
  return link;
}

const firstAddresses = new WeakMap<ButtonRun, Map<string, Promise<string>>>();

/**
 * kintone limits the calls of `buildPageUrl`, so an app's first address is the pattern for the
 * others.
 */
async function addressOf(run: ButtonRun, appId: string, recordId: string): Promise<string> {
  const page = run.mobile ? 'APP_DETAIL_MOBILE' : 'APP_DETAIL';
  const build = (): Promise<string> => kintone.buildPageUrl(page, { appId, recordId });
  const byApp = firstAddresses.get(run) ?? new Map<string, Promise<string>>();
  const first = byApp.get(appId) ?? build();
  firstAddresses.set(run, byApp.set(appId, first));
  const url = await first;
  return RECORD_ID.test(url) ? url.replace(RECORD_ID, (_, key: string) => key + recordId) : build();
}
