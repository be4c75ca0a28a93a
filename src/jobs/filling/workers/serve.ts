import { type BirpcReturn, createBirpc } from 'birpc';
import { deflateElsewhere, type DeflateStream } from '../../../platform/deflate.ts';
import type { ShippedFonts } from '../../../print/fonts/shipped-faces.ts';
import type { PictureCodec } from '../../../render/cells/scale-picture.ts';
import { type CompiledTemplate, compileWorkbook } from '../../../render/template.ts';
import { once, remember } from '../../../util/once.ts';
import {
  type DocumentOrder,
  type FileContents,
  type FillSettings,
  makeContents,
} from '../contents.ts';
import { createTurns } from './groups.ts';
import type { Port } from './platform.ts';
import {
  channelOf,
  moving,
  packResult,
  type SentSettings,
  type StarterCalls,
  unpackResult,
  type WorkerCalls,
} from './protocol.ts';
import { RecordReceiver } from './record-transfer.ts';

/** What the platform gives the engine inside a worker. */
export interface WorkerPlatform {
  /** Left out, the worker borrows the codec of the thread that started it. */
  readonly codec?: PictureCodec;
  /** `pack` is that of the run's `shippedFonts`. */
  openFonts(pack: Uint8Array | undefined): ShippedFonts;
}

type Starter = BirpcReturn<StarterCalls, WorkerCalls>;

const PROGRESS_EVERY_MS = 50;
/** Where each record has a template of its own, keeping them all would fill the memory. */
const MOST_TEMPLATES_KEPT = 16;
const MOST_PIECES_UNDER_WAY = 32;

/**
 * This is all that a worker does. It makes one run's files until it is terminated.
 */
export function serveFiles(port: Port, platform: WorkerPlatform): void {
  const inTurn = createTurns();
  const templates = new Map<number, Promise<CompiledTemplate>>();
  let receiver = new RecordReceiver();
  let sent: Omit<SentSettings, 'starterDeflates'>;
  const settingsOnce = once(() => completeSettings(sent, starter, platform));
  let reportedAt = 0;

  function templateOf(number: number): Promise<CompiledTemplate> {
    if (templates.size >= MOST_TEMPLATES_KEPT && !templates.has(number)) templates.clear();
    return remember(templates, number, async () => compileWorkbook(await starter.template(number)));
  }

  const calls: WorkerCalls = {
    ping: () => undefined,
    configure({ starterDeflates, ...given }) {
      sent = given;
      if (starterDeflates) deflateElsewhere(borrowDeflate(starter));
    },
    addRecords: (message) => receiver.add(message),
    make(task, order, group) {
      const { recordOf } = receiver;
      receiver = new RecordReceiver();
      function onProgress(fraction: number): void {
        if (performance.now() - reportedAt < PROGRESS_EVERY_MS) return;
        reportedAt = performance.now();
        void starter.progress.asEvent(task, fraction);
      }
      return inTurn(async () => {
        const settings = await settingsOnce();
        const documents: DocumentOrder[] = [];
        for (const { template, records, key } of order.documents) {
          const compiled = await templateOf(template);
          documents.push({ template: compiled, records: Array.from(records, recordOf), key });
        }
        const making = makeContents({ ...order, documents }, settings, { onProgress });
        const outcome = await packResult(making);
        return moving(outcome, 'value' in outcome ? filesIn(outcome.value) : []);
      }, group);
    },
  };
  const starter: Starter = createBirpc(calls, channelOf(port));
}

function filesIn({ documents, pdf }: FileContents): Uint8Array[] {
  return [...documents.map(({ workbook }) => workbook), ...(pdf ? [pdf.bytes] : [])];
}

async function completeSettings(
  {
    loadsFiles,
    hasCodec,
    keepOriginals,
    hasShippedFonts,
    ...plain
  }: Omit<SentSettings, 'starterDeflates'>,
  starter: Starter,
  { codec, openFonts }: WorkerPlatform,
): Promise<FillSettings> {
  return {
    ...plain,
    loadFile: loadsFiles ? async (file) => unpackResult(await starter.loadFile(file)) : undefined,
    pictures: { codec: hasCodec ? (codec ?? borrowCodec(starter)) : undefined, keepOriginals },
    shippedFonts: hasShippedFonts ? openFonts(await starter.fontPack()) : undefined,
  };
}

function borrowCodec(starter: Starter): PictureCodec {
  let opened = 0;
  return {
    async open(bytes) {
      const number = opened++;
      const size = await starter.openPicture(number, bytes);
      return (
        size && {
          ...size,
          pixels: (wanted) => starter.pixels(number, wanted),
          encode: (...how) => starter.encode(number, ...how),
          close: () => void starter.closePicture.asEvent(number),
        }
      );
    },
  };
}

function borrowDeflate(starter: Starter): () => DeflateStream {
  let opened = 0;
  return () => {
    const stream = opened++;
    const underWay: Promise<void>[] = [];
    return {
      async write(bytes) {
        const piece = starter.deflate(stream, bytes);
        // A failure is met when the piece is waited for.
        piece.catch(() => undefined);
        if (underWay.push(piece) > MOST_PIECES_UNDER_WAY) await underWay.shift();
      },
      async close() {
        await Promise.all(underWay);
        return starter.finishDeflating(stream);
      },
    };
  };
}
