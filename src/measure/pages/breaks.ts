import type { SheetAxis } from '../sheet/axis.ts';

const ROUNDING = 0.01;
/** An automatic break moves back by at most this share of a page to keep merged cells whole. */
const MOST_GIVEN_UP = 1 / 3;

/** A range of rows or columns, which includes both of its ends. */
export interface IndexRange {
  readonly first: number;
  readonly last: number;
}

/** The rows, or the columns, that are to be shared out among pages. */
export interface PrintedAxis extends IndexRange {
  readonly axis: SheetAxis;
  readonly titles?: IndexRange;
  readonly breaks: ReadonlySet<number>;
  /**
   * Returns where the merged cells start that a break before `index` would cut, or `index` if it
   * cuts none.
   */
  readonly startOfMerges?: (index: number) => number;
  /** Returns the passes of a loop that a break before `index` would cut. */
  readonly passesAt?: (index: number) => readonly IndexRange[];
}

/** The rows or the columns of one page. */
export interface PageRange extends IndexRange {
  /** These print titles are repeated before the range. */
  readonly titles?: IndexRange;
}

/**
 * `room` is in the sheet's own points. If more than `most` pages are needed, it stops after one
 * more.
 */
export function splitIntoPages(run: PrintedAxis, room: number, most: number): PageRange[] {
  const { axis } = run;
  const bands: PageRange[] = [];
  for (let first = run.first; first <= run.last && bands.length <= most;) {
    const titles = titlesAbove(run, first, room);
    const free = room - (titles ? axis.size(titles.first, titles.last) : 0);
    let last = first;
    const endsHere = (): boolean => last === run.last || run.breaks.has(last);
    while (
      !endsHere() &&
      (axis.size(first, last + 1) <= free + ROUNDING || axis.size(first, last) === 0)
    )
      last++;
    if (!endsHere()) {
      const start = run.startOfMerges?.(last + 1) ?? last + 1;
      if (start > first && axis.size(start, last) <= free * MOST_GIVEN_UP) last = start - 1;
      last = startOfPasses(run, first, last + 1, room) - 1;
    }
    if (axis.size(first, last) > 0) bands.push({ first, last, titles });
    first = last + 1;
  }
  return bands;
}

/** Returns where the next page must start, so that no pass that fits on a page is cut. */
function startOfPasses(run: PrintedAxis, first: number, next: number, room: number): number {
  const fits = (pass: IndexRange): boolean =>
    sizeOf(run.axis, { ...pass, titles: titlesAbove(run, pass.first, room) }) <= room + ROUNDING;
  const starts = (run.passesAt?.(next) ?? [])
    .filter((pass) => run.axis.size(first, pass.first - 1) > 0 && fits(pass))
    .map((pass) => pass.first);
  return Math.min(next, ...starts);
}

/** Titles repeat once they have been passed, unless they would fill the page themselves. */
export function titlesAbove(
  { titles, axis }: PrintedAxis,
  first: number,
  room: number,
): IndexRange | undefined {
  if (!titles || titles.first >= first) return undefined;
  const passed = { first: titles.first, last: Math.min(titles.last, first - 1) };
  return axis.size(passed.first, passed.last) < room ? passed : undefined;
}

export function sizeOf(axis: SheetAxis, { first, last, titles }: PageRange): number {
  return axis.size(first, last) + (titles ? axis.size(titles.first, titles.last) : 0);
}
