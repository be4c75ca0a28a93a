import type { Batch, GivenFile } from '../../../jobs/job.ts';
import { makeFiles } from '../../../jobs/make.ts';
import { fetchSource } from '../../../jobs/sources.ts';
import type { Selection } from '../../../kintone/records.ts';
import { pageConnection } from '../../ui/connection.ts';
import { userLanguage } from '../../ui/language.ts';
import { withGuardedProgress } from '../waiting.ts';
import { browserCodec } from './picture-codec.ts';
import type { Run } from './run.ts';

/** The files, and what a preview needs to draw them as the PDF does. */
export interface Made {
  readonly batch: Batch;
  readonly now: Date;
  readonly font?: Uint8Array;
}

export function makeBatch({ dialog, button, job }: Run, selection: Selection): Promise<Made> {
  return withGuardedProgress(dialog, async (control) => {
    const connection = pageConnection().withSignal(control.signal);
    const now = new Date();
    const drawsPages = job.format === 'pdf' || button.preview;
    const fetched =
      job.font && drawsPages ? await fetchSource(connection, 'font', job.font) : undefined;
    const bytes = fetched?.bytes;
    const font: GivenFile | undefined = bytes && { kind: 'bytes', name: 'font', bytes };
    const batch = await makeFiles(
      connection,
      {
        ...job,
        selection,
        font,
        now,
        template: button.template,
        condition: button.condition.trim() || undefined,
        fileName: button.fileName.trim() || undefined,
        perRecord: button.listOutput === 'per-record',
        pictures: { codec: browserCodec, keepOriginals: button.keepOriginalPictures },
        user: kintone.getLoginUser(),
        language: userLanguage(),
      },
      control,
    );
    control.signal.throwIfAborted();
    const notes = [...batch.notes, ...(fetched?.notes ?? [])];
    return { batch: { ...batch, notes }, now, font: bytes };
  });
}
