import type { Workbook } from '../xlsx/workbook.ts';
import type { Book } from './book.ts';
import { bitmapGraphic, type Graphic } from './graphic.ts';
import { readImage } from './pictures/read-image.ts';

const opened = new WeakMap<Workbook, Map<string, Graphic | undefined>>();

/** The picture that a part links to, read once. Undefined if it is not there, or can't be drawn. */
export async function openPicture(
  book: Book,
  from: string,
  id: string | undefined,
): Promise<Graphic | undefined> {
  const parts = book.workbook.package;
  const link = id === undefined ? undefined : parts.relationships(from).get(id);
  if (link?.mode !== 'part' || !parts.has(link.target)) return undefined;
  const known = opened.get(book.workbook) ?? new Map<string, Graphic | undefined>();
  opened.set(book.workbook, known);
  if (!known.has(link.target)) known.set(link.target, await read(parts.bytes(link.target), book));
  return known.get(link.target);
}

async function read(file: Uint8Array, { typeset }: Book): Promise<Graphic | undefined> {
  const image = await readImage(file);
  if (image) return bitmapGraphic(image);
  // Few workbooks have a metafile.
  const { readMetafile } = await import(/* webpackMode: "eager" */ './metafiles/read-metafile.ts');
  return readMetafile(file, typeset);
}
