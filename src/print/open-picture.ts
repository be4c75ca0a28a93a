import { remember } from '../util/once.ts';
import type { PrintedBook } from './book.ts';
import { bitmapGraphic, type Graphic } from './graphic.ts';
import type { Image } from './pictures/image.ts';
import { readImage } from './pictures/read-image.ts';

/**
 * The files of a batch share their template's bytes, so a seal is decoded and deflated only once.
 */
const images = new WeakMap<Uint8Array, Promise<Image | undefined>>();
const graphics = new WeakMap<PrintedBook, Map<string, Promise<Graphic | undefined>>>();

/**
 * Returns the picture that a part links to, read once. Returns undefined if it is not there, or
 * cannot be drawn.
 */
export async function openPicture(
  book: PrintedBook,
  from: string,
  id: string | undefined,
): Promise<Graphic | undefined> {
  const parts = book.workbook.package;
  const link = id === undefined ? undefined : parts.relationships(from).get(id);
  if (link?.mode !== 'part' || !parts.has(link.target)) return undefined;
  const ofBook = remember(graphics, book, () => new Map());
  return remember(ofBook, link.target, () => read(parts.bytes(link.target), book));
}

async function read(file: Uint8Array, { typeset }: PrintedBook): Promise<Graphic | undefined> {
  const image = await remember(images, file, () => readImage(file));
  if (image) return bitmapGraphic(image);
  // Few workbooks have a metafile.
  const { readMetafile } = await import(/* webpackMode: "eager" */ './metafiles/read-metafile.ts');
  return readMetafile(file, typeset);
}
