import type { KintoneRecord } from '../../../data/records.ts';
import { makeContents } from '../../../jobs/filling/contents.ts';
import type { Format } from '../../../jobs/job.ts';
import { CANCEL } from '../../../messages/dialogs.ts';
import { yieldWhenDue } from '../../../pacing/time-slice.ts';
import { inspect } from '../../../template/inspect.ts';
import type { ReportButton } from '../../settings/schema.ts';
import { button } from '../../ui/button.ts';
import { element } from '../../ui/element.ts';
import { userLanguage } from '../../ui/language.ts';
import { progressBar } from '../../ui/progress.ts';
import type { FetchedAhead } from './fetch-ahead.ts';
import { drawsPages, type LikelyPress } from './likely-press.ts';

const LONGEST_MS = 1_000;
const MOST_TABLE_ROWS = 20;

/**
 * Fills the template from what the page has at hand, and throws the file away. A browser compiles
 * each function when it is first called, and that is most of the time of a first press.
 */
export async function rehearse(
  press: LikelyPress,
  { template, shippedFonts }: FetchedAhead,
  stopped: AbortSignal,
): Promise<void> {
  const deadline = AbortSignal.timeout(LONGEST_MS);
  const onProgress = (): Promise<void> | undefined => {
    deadline.throwIfAborted();
    return yieldWhenDue(stopped);
  };
  await onProgress();
  const fields = await kintone.app.getFormFields();
  await inspect([template], fields, async () => undefined);

  const { timeZone } = press.settings;
  const data = { fields, now: new Date(), timeZone, user: kintone.getLoginUser() };
  const settings = {
    data,
    shippedFonts,
    language: userLanguage(),
    problemSheet: false,
    loadFile: undefined,
  };
  const records = press.sample ? [withShortTables(press.sample)] : [];
  const order = { name: press.label, documents: [{ template, records }], knownProblems: [] };
  async function fill(): Promise<void> {
    for (const format of formatsOf(press.button)) {
      await onProgress();
      await makeContents(order, { ...settings, format }, { onProgress });
    }
  }
  await fill();
  await onProgress();
  await layOutDialog(press.label);
  // Code is still slow the second time that it runs, while the browser learns its types.
  await fill();
}

function formatsOf(report: ReportButton): Format[] {
  if (report.format === 'pdf') return ['pdf'];
  return drawsPages(report) ? ['xlsx', 'pdf'] : ['xlsx'];
}

function withShortTables(record: KintoneRecord): KintoneRecord {
  const fields = Object.entries(record).map(([code, field]) => [
    code,
    Array.isArray(field?.value)
      ? { ...field, value: field.value.slice(0, MOST_TABLE_ROWS) }
      : field,
  ]);
  return Object.fromEntries(fields) as KintoneRecord;
}

/** The first dialog has to find its fonts. This one is gone again before anything is drawn. */
async function layOutDialog(label: string): Promise<void> {
  const cancel = button(CANCEL, () => undefined);
  const unseen = element(
    'div',
    { className: 'sashikomi sashikomi-dialog', lang: userLanguage() },
    element('h2', {}, label),
    progressBar(label).element,
    cancel,
  );
  document.body.append(unseen);
  // The button draws its inside in a microtask, which gives the page no chance to paint.
  await cancel.updateComplete;
  unseen.getBoundingClientRect();
  unseen.remove();
}
