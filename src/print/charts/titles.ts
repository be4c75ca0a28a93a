import { CHART_WORDS, DISPLAY_UNIT_NAMES } from '../../messages/print.ts';
import type { XmlElement } from '../../xml/element.ts';
import { type DrawingFont, spansOf } from '../drawings/fonts.ts';
import { inset, type Point } from '../geometry.ts';
import type { Box, Operation } from '../page.ts';
import { type Chart, inLanguageOf, joinedText } from './chart.ts';
import { boxAbout, drawIn, type LabelSize, makeLabel, richSpans, turnOf } from './label.ts';
import { drawBox, fillAndLineOf, fontIn } from './look.ts';
import { clamp, isOn, numberOf, placed, wordOf } from './settings.ts';

/** A title's size includes its padding. */
export interface Title extends LabelSize {
  /** It lies over the plot area, and takes no room from it. */
  readonly overlays: boolean;
  /** Draws the title at that centre, unless the author has moved it. */
  draw(centre: Point): Operation[];
}

const PADDING = 3;
const LONGEST_SHARE = 0.85;

/** Excel heads a chart of one series with that one's name, unless the title was deleted. */
export function chartTitle(chart: Chart): Title | undefined {
  const element = chart.element.child('title');
  const [first, second] = chart.plots.flatMap(({ series }) => series);
  const isOne = !second || chart.plots[0]?.kind === 'pie';
  const name = isOne && first?.element.child('tx') ? first.name : undefined;
  if (!element && (!name || isOn(chart.element, 'autoTitleDeleted'))) return undefined;
  const isSized = chart.space.child('txPr', 'p', 'pPr', 'defRPr')?.get('sz');
  const font = { ...chart.font, bold: true, size: isSized ? chart.font.size * 1.2 : 18 };
  const usual = name ?? inLanguageOf(chart.book, CHART_WORDS.title);
  return makeTitle(chart, element, usual, font, 0);
}

export function axisTitle(chart: Chart, axis: XmlElement, isUpright: boolean): Title | undefined {
  const element = isOn(axis, 'delete') ? undefined : axis.child('title');
  const usual = inLanguageOf(chart.book, CHART_WORDS.axisTitle);
  return (
    element && makeTitle(chart, element, usual, { ...chart.font, bold: true }, isUpright ? -90 : 0)
  );
}

const DISPLAY_UNITS: Readonly<Record<keyof typeof DISPLAY_UNIT_NAMES, number>> = {
  hundreds: 1e2,
  thousands: 1e3,
  tenThousands: 1e4,
  hundredThousands: 1e5,
  millions: 1e6,
  tenMillions: 1e7,
  hundredMillions: 1e8,
  billions: 1e9,
  trillions: 1e12,
};

function builtInUnitOf(axis: XmlElement): keyof typeof DISPLAY_UNITS | undefined {
  const name = wordOf(axis.child('dispUnits'), 'builtInUnit') ?? '';
  return Object.hasOwn(DISPLAY_UNITS, name) ? (name as keyof typeof DISPLAY_UNITS) : undefined;
}

/** Returns the display unit that an axis's numbers are divided by. */
export function unitOf(axis: XmlElement): number {
  const builtIn = builtInUnitOf(axis);
  return builtIn ? DISPLAY_UNITS[builtIn] : numberOf(axis.child('dispUnits'), 'custUnit') || 1;
}

export function unitTitle(chart: Chart, axis: XmlElement, isUpright: boolean): Title | undefined {
  const element = isOn(axis, 'delete') ? undefined : axis.child('dispUnits', 'dispUnitsLbl');
  const builtIn = builtInUnitOf(axis);
  const name = builtIn
    ? inLanguageOf(chart.book, DISPLAY_UNIT_NAMES[builtIn])
    : `x ${unitOf(axis)}`;
  return (
    element && makeTitle(chart, element, name, { ...chart.font, bold: true }, isUpright ? -90 : 0)
  );
}

function makeTitle(
  chart: Chart,
  element: XmlElement | undefined,
  usualText: string,
  usualFont: DrawingFont,
  usualTurn: number,
): Title {
  const font = fontIn(element, usualFont, chart.theme);
  const source = element?.child('tx');
  const rich = source?.child('rich');
  const spans = rich?.descendants('t').length
    ? richSpans(rich, font, chart)
    : spansOf(
        source && !rich ? joinedText(chart.book, chart.read(source).levels.flat()) : usualText,
        font,
      );
  const turn = turnOf(element) ?? usualTurn;
  const length = (turn ? chart.box.height : chart.box.width) * LONGEST_SHARE;
  const label = makeLabel(chart, spans, { turn, length });
  const size = { width: label.width + 2 * PADDING, height: label.height + PADDING };
  return {
    ...size,
    overlays: isOn(element, 'overlay'),
    draw(centre) {
      const { x, y } = placed(element, boxAbout(centre, size), chart.box);
      const box = keptWithin({ ...size, x, y }, chart.box);
      return [...drawBox(box, fillAndLineOf(element, {}, chart.theme)), ...drawIn(label, box)];
    },
  };
}

/**
 * Moves a box just enough to stay within the chart, since filled text is often longer than the
 * template's.
 */
export function keptWithin(box: Box, chart: Box): Box {
  const room = inset(chart, 0, 0, box.width, box.height);
  return {
    ...box,
    x: clamp(box.x, room.x, room.x + room.width),
    y: clamp(box.y, room.y, room.y + room.height),
  };
}
