import { PAGE_LABEL } from '../../messages/preview.ts';
import type { Page, Printout } from '../../print/page.ts';
import type { Language } from '../../problems/cause.ts';
import { element } from '../ui/element.ts';
import { drawPage, ImageUrls } from './draw-page.ts';
import { PrintFrame } from './print-pages.ts';
import { createToolbar, type Zoom } from './toolbar.ts';

/** This matches a phone that is held sideways, where a whole page would be too small to read. */
const LOW_SCREEN = '(max-height: 500px)';

export interface Preview {
  /** This has its own styles, and fills the height that it is given. */
  readonly element: HTMLElement;
  /** Opens the browser's print dialog. Throws a Refusal if there are too many pages for that. */
  print(): Promise<void>;
  dispose(): void;
}

/** Draws one page at a time, so that thousands cost no more than one. */
export function createPreview(printout: Printout, language: Language): Preview {
  const { pages } = printout;
  const urls = new ImageUrls();
  const printer = new PrintFrame();
  const lowScreen = matchMedia(LOW_SCREEN);
  let chosenZoom: Zoom | undefined;
  const toolbar = createToolbar(pages.length, language, turnTo, (zoom) => {
    chosenZoom = zoom;
    fit();
  });
  const viewport = element('div', { tabIndex: 0, role: 'group', ariaLabel: PAGE_LABEL[language] });
  const root = element('div', { className: 'sashikomi-preview' }, toolbar.element, viewport);
  root.style.cssText = 'display:flex;flex-direction:column;min-height:min(240px,50dvh);min-width:0';
  viewport.style.cssText =
    'flex:1 1 0;display:flex;overflow:auto;padding:12px;background:#6b7075;container-type:size';

  let current = -1;
  let sheet: SVGSVGElement | undefined;

  function turnTo(wanted: number): void {
    const index = Math.max(0, Math.min(pages.length - 1, wanted));
    const page = pages[index] as Page;
    toolbar.show(index, page.sheet);
    if (index === current) return;
    current = index;
    urls.release();
    sheet = drawPage(page, urls);
    Object.assign(sheet.style, { flex: 'none', margin: 'auto', height: 'auto', maxWidth: 'none' });
    fit();
    viewport.replaceChildren(sheet);
    viewport.scrollTop = 0;
  }

  /** Until the user chooses a zoom, it follows the way that the phone is held. */
  function fit(): void {
    const zoom = chosenZoom ?? (lowScreen.matches ? 'width' : 'whole');
    toolbar.showZoom(zoom);
    if (sheet) sheet.style.width = widthAt(zoom, pages[current] as Page);
  }

  function turnByKey(event: KeyboardEvent): void {
    const wanted = { PageUp: current - 1, PageDown: current + 1, Home: 0, End: pages.length }[
      event.key
    ];
    const focused = event.target as Element;
    const scope = root.closest('dialog') ?? root;
    if (wanted === undefined || !scope.contains(focused) || focused.matches('input, select'))
      return;
    event.preventDefault();
    turnTo(wanted);
  }

  // The dialog around the preview has the focus at first, and lets no key bubble out of it.
  document.addEventListener('keydown', turnByKey, true);
  lowScreen.addEventListener('change', fit);
  turnTo(0);

  return {
    element: root,
    print: () => printer.print(printout, root),
    dispose() {
      document.removeEventListener('keydown', turnByKey, true);
      lowScreen.removeEventListener('change', fit);
      printer.clear();
      urls.release();
      root.remove();
    },
  };
}

/** The width is in units of the viewport, so that the page follows the window's size. */
function widthAt(zoom: Zoom, { width, height }: Page): string {
  if (zoom === 'width') return '100cqw';
  return zoom === 'whole'
    ? `min(100cqw, ${(100 * width) / height}cqh)`
    : `${(width * zoom) / 100}pt`;
}
