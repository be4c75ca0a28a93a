import { Pacer, type Pacing } from '../../pacing/pacer.ts';
import type { Printout } from '../page.ts';
import { pageContent } from './content.ts';
import { destinationsIn, writeBookmarks, writeLinks } from './navigation.ts';
import { PdfFile, pdfNumber, pdfText } from './pdf-file.ts';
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
