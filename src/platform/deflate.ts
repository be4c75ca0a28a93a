import { concatenate } from '../util/bytes.ts';
import { nodeProcess } from './node.ts';

/** Raw deflate in pieces, with the checksum of what went in. */
export interface Deflated {
  readonly pieces: readonly Uint8Array[];
  readonly crc: number;
}

/** It deflates while its caller makes the next piece, which must not share memory with the last. */
export interface DeflateStream {
  /** Waits only if earlier pieces have piled up. */
  write(bytes: Uint8Array): Promise<void>;
  close(): Promise<Deflated>;
}

let openElsewhere: (() => DeflateStream) | undefined;

/** For a worker in a browser, whose own streams would deflate on the very thread that fills. */
export function deflateElsewhere(open: () => DeflateStream): void {
  openElsewhere = open;
}

/** The quickest that the platform has. */
export function openDeflateStream(): DeflateStream {
  if (openElsewhere) return openElsewhere();
  const node = nodeProcess();
  return node ? zlibStream(node) : webStream();
}

/** The file is under 1% larger than at the usual 6, and takes a fifth less time. */
const LEVEL = 5;
/** How far back deflate can refer. */
const WINDOW = 32 * 1024;
const PIECES_AT_ONCE = 4;
/** Up to this size, handing a piece to another thread takes longer than deflating it. */
const SMALL_PIECE = 16 * 1024;
const EMPTY_LAST_BLOCK = Uint8Array.of(3, 0);

/**
 * Deflating takes longer than filling, so several pieces are deflated at once on Node's threads.
 * Each is given the end of the one before to refer to, and stops on a whole byte, so together
 * they are one stream.
 */
function zlibStream(node: NodeJS.Process): DeflateStream {
  const zlib = node.getBuiltinModule('node:zlib');
  const pieces: Promise<Uint8Array>[] = [];
  let dictionary: Uint8Array | undefined;
  let crc = 0;

  async function deflate(bytes: Uint8Array): Promise<Uint8Array> {
    const { Z_SYNC_FLUSH } = zlib.constants;
    // With room for all its output, a thread need not wait for the busy main one to take some.
    const chunkSize = (bytes.length >> 1) + 1024;
    const options = { level: LEVEL, flush: Z_SYNC_FLUSH, finishFlush: Z_SYNC_FLUSH, chunkSize };
    const deflated =
      bytes.length <= SMALL_PIECE
        ? zlib.deflateRawSync(bytes, { ...options, dictionary })
        : await new Promise<Uint8Array>((resolve, reject) =>
            zlib.deflateRaw(bytes, { ...options, dictionary }, (error, result) =>
              error ? reject(error) : resolve(result),
            ),
          );
    // The copy lets go of the spare room.
    return new Uint8Array(deflated);
  }

  return {
    async write(bytes) {
      if (bytes.length === 0) return;
      const piece = deflate(bytes);
      // A failure is met when the piece is waited for.
      piece.catch(() => undefined);
      pieces.push(piece);
      crc = zlib.crc32(bytes, crc);
      dictionary = bytes.subarray(-WINDOW);
      await pieces.at(-PIECES_AT_ONCE - 1);
    },
    close: async () => ({ pieces: [...(await Promise.all(pieces)), EMPTY_LAST_BLOCK], crc }),
  };
}

const LARGEST_AT_ONCE = 256 * 1024;

/**
 * In Node, opening a stream takes far longer than inflating a small part. Undefined where a stream
 * is needed after all: in a browser, and for bytes that are large, damaged, or larger than stated.
 */
export function inflateAtOnce(deflated: Uint8Array, size: number): Uint8Array | undefined {
  const zlib = size <= LARGEST_AT_ONCE ? nodeProcess()?.getBuiltinModule('node:zlib') : undefined;
  try {
    return zlib && new Uint8Array(zlib.inflateRawSync(deflated, { maxOutputLength: size + 1 }));
  } catch {
    return undefined;
  }
}

const GZIP_HEADER = 10;
const GZIP_TRAILER = 8;

/** It asks for gzip, which brings the checksum with it. */
export function webStream(): DeflateStream {
  const stream = new CompressionStream('gzip');
  const writer = stream.writable.getWriter();
  const output = collect(stream.readable);
  let writing = Promise.resolve();
  return {
    async write(bytes) {
      await writing;
      writing = writer.write(bytes as Uint8Array<ArrayBuffer>);
    },
    async close() {
      await writing;
      await writer.close();
      const gzip = await output;
      const end = gzip.length - GZIP_TRAILER;
      const crc = new DataView(gzip.buffer).getUint32(end, true);
      return { pieces: [gzip.subarray(GZIP_HEADER, end)], crc };
    },
  };
}

async function collect(stream: ReadableStream<Uint8Array>): Promise<Uint8Array> {
  const reader = stream.getReader();
  const chunks: Uint8Array[] = [];
  for (let next = await reader.read(); !next.done; next = await reader.read())
    chunks.push(next.value);
  return concatenate(chunks);
}

/** Up to this size, the whole of it takes a millisecond, and is done at once at a quick level. */
const SMALL_WHOLE = 64 * 1024;
const QUICK_LEVEL = 2;
/** A browser deflates all that it is given in one task, so it is given a slice at a time. */
const SLICE = 256 * 1024;

/** In zlib's format, which a PDF's streams have. */
export async function deflateToZlib(bytes: Uint8Array): Promise<Uint8Array> {
  const zlib = nodeProcess()?.getBuiltinModule('node:zlib');
  if (zlib && bytes.length <= SMALL_WHOLE)
    return new Uint8Array(zlib.deflateSync(bytes, { level: QUICK_LEVEL }));
  const { readable, writable } = new CompressionStream('deflate');
  const write = async (): Promise<void> => {
    const writer = writable.getWriter();
    for (let at = 0; at < bytes.length; at += SLICE)
      await writer.write(bytes.slice(at, at + SLICE));
    await writer.close();
  };
  return (await Promise.all([collect(readable), write()]))[0];
}
