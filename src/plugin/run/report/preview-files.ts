import { withoutExtension } from '../../../jobs/file-name.ts';
import { layOutFile } from '../../../jobs/filling/pdf.ts';
import type { MadeFile } from '../../../jobs/job.ts';
import type { RunControl } from '../../../jobs/progress.ts';
import { CLOSE } from '../../../messages/dialogs.ts';
import * as words from '../../../messages/run/output.ts';
import { yieldWhenDue } from '../../../pacing/time-slice.ts';
import type { Page } from '../../../print/page.ts';
import type { Cause } from '../../../problems/cause.ts';
import { Refusal } from '../../../problems/errors.ts';
import { createPreview } from '../../preview/preview.ts';
import { button } from '../../ui/button.ts';
import { element } from '../../ui/element.ts';
import { causeToShow } from '../../ui/failure.ts';
import { userLanguage } from '../../ui/language.ts';
import { causeNotice } from '../../ui/notice.ts';
import { withGuardedProgress } from '../../ui/progress.ts';
import type { MadeBatch } from './make-batch.ts';
import { batchNotices } from './problems.ts';
import type { ButtonRun, ChosenDelivery } from './run.ts';

/** No further file is laid out once there are this many. */
const ENOUGH_PAGES = 1000;

interface Drawn {
  readonly pages: readonly Page[];
  /** The files, with the notices that drawing them gave. */
  readonly files: readonly MadeFile[];
  /** Why the pages stop short. The files can be delivered all the same. */
  readonly shortfall?: Cause;
}

/** Shows the pages of all the files one after another, so that they can be printed together. */
export async function previewFiles(
  run: ButtonRun,
  made: MadeBatch,
): Promise<ChosenDelivery | undefined> {
  const { dialog, button: settings } = run;
  const { pages, files, shortfall } = await withGuardedProgress(dialog, (control) =>
    draw(run, made, control),
  );
  // The browser offers the title as the name of a PDF that it prints to.
  const title = files.length === 1 ? withoutExtension(files[0]?.name ?? '') : run.label;
  const preview =
    pages.length > 0 ? createPreview({ title, pages, notices: [] }, userLanguage()) : undefined;
  const notes = element(
    'div',
    { className: 'sashikomi-preview-notes' },
    shortfall && causeNotice(shortfall, 'warning'),
    ...batchNotices(run, { ...made.batch, files: [...files, ...made.batch.files] }),
  );
  const print = (): void => {
    preview?.print().catch((error: unknown) => notes.prepend(causeNotice(causeToShow(error))));
  };

  const delivery = await new Promise<ChosenDelivery | undefined>((resolve) => {
    const onDismiss = (): void => resolve(undefined);
    const { download, saveTo } = settings;
    const saveLabel = download ? words.SAVE_AND_DOWNLOAD : words.SAVE_TO_RECORD;
    const downloadOnly = (): void => resolve({ download: true, save: false });
    dialog.show({
      size: preview ? 'full' : 'normal',
      body: [notes, preview && element('div', { className: 'sashikomi-pages' }, preview.element)],
      actions: [
        button(CLOSE, onDismiss),
        preview && button(words.PRINT, print),
        download && button(words.DOWNLOAD, downloadOnly, saveTo ? 'normal' : 'submit'),
        saveTo && button(saveLabel, () => resolve({ download, save: true }), 'submit'),
      ],
      onDismiss,
    });
    void dialog.closed.then(onDismiss);
  });
  preview?.dispose();
  return delivery;
}

async function draw(
  { job: { timeZone } }: ButtonRun,
  { batch, now, font, shippedFonts }: MadeBatch,
  { signal, onProgress }: Required<RunControl>,
): Promise<Drawn> {
  const total = batch.files.length;
  const pages: Page[] = [];
  const files: MadeFile[] = [];
  for (const file of batch.files) {
    if (pages.length >= ENOUGH_PAGES) {
      return { pages, files, shortfall: words.previewCut(files.length, total) };
    }
    try {
      const printout = await layOutFile(file, {
        now,
        timeZone,
        font,
        shippedFonts,
        signal,
        onProgress(fraction) {
          onProgress({ stage: 'files', done: files.length + fraction, total });
          return yieldWhenDue(signal);
        },
      });
      pages.push(...printout.pages);
      files.push({ ...file, notices: printout.notices });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      files.push({ ...file, notices: [error.cause] });
    }
  }
  return { pages, files };
}
