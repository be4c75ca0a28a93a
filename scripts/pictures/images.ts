import { execFileSync } from 'node:child_process';
import sharp from 'sharp';
import type { Language } from '../../src/problems/cause.ts';
import { programPath } from '../../test/support/find-program.ts';

export const LANGUAGES = ['en', 'ja'] as const;

/** A Japanese picture is named like a Japanese page. */
export function nameIn(language: Language, name: string): string {
  return language === 'ja' ? `${name}.ja` : name;
}

/** Writes a picture with a palette, which keeps the repository small. */
export async function saveImage(name: string, image: Uint8Array, colours = 128): Promise<void> {
  const path = `docs/images/${name}.png`;
  const { size } = await sharp(image).png({ colours, dither: 0, compressionLevel: 9 }).toFile(path);
  console.log(`${path}: ${Math.round(size / 1000)} KB`);
}

/** One page of a PDF without its blank margins, in a thin frame that shows on a white page. */
export async function pageImage(pdf: Uint8Array, page: number, dpi = 84): Promise<Buffer> {
  const options = ['-png', '-r', dpi, '-f', page, '-singlefile', '-'].map(String);
  const drawn = execFileSync(programPath('pdftoppm'), options, { input: pdf, maxBuffer: 1e8 });
  const border = (width: number, background: string) => ({
    ...{ top: width, bottom: width, left: width, right: width },
    background,
  });
  const trimmed = await sharp(drawn).trim().extend(border(20, 'white')).toBuffer();
  return sharp(trimmed).extend(border(1, '#d0d7de')).toBuffer();
}
