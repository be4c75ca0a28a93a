import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { SHIPPED_FACES, type ShippedFonts } from '../print/fonts/shipped-faces.ts';

/** These are read from the packages that are installed with the tool. */
export const shippedFonts: ShippedFonts = (face) =>
  readFileSync(createRequire(import.meta.url).resolve(SHIPPED_FACES[face]));
