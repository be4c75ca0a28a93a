import type { ChannelOptions } from 'birpc';
import type { Attachment, KintoneField } from '../../../data/records.ts';
import type { Deflated } from '../../../platform/deflate.ts';
import type { Cause } from '../../../problems/cause.ts';
import { FillError, Refusal } from '../../../problems/errors.ts';
import type { OpenPicture, PixelSize } from '../../../render/cells/scale-picture.ts';
import type { FileContents, FileOrder, FillSettings } from '../contents.ts';
import type { Port } from './platform.ts';
import type { RecordMessage } from './record-transfer.ts';

/** A run's settings, without the functions and the large files that a worker asks for by itself. */
export interface SentSettings extends Omit<FillSettings, 'loadFile' | 'pictures' | 'shippedFonts'> {
  readonly loadsFiles: boolean;
  readonly hasCodec: boolean;
  readonly keepOriginals?: boolean;
  readonly hasShippedFonts: boolean;
  /** The starting thread has nothing else to do, and deflates while the worker fills. */
  readonly starterDeflates: boolean;
}

/** Its template and its records are named by the numbers under which they are sent. */
export interface SentDocument {
  readonly template: number;
  readonly records: Uint32Array;
  readonly key?: KintoneField;
}

/** What a worker can be asked. */
export interface WorkerCalls {
  ping(): void;
  configure(settings: SentSettings): void;
  /** Adds to the records of the next file. */
  addRecords(message: RecordMessage): void;
  make(
    task: number,
    order: FileOrder<SentDocument>,
    group?: number,
  ): Promise<PackedResult<FileContents>>;
}

/** What a worker can ask of the thread that started it. */
export interface StarterCalls {
  progress(task: number, fraction: number): void;
  template(number: number): Uint8Array;
  fontPack(): Uint8Array | undefined;
  loadFile(file: Attachment): Promise<PackedResult<Uint8Array>>;
  openPicture(number: number, bytes: Uint8Array): Promise<PixelSize | undefined>;
  pixels(number: number, size: PixelSize): ReturnType<OpenPicture['pixels']>;
  encode(number: number, ...how: Parameters<OpenPicture['encode']>): Promise<Uint8Array>;
  closePicture(number: number): void;
  deflate(stream: number, bytes: Uint8Array): Promise<void>;
  finishDeflating(stream: number): Promise<Deflated>;
}

/** Smaller files are copied in no time, and may be kept by whoever made them. */
const LEAST_BYTES_MOVED = 1_000_000;

const buffersToMove = new WeakMap<object, ArrayBuffer[]>();

/** Has the large ones among an answer's arrays moved to the other thread. They are empty afterwards. */
export function moving<Answer extends object>(
  answer: Answer,
  arrays: readonly Uint8Array[],
): Answer {
  const large = arrays.filter(({ length }) => length >= LEAST_BYTES_MOVED);
  buffersToMove.set(answer, [...new Set(large.map(({ buffer }) => buffer as ArrayBuffer))]);
  return answer;
}

/** The options of birpc for either end. A call may take any time. */
export function channelOf({ post, on }: Port): ChannelOptions & { timeout: number } {
  const movedWith = (message: Record<string, object>): ArrayBuffer[] =>
    Object.values(message).flatMap((member) => buffersToMove.get(member) ?? []);
  return {
    post: (message: Record<string, object>) => post(message, movedWith(message)),
    on,
    timeout: -1,
  };
}

/** An error loses its class in a message, so ours travel as their causes. */
export type PackedResult<Value> =
  { readonly value: Value } | { readonly cause: Cause; readonly isRefusal: boolean };

export async function packResult<Value>(work: Promise<Value>): Promise<PackedResult<Value>> {
  try {
    return { value: await work };
  } catch (error) {
    if (!(error instanceof Refusal || error instanceof FillError)) throw error;
    return { cause: error.cause, isRefusal: error instanceof Refusal };
  }
}

export function unpackResult<Value>(outcome: PackedResult<Value>): Value {
  if ('value' in outcome) return outcome.value;
  throw outcome.isRefusal ? new Refusal(outcome.cause) : new FillError(outcome.cause);
}
