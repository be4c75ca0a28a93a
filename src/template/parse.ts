import { badIf, looksLikeCommand, markerNotAlone, unclosed } from '../messages/template.ts';
import type { Cause } from '../problems/cause.ts';
import { causeOf, FillError } from '../problems/errors.ts';
import { nearestNames } from '../util/similar-names.ts';
import {
  type Command,
  type CommandText,
  CURRENT,
  pathSource,
  type Piece,
  type TextPart,
} from './command.ts';
import { type CommandDefinition, displayed } from './commands/define.ts';
import { COMMANDS } from './commands/index.ts';
import { parsePlaceholder } from './commands/placeholder.ts';
import { AS_STORED, UNNAMED_COMMAND } from './commands/value.ts';
import { isLoopName } from './fill/look-up.ts';
import { invalidRepeat } from './markers/define.ts';
import { MARKERS } from './markers/index.ts';
import type { ColumnMarker, Marker } from './repeat.ts';
import { narrow, Scanner } from './syntax/scanner.ts';

const namesOf = (all: readonly { name: string }[]): string => all.map(({ name }) => name).join('|');

const OPTIONS = /\s*[,、､][^()$]*(?=\()/y;
const WITH_BRACKET = `(${namesOf(COMMANDS)})(?=\\s*(?:[,、､][^()$]*)?\\()`;
const NAMED = new RegExp(`\\$ *${WITH_BRACKET}`, 'iy');
const NAME_ALONE = new RegExp(
  `\\$(${namesOf(COMMANDS.filter(({ needsNoBracket }) => needsNoBracket))})(?![a-z\\d])`,
  'iy',
);
/** `$(NUM(a))` is another way to write `$NUM(a)`. */
const WRAPPED = new RegExp(`\\$ *\\(\\s*${WITH_BRACKET}`, 'iy');
/**
 * Matches `$` before a bracket. `$ ( )` is left alone, because it is a gap to be filled in by hand.
 */
const UNNAMED = /\$(?: +(?=\(\s*[^\s)])|(?=\())/y;
/**
 * Wagby's manual also prints its placeholders as `$ {order_p.name}`, so that `$` never means
 * dollars.
 */
const SPACED_WAGBY = /\$ \{[^{}]{1,100}_ ?[lc]?p ?(?:\.|->)/y;
const MARKER = new RegExp(`\\$(?:${namesOf(MARKERS)})(?![a-zA-Z\\d])`, 'y');
const MARKER_NAME = new RegExp(`\\$ *(${MARKERS.map(({ name }) => name).join('|')})`, 'iy');
const KNOWN_NAMES = [...COMMANDS, ...MARKERS].map(({ name }) => name);
const DEEPEST = 20;

/** Splits text into commands and plain text. Returns undefined if it has no command. */
export function parseText(written: string): CommandText | undefined {
  if (!/[$＄]/.test(written)) return undefined;
  const scanner = new Scanner(written);
  if (scanner.narrowed.trim() === CURRENT) {
    const current = displayed(pathSource([CURRENT]), AS_STORED);
    return { written, pieces: [{ ...current, tentative: true, start: 0, written }] };
  }
  const beginsPlain = !scanner.narrowed.trimStart().startsWith('$');
  const pieces = new TextParser(scanner, beginsPlain).pieces();
  return pieces.every(({ kind }) => kind === 'text') ? undefined : { written, pieces };
}

class TextParser {
  private readonly scanner: Scanner;
  private afterPlainText: boolean;
  private depth = 0;

  constructor(scanner: Scanner, afterPlainText: boolean) {
    this.scanner = scanner;
    this.afterPlainText = afterPlainText;
  }

  /** Reads the pieces from here to the end of the text. */
  pieces(): Piece[] {
    const { scanner } = this;
    const pieces: Piece[] = [];
    while (scanner.position < scanner.typed.length) {
      const start = scanner.position;
      const part = this.command();
      if (part) {
        pieces.push({ ...part, start, written: scanner.typed.slice(start, scanner.position) });
        continue;
      }
      scanner.take(/.[^$]*/sy);
      if (pieces.length === 0 && scanner.narrowed[start] === '$') this.afterPlainText = true;
      const before = pieces.at(-1)?.kind === 'text' ? pieces.pop() : undefined;
      const text = scanner.typed.slice(before?.start ?? start, scanner.position);
      pieces.push({ kind: 'text', text, start: before?.start ?? start, written: text });
    }
    return pieces;
  }

  /** Returns undefined, and does not move, if no command starts here. */
  private command(): TextPart | undefined {
    const { scanner } = this;
    const start = scanner.position;
    const isSpaced = scanner.sees(/\$ /y) && !scanner.sees(SPACED_WAGBY);
    const mayBeDollars = this.afterPlainText && scanner.sees(/\$\(/y) && !scanner.sees(WRAPPED);
    if (isSpaced && start === scanner.narrowed.search(/\S/)) this.afterPlainText = true;
    try {
      const command = this.readCommand();
      return command && { ...command, tentative: isSpaced || mayBeDollars };
    } catch (error) {
      const cause = causeOf(error);
      const isUnclosed = cause.code === 'unclosed';
      if (isSpaced || (mayBeDollars && isUnclosed && isProse(scanner.narrowed.slice(start)))) {
        scanner.position = start;
        return undefined;
      }
      if (isUnclosed) scanner.position = scanner.typed.length;
      return { kind: 'invalid', cause };
    }
  }

  private readCommand(): Command | undefined {
    const { scanner } = this;
    if (scanner.take(/\$ *(?=\{)/y)) {
      const inside = scanner.takeBracket('{');
      if (inside === undefined) throw new FillError(unclosed('}'));
      return parsePlaceholder(inside);
    }
    const wrapped = scanner.take(WRAPPED);
    const typed = (wrapped ?? scanner.take(NAMED) ?? scanner.take(NAME_ALONE))?.[1]?.toUpperCase();
    const definition = COMMANDS.find(({ name }) => name === typed);
    if (definition) {
      const command = this.read(definition);
      if (wrapped && !scanner.take(/\s*\)/y)) throw new FillError(unclosed(')'));
      return command;
    }
    if (scanner.take(UNNAMED)) return this.read(UNNAMED_COMMAND);
    if (scanner.take(MARKER)) throw new FillError(markerNotAlone);
    return undefined;
  }

  private read(definition: CommandDefinition): Command {
    const { scanner } = this;
    const typed = scanner.takeTyped(OPTIONS)?.trim() ?? '';
    // `、` separates options only if it also comes first, so `$IF,はい、承知,いいえ(f)` has two options.
    const options = typed.split(/^[、､]/.test(typed) ? /[,，、､]/ : /[,，]/).slice(1);
    scanner.take(/\s*(?=\()/y);
    return definition.read({
      options: options.map((option) => option.trim()),
      scanner,
      takeRest: () => {
        if (++this.depth > DEEPEST) throw new FillError(badIf);
        return this.pieces().filter(({ written }) => written.trim() !== '');
      },
    });
  }
}

/**
 * Whether an unclosed `$(` is ordinary text. No field code starts with a digit, and in
 * `$(buyer's) or seller's` the bracket only seems to be inside quotes.
 */
function isProse(text: string): boolean {
  return /^\$\(\s*\d/.test(text) || text.split('(').length <= text.split(')').length;
}

/** Returns undefined if the cell is not a marker. */
export function parseMarker(text: string): Marker | ColumnMarker | undefined {
  if (!/^\s*[$＄]/.test(text)) return undefined;
  const scanner = new Scanner(text.trim());
  const typed = scanner.take(MARKER_NAME)?.[1]?.toUpperCase();
  const definition = MARKERS.find(({ name }) => name === typed);
  if (!definition || !scanner.take(definition.follows)) return undefined;
  try {
    return definition.read(scanner);
  } catch (error) {
    return (definition.invalid ?? invalidRepeat)(causeOf(error));
  }
}

/** `$FORECH(明細)` stays as typed, as `$Client` does, but the template check points it out. */
export function mistypedCommand(text: string): Cause | undefined {
  if (!/[$＄]/.test(text)) return undefined;
  for (const [, word = ''] of narrow(text).matchAll(/\$([a-z]{2,})(?=[(,]|$)/gi)) {
    if (isLoopName(`$${word}`)) continue;
    const nearest = nearestNames(word, KNOWN_NAMES);
    if (nearest.length > 0 && !nearest.includes(word.toUpperCase()))
      return looksLikeCommand(nearest);
  }
  return undefined;
}
