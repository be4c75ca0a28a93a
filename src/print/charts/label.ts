import { formatValue } from '../../calc/format/format-value.ts';
import { STACKED_PITCH } from '../../measure/sheet/auto-height.ts';
import type { XmlElement } from '../../xml/element.ts';
import { DEGREE } from '../drawings/drawing.ts';
import { type DrawingFont, spansOf } from '../drawings/fonts.ts';
import { centreOf, type Point, rotation } from '../geometry.ts';
import type { Box, Operation } from '../page.ts';
import { ASCENT, widthOfLines } from '../text/block.ts';
import { drawLine, FULL_SIZE } from '../text/draw-line.ts';
import type { StyledText } from '../text/glyphs.ts';
import { breakLines, type HorizontalAlignment, type Line, makeLine } from '../text/lines.ts';
import { drawVertical } from '../text/vertical.ts';
import type { Chart } from './chart.ts';
import { fontOfRun } from './look.ts';

/** Lines are this far apart, in sizes of the font. */
export const LEADING = 1.22;

export interface LabelSize {
  readonly width: number;
  readonly height: number;
}

/** A piece of text in a chart. Its size is the room that it takes once it is turned. */
export interface ChartLabel extends LabelSize {
  /** This is measured along its lines. */
  readonly length: number;
  draw(centre: Point): Operation[];
}

/** Degrees clockwise, or upright characters one below another. */
export type Turn = number | 'stacked';

export interface LabelOptions {
  /** Longer lines wrap. */
  readonly length?: number;
  /** Further lines are replaced by an ellipsis. */
  readonly mostLines?: number;
  readonly turn?: Turn;
  readonly align?: HorizontalAlignment;
}

export function makeLabel(
  chart: Chart,
  spans: readonly StyledText[],
  setting: LabelOptions = {},
): ChartLabel {
  const { length: longest = Infinity, mostLines = Infinity, turn = 0, align = 'center' } = setting;
  const { book, canvas } = chart;
  const glyphs = book.typeset(spans);
  const notice = (): void => book.notices.addMissing(glyphs, () => canvas.place);
  const [first] = glyphs;
  if (!first) return { width: 0, height: 0, length: 0, draw: () => [] };
  if (turn === 'stacked') {
    const columns = breakLines([{ glyphs, align }], Infinity);
    const tallest = columns.reduce((most, line) => Math.max(most, line.glyphs.length), 0);
    const length = Math.min(longest, tallest * first.size * STACKED_PITCH);
    const size = { width: heightOf(columns), height: length };
    const stacking = {
      across: 'center',
      down: 'top',
      wraps: false,
      shrinks: true,
      rightToLeft: true,
    } as const;
    const draw = (centre: Point): Operation[] => {
      notice();
      return drawVertical(glyphs, boxAbout(centre, size), stacking).operations;
    };
    return { ...size, length, draw };
  }

  const all = breakLines([{ glyphs, align }], Math.max(longest, first.size));
  const lines = all.slice(0, Math.max(1, mostLines));
  if (lines.length < all.length) {
    const last = lines.pop() as Line;
    const ellipsis = book.typeset([{ text: '…', style: first.style }]);
    const isFull = last.width + (ellipsis[0]?.width ?? 0) > longest;
    lines.push(
      makeLine([...last.glyphs.slice(0, isFull ? -1 : undefined), ...ellipsis], align, first),
    );
  }
  const [length, depth] = [widthOfLines(lines), heightOf(lines)];
  const [cos, sin] = rotation(turn, 0, 0).map(Math.abs) as [number, number];
  return {
    width: length * cos + depth * sin,
    height: length * sin + depth * cos,
    length,
    draw([x, y]) {
      notice();
      let top = y - depth / 2;
      const operations = lines.flatMap((line) => {
        const baseline = top + line.size * ((LEADING - 1) / 2 + ASCENT);
        top += line.size * LEADING;
        return drawLine(line, x - length / 2, length, baseline, FULL_SIZE);
      });
      return turn ? [{ kind: 'group', transform: rotation(turn, x, y), operations }] : operations;
    },
  };
}

function heightOf(lines: readonly Line[]): number {
  return lines.reduce((sum, { size }) => sum + size * LEADING, 0);
}

export function plainLabel(
  chart: Chart,
  text: string,
  font: DrawingFont,
  setting?: LabelOptions,
): ChartLabel {
  return makeLabel(chart, spansOf(text, font), setting);
}

/** Returns a number's text, and the font in the colour that its format gives it. */
export function formatted(
  chart: Chart,
  value: number,
  format: string,
  font: DrawingFont,
): [string, DrawingFont] {
  const { text, color } = formatValue(value, format, chart.book.workbook.dateSystem);
  return [text, color ? { ...font, colour: color.slice(1) } : font];
}

/** Reads text that the author typed. `fieldOf` fills the fields of a data label. */
export function richSpans(
  rich: XmlElement,
  around: DrawingFont,
  { theme }: Chart,
  fieldOf?: (type: string) => string | undefined,
): StyledText[] {
  return rich.children('p').flatMap((paragraph, index) => {
    const font = fontOfRun(paragraph.child('pPr', 'defRPr'), around, theme);
    const runs = paragraph.children().flatMap((run) => {
      const written = run.localName === 'br' ? '\n' : run.child('t')?.text;
      const text = fieldOf?.(run.get('type') ?? '') ?? written;
      return text ? spansOf(text, fontOfRun(run.child('rPr'), font, theme)) : [];
    });
    return index === 0 ? runs : [{ text: '\n', style: font }, ...runs];
  });
}

/** Returns undefined if the angle is automatic, which Excel writes as an angle out of range. */
export function turnOf(owner: XmlElement | undefined): Turn | undefined {
  const body = owner?.child('tx', 'rich', 'bodyPr') ?? owner?.child('txPr', 'bodyPr');
  const direction = body?.get('vert') ?? '';
  if (/^(eaVert|wordArtVert)/.test(direction)) return 'stacked';
  if (direction.startsWith('vert')) return direction === 'vert' ? 90 : -90;
  const degrees = (body?.number('rot') ?? Infinity) / DEGREE;
  return Math.abs(degrees) <= 90 ? degrees : undefined;
}

export function boxAbout([x, y]: Point, { width, height }: LabelSize): Box {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

/**
 * Returns the centre of something that stands `gap` away from a point, in the direction of a unit
 * vector.
 */
export function beside(
  [x, y]: Point,
  [across, down]: Point,
  { width, height }: LabelSize,
  gap: number,
): Point {
  return [x + across * (gap + width / 2), y + down * (gap + height / 2)];
}

export function drawIn(label: ChartLabel, box: Box): Operation[] {
  return label.draw(centreOf(box));
}

/** Returns the smallest size that holds any one of them. */
export function largestOf(sizes: readonly LabelSize[]): LabelSize {
  return {
    width: sizes.reduce((most, { width }) => Math.max(most, width), 0),
    height: sizes.reduce((most, { height }) => Math.max(most, height), 0),
  };
}
