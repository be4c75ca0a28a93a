import type { Datum } from '../data/datum.ts';
import type { Attachment } from '../data/records.ts';
import type { StyledSpan } from '../data/rich-text.ts';
import type { Expression } from '../expression/parse.ts';
import type { NamePath } from '../expression/value.ts';
import type { Cause } from '../problems/cause.ts';
import type { FilledValue } from './fill/filled-value.ts';
import type { Scope } from './fill/scope.ts';

/** A name and the steps from it. `$(..)(明細)(0)(品名)` goes up one level, then takes three steps. */
export interface PathSource {
  readonly kind: 'path';
  readonly up: number;
  readonly path: NamePath;
  /**
   * The brackets after the name, each with the text from there on. In `$(金額)（税込）` the bracket is
   * plain text and not a step, but only the field's type can tell that.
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
  /** Everything that the command reads. */
  readonly sources: readonly CommandSource[];
  /** Whether `fill` may ask for a picture, which has to be fetched or drawn beforehand. */
  readonly showsPicture?: boolean;
  /** Whether `fill` may give styled lines, which only a cell that wraps can show. */
  readonly showsStyles?: boolean;
  /**
   * If the command fills several cells from its own to the right, this gives the command for each
   * cell.
   */
  readonly spread?: { readonly count: number; at(index: number): Command };
  /** Whether its cell is merged with the copies below it that show the same value. */
  readonly mergesDown?: boolean;
  /** Whether it stays as typed when its first name is not a field, as in `US$(approx.)`. */
  readonly tentative?: boolean;
  /** Gives the command's value in one scope. Throws a FillError. */
  fill(scope: Scope): FilledPart;
  /** Tells the template check about everything that `fill` could read. Throws a FillError. */
  check(scope: Scope, checker: Checker): void;
}

/** The template check, as commands see it. What is passed to it is also fetched from kintone. */
export interface Checker {
  /**
   * Returns the field that the source leads to, without a value. Text and expressions give a blank.
   */
  source(source: CommandSource, scope: Scope): Datum;
  expression(expression: Expression, scope: Scope): void;
  /**
   * Checks a part nested in a command. A problem in it is logged, and the other parts are still
   * checked.
   */
  part(part: TextPart, scope: Scope): void;
  need(datum: Datum): Datum;
}

export type Symbology = 'qr' | 'code128' | 'ean13' | 'code39' | 'nw7' | 'japanpost';

/** A stamp to draw. Without a date, it is a plain seal. */
export interface StampRequest {
  readonly kind: 'stamp';
  readonly name: string;
  readonly date?: string;
  /** The text above the date, such as 承認 or a department's name. */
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
  /** The spans of the text that differ from the cell's font, in order. */
  readonly styles?: readonly StyledSpan[];
}

/** A command that could not be read. It is reported as a problem when it is filled or checked. */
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
