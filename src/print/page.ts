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
  /** What the pages leave out or show otherwise than Excel. To be shown before they are delivered. */
  readonly notices: readonly Problem[];
}

/** Lengths are points, from the paper's top left corner. */
export interface Page {
  readonly sheet: string;
  readonly width: number;
  readonly height: number;
  /** Made anew at each call, so that thousands of pages take no memory. Later ones cover earlier. */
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

/** `RRGGBB`. */
export type Colour = string;

export interface GroupOperation {
  readonly kind: 'group';
  readonly transform?: Transform;
  /** In the group's own coordinates, as its operations are. */
  readonly clip?: readonly Segment[];
  /** For search and copying, where the characters are stacked or spread out. */
  readonly reads?: string;
  readonly operations: readonly Operation[];
}

/** Move, line, cubic curve and close, as in SVG. */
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
  /** At its ends and its corners. */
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
  /** The baseline. */
  readonly y: number;
  readonly typeface: Typeface;
  readonly size: number;
  readonly colour: Colour;
  /** Drawn with an outline, for a typeface that has no bold of its own. */
  readonly thickened: boolean;
  /** Drawn askew, for a typeface that has no italic of its own. */
  readonly slanted: boolean;
  /** The share of its own width that each character takes. */
  readonly stretch: number;
  /** Of the whole text, as stretched. */
  readonly width: number;
}

/** Fills its box. Cropping is a group's clip. */
export interface PictureOperation {
  readonly kind: 'picture';
  readonly image: Image;
  readonly box: Box;
  readonly opacity: number;
  /** Like ink on the paper: white lets through what lies beneath. */
  readonly multiplied: boolean;
}

export interface PrintOptions extends Pacing {
  /** A TTF, OTF or TTC file to embed. Pass the same array for each report, and it is read once. */
  readonly font?: Uint8Array;
  /** Embedded where there is no `font`, or it lacks a character. Pass the same function each time. */
  readonly shippedFonts?: ShippedFonts;
  /** The time of output, for headers, footers and conditional formats. */
  readonly now: Date;
  /** Asia/Tokyo if left out. */
  readonly timeZone?: string;
  /** For headers and footers, and the PDF's title. */
  readonly fileName?: string;
  /** From the layout of the report that the workbook is. */
  readonly pagination?: Pagination;
}
