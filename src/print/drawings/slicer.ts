import { formatValue } from '../../calc/format/format-value.ts';
import { parseArea } from '../../xlsx/address.ts';
import { EMU_PER_POINT } from '../../xlsx/units.ts';
import type { XmlElement } from '../../xml/element.ts';
import { decodeString } from '../../xml/escape.ts';
import type { PrintedBook } from '../book.ts';
import { clipped, inset, polyline, rectangle, roundedRectangle } from '../geometry.ts';
import type { Box, Operation, Segment } from '../page.ts';
import { storedCellAt } from '../stored-cells.ts';
import { slicerLook, type SlicerPart } from '../style/slicer-styles.ts';
import { drawItem } from './controls.ts';
import type { Canvas, ChartDrawer } from './drawing.ts';

interface Item {
  readonly text: string;
  readonly isChosen: boolean;
  readonly hasData: boolean;
}

/** These are points. */
const [MARGIN, GAP, HEADER] = [6, 2.25, 24];

/** Returns undefined if the slicer's items are not in the workbook, as with a data model. */
export function openSlicer(
  graphic: XmlElement,
  book: PrintedBook,
  sheet: string,
): ChartDrawer | undefined {
  const { package: parts, path } = book.workbook;
  const slicer = parts
    .related(sheet, 'slicer')
    .flatMap((part) => parts.xml(part).children())
    .find((each) => each.get('name') === graphic.child('slicer')?.get('name'));
  const cache = parts
    .related(path, 'slicerCache')
    .map((part) => parts.xml(part))
    .find((each) => each.get('name') === slicer?.get('cache'));
  const items = cache && (pivotItems(cache, book) ?? tableItems(cache, book));
  return slicer && items && ((box, canvas) => drawSlicer(slicer, items, box, canvas));
}

function pivotItems(cache: XmlElement, { workbook }: PrintedBook): Item[] | undefined {
  const { package: parts, path } = workbook;
  const data = cache.child('data', 'tabular');
  const sources = parts.related(path, 'pivotCacheDefinition').map((part) => parts.xml(part));
  const own = sources.filter((source) =>
    source
      .descendants('pivotCacheDefinition')
      .some((each) => each.get('pivotCacheId') === data?.get('pivotCacheId')),
  );
  const field = (own.length > 0 ? own : sources)
    .flatMap((source) => source.child('cacheFields')?.children() ?? [])
    .find((each) => each.get('name') === cache.get('sourceName'));
  const values = (
    field?.child('fieldGroup', 'groupItems') ?? field?.child('sharedItems')
  )?.children();
  return (
    values &&
    data
      ?.child('items')
      ?.children()
      .map((item) => ({
        text: decodeString(values[item.number('x') ?? -1]?.get('v') ?? '').replace(
          /T00:00:00$/,
          '',
        ),
        isChosen: item.flag('s'),
        hasData: !item.flag('nd'),
      }))
  );
}

/**
 * Returns the values of a table's column. If it is filtered, the values of the visible rows are the
 * chosen ones.
 */
function tableItems(cache: XmlElement, book: PrintedBook): Item[] | undefined {
  const { package: parts, dateSystem } = book.workbook;
  const [source] = cache.descendants('tableSlicerCache');
  for (const sheet of source ? book.sheets : []) {
    const table = parts
      .related(sheet.tab.path, 'table')
      .map((part) => parts.xml(part))
      .find((each) => each.get('id') === source?.get('tableId'));
    const area = parseArea(table?.get('ref'));
    const columns = table?.child('tableColumns')?.children() ?? [];
    const index = columns.findIndex((each) => each.get('id') === source?.get('column'));
    if (!table || !area || index < 0) continue;
    const isFiltered = table
      .descendants('filterColumn')
      .some((each) => each.number('colId') === index);
    const top = area.top + (table.number('headerRowCount') ?? 1);
    const bottom = area.bottom - (table.number('totalsRowCount') ?? 0);
    const shown = new Map<string, boolean>();
    for (const { number, element } of sheet.rows.values()) {
      const cell =
        top <= number && number <= bottom && storedCellAt(sheet, number, area.left + index);
      if (!cell || cell.value === null) continue;
      const { text } = formatValue(cell.value, book.look(cell.style).numberFormat, dateSystem);
      shown.set(text, shown.get(text) || !element.flag('hidden'));
    }
    const order = new Intl.Collator('ja', { numeric: true });
    return [...shown]
      .sort(([a], [b]) => order.compare(a, b))
      .map(([text, shows]) => ({
        text,
        isChosen: shows || !isFiltered,
        hasData: shows || isFiltered,
      }));
  }
  return undefined;
}

function drawSlicer(
  slicer: XmlElement,
  items: readonly Item[],
  box: Box,
  canvas: Canvas,
): Operation[] {
  const look = slicerLook(slicer.get('style') ?? '', canvas.grid.book);
  const room = inset(box, MARGIN, MARGIN / 2);
  const inside: Operation[] = [];
  let top = room.y + GAP;
  if (slicer.flag('showCaption', true)) {
    const caption = { text: slicer.get('caption') ?? '', style: look.header.text };
    const rule = polyline([room.x, room.y + HEADER], [room.x + room.width, room.y + HEADER]);
    inside.push(drawItem(caption, { ...room, height: HEADER }, canvas));
    if (look.header.stroke)
      inside.push({ kind: 'path', segments: rule, stroke: look.header.stroke });
    top += HEADER + GAP;
  }
  const columns = Math.max(1, slicer.number('columnCount') ?? 1);
  const width = Math.max(0, (room.width + GAP) / columns - GAP);
  const height = Math.max(1, (slicer.number('rowHeight') ?? 241_300) / EMU_PER_POINT);
  const listed = items.slice(slicer.number('startItem') ?? 0);
  for (const [index, { text, isChosen, hasData }] of listed.entries()) {
    const x = room.x + (index % columns) * (width + GAP);
    const button = { x, y: top + Math.floor(index / columns) * (height + GAP), width, height };
    if (button.y >= room.y + room.height) break;
    const item = look.item(isChosen, hasData);
    inside.push(...painted(roundedRectangle(button, 2), item));
    inside.push(drawItem({ text, style: item.text }, inset(button, 2, 0), canvas));
  }
  return [...painted(rectangle(box), look.whole), clipped(inset(room, -1, 0), inside)];
}

function painted(segments: readonly Segment[], { fill, stroke }: SlicerPart): Operation[] {
  return fill || stroke
    ? [{ kind: 'path', segments, fill: fill ? { colour: fill } : undefined, stroke }]
    : [];
}
