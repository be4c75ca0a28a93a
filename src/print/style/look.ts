import type { Gradient } from '../gradient.ts';
import type { Colour } from '../page.ts';
import type { Down } from '../text/block.ts';
import type { TextStyle } from '../text/glyphs.ts';
import type { Across } from '../text/lines.ts';

/** A cell's format with every colour worked out. */
export interface Look {
  readonly text: TextStyle;
  readonly fill?: Colour;
  /** Drawn in the place of `fill`, which is then its even tone. */
  readonly gradient?: Gradient;
  readonly borders: Borders;
  readonly alignment: Alignment;
  readonly numberFormat: string;
  /** Shows TRUE and FALSE as a check box. */
  readonly checkBox?: boolean;
}

export type Side = 'left' | 'right' | 'top' | 'bottom' | 'rising' | 'falling';
export type Borders = Readonly<Partial<Record<Side, Border>>>;

export interface Border {
  /** As the file names it: `thin`, `double`, `mediumDashDot`… */
  readonly style: string;
  readonly colour: Colour;
}

export interface Alignment {
  readonly across: Across | 'general' | 'fill' | 'centerContinuous';
  readonly down: Down;
  readonly wraps: boolean;
  readonly shrinks: boolean;
  readonly indent: number;
  /** Degrees clockwise, or upright characters one below another. */
  readonly rotation: number | 'stacked';
  /** Undefined leaves it to the first character. */
  readonly rightToLeft?: boolean;
}

/** What a conditional format or a table style changes. */
export interface Overlay {
  readonly text?: Partial<TextStyle>;
  readonly fill?: Colour;
  readonly borders?: Borders;
  readonly numberFormat?: string;
}

export function overlaid(look: Look, overlay: Overlay): Look {
  return {
    ...look,
    text: overlay.text ? { ...look.text, ...overlay.text } : look.text,
    fill: overlay.fill ?? look.fill,
    gradient: overlay.fill ? undefined : look.gradient,
    borders: overlay.borders ? { ...look.borders, ...overlay.borders } : look.borders,
    numberFormat: overlay.numberFormat ?? look.numberFormat,
  };
}
