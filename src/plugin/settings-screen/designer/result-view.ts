import { makeFiles } from '../../../jobs/make.ts';
import { fetchFont } from '../../../jobs/templates/stored-files.ts';
import { noRecordToShow, TOOLBAR_WORDS } from '../../../messages/settings-screen/designer.ts';
import { yieldWhenDue } from '../../../pacing/time-slice.ts';
import { layOutPages } from '../../../print/lay-out.ts';
import { Refusal } from '../../../problems/errors.ts';
import { fetchPack } from '../../font-pack/fetch-pack.ts';
import { browserCodec } from '../../picture-codec.ts';
import { createPreview, type Preview } from '../../preview/preview.ts';
import { type Child, setChildren } from '../../ui/element.ts';
import { causeToShow } from '../../ui/failure.ts';
import { userLanguage } from '../../ui/language.ts';
import { causeNotice, notice, problemList } from '../../ui/notice.ts';
import { type Editing, isPicked } from '../editing.ts';
import { packForTrial } from '../fonts/font-pack-input.ts';
import { part } from './parts.ts';
import type { SampleRecord } from './sample-record.ts';
import type { Snapshot } from './state.ts';

/** This many records are enough to see a list's lines run over a page. */
const RECORDS_OF_A_LIST = 50;

export interface ResultView {
  readonly element: HTMLElement;
  show(snapshot: Snapshot): void;
  hide(): void;
}

/** Shows the pages that the button would give for the sample record. */
export function createResultView(editing: Editing, sample: SampleRecord, name: string): ResultView {
  const root = Object.assign(part('result'), { hidden: true });
  let making: AbortController | undefined;
  let preview: Preview | undefined;
  let font: Uint8Array | undefined;

  async function make({ bytes, sheets }: Snapshot, signal: AbortSignal): Promise<Child[]> {
    const { app, connection, draft } = editing;
    if (sample.id === undefined) await sample.load();
    if (sample.id === undefined) throw new Refusal(noRecordToShow);
    const isList = sheets.some(({ loops }) => loops.some(({ source }) => source === undefined));
    const listed = sample.records.map(({ id }) => id);
    const ids = listed.slice(listed.indexOf(sample.id)).slice(0, isList ? RECORDS_OF_A_LIST : 1);
    const [now, { timeZone, pdfFont }] = [new Date(), draft];
    if (isPicked(pdfFont)) font ??= await fetchFont(connection, pdfFont);
    const pack = packForTrial(editing);
    const fetched = pack && (await fetchPack(connection, pack));
    const job = {
      appId: app.id,
      selection: { ids },
      template: { kind: 'bytes', name, bytes },
      problemSheet: false,
      pictures: { codec: browserCodec },
      user: kintone.getLoginUser(),
      now,
      timeZone,
    } as const;
    const batch = await makeFiles(connection, job, { signal });
    const [{ workbook, pagination, problems }] = batch.files as [(typeof batch.files)[number]];
    const onProgress = (): Promise<void> | undefined => yieldWhenDue(signal);
    const options = { now, timeZone, font, signal, pagination, onProgress, fileName: name };
    const printout = await layOutPages(workbook, { ...options, shippedFonts: fetched?.fonts });
    signal.throwIfAborted();
    preview = createPreview(printout, userLanguage());
    const findings = [
      ...batch.problems,
      ...problems,
      ...printout.notices,
      ...(fetched?.notes ?? []),
    ];
    return [preview.element, findings.length > 0 && part('findings', problemList(findings))];
  }

  function hide(): void {
    making?.abort();
    preview?.dispose();
    preview = undefined;
    root.hidden = true;
  }

  return {
    element: root,
    show(snapshot) {
      hide();
      root.hidden = false;
      const { signal } = (making = new AbortController());
      setChildren(root, notice('info', TOOLBAR_WORDS.makingResult));
      make(snapshot, signal).then(
        (children) => setChildren(root, ...children),
        (error: unknown) => signal.aborted || setChildren(root, causeNotice(causeToShow(error))),
      );
    },
    hide,
  };
}
