import { valueFields } from '../../domain/form.ts';
import type { Fields, View } from '../../domain/types.ts';
import { createPath } from '../../pages/addresses.ts';
import { isSortable } from '../../query/field-kinds.ts';
import { fire } from '../api/events.ts';
import { box, button, element, link, select, table, type Child } from '../dom.ts';
import { draw, show } from '../frame.ts';
import { app, current, data, say } from '../page.ts';
import { allOf } from '../requests.ts';
import { byDay, dayFrom, drawCalendar } from './calendar.ts';
import { allCategories, findInCategory } from './categories.ts';
import { isViewable } from './layout.ts';
import { listRow } from './list-row.ts';

/** What a type of view adds to the screen and to its event. */
interface Listing {
  query: string;
  event: { records: object; offset: number | null; size: number | null; date: string | null };
  pager: Child[];
  content: Child;
}

function views(): View[] {
  const fields = valueFields(app.properties)
    .filter(({ type }) => type !== 'SUBTABLE')
    .map(({ code }) => code);
  const all = {
    type: 'LIST',
    builtinType: 'ALL',
    id: '20',
    index: '999',
    filterCond: '',
    sort: '',
    fields,
  };
  return [...Object.values(app.views), { ...all, name: say('（すべて）', '(All records)') }]
    .filter((view: View) => !app.mobile || view.device !== 'DESKTOP')
    .sort((a, b) => Number(a.index) - Number(b.index));
}

const param = (name: string): string | null => new URLSearchParams(location.search).get(name);

/** Changes the list without loading the page again, as kintone does. */
function change(changes: Record<string, string | number>): Promise<void> {
  const url = new URL(location.href);
  for (const [name, value] of Object.entries({ offset: 0, ...changes }))
    url.searchParams.set(name, String(value));
  history.pushState(null, '', url);
  return show(showList);
}

const pager = (text: string, previous: object | false, next: object | false): Child[] => [
  element('span', {}, text),
  button('previous', say('前へ', 'Previous'), () => change({ ...previous }), !previous),
  button('next', say('次へ', 'Next'), () => change({ ...next }), !next),
];

function drawTable(view: View, records: Fields[], sort: string): HTMLElement {
  const columns = (view.fields ?? [])
    .flatMap((code) => app.properties[code] ?? [])
    .filter(isViewable);
  const headings = columns.map(({ code, label, type }) => {
    const next = `${code} ${sort === `${code} asc` ? 'desc' : 'asc'}`;
    return isSortable(type)
      ? element(
          'span',
          { className: 'si-link', testId: `sort-${code}`, onclick: () => change({ sort: next }) },
          label,
        )
      : label;
  });
  const rows = records.map((record) => listRow(record, columns));
  return table(['', ...headings], rows);
}

async function pagedListing(view: View, condition: string, sort: string): Promise<Listing> {
  const [offset, size] = [Number(param('offset') ?? 0), Number(param('size') ?? 20)];
  const ordered = [condition, sort && `order by ${sort}`].filter(Boolean).join(' ');
  const query = `${ordered} limit ${size} offset ${offset}`.trim();
  const { records, totalCount } = await findInCategory(param('category'), ordered, {
    size,
    offset,
  });
  // A custom view's HTML is the administrator's own markup, which kintone shows as it is.
  const content =
    view.type === 'CUSTOM'
      ? document.createRange().createContextualFragment(view.html ?? '')
      : drawTable(view, records, sort);
  if (view.pager === false)
    return {
      query,
      content,
      pager: [],
      event: { records: [], offset: null, size: null, date: null },
    };
  const range = `${records.length > 0 ? offset + 1 : 0} - ${offset + records.length} / ${totalCount}`;
  return {
    query,
    content,
    event: { records, offset, size, date: null },
    pager: pager(
      range,
      offset > 0 && { offset: Math.max(offset - size, 0) },
      offset + size < Number(totalCount) && { offset: offset + size },
    ),
  };
}

async function calendarListing(view: View, condition: string, sort: string): Promise<Listing> {
  const date = param('date') ?? data.today.slice(0, 7);
  const order = sort && `order by ${sort}`;
  const inMonth = `${view.date} >= "${dayFrom(date, 0)}" and ${view.date} < "${dayFrom(date, 1)}"`;
  const query = `${allOf(condition, inMonth)} ${order}`;
  const found = await findInCategory(param('category'), query, { size: 500, offset: 0 });
  const records = byDay(view, found.records);
  const month = (months: number): object => ({ date: dayFrom(date, months).slice(0, 7) });
  return {
    query: `${condition} ${order}`.trim(),
    content: drawCalendar(view, date, records),
    event: { records, offset: null, size: null, date },
    pager: pager(date, month(-1), month(1)),
  };
}

async function categoryChooser(): Promise<Child> {
  const categories = await allCategories();
  if (categories.length === 0) return undefined;
  const chooser = select(
    say('カテゴリー', 'Category'),
    [
      ['', say('（すべてのカテゴリー）', '(All categories)')],
      ...categories.map((name): [string, string] => [name, name]),
    ],
    param('category') ?? '',
    (category) => change({ category }),
  );
  chooser.dataset.testid = 'category';
  return chooser;
}

export async function showList(): Promise<void> {
  const all = views();
  const view = all.find(({ id }) => id === param('view')) ?? (all[0] as View);
  const condition = param('query') ?? view.filterCond;
  const sort = param('sort') ?? view.sort;
  const listing = await (view.type === 'CALENDAR' ? calendarListing : pagedListing)(
    view,
    condition,
    sort,
  );

  const chooser = select(
    say('一覧', 'View'),
    all.map(({ id, name }) => [id, name]),
    view.id,
    (id) => location.assign(`?view=${id}`),
  );
  chooser.dataset.testid = 'view';
  const filter = element('input', {
    className: 'si-input',
    testId: 'filter',
    value: condition,
    placeholder: say('絞り込み（クエリ）', 'Filter (a query)'),
    onkeydown: ({ key, isComposing }) =>
      void (key === 'Enter' && !isComposing && change({ query: filter.value })),
  });
  draw({
    tools: [chooser, await categoryChooser(), filter],
    endTools: [link(createPath(app), say('レコードを追加', 'New record'))],
    content: [box('tools si-end', ...listing.pager), listing.content],
  });
  current.list = { view, condition, query: listing.query };
  const viewType = view.type.toLowerCase();
  await fire('app.record.index.show', {
    viewId: Number(view.id),
    viewName: view.name,
    viewType,
    ...listing.event,
  });
}
