import type { Batch, GivenFile } from '../../../jobs/job.ts';
import { type FileSummary, type JobPlan, planFiles } from '../../../jobs/make.ts';
import { fetchFileSource } from '../../../jobs/templates/stored-files.ts';
import type { Selection } from '../../../kintone/fetching/records.ts';
import { CANCEL } from '../../../messages/dialogs.ts';
import * as words from '../../../messages/run/output.ts';
import type { ShippedFonts } from '../../../print/fonts/shipped-faces.ts';
import { pageConnection } from '../../connection.ts';
import { fetchPack } from '../../font-pack/fetch-pack.ts';
import { browserCodec } from '../../picture-codec.ts';
import { groupingOf } from '../../settings/list-output.ts';
import { ask } from '../../ui/ask.ts';
import { element } from '../../ui/element.ts';
import { userLanguage } from '../../ui/language.ts';
import { Cancelled, withGuardedProgress } from '../../ui/progress.ts';
import { pageWorkers } from '../../workers.ts';
import { downloadOnce } from '../download-once.ts';
import { batchNotices } from './problems.ts';
import type { ButtonRun } from './run.ts';

/** The files, and what a preview needs to draw them as the PDF does. */
export interface MadeBatch extends Pick<JobPlan, 'findRegrouped'> {
  readonly batch: Batch;
  readonly now: Date;
  readonly font?: Uint8Array;
  readonly shippedFonts?: ShippedFonts;
}

/** A retry gives `only`, and gets just the files that hold one of those records. */
export async function makeBatch(
  run: ButtonRun,
  selection: Selection,
  only?: readonly string[],
): Promise<MadeBatch> {
  const { dialog, button, job } = run;
  const now = new Date();
  const perGroup = groupingOf(button);
  const { plan, font, pack } = await withGuardedProgress(dialog, async (control) => {
    const connection = pageConnection().withSignal(control.signal);
    const drawsPages = job.format === 'pdf' || button.preview;
    const fetched =
      job.font && drawsPages
        ? await fetchFileSource(connection, 'font', job.font, [], downloadOnce)
        : undefined;
    const fontPack = job.format === 'pdf' ? run.fontPack : undefined;
    const bytes = fetched?.bytes;
    const given: GivenFile | undefined = bytes && { kind: 'bytes', name: 'font', bytes };
    const planning = planFiles(
      connection,
      {
        ...job,
        selection,
        downloadTemplate: downloadOnce,
        only,
        font: given,
        now,
        template: button.template,
        set: button.set,
        separate: button.set?.separate,
        condition: button.condition.trim() || undefined,
        fileName: button.fileName.trim() || undefined,
        perRecord: button.listOutput === 'per-record',
        perGroup,
        saveVia: button.saveTo?.lookup,
        saveField: button.saveTo?.field,
        marks: button.marks,
        pictures: { codec: browserCodec, keepOriginals: button.keepOriginalPictures },
        workers: pageWorkers,
        user: kintone.getLoginUser(),
        language: userLanguage(),
      },
      control,
    );
    const [planned, fetchedPack] = await Promise.all([
      planning,
      fontPack && fetchPack(connection, fontPack),
    ]);
    control.signal.throwIfAborted();
    return { plan: planned, font: fetched, pack: fetchedPack };
  });

  const asksFirst = run.onList && perGroup !== undefined && !only;
  if (asksFirst && !(await confirmPlan(run, plan))) throw new Cancelled();
  const batch = await withGuardedProgress(dialog, async (control) => {
    const made = await plan.make(control, pack?.fonts);
    control.signal.throwIfAborted();
    return made;
  });
  const notes = [...batch.notes, ...(font?.notes ?? []), ...(pack?.notes ?? [])];
  return {
    batch: { ...batch, notes },
    now,
    font: font?.bytes,
    shippedFonts: pack?.fonts,
    findRegrouped: plan.findRegrouped,
  };
}

const MOST_ROWS = 200;

/**
 * Asks before going on, since the number of groups is known only once the records have been
 * fetched.
 */
async function confirmPlan(run: ButtonRun, plan: JobPlan): Promise<boolean> {
  const files = plan.describeFiles();
  const recordCount = plan.asked.length - plan.failed.length - plan.skipped.length;
  const rest = files.length - MOST_ROWS;
  const headings = words.PLAN_HEADINGS.map((heading) => element('th', { scope: 'col' }, heading));
  const { asked, failed, skipped } = plan;
  const goesOn = await ask(run.dialog, {
    size: 'wide',
    body: [
      element('p', { role: 'status' }, words.recordsMakeFiles(recordCount, files.length)),
      ...batchNotices(run, { asked, failed, skipped, files: [], problems: [], notes: [] }),
      element(
        'table',
        { className: 'sashikomi-plan' },
        element('thead', {}, element('tr', {}, ...headings)),
        element('tbody', {}, ...files.slice(0, MOST_ROWS).map(tableRow)),
      ),
      rest > 0 && element('p', {}, words.andMore(rest)),
    ],
    answers: [{ label: words.makeSoManyFiles(files.length), value: true }],
    decline: CANCEL,
  });
  return goesOn === true;
}

function tableRow({ key, recordCount, name }: FileSummary): HTMLElement {
  const cells = [key || words.BLANK_KEY, words.withCommas(recordCount), name];
  return element('tr', {}, ...cells.map((cell) => element('td', {}, cell)));
}
