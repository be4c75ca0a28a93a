import { type BirpcReturn, createBirpc } from 'birpc';
import pLimit from 'p-limit';
import type { KintoneRecord } from '../../../data/records.ts';
import type { Pacing } from '../../../pacing/pacer.ts';
import { forEachYielding, yieldWhenDue } from '../../../pacing/time-slice.ts';
import { type DeflateStream, openDeflateStream } from '../../../platform/deflate.ts';
import type { OpenPicture } from '../../../render/cells/scale-picture.ts';
import type { DocumentOrder, FileContents, FileOrder, FillSettings } from '../contents.ts';
import type { WorkerPort, Workers } from './platform.ts';
import {
  channelOf,
  moving,
  type PackedResult,
  packResult,
  type SentDocument,
  type StarterCalls,
  type WorkerCalls,
} from './protocol.ts';
import { RecordSender } from './record-transfer.ts';

/** A compiled template cannot be sent, so a worker compiles its own from the bytes. */
export interface SendableDocument extends DocumentOrder {
  readonly bytes: Uint8Array;
}

/** A browser may block or end a worker without any event. One that is silent this long is given up. */
const SILENT_SECONDS = { starting: 10, started: 60 };

/** A worker, as the thread that started it sees it. Whatever goes wrong with it, it just stops. */
export class FileWorker {
  /** It gives false if the worker stopped before it could answer. */
  readonly started: Promise<boolean>;
  private readonly port: WorkerPort;
  private readonly remote: BirpcReturn<WorkerCalls, StarterCalls>;
  private readonly watchdog: ReturnType<typeof setInterval>;
  private readonly sendInTurn = pLimit(1);
  private readonly templates: Uint8Array[] = [];
  private readonly listeners = new Map<number, Pacing['onProgress']>();
  private readonly pictures = new Map<number, OpenPicture>();
  private readonly starterDeflates: boolean;
  private sender = new RecordSender();
  private settings?: FillSettings;
  private secondsLeft = SILENT_SECONDS.starting;
  private tasks = 0;

  /** Throws where workers are forbidden outright. */
  constructor(workers: Workers, starterDeflates: boolean) {
    this.starterDeflates = starterDeflates;
    const port = (this.port = workers.start(() => this.stop()));
    const on: WorkerPort['on'] = (listener) =>
      port.on((message) => {
        this.secondsLeft = SILENT_SECONDS.started;
        listener(message);
      });
    this.remote = createBirpc(this.answers(), channelOf({ post: port.post, on }));
    const ping = (): Promise<boolean> =>
      this.remote.ping().then(
        () => true,
        () => false,
      );
    // Ticks are counted and no clock is read, so a laptop's sleep is not taken for silence.
    this.watchdog = setInterval(() => (--this.secondsLeft > 0 ? void ping() : this.stop()), 1000);
    this.started = ping();
  }

  stop(): void {
    clearInterval(this.watchdog);
    this.remote.$close();
    this.port.terminate();
    for (const picture of this.pictures.values()) picture.close();
    this.pictures.clear();
  }

  get isStopped(): boolean {
    return this.remote.$closed;
  }

  /** Sends records that the next file will probably hold. */
  sendAhead(records: readonly KintoneRecord[]): void {
    this.sendInTurn(() => this.send(records)).catch(() => this.stop());
  }

  /** Gives undefined if the worker failed, so that the file is still to be made. */
  async make(
    order: FileOrder<SendableDocument>,
    settings: FillSettings,
    onProgress: Pacing['onProgress'],
    group?: number,
  ): Promise<PackedResult<FileContents> | undefined> {
    const task = this.tasks++;
    this.listeners.set(task, onProgress);
    try {
      // The answer is wrapped, so that the next file can be sent while this one is being made.
      const { answer } = await this.sendInTurn(async () => {
        if (!this.settings) await this.configure(settings);
        const documents: SentDocument[] = [];
        for (const { bytes, records, key } of order.documents) {
          if (!this.templates.includes(bytes)) this.templates.push(bytes);
          const template = this.templates.indexOf(bytes);
          documents.push({ template, records: await this.send(records), key });
        }
        this.sender = new RecordSender();
        return { answer: this.remote.make(task, { ...order, documents }, group) };
      });
      return await answer;
    } catch {
      this.stop();
      return undefined;
    } finally {
      this.listeners.delete(task);
    }
  }

  private configure(settings: FillSettings): Promise<void> {
    const { data, format, language, problemSheet, font, pictures } = (this.settings = settings);
    const withoutRecords = { ...data, records: [] };
    return this.remote.configure.asEvent({
      data: withoutRecords,
      format,
      language,
      problemSheet,
      font,
      loadsFiles: settings.loadFile !== undefined,
      hasCodec: pictures?.codec !== undefined,
      keepOriginals: pictures?.keepOriginals,
      hasShippedFonts: format === 'pdf' && settings.shippedFonts !== undefined,
      starterDeflates: this.starterDeflates,
    });
  }

  private async send(records: readonly KintoneRecord[]): Promise<Uint32Array> {
    const numbers = new Uint32Array(records.length);
    const { numberOf } = this.sender;
    await forEachYielding(records, (record, index) => (numbers[index] = numberOf(record)));
    for (const message of this.sender.takeMessages()) {
      await this.remote.addRecords.asEvent(message);
      await yieldWhenDue();
    }
    return numbers;
  }

  private answers(): StarterCalls {
    const streams = new Map<number, DeflateStream>();
    const deflateInTurn = pLimit(1);
    function streamOf(number: number): DeflateStream {
      if (!streams.has(number)) streams.set(number, openDeflateStream());
      return streams.get(number) as DeflateStream;
    }
    const picture = (number: number): OpenPicture => this.pictures.get(number) as OpenPicture;
    return {
      progress: (task, fraction) => void this.listeners.get(task)?.(fraction),
      template: (number) => this.templates[number] as Uint8Array,
      fontPack: () => this.settings?.shippedFonts?.pack,
      loadFile: (file) => packResult(this.settings?.loadFile?.(file) as Promise<Uint8Array>),
      openPicture: async (number, bytes) => {
        const opened = await this.settings?.pictures?.codec?.open(bytes);
        if (opened) this.pictures.set(number, opened);
        return opened && { width: opened.width, height: opened.height };
      },
      pixels: (number, size) => picture(number).pixels(size),
      encode: (number, ...how) => picture(number).encode(...how),
      closePicture: (number) => {
        picture(number).close();
        this.pictures.delete(number);
      },
      deflate: (stream, bytes) => deflateInTurn(() => streamOf(stream).write(bytes)),
      async finishDeflating(stream) {
        const deflated = await streamOf(stream).close();
        streams.delete(stream);
        return moving(deflated, deflated.pieces);
      },
    };
  }
}
