import type { GivenFile } from '../../../jobs/job.ts';

/** Gives the zip in base 64. scripts/font-pack.js supplies it, to the settings screen's script alone. */
declare const SASHIKOMI_FONT_PACK: () => string;

export const PACK_NAME = 'sashikomi-fonts.zip';

export function carriedPack(): GivenFile {
  const binary = atob(SASHIKOMI_FONT_PACK());
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return { kind: 'bytes', name: PACK_NAME, bytes };
}
