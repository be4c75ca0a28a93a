import { type Graphic, vectorGraphic } from '../graphic.ts';
import type { Typesetter } from '../text/glyphs.ts';
import { playEmf } from './emf.ts';
import { RecordFields } from './record.ts';
import { PLACEABLE, playWmf } from './wmf.ts';

/** This is " EMF", which stands 40 bytes into the file. */
const EMF_SIGNATURE = 0x464d4520;
/** A WMF without a placeable header starts with its kind, 1 or 2, and its header's 9 words. */
const WMF_STARTS = [PLACEABLE, 0x90001, 0x90002];

/** Returns undefined unless the file is a sound EMF or WMF of which something can be drawn. */
export async function readMetafile(
  file: Uint8Array,
  typeset: Typesetter,
): Promise<Graphic | undefined> {
  try {
    const isWmf = WMF_STARTS.includes(new RecordFields(file).unsigned());
    if (!isWmf && new RecordFields(file, 40).unsigned() !== EMF_SIGNATURE) return undefined;
    const { frame, operations, isPartial, glyphs } = await (isWmf ? playWmf : playEmf)(
      file,
      typeset,
    );
    if (isPartial && operations.length === 0) return undefined;
    const graphic = vectorGraphic(frame.width, frame.height, () => operations);
    return { ...graphic, isPartial, glyphs: [...glyphs] };
  } catch (thrown) {
    // Every check of a damaged file throws this. The caller names the picture.
    if (thrown instanceof RangeError) return undefined;
    throw thrown;
  }
}
