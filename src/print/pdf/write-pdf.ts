import { Pacer, type Pacing } from '../../pacing/pacer.ts';
import type { Bookmark, Link, Page, PagePosition, Printout } from '../page.ts';
import { pageContent } from './content.ts';
import { hex, PdfFile, pdfNumber, pdfNumber as n, pdfText, type Ref } from './pdf-file.ts';
import { Resources } from './resources.ts';

/** Throws a Refusal if the font proves damaged, or the signal's reason. */
export async function writePdf(printout: Printout, pacing: Pacing = {}): Promise<Uint8Array> {
  const { title, pages, bookmarks = [] } = printout;
  const pacer = new Pacer(pacing);
  const file = new PdfFile();
  const resources = new Resources();
  const [tree, resourcesRef] = [file.reserve(), file.reserve()];
  const refs = pages.map(() => file.reserve());
  const destination = destinationsIn(pages, refs);
  for (const [index, page] of pages.entries()) {
    await pacer.checkpoint(index / pages.length);
    const drawing = pageContent(page, resources);
    await file.flush();
    const content = file.addStream('', drawing);
    const size = `${pdfNumber(page.width)} ${pdfNumber(page.height)}`;
    const links = writeLinks(file, page, destination);
    file.add(
      `<</Type/Page/Parent ${tree}/MediaBox[0 0 ${size}]/Resources ${resourcesRef}/Contents ${content}${links}>>`,
      refs[index],
    );
  }
  resources.write(file, resourcesRef);
  file.add(`<</Type/Pages/Kids[${refs.join(' ')}]/Count ${refs.length}>>`, tree);
  const outline = writeBookmarks(file, bookmarks, destination);
  await pacer.checkpoint(1);
  const view = title ? '/ViewerPreferences<</DisplayDocTitle true>>' : '';
  return file.finish(
    file.add(`<</Type/Catalog/Pages ${tree}/Lang(${resources.language})${outline}${view}>>`),
    file.add(`<</Producer(Sashikomi)${title ? `/Title${pdfText(title)}` : ''}>>`),
  );
}

/** Writes a position as a PDF destination. */
export type Destinations = (spot: PagePosition) => string;

/** The reader keeps its zoom. */
function destinationsIn(pages: readonly Page[], refs: readonly Ref[]): Destinations {
  return ({ page, y }) => `[${refs[page]}/XYZ null ${n((pages[page] as Page).height - y)} null]`;
}

/** Writes a page's links, and returns the page's entry for them. */
function writeLinks(file: PdfFile, page: Page, destination: Destinations): string {
  const write = ({ box: { x, y, width, height }, to }: Link): Ref => {
    const corners = [x, page.height - y - height, x + width, page.height - y].map((v) => n(v));
    const action =
      typeof to === 'string' ? `/A<</S/URI/URI${ascii(to)}>>` : `/Dest${destination(to)}`;
    return file.add(
      `<</Type/Annot/Subtype/Link/Rect[${corners.join(' ')}]/Border[0 0 0]${action}>>`,
    );
  };
  const links = page.links().map(write);
  return links.length > 0 ? `/Annots[${links.join(' ')}]` : '';
}

/**
 * Writes the bookmarks, and returns the catalog's entries that make the reader show them beside the
 * pages.
 */
function writeBookmarks(
  file: PdfFile,
  bookmarks: readonly Bookmark[],
  destination: Destinations,
): string {
  if (bookmarks.length === 0) return '';
  const root = file.reserve();
  const refs = bookmarks.map(() => file.reserve());
  const neighbour = (key: string, ref: Ref | undefined): string => (ref ? `/${key} ${ref}` : '');
  for (const [index, { title, to }] of bookmarks.entries()) {
    const neighbours = neighbour('Prev', refs[index - 1]) + neighbour('Next', refs[index + 1]);
    const entries = `/Title${pdfText(title)}/Parent ${root}${neighbours}/Dest${destination(to)}`;
    file.add(`<<${entries}>>`, refs[index]);
  }
  file.add(`<</Type/Outlines/First ${refs[0]}/Last ${refs.at(-1)}/Count ${refs.length}>>`, root);
  return `/Outlines ${root}/PageMode/UseOutlines`;
}

/** An address is written in hexadecimal, so that a bracket in it cannot end the string. */
function ascii(address: string): string {
  return `<${[...address].map((character) => hex(character.charCodeAt(0), 2)).join('')}>`;
}
