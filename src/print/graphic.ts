import { rectangle } from './geometry.ts';
import type { Box, Operation, PictureOperation } from './page.ts';
import type { Image } from './pictures/image.ts';
import { recolour, type Recolouring } from './pictures/recolour.ts';
import { faded } from './repaint.ts';
import type { Glyph } from './text/glyphs.ts';

export type Blending = Pick<PictureOperation, 'opacity' | 'multiplied'>;

export const OPAQUE: Blending = { opacity: 1, multiplied: false };

/** What a picture shows: pixels, a metafile's drawing, or the cells that it is linked to. */
export interface Graphic {
  /** The size is in the graphic's own units. */
  readonly width: number;
  readonly height: number;
  readonly image?: Image;
  /** It should have been recoloured, and could not be. */
  readonly lacksEffect?: boolean;
  /** It holds something that `draw` leaves out. */
  readonly isPartial?: boolean;
  /** These are the glyphs of its text, for the notices about missing characters. */
  readonly glyphs?: readonly Glyph[];
  /** Fills the box. */
  draw(box: Box, blending: Blending): Operation[];
}

export function bitmapGraphic(image: Image): Graphic {
  const { width, height } = image;
  return {
    width,
    height,
    image,
    draw: (box, blending) => [{ kind: 'picture', image, box, ...blending }],
  };
}

export async function recoloured(graphic: Graphic, change: Recolouring): Promise<Graphic> {
  if (Object.values(change).every((setting) => !setting)) return graphic;
  const image = graphic.image && (await recolour(graphic.image, change));
  return image ? bitmapGraphic(image) : { ...graphic, lacksEffect: true };
}

/** The operations lie between (0, 0) and that width and height. */
export function vectorGraphic(
  width: number,
  height: number,
  operations: () => readonly Operation[],
): Graphic {
  return {
    width,
    height,
    draw: (box, { opacity }) => [
      {
        kind: 'group',
        transform: [box.width / width, 0, 0, box.height / height, box.x, box.y],
        clip: rectangle({ x: 0, y: 0, width, height }),
        operations: opacity < 1 ? faded(operations(), opacity) : operations(),
      },
    ],
  };
}
