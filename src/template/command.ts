import type { Datum } from '../data/datum.ts';
import type { Attachment } from '../data/records.ts';
import type { StyledSpan } from '../data/rich-text.ts';
import type { Expression } from '../expression/parse.ts';
import type { NamePath } from '../expression/value.ts';
import type { Cause } from '../problems/cause.ts';
import type { FilledValue } from './fill/filled-value.ts';
import type { Scope } from './fill/scope.ts';

/** A name and the steps from it. `$(..)(明細)(0)(品名)` goes up once, then along three. */
export interface PathSource {
  readonly kind: 'path';
  readonly up: number;
  readonly path: NamePath;
  /**
   * Brackets after the name, each with the text from there on. `$(金額)（税込）` has one that turns
   * out to be no step, but only the field's type can tell.
   */
  readonly brackets: readonly { readonly step: string; readonly rest: string }[];
}

export interface ExpressionSource {
  readonly kind: 'expression';
  readonly expression: Expression;
}

/** Where a command gets its value. */
export type CommandSource =
  PathSource | ExpressionSource | { readonly kind: 'literal'; readonly text: string };

/** A command as it was written in one place. Each kind is made by its own file in `commands`. */
export interface Command {
  readonly kind: 'command';
  /** All that it reads. */
  readonly sources: readonly CommandSource[];
  /** Whether `fill` may ask for a picture, which has to be fetched or drawn beforehand. */
  readonly showsPicture?: boolean;
  /** Whether `fill` may give styled lines, which only a cell that wraps can show. */
  readonly showsStyles?: boolean;
  /** Of a command that fills a row of cells, from its own rightwards: the command for each. */
  readonly spread?: { readonly count: number; at(index: number): Command };
  /** Whether its cell is merged with the copies below it that show the same. */
  readonly mergesDown?: boolean;
  /** Stays as typed if its first name is no field: `US$(approx.)`, or a `$` that means dollars. */
  readonly tentative?: boolean;
  /** Throws a FillError. */
  fill(scope: Scope): FilledPart;
  /** Shows the template check all that `fill` could read. Throws a FillError. */
  check(scope: Scope, checker: Checker): void;
}

/** The template check, as commands see it. What is passed to it is also fetched from kintone. */
export interface Checker {
  /** The field that it leads to, without a value; a blank for text or an expression. */
  source(source: CommandSource, scope: Scope): Datum;
  expression(expression: Expression, scope: Scope): void;
  /** A part within a command. Its problem is noted, and does not end the check of the others. */
  part(part: TextPart, scope: Scope): void;
  need(datum: Datum): Datum;
}

export type Symbology = 'qr' | 'code128' | 'ean13' | 'code39' | 'nw7' | 'japanpost';

/** Without a date it is a plain seal. */
export interface StampRequest {
  readonly kind: 'stamp';
  readonly name: string;
  readonly date?: string;
  /** Above the date: 承認, or a department. */
  readonly word?: string;
}

export type PictureRequest =
  | { readonly kind: 'file'; readonly file: Attachment; readonly enlarge: boolean }
  | { readonly kind: 'code'; readonly text: string; readonly symbology: Symbology };

/** What a command gives. */
export interface FilledPart {
  readonly value: FilledValue;
  readonly picture?: PictureRequest | StampRequest;
  /** The address of a hyperlink. */
  readonly link?: string;
  /** Of text: where it differs from its cell's font. In order. */
  readonly styles?: readonly StyledSpan[];
}

/** What could not be read. It is a problem when it is filled or checked. */
export interface Invalid {
  readonly kind: 'invalid';
  readonly cause: Cause;
}

export type TextPart = Command | Invalid | { readonly kind: 'text'; readonly text: string };

/** A part, and where it stands in the text. */
export type Piece = TextPart & { readonly start: number; readonly written: string };

/** A cell's text, a sheet's name, a header or the like that has a command in it. */
export interface CommandText {
  readonly written: string;
  readonly pieces: readonly Piece[];
}

/** The step that stands for the current pass of a `subscript` loop. */
export const SUBSCRIPT = '#';

/** The name of a loop's current line, choice or file. */
export const CURRENT = '$';

export function pathSource(path: NamePath): PathSource {
  return { kind: 'path', up: 0, path, brackets: [] };
}

export function expressionSource(expression: Expression): ExpressionSource {
  return { kind: 'expression', expression };
}

export function sourcesOf(part: TextPart): readonly CommandSource[] {
  return part.kind === 'command' ? part.sources : [];
}

export function showsPicture(part: TextPart): boolean {
  return part.kind === 'command' && part.showsPicture === true;
}

export function showsStyles(part: TextPart): boolean {
  return part.kind === 'command' && part.showsStyles === true;
}

export function mergesDown(part: TextPart): boolean {
  return part.kind === 'command' && part.mergesDown === true;
}
