import type { Pagination } from '../measure/pages/pagination.ts';
import type { Pacing } from '../pacing/pacer.ts';
import type { Problem } from '../problems/cause.ts';
import type { ShippedFonts } from './fonts/shipped-faces.ts';
import type { Typeface } from './fonts/typeface.ts';
import type { Image } from './pictures/image.ts';

/** A workbook as it prints. The preview and the PDF both draw from this, and from nothing else. */
export interface Printout {
  readonly title?: string;
  readonly pages: readonly Page[];
  readonly bookmarks?: readonly Bookmark[];
  /**
   * These say what the pages leave out or show differently from Excel. The user sees them before
   * delivery.
   */
  readonly notices: readonly Problem[];
}

/** Lengths are points, from the paper's top left corner. */
export interface Page {
  readonly sheet: string;
  readonly width: number;
  readonly height: number;
  /**
   * They are made anew at each call, so that thousands of pages take no memory. Later ones cover
   * earlier ones.
   */
  operations(): readonly Operation[];
  links(): readonly Link[];
}

export interface Link {
  readonly box: Box;
  /** A web, mail or phone address in ASCII, or a place in the printout. */
  readonly to: string | PagePosition;
}

export interface Bookmark {
  readonly title: string;
  readonly to: PagePosition;
}

/** A height on one of the printout's pages, which count from 0. */
export interface PagePosition {
  readonly page: number;
  readonly y: number;
}

export type Operation = GroupOperation | PathOperation | TextOperation | PictureOperation;

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** `[a, b, c, d, e, f]` takes (x, y) to (ax + cy + e, bx + dy + f). */
export type Transform = readonly [number, number, number, number, number, number];

/** A colour is written as `RRGGBB`. */
export type Colour = string;

export interface GroupOperation {
  readonly kind: 'group';
  readonly transform?: Transform;
  /** It is in the group's own coordinates, as its operations are. */
  readonly clip?: readonly Segment[];
  /** Search and copying get this text, where the characters are stacked or spread out. */
  readonly reads?: string;
  readonly operations: readonly Operation[];
}

/** A segment is a move, a line, a cubic curve or a close, as in SVG. */
export type Segment =
  | readonly ['M' | 'L', number, number]
  | readonly ['C', number, number, number, number, number, number]
  | readonly ['Z'];

export interface Paint {
  readonly colour: Colour;
  readonly opacity?: number;
}

export interface Stroke extends Paint {
  readonly width: number;
  readonly dashes?: readonly number[];
  /** The stroke is round at its ends and its corners. */
  readonly isRound?: boolean;
}

export interface PathOperation {
  readonly kind: 'path';
  readonly segments: readonly Segment[];
  readonly fill?: Paint;
  readonly stroke?: Stroke;
  /** An outline within another is a hole, whichever way it runs. */
  readonly evenOdd?: boolean;
}

/** Characters of one typeface on one baseline, each as wide as the typeface says. */
export interface TextOperation {
  readonly kind: 'text';
  readonly text: string;
  readonly x: number;
  /** This is the baseline. */
  readonly y: number;
  readonly typeface: Typeface;
  readonly size: number;
  readonly colour: Colour;
  /** The text is drawn with an outline, because the typeface has no bold of its own. */
  readonly thickened: boolean;
  /** The text is drawn leaning, because the typeface has no italic of its own. */
  readonly slanted: boolean;
  /** Each character takes this share of its own width. */
  readonly stretch: number;
  /** This is the width of the whole text, once it is stretched. */
  readonly width: number;
}

/** A picture fills its box. It is cropped by a group's clip. */
export interface PictureOperation {
  readonly kind: 'picture';
  readonly image: Image;
  readonly box: Box;
  readonly opacity: number;
  /** The picture is drawn like ink on paper, so white lets through what lies beneath. */
  readonly multiplied: boolean;
}

export interface PrintOptions extends Pacing {
  /** A TTF, OTF or TTC file to embed. Pass the same array for each report, and it is read once. */
  readonly font?: Uint8Array;
  /**
   * These are embedded if there is no `font`, or it lacks a character. Pass the same function each
   * time.
   */
  readonly shippedFonts?: ShippedFonts;
  /** The time of output, for headers, footers and conditional formats. */
  readonly now: Date;
  /** The default is Asia/Tokyo. */
  readonly timeZone?: string;
  /** It appears in headers and footers, and as the PDF's title. */
  readonly fileName?: string;
  /** It comes from the layout of the report that was saved as this workbook. */
  readonly pagination?: Pagination;
}
