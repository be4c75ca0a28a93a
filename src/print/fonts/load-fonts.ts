import type { ShippedFace, ShippedFonts } from './shipped-faces.ts';
import type { EmbeddedTypeface } from './typeface.ts';

/** Holds the fonts that a printout can embed. With neither, the PDF reader supplies the fonts. */
export interface Fonts {
  readonly own?: EmbeddedTypeface;
  readonly shipped?: (face: ShippedFace) => EmbeddedTypeface;
}

export async function loadFonts(own?: Uint8Array, shipped?: ShippedFonts): Promise<Fonts> {
  if (!own && !shipped) return {};
  // fontkit takes longer to start than a page takes to draw, and a preview may do without it.
  const { openFont, openShipped } = await import(/* webpackMode: "eager" */ './open-font.ts');
  return {
    own: own && (await openFont(own)),
    shipped: shipped && ((face) => openShipped(shipped, face)),
  };
}
