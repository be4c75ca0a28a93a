import type { XmlElement } from '../../xml/element.ts';
import { decodeString } from '../../xml/escape.ts';
import { centreOf, inset, type Point } from '../geometry.ts';
import type { Box, Operation } from '../page.ts';
import { BLACK, WHITE } from '../style/colour-maths.ts';
import type { Chart } from './chart.ts';
import { type LabelSize, plainLabel } from './label.ts';
import { drawBox } from './look.ts';
import { isOn, wordOf } from './settings.ts';

/** A row of buttons side by side. Its size includes the gap to what comes next. */
export interface ButtonRow extends LabelSize {
  draw(corner: Point): Operation[];
}

interface FieldButtons {
  readonly operations: Operation[];
  /** The buttons leave this much of the chart. */
  readonly rest: Box;
  /** These stand above the legend. */
  readonly legend?: ButtonRow;
}

/** These are points, as measured in Excel's PDF of a PivotChart. */
const [TEXT_SIZE, HEIGHT, GAP, PADDING] = [10, 14.5, 5, 2];
const FINISH = { fill: { colour: WHITE }, stroke: { colour: 'BFBFBF', width: 0.75 } };
/** Among a PivotTable's row or column fields, this index stands for its value fields. */
const VALUES = -2;

/** Excel prints the field buttons that a PivotChart shows, and they take room from its plot. */
export function drawFieldButtons(chart: Chart): FieldButtons {
  const { box, space, plots } = chart;
  const [options] = space.child('extLst')?.descendants('pivotOptions') ?? [];
  const fields = isOn(options, 'dropZonesVisible') ? fieldsOf(chart) : undefined;
  if (!fields) return { operations: [], rest: box };
  const row = (zone: string, names: string[]): ButtonRow | undefined =>
    isOn(options, zone) && names.length > 0 ? buttonRow(chart, names) : undefined;

  const operations: Operation[] = [];
  let rest = box;
  for (const above of [row('dropZoneFilter', fields.filters), row('dropZoneData', fields.values)]) {
    operations.push(...(above?.draw([box.x + GAP, rest.y + GAP]) ?? []));
    rest = inset(rest, 0, above?.height ?? 0, 0, 0);
  }
  const axis = row('dropZoneCategories', fields.rows);
  // A pie's legend lists its categories.
  if (/pie|doughnut/.test(plots[0]?.kind ?? '')) return { operations, rest, legend: axis };
  if (axis && wordOf(plots[0]?.element, 'barDir') === 'bar') {
    operations.push(...axis.draw([box.x + GAP, centreOf(rest)[1] - HEIGHT / 2]));
    rest = inset(rest, axis.width, 0, 0, 0);
  } else if (axis) {
    operations.push(...axis.draw([box.x + GAP, box.y + box.height - axis.height]));
    rest = inset(rest, 0, 0, 0, axis.height);
  }
  return { operations, rest, legend: row('dropZoneSeries', fields.columns) };
}

function buttonRow(chart: Chart, names: readonly string[]): ButtonRow {
  const font = { ...chart.font, size: TEXT_SIZE, colour: BLACK, bold: false, italic: false };
  const setting = { length: chart.box.width / Math.max(3, names.length + 1), mostLines: 1 };
  const labels = names.map((name) => plainLabel(chart, name, font, setting));
  return {
    width: labels.reduce((sum, { width }) => sum + width + 2 * PADDING, GAP),
    height: HEIGHT + GAP,
    draw: ([x, y]) =>
      labels.flatMap((label) => {
        const button = { x, y, width: label.width + 2 * PADDING, height: HEIGHT };
        x += button.width;
        return [...drawBox(button, FINISH), ...label.draw(centreOf(button))];
      }),
  };
}

/**
 * Returns the field names in each area of the chart's PivotTable. The chart names that as
 * `[book]sheet!table`.
 */
function fieldsOf({
  space,
  book: { workbook },
}: Chart): Record<'filters' | 'values' | 'rows' | 'columns', string[]> | undefined {
  const parts = workbook.package;
  const source = space.child('pivotSource', 'name')?.text.replace(/^\[.*?\]/, '');
  const path = workbook.tabs
    .filter(({ name }) => source?.startsWith(`${name}!`))
    .flatMap((tab) =>
      parts
        .related(tab.path, 'pivotTable')
        .filter((each) => `${tab.name}!${parts.xml(each).get('name')}` === source),
    )[0];
  if (!path) return undefined;
  const table = parts.xml(path);
  const [cache] = parts.related(path, 'pivotCacheDefinition').map((each) => parts.xml(each));
  const [renamed, original] = [table.child('pivotFields'), cache?.child('cacheFields')];
  const nameOf = (field: XmlElement): string | undefined => {
    const index = field.number('x') ?? field.number('fld') ?? -1;
    if (index === VALUES) return table.get('dataCaption');
    return [field, renamed?.children()[index], original?.children()[index]]
      .map((each) => each?.get('name'))
      .find(Boolean);
  };
  const namesIn = (area: string): string[] =>
    (table.child(area)?.children() ?? []).flatMap((field) => nameOf(field) ?? []).map(decodeString);
  return {
    filters: namesIn('pageFields'),
    values: namesIn('dataFields'),
    rows: namesIn('rowFields'),
    columns: namesIn('colFields'),
  };
}
