import { pathsOf } from '../../expression/parse.ts';
import { pictureNotAlone } from '../../messages/template.ts';
import type { Place } from '../../problems/cause.ts';
import { causeOf, FillError, type ProblemLog } from '../../problems/errors.ts';
import {
  type CommandSource,
  type CommandText,
  CURRENT,
  type FilledPart,
  type Piece,
  type TextPart,
} from '../command.ts';
import { findName, goUp, isNearMiss } from './look-up.ts';
import { isPadding, type Scope } from './scope.ts';

/** Some of the filled text, and where in the template's text it came from. */
export interface FilledSegment {
  readonly text: string;
  readonly start: number;
  readonly isTyped: boolean;
}

export interface FilledText extends FilledPart {
  /** Present only if several pieces were joined. */
  readonly segments?: readonly FilledSegment[];
}

const BLANK: FilledText = { value: '' };

/**
 * Fills a cell. A command on its own keeps its type, and if any command fails, the cell is blank.
 * Returns undefined if nothing turned out to be a command, so that the cell can stay as it was.
 */
export function fillCell(
  text: CommandText,
  scope: Scope,
  place: Place,
  log: ProblemLog,
): FilledText | undefined {
  const { pieces } = text;
  if (pieces.every((piece) => staysAsTyped(piece, scope))) return undefined;
  if (isPadding(scope)) return BLANK;
  const lone = lonePiece(pieces);
  if (lone) return fillPiece(lone, scope, place, log) ?? BLANK;

  const parts = pieces.map((piece) => fillPiece(piece, scope, place, log));
  const pictures = parts.flatMap((part) => part?.picture ?? []);
  if (pictures.length > 1) log.add(pictureNotAlone, { ...place, written: text.written });
  if (parts.includes(undefined) || pictures.length > 1) return BLANK;
  const segments = segmentsOf(pieces, parts);
  const link = parts.find((part) => part?.link)?.link;
  return {
    value: joined(segments),
    segments,
    picture: pictures[0],
    link,
    styles: joinedStyles(parts),
  };
}

/**
 * Fills text outside cells, such as a sheet's name, a header or a shape. Only a command that fails
 * is left blank.
 */
export function fillSegments(
  text: CommandText,
  scope: Scope,
  place: Place,
  log: ProblemLog,
): FilledSegment[] {
  const parts = text.pieces.map((piece) => {
    if (isPadding(scope) && !staysAsTyped(piece, scope)) return undefined;
    const part = fillPiece(piece, scope, place, log);
    if (part?.picture) log.add(pictureNotAlone, { ...place, written: piece.written });
    return part;
  });
  return segmentsOf(text.pieces, parts);
}

export function joined(segments: readonly FilledSegment[]): string {
  return segments.map(({ text }) => text).join('');
}

/**
 * Divides filled text among the rich-text runs of the template. A value goes to the run where its
 * command began.
 */
export function textByRun(
  segments: readonly FilledSegment[],
  runs: readonly { text: string }[],
): string[] {
  let end = 0;
  return runs.map((run) => {
    const from = end;
    end += run.text.length;
    const within = segments.map(({ text, start, isTyped }) => {
      if (isTyped) return text.slice(Math.max(0, from - start), Math.max(0, end - start));
      return from <= start && start < end ? text : '';
    });
    return within.join('');
  });
}

export function staysAsTyped(piece: Piece, scope: Scope): boolean {
  if (piece.kind !== 'command') return piece.kind === 'text';
  const [source] = piece.sources;
  const name = piece.tentative && source ? firstName(source) : undefined;
  if (name === undefined) return false;
  const from = goUp(scope, source?.kind === 'path' ? source.up : 0);
  if (findName(from, name) ?? isNearMiss(from, name)) return false;
  // Without a record or a form to check against, any name that could be a field code is taken for
  // one.
  const mightBeCode = name !== CURRENT && /^[\p{L}_][\p{L}\p{N}_・･＿]*$/u.test(name);
  return !(mightBeCode && scope.item.datum.schema?.isOpen);
}

function firstName(source: CommandSource): string | undefined {
  if (source.kind === 'literal') return undefined;
  return (source.kind === 'path' ? source.path : pathsOf(source.expression)[0])?.[0];
}

function joinedStyles(parts: readonly (FilledPart | undefined)[]): FilledPart['styles'] {
  if (!parts.some((part) => part?.styles)) return undefined;
  let end = 0;
  return parts.flatMap((part) => {
    const offset = end;
    end += String(part?.value ?? '').length;
    return (part?.styles ?? []).map((span) => ({
      ...span,
      start: span.start + offset,
      end: span.end + offset,
    }));
  });
}

export function lonePiece(pieces: readonly Piece[]): Piece | undefined {
  if (pieces.length === 1) return pieces[0];
  const visible = pieces.filter(({ written }) => written.trim() !== '');
  return visible.length === 1 ? visible[0] : undefined;
}

function fillPiece(
  piece: Piece,
  scope: Scope,
  place: Place,
  log: ProblemLog,
): FilledPart | undefined {
  try {
    return staysAsTyped(piece, scope) ? { value: piece.written } : fillPart(piece, scope);
  } catch (error) {
    log.add(causeOf(error), { ...place, written: piece.written });
    return undefined;
  }
}

function segmentsOf(
  pieces: readonly Piece[],
  parts: readonly (FilledPart | undefined)[],
): FilledSegment[] {
  return pieces.map(({ start, written }, index) => {
    const text = String(parts[index]?.value ?? '');
    return { text, start, isTyped: text === written };
  });
}

/** Every command is evaluated through here, wherever it was written. Throws a FillError. */
export function fillPart(part: TextPart, scope: Scope): FilledPart {
  if (part.kind === 'command') return part.fill(scope);
  if (part.kind === 'invalid') throw new FillError(part.cause);
  return { value: part.text };
}
