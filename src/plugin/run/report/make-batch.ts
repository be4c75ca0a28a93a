import type { Batch, GivenFile } from '../../../jobs/job.ts';
import { type JobPlan, planFiles } from '../../../jobs/make.ts';
import { fetchFileSource } from '../../../jobs/templates/stored-files.ts';
import type { Selection } from '../../../kintone/fetching/records.ts';
import type { ShippedFonts } from '../../../print/fonts/shipped-faces.ts';
import { fetchPack } from '../../font-pack/fetch-pack.ts';
import { groupingOf } from '../../settings/list-output.ts';
import { pageConnection } from '../../ui/connection.ts';
import { userLanguage } from '../../ui/language.ts';
import { pageWorkers } from '../../workers/page-workers.ts';
import { downloadOnce } from '../download-once.ts';
import { Cancelled, withGuardedProgress } from '../waiting.ts';
import { confirmPlan } from './confirm-plan.ts';
import { browserCodec } from './picture-codec.ts';
import type { Run } from './run.ts';

/** The files, and what a preview needs to draw them as the PDF does. */
export interface Made extends Pick<JobPlan, 'findRegrouped'> {
  readonly batch: Batch;
  readonly now: Date;
  readonly font?: Uint8Array;
  readonly shippedFonts?: ShippedFonts;
}

/** A retry gives `only`, and gets just the files that hold one of those records. */
export async function makeBatch(
  run: Run,
  selection: Selection,
  only?: readonly string[],
): Promise<Made> {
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
