import { viewOf } from '../../util/bytes.ts';
import { boxBetween, type Point } from '../geometry.ts';
import type { Box, Colour } from '../page.ts';
import { colourOf } from '../style/colour-maths.ts';

/** Reads a record's fields in turn. Throws past its end. */
export class RecordFields {
  readonly bytes: Uint8Array;
  at: number;
  private readonly view: DataView;

  constructor(bytes: Uint8Array, at = 0) {
    this.bytes = bytes;
    this.view = viewOf(bytes);
    this.at = at;
  }

  skip(length: number): this {
    this.at += length;
    return this;
  }

  readonly word = (): number => this.view.getUint16(this.skip(2).at - 2, true);
  readonly short = (): number => this.view.getInt16(this.skip(2).at - 2, true);
  readonly unsigned = (): number => this.view.getUint32(this.skip(4).at - 4, true);
  readonly long = (): number => this.view.getInt32(this.skip(4).at - 4, true);
  readonly float = (): number => this.view.getFloat32(this.skip(4).at - 4, true);
  readonly point = (): Point => [this.long(), this.long()];
  readonly shortPoint = (): Point => [this.short(), this.short()];

  /** Reads a box from its four edges. */
  readonly box = (): Box => boxBetween(this.point(), this.point());

  colour(): Colour {
    return colourOf([...this.take(4).subarray(0, 3)].map((value) => value / 255));
  }

  take(length: number): Uint8Array {
    return this.slice(this.skip(length).at - length, length);
  }

  /** `start` counts from the record's start. */
  slice(start: number, length: number): Uint8Array {
    if (length < 0 || start + length > this.bytes.length) throw new RangeError('Damaged record');
    return this.bytes.subarray(start, start + length);
  }

  list<Item>(length: number, read: () => Item): Item[] {
    if (length > this.bytes.length) throw new RangeError('Damaged record');
    return Array.from({ length }, read);
  }
}
