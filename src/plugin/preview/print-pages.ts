import { tooLongToPrint } from '../../messages/preview.ts';
import type { Page, Printout } from '../../print/page.ts';
import { Refusal } from '../../problems/errors.ts';
import { element } from '../ui/element.ts';
import { drawPage, ImageUrls } from './draw-page.ts';

/** The browser must hold every page as elements at once. */
const MOST_PAGES_TO_PRINT = 300;
/** A page that is exactly as tall as its paper can spill on to another sheet by rounding. */
const SHORT_OF_THE_PAPER = 1;

/** Prints from a frame of its own, so that none of kintone's page comes along. */
export class PrintFrame {
  private readonly urls = new ImageUrls();
  private frame: HTMLIFrameElement | undefined;

  /** The frame goes in `parent`, since all that is outside a modal dialog is inert. */
  async print({ title, pages }: Printout, parent: HTMLElement): Promise<void> {
    if (pages.length > MOST_PAGES_TO_PRINT) throw new Refusal(tooLongToPrint(MOST_PAGES_TO_PRINT));
    this.clear();
    const frame = (this.frame = element('iframe', { tabIndex: -1, ariaHidden: 'true' }));
    frame.style.cssText = 'position:absolute;width:0;height:0;border:0';
    // Firefox replaces a new frame's document when it has loaded.
    await new Promise((resolve) => {
      frame.addEventListener('load', resolve, { once: true });
      parent.append(frame);
    });
    const view = frame.contentWindow;
    if (!view) return;
    view.document.title = title ?? '';
    view.document.head.append(element('style', {}, styleSheet(pages)));
    for (const page of pages) {
      const sheet = drawPage(page, this.urls);
      const loads = [...sheet.querySelectorAll('image')].map(settled);
      view.document.body.append(element('div', { className: paperName(page) }, sheet));
      await Promise.all([...loads, new Promise((resolve) => setTimeout(resolve))]);
      if (this.frame !== frame) return;
    }
    view.print();
  }

  /**
   * This is not called after printing, since some browsers still read the frame after print() has
   * returned.
   */
  clear(): void {
    this.frame?.remove();
    this.frame = undefined;
    this.urls.release();
  }
}

function settled(image: SVGImageElement): Promise<unknown> {
  return new Promise((resolve) => {
    image.addEventListener('load', resolve);
    image.addEventListener('error', resolve);
  });
}

function paperName({ width, height }: Page): string {
  return `paper-${Math.round(width)}-${Math.round(height)}`;
}

/** The first rule is for browsers that know of only one paper size in a document. */
function styleSheet(pages: readonly Page[]): string {
  const papers = new Map(pages.map((page) => [paperName(page), page]));
  const size = ({ width, height }: Page): string => `size:${width}pt ${height}pt;margin:0`;
  return [
    `@page{${size(pages[0] as Page)}}body{margin:0}div+div{break-before:page}`,
    ...[...papers].map(
      ([name, page]) =>
        `@page ${name}{${size(page)}}` +
        `.${name}{page:${name};width:${page.width}pt;height:${page.height - SHORT_OF_THE_PAPER}pt;overflow:hidden}`,
    ),
  ].join('');
}
