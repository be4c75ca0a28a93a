import { tooManyPages } from '../messages/print.ts';
import { Refusal } from '../problems/errors.ts';
import { MOST_PAGES } from './limits.ts';
import type { Bookmark, Link, Page, PagePosition, Printout } from './page.ts';

/**
 * Puts the printouts one after another. The pages keep their own numbers, and links still lead
 * where they did.
 */
export function joinPrintouts(printouts: readonly Printout[]): Printout {
  const [first] = printouts;
  if (first && printouts.length === 1) return first;
  const pages: Page[] = [];
  const bookmarks: Bookmark[] = [];
  for (const printout of printouts) {
    const start = pages.length;
    const moved = ({ page, y }: PagePosition): PagePosition => ({ page: start + page, y });
    const movedLink = ({ box, to }: Link): Link => ({
      box,
      to: typeof to === 'string' ? to : moved(to),
    });
    for (const page of printout.pages)
      pages.push({ ...page, links: () => page.links().map(movedLink) });
    for (const { title, to } of printout.bookmarks ?? []) bookmarks.push({ title, to: moved(to) });
  }
  const notices = printouts.flatMap((printout) => printout.notices);
  const distinct = new Map(notices.map((notice) => [JSON.stringify(notice), notice]));
  return { title: first?.title, pages, bookmarks, notices: [...distinct.values()] };
}

export function refuseTooLong(printouts: readonly Printout[]): void {
  if (printouts.reduce((sum, { pages }) => sum + pages.length, 0) <= MOST_PAGES) return;
  throw new Refusal(tooManyPages(MOST_PAGES, printouts.at(-1)?.pages[0]?.sheet ?? ''));
}
