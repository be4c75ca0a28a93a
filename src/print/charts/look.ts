import type { XmlElement } from '../../xml/element.ts';
import type { PrintedBook } from '../book.ts';
import { type DrawingFont, readDrawingFont, themeFonts } from '../drawings/fonts.ts';
import { drawFill, type Fill, fillOf, paintIn, strokeOf } from '../drawings/paint.ts';
import { rectangle } from '../geometry.ts';
import type { Box, Colour, Operation, Segment, Stroke } from '../page.ts';
import { BLACK, mix, WHITE } from '../style/colour-maths.ts';
import type { Theme } from '../style/theme.ts';
import { clamp, numberOf } from './settings.ts';

/** Holds the default look of a chart's parts, which their own settings override. */
export interface ChartLook {
  readonly space: XmlElement;
  readonly theme: Theme;
  readonly font: DrawingFont;
  readonly paper: Colour;
  /** Axes, gridlines and the frame are drawn with this. */
  readonly rule: Stroke;
  /** Returns the automatic colour of a series or a point, where there are `count` of them. */
  colourAt(index: number, count: number): Colour;
}

export interface FillAndLine {
  readonly fill?: Fill;
  readonly stroke?: Stroke;
}

const ACCENTS = 6;
/** Excel 2007's 48 styles are rows of eight: grey, colourful, then one for each accent. */
const STYLES_IN_A_ROW = 8;
const FIRST_DARK_STYLE = 41;
const GREYS = ['555555', '9E9E9E', '727272', '464646', '838383', 'C1C1C1'];

export function readChartLook({ workbook, theme: own }: PrintedBook, path: string): ChartLook {
  const parts = workbook.package;
  const space = parts.xml(path);
  // A chart pasted from another workbook may keep that one's theme.
  const [override] = parts.related(path, 'themeOverride').map((each) => parts.xml(each));
  const mapping = space.child('clrMapOvr');
  const theme: Theme = {
    ...own,
    fonts: override?.child('fontScheme') ?? own.fonts,
    schemeColour(written) {
      const name = mapping?.get(written) ?? written.replace(/^tx/, 'dk').replace(/^bg/, 'lt');
      return paintIn(override?.child('clrScheme', name), own)?.colour ?? own.schemeColour(name);
    },
  };
  const style =
    numberOf(space, 'style') ?? numberOf(space.child('AlternateContent', 'Fallback'), 'style') ?? 2;
  const isDark = style >= FIRST_DARK_STYLE;
  const plain = {
    ...themeFonts(theme.fonts, 'minor', workbook.styles.normalFont.name),
    size: 10,
    colour: theme.schemeColour(isDark ? 'bg1' : 'tx1') ?? BLACK,
  };
  const accent = (index: number): Colour => theme.schemeColour(`accent${index + 1}`) ?? BLACK;
  return {
    space,
    theme,
    font: fontIn(space, plain, theme),
    paper: theme.schemeColour(isDark ? 'tx1' : 'bg1') ?? WHITE,
    rule: { colour: '868686', width: 0.75 },
    colourAt(index, count) {
      const column = (style - 1) % STYLES_IN_A_ROW;
      if (column === 0) return GREYS[index % GREYS.length] ?? BLACK;
      if (column > 1) return shaded(accent(column - 2), index, count);
      return shaded(
        accent(index % ACCENTS),
        Math.floor(index / ACCENTS),
        Math.ceil(count / ACCENTS),
      );
    },
  };
}

/** A colour that is used several times goes from darker to lighter. */
function shaded(colour: Colour, use: number, uses: number): Colour {
  const change = ((use + 1) / (Math.max(uses, use + 1) + 1)) * 1.4 - 0.7;
  return mix(colour, change < 0 ? BLACK : WHITE, Math.abs(change) * (change < 0 ? 0.6 : 1));
}

/** Returns the fill and the outline of a part. `usual` supplies what the part does not set. */
export function fillAndLineOf(
  owner: XmlElement | undefined,
  usual: FillAndLine,
  theme: Theme,
): FillAndLine {
  const fill = fillOf(owner?.child('spPr'), theme) ?? usual.fill;
  return { fill: fill === 'none' ? undefined : fill, stroke: lineOf(owner, usual.stroke, theme) };
}

export function lineOf(
  owner: XmlElement | undefined,
  usual: Stroke | undefined,
  theme: Theme,
): Stroke | undefined {
  return owner ? strokeOf(owner, theme, usual) : usual;
}

export function drawOutline(
  segments: readonly Segment[],
  box: Box,
  { fill, stroke }: FillAndLine,
): Operation[] {
  return [...(fill ? [drawFill(segments, box, fill)] : []), ...drawStroke(segments, stroke)];
}

export function drawBox(box: Box, finish: FillAndLine): Operation[] {
  return drawOutline(rectangle(box), box, finish);
}

export function drawStroke(segments: readonly Segment[], stroke: Stroke | undefined): Operation[] {
  return stroke && segments.length > 0 ? [{ kind: 'path', segments, stroke }] : [];
}

const LARGEST_SIZE = 409;

/** Applies a part's text properties to the font that it inherits. */
export function fontIn(
  owner: XmlElement | undefined,
  around: DrawingFont,
  theme: Theme,
): DrawingFont {
  return fontOfRun(owner?.child('txPr', 'p', 'pPr', 'defRPr'), around, theme);
}

export function fontOfRun(
  run: XmlElement | undefined,
  around: DrawingFont,
  theme: Theme,
): DrawingFont {
  if (!run) return around;
  const font = readDrawingFont(run, around, 1, theme);
  return { ...font, size: clamp(font.size, 1, LARGEST_SIZE) };
}
