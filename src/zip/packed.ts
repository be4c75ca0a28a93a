import CRC32 from 'crc-32';
import { type DeflateStream, openDeflateStream } from '../platform/deflate.ts';
import { concatenate } from '../util/bytes.ts';

/** A file's bytes as a zip holds them. */
export interface Packed {
  readonly bytes: Uint8Array;
  readonly deflated: boolean;
  readonly crc: number;
  /** This is the size once it is unpacked. */
  readonly size: number;
}

/** Packs bytes as they are, which suits pictures, since deflate cannot shrink them. */
export function store(bytes: Uint8Array): Packed {
  return { bytes, deflated: false, crc: CRC32.buf(bytes) >>> 0, size: bytes.length };
}

/** Deflates a file piece by piece. */
export class Deflater {
  private readonly stream: DeflateStream;
  private size = 0;

  constructor(stream = openDeflateStream()) {
    this.stream = stream;
  }

  /** It returns before the piece is deflated, so that the next can be made meanwhile. */
  write(bytes: Uint8Array): Promise<void> {
    this.size += bytes.length;
    return this.stream.write(bytes);
  }

  async close(): Promise<Packed> {
    const { pieces, crc } = await this.stream.close();
    return { bytes: concatenate(pieces), deflated: true, crc, size: this.size };
  }
}
