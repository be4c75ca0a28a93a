import type { Checkpoint } from '../pacing/pacer.ts';
import { Deflater, type Packed, store } from '../zip/packed.ts';
import { stringifyAttributes, stringifyNodes, type XmlElement, type XmlNode } from './element.ts';

const BYTES_BETWEEN_CHECKPOINTS = 128 * 1024;
/** Each piece that is handed to the deflater has a cost of its own. */
const PIECE = 512 * 1024;
const MANY_CHILDREN = 500;
/** One UTF-16 unit takes at most this many bytes in UTF-8. */
const MOST_BYTES = 3;

export interface PartWriting {
  readonly checkpoint?: Checkpoint;
  /** For a workbook that is only printed: a small part is stored, since it is read back at once. */
  readonly storesSmallParts?: boolean;
}

/** Turns a part's text into deflated bytes as it is written, so that it is never held whole. */
export class PartWriter {
  private readonly encoder = new TextEncoder();
  private readonly writing: PartWriting;
  private deflater: Deflater | undefined;
  private buffer = new Uint8Array(4096);
  private length = 0;
  private lengthAtCheckpoint = 0;

  constructor(writing: PartWriting = {}) {
    this.writing = writing;
  }

  /**
   * When it returns true, await `flush()`. Text is encoded at once: joined into long strings first,
   * it takes several times as long.
   */
  write(text: string): boolean {
    const needed = this.length + text.length * MOST_BYTES;
    if (needed > this.buffer.length) {
      const larger = new Uint8Array(Math.max(needed, this.buffer.length * 2));
      larger.set(this.buffer);
      this.buffer = larger;
    }
    this.length += this.encoder.encodeInto(text, this.buffer.subarray(this.length)).written;
    return this.length - this.lengthAtCheckpoint >= BYTES_BETWEEN_CHECKPOINTS;
  }

  async flush(): Promise<void> {
    if (this.length >= PIECE) await this.deflatePiece();
    this.lengthAtCheckpoint = this.length;
    await this.writing.checkpoint?.();
  }

  async writeNodes(nodes: readonly XmlNode[]): Promise<void> {
    for (const node of nodes) {
      if (typeof node !== 'string' && isLarge(node)) {
        this.write(startTag(node));
        await this.writeNodes(node.nodes);
        this.write(`</${node.name}>`);
      } else if (this.write(stringifyNodes([node]))) await this.flush();
    }
  }

  async close(): Promise<Packed> {
    if (this.writing.storesSmallParts && !this.deflater)
      return store(this.buffer.slice(0, this.length));
    await this.deflatePiece();
    await this.writing.checkpoint?.();
    return (this.deflater as Deflater).close();
  }

  private deflatePiece(): Promise<void> {
    const bytes = this.buffer.slice(0, this.length);
    this.length = 0;
    return (this.deflater ??= new Deflater()).write(bytes);
  }
}

export function startTag({ name, attributes }: XmlElement): string {
  return `<${name}${stringifyAttributes(attributes)}>`;
}

export function isLarge({ nodes }: XmlElement): boolean {
  return (
    nodes.length > MANY_CHILDREN ||
    nodes.some((node) => typeof node !== 'string' && node.nodes.length > MANY_CHILDREN)
  );
}
