import { EMU_PER_POINT } from '../../xlsx/units.ts';
import type { XmlElement } from '../../xml/element.ts';
import { drawGradient, type Gradient } from '../gradient.ts';
import type { Box, Colour, Operation, Paint, Segment, Stroke } from '../page.ts';
import {
  BLACK,
  channelsOf,
  colourOf,
  mix,
  readHex,
  WHITE,
  withHue,
  withLightness,
} from '../style/colour-maths.ts';
import type { Theme } from '../style/theme.ts';
import { DEGREE, WHOLE } from './drawing.ts';

const NAMED: Readonly<Record<string, Colour>> = {
  white: WHITE,
  window: WHITE,
  red: 'FF0000',
  green: '008000',
  blue: '0000FF',
  yellow: 'FFFF00',
  gray: '808080',
};
/** These are in widths of the line. */
const DASHES: Readonly<Record<string, readonly number[]>> = {
  dot: [1, 3],
  dash: [4, 3],
  lgDash: [8, 3],
  dashDot: [4, 3, 1, 3],
  lgDashDot: [8, 3, 1, 3],
  lgDashDotDot: [8, 3, 1, 3, 1, 3],
  sysDot: [1, 1],
  sysDash: [3, 1],
  sysDashDot: [3, 1, 1, 1],
  sysDashDotDot: [3, 1, 1, 1, 1, 1],
};
const GAMMA = 2.2;
const USUAL_WIDTH = 0.75;
const THINNEST = 0.25;

/**
 * Reads the colour that an element holds as its child. A theme's styles use `placeholder` for
 * theirs.
 */
export function paintIn(
  parent: XmlElement | undefined,
  theme: Theme,
  placeholder?: Colour,
): Paint | undefined {
  const element = parent?.children().find(({ localName }) => localName.endsWith('Clr'));
  if (!element) return undefined;
  let colour =
    (element.get('val') === 'phClr' ? placeholder : undefined) ?? baseColour(element, theme);
  let opacity = 1;
  for (const change of element.children()) {
    const share = shareOf(change, 'val');
    const inLight = (alter: (light: number) => number): Colour =>
      colourOf(channelsOf(colour).map((value) => alter(value ** GAMMA) ** (1 / GAMMA)));
    if (change.localName === 'alpha') opacity = share;
    if (change.localName === 'lumMod') colour = withLightness(colour, (light) => light * share);
    if (change.localName === 'lumOff') colour = withLightness(colour, (light) => light + share);
    if (change.localName === 'hueOff')
      colour = withHue(colour, (change.number('val') ?? 0) / DEGREE, 0);
    if (change.localName === 'satOff') colour = withHue(colour, 0, share);
    if (change.localName === 'shade') colour = inLight((light) => light * share);
    if (change.localName === 'tint') colour = inLight((light) => 1 - (1 - light) * share);
  }
  return { colour, opacity };
}

/** Strict files write shares as percentages. */
export function shareOf(element: XmlElement | undefined, name: string): number {
  return (element?.number(name) ?? 0) / (element?.get(name)?.endsWith('%') ? 100 : WHOLE);
}

function baseColour(element: XmlElement, theme: Theme): Colour {
  const value = element.get('val') ?? '';
  if (element.localName === 'schemeClr') return theme.schemeColour(value) ?? BLACK;
  if (element.localName === 'scrgbClr') {
    return colourOf(['r', 'g', 'b'].map((name) => shareOf(element, name) ** (1 / GAMMA)));
  }
  return readHex(element.get('lastClr') ?? value) ?? NAMED[value] ?? BLACK;
}

/** Lines and letters take a gradient's colour, which is an even tone between its ends. */
export interface Fill extends Paint {
  readonly gradient?: Gradient;
}

/** Fills an outline that lies in that box. */
export function drawFill(
  segments: readonly Segment[],
  box: Box,
  { gradient, ...fill }: Fill,
): Operation {
  return gradient ? drawGradient(segments, box, gradient) : { kind: 'path', segments, fill };
}

/** Returns undefined where the properties say nothing of a fill. A pattern gives an even tone. */
export function fillOf(
  properties: XmlElement | undefined,
  theme: Theme,
): Fill | 'none' | undefined {
  if (properties?.child('noFill')) return 'none';
  const [paper, ink] = ['bgClr', 'fgClr'].map((name) =>
    paintIn(properties?.child('pattFill', name), theme),
  );
  if (paper && ink) return { ...paper, colour: mix(paper.colour, ink.colour, 0.25) };
  return (
    gradientFill(properties?.child('gradFill'), theme) ??
    paintIn(properties?.child('solidFill'), theme)
  );
}

function gradientFill(
  element: XmlElement | undefined,
  theme: Theme,
  placeholder?: Colour,
): Fill | undefined {
  const stops = (element?.child('gsLst')?.children() ?? [])
    .flatMap((stop) => {
      const paint = paintIn(stop, theme, placeholder);
      return paint ? { ...paint, position: shareOf(stop, 'pos') } : [];
    })
    .sort((a, b) => a.position - b.position);
  const [first, last] = [stops[0], stops.at(-1)];
  if (!first || !last) return undefined;
  const path = element?.child('path');
  const middle = (from: string, to: string): number =>
    (shareOf(path?.child('fillToRect'), from) + 1 - shareOf(path?.child('fillToRect'), to)) / 2;
  const gradient = {
    stops,
    angle: (element?.child('lin')?.number('ang') ?? 90 * DEGREE) / DEGREE,
    spread: path && {
      x: middle('l', 'r'),
      y: middle('t', 'b'),
      isRound: path.get('path') === 'circle',
    },
  };
  return { colour: mix(first.colour, last.colour, 0.5), opacity: first.opacity, gradient };
}

/** Returns the fill that a shape's style picks from the theme. */
export function styledFill(shape: XmlElement, theme: Theme): Fill | undefined {
  const paint = styledPaint(shape, 'fillRef', theme);
  const styled = theme.fills[(shape.child('style', 'fillRef')?.number('idx') ?? 0) - 1];
  return paint && (gradientFill(styled, theme, paint.colour) ?? paint);
}

/** Returns the colour that a shape's style gives its fill or its line. */
function styledPaint(
  object: XmlElement,
  part: 'fillRef' | 'lnRef',
  theme: Theme,
): Paint | undefined {
  const reference = object.child('style', part);
  return reference?.number('idx') ? paintIn(reference, theme) : undefined;
}

/** `usual` supplies whatever the object does not set. */
export function strokeOf(object: XmlElement, theme: Theme, usual?: Stroke): Stroke | undefined {
  const line = object.child('spPr', 'ln');
  const paint = fillOf(line, theme) ?? styledPaint(object, 'lnRef', theme) ?? usual;
  if (!paint || paint === 'none') return undefined;
  const styled = theme.lines[(object.child('style', 'lnRef')?.number('idx') ?? 0) - 1];
  const emu = line?.number('w') ?? styled?.number('w');
  const width =
    emu === undefined ? (usual?.width ?? USUAL_WIDTH) : Math.max(THINNEST, emu / EMU_PER_POINT);
  const dashes = DASHES[line?.child('prstDash')?.get('val') ?? '']?.map((dash) => dash * width);
  const isRound = !dashes && (line?.get('cap') === 'rnd' || usual?.isRound);
  return { colour: paint.colour, opacity: paint.opacity, width, dashes, isRound };
}
