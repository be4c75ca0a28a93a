import type { PartWriting } from '../../xlsx/xml/part-writer.ts';
import type { Values } from '../calculate/results.ts';
import type { ShapeIds } from '../follow/shape-ids.ts';
import type { AddedStyles } from './added-styles.ts';
import type { Media } from './media.ts';

/** What all sheets of one file are written from, beside the draft. */
export interface Materials {
  readonly values: Values;
  readonly media: Media;
  readonly styles: AddedStyles;
  readonly shapeIds: ShapeIds;
  readonly partWriting: PartWriting;
}
