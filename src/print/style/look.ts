import type { Gradient } from '../gradient.ts';
import type { Colour, Operation } from '../page.ts';
import type { VerticalAlignment } from '../text/block.ts';
import type { TextStyle } from '../text/glyphs.ts';
import type { HorizontalAlignment } from '../text/lines.ts';
import { BLACK } from './colour-maths.ts';

/** A cell's format with every colour worked out. */
export interface Look extends Indicators {
  readonly text: TextStyle;
  readonly fill?: Colour;
  /** It is drawn in the place of `fill`, which then holds its average colour. */
  readonly gradient?: Gradient;
  readonly borders: Borders;
  readonly alignment: Alignment;
  readonly numberFormat: string;
  /** The cell shows TRUE and FALSE as a check box. */
  readonly checkBox?: boolean;
}

/** Holds what data bars and icon sets put in a cell. */
export interface Indicators {
  readonly bar?: Bar;
  readonly icon?: Icon;
  readonly hidesValue?: boolean;
}

export interface Bar {
  /** The bar's start and end are shares of the cell's width. */
  readonly from: number;
  readonly to: number;
  readonly colour: Colour;
  readonly border?: Colour;
  readonly fades: boolean;
  /** A dashed line of this colour runs through the bar's start. */
  readonly axis?: Colour;
}

/** An icon is drawn in a square of `ICON_SIDE`. */
export type Icon = readonly Operation[];
export const ICON_SIDE = 16;

export type Side = 'left' | 'right' | 'top' | 'bottom' | 'rising' | 'falling';
export type Borders = Readonly<Partial<Record<Side, Border>>>;

export interface Border {
  /** It is named as in the file, such as `thin`, `double` or `mediumDashDot`. */
  readonly style: string;
  readonly colour: Colour;
}

export interface Alignment {
  readonly across: HorizontalAlignment | 'general' | 'fill' | 'centerContinuous';
  readonly down: VerticalAlignment;
  readonly wraps: boolean;
  readonly shrinks: boolean;
  readonly indent: number;
  /** Degrees clockwise, or upright characters one below another. */
  readonly rotation: number | 'stacked';
  /** If it is undefined, the first character decides. */
  readonly rightToLeft?: boolean;
}

/** Holds what a conditional format or a table style changes. */
export interface Overlay extends Indicators {
  readonly text?: Partial<TextStyle>;
  readonly fill?: Colour;
  readonly borders?: Borders;
  readonly numberFormat?: string;
}

/**
 * Applies Black and White from Page Setup, which removes fills and makes text and borders black.
 */
export function inBlackAndWhite(look: Look): Look {
  const sides = Object.entries(look.borders).filter(([, border]) => border);
  return {
    ...look,
    text: look.text.colour === BLACK ? look.text : { ...look.text, colour: BLACK },
    fill: undefined,
    gradient: undefined,
    borders: Object.fromEntries(
      sides.map(([side, border]) => [side, { ...border, colour: BLACK }]),
    ),
  };
}

export function overlaid(look: Look, overlay: Overlay): Look {
  return {
    ...look,
    text: overlay.text ? { ...look.text, ...overlay.text } : look.text,
    fill: overlay.fill ?? look.fill,
    gradient: overlay.fill ? undefined : look.gradient,
    borders: overlay.borders ? { ...look.borders, ...overlay.borders } : look.borders,
    numberFormat: overlay.numberFormat ?? look.numberFormat,
    bar: overlay.bar ?? look.bar,
    icon: overlay.icon ?? look.icon,
    hidesValue: overlay.hidesValue || look.hidesValue,
  };
}
