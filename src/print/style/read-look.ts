import { builtInFormat } from '../../calc/format/format-value.ts';
import { type CellFormat, formatCodeOf, type Styles, wrapsText } from '../../xlsx/styles.ts';
import type { XmlElement } from '../../xml/element.ts';
import type { Gradient } from '../gradient.ts';
import type { Colour } from '../page.ts';
import type { TextStyle } from '../text/glyphs.ts';
import { BLACK, mix, WHITE } from './colour-maths.ts';
import type { Alignment, Border, Borders, Look, Overlay, Side } from './look.ts';
import type { Theme } from './theme.ts';

type Mutable<Type> = { -readonly [Key in keyof Type]: Type[Key] };

const STACKED = 255;
const ACROSS = [
  'left',
  'center',
  'right',
  'justify',
  'distributed',
  'fill',
  'centerContinuous',
] as const;
const DOWN = ['top', 'center', 'distributed'] as const;
/** The share of a pattern that is ink. It is drawn as the even tone that it gives on paper. */
const PATTERN_INK: Readonly<Record<string, number>> = {
  solid: 1,
  darkGray: 0.75,
  darkTrellis: 0.75,
  mediumGray: 0.5,
  lightGrid: 0.44,
  lightTrellis: 0.38,
  gray125: 0.125,
  gray0625: 0.0625,
};

/** Gives the look that a cell's `s` stands for, each made once. */
export function lookReader(styles: Styles, theme: Theme): (style: number) => Look {
  const looks: Look[] = [];
  const xfs = styles.root?.child('cellXfs')?.children() ?? [];
  return (style) => (looks[style] ??= readLook(styles.format(style), xfs[style], theme));
}

function readLook(format: CellFormat, xf: XmlElement | undefined, theme: Theme): Look {
  const { name, size, element } = format.font;
  return {
    text: { font: name, size, colour: BLACK, ...readCellFont(element, theme) },
    fill: readFill(format.fill, theme),
    gradient: readGradient(format.fill, theme),
    borders: readBorders(format.border, theme),
    alignment: readAlignment(format),
    numberFormat: format.numberFormatCode ?? builtInFormat(format.numberFormatId),
    checkBox: xf?.child('extLst', 'ext', 'xfComplement') !== undefined,
  };
}

/**
 * Reads a `dxf`. Its solid fill is in the background colour, where a cell's is in the foreground.
 */
export function readOverlay(dxf: XmlElement, theme: Theme): Overlay {
  const pattern = dxf.child('fill', 'patternFill');
  const numFmt = dxf.child('numFmt');
  const isSolid = pattern && (pattern.get('patternType') ?? 'solid') === 'solid';
  return {
    text: dxf.child('font') && readCellFont(dxf.child('font'), theme),
    fill: isSolid ? theme.colour(pattern.child('bgColor')) : readFill(dxf.child('fill'), theme),
    borders: readBorders(dxf.child('border'), theme),
    numberFormat: numFmt && formatCodeOf(numFmt),
  };
}

/** Reads only what a `font` or an `rPr` sets. */
export function readCellFont(font: XmlElement | undefined, theme: Theme): Partial<TextStyle> {
  const style: Partial<Mutable<TextStyle>> = {};
  for (const child of font?.children() ?? []) {
    const [name, value] = [child.localName, child.get('val')];
    if ((name === 'name' || name === 'rFont') && value) style.font = value;
    if (name === 'sz' && Number(value) > 0) style.size = Number(value);
    if (name === 'color') style.colour = theme.colour(child) ?? BLACK;
    if (name === 'b') style.bold = child.flag('val', true);
    if (name === 'i') style.italic = child.flag('val', true);
    if (name === 'strike') style.strike = child.flag('val', true);
    if (name === 'u' && value === 'none') style.underline = undefined;
    else if (name === 'u') style.underline = value?.startsWith('double') ? 'double' : 'single';
    if (name === 'vertAlign' && (value === 'superscript' || value === 'subscript')) {
      style.script = value;
    }
  }
  return style;
}

function readGradient(fill: XmlElement | undefined, theme: Theme): Gradient | undefined {
  const element = fill?.child('gradientFill');
  const stops = (element?.children('stop') ?? []).map((stop) => ({
    position: stop.number('position') ?? 0,
    colour: theme.colour(stop.child('color')) ?? WHITE,
  }));
  if (!element || stops.length === 0) return undefined;
  const middle = (from: string, to: string): number =>
    ((element.number(from) ?? 0) + (element.number(to) ?? 0)) / 2;
  const spread = { x: middle('left', 'right'), y: middle('top', 'bottom'), isRound: false };
  return {
    stops: stops.sort((a, b) => a.position - b.position),
    angle: element.number('degree') ?? 0,
    spread: element.get('type') === 'path' ? spread : undefined,
  };
}

function readFill(fill: XmlElement | undefined, theme: Theme): Colour | undefined {
  const stops = fill?.child('gradientFill')?.descendants('color') ?? [];
  if (stops.length > 0) {
    return mix(theme.colour(stops[0]) ?? WHITE, theme.colour(stops[1]) ?? WHITE, 0.5);
  }
  const pattern = fill?.child('patternFill');
  const type = pattern?.get('patternType') ?? 'none';
  if (type === 'none') return undefined;
  const ink = theme.colour(pattern?.child('fgColor')) ?? (type === 'solid' ? WHITE : BLACK);
  const paper = theme.colour(pattern?.child('bgColor')) ?? WHITE;
  return mix(paper, ink, PATTERN_INK[type] ?? (type.startsWith('dark') ? 0.5 : 0.25));
}

export function readBorder(line: XmlElement | undefined, theme: Theme): Border | undefined {
  const style = line?.get('style') ?? 'none';
  if (style === 'none') return undefined;
  return { style, colour: theme.colour(line?.child('color')) ?? BLACK };
}

function readBorders(element: XmlElement | undefined, theme: Theme): Borders {
  const borders: Partial<Record<Side, Border>> = {};
  const read = (side: Side, line: XmlElement | undefined): void => {
    const border = readBorder(line, theme);
    if (border) borders[side] = border;
  };
  read('left', element?.child('left') ?? element?.child('start'));
  read('right', element?.child('right') ?? element?.child('end'));
  read('top', element?.child('top'));
  read('bottom', element?.child('bottom'));
  if (element?.flag('diagonalUp')) read('rising', element.child('diagonal'));
  if (element?.flag('diagonalDown')) read('falling', element.child('diagonal'));
  return borders;
}

function readAlignment(format: CellFormat): Alignment {
  const { alignment } = format;
  const vertical = alignment?.get('vertical')?.replace('justify', 'distributed');
  const angle = alignment?.number('textRotation') ?? 0;
  const order = alignment?.number('readingOrder');
  return {
    across: ACROSS.find((name) => name === alignment?.get('horizontal')) ?? 'general',
    down: DOWN.find((name) => name === vertical) ?? 'bottom',
    wraps: wrapsText(format),
    shrinks: alignment?.flag('shrinkToFit') ?? false,
    indent: alignment?.number('indent') ?? 0,
    // 1 to 90 turn anticlockwise, and 91 to 180 stand for 1 to 90 clockwise.
    rotation: angle === STACKED ? 'stacked' : angle > 90 ? angle - 90 : 0 - angle,
    rightToLeft: order ? order === 2 : undefined,
  };
}
