import { unzipSync } from 'fflate';
import { damagedPack } from '../../messages/font-pack.ts';
import { SHIPPED_FACES, type ShippedFonts } from '../../print/fonts/shipped-faces.ts';
import { Refusal } from '../../problems/errors.ts';
import { listZip } from '../../zip/directory.ts';

export const entryOf = (face: string): string => `${face}.ttf`;

/**
 * Opens the zip that scripts/font-pack.js makes. A face is unpacked only when some text needs it.
 */
export function openPack(pack: Uint8Array): ShippedFonts {
  const entries = listZip(pack);
  if (!Object.keys(SHIPPED_FACES).every((face) => entries.has(entryOf(face)))) {
    throw new Refusal(damagedPack);
  }
  const fonts: ShippedFonts = (face) => {
    const wanted = entryOf(face);
    return unzipSync(pack, { filter: ({ name }) => name === wanted })[wanted] as Uint8Array;
  };
  // A worker is sent the pack, and opens it for itself.
  return Object.assign(fonts, { pack });
}
