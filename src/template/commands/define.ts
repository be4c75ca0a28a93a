import type { Datum } from '../../data/datum.ts';
import { toText } from '../../expression/convert.ts';
import type { Value } from '../../expression/value.ts';
import { takesNoOption } from '../../messages/template.ts';
import { FillError } from '../../problems/errors.ts';
import type { Command, CommandSource, FilledPart, TextPart } from '../command.ts';
import { evaluateIn } from '../fill/evaluate-in.ts';
import { fieldText } from '../fill/field-value.ts';
import { followSource } from '../fill/follow.ts';
import type { Scope } from '../fill/scope.ts';
import { parseSource } from '../syntax/parse-source.ts';
import { narrow, type Scanner } from '../syntax/scanner.ts';

export interface CommandDefinition {
  /** What follows the `$`, in capitals. */
  readonly name: string;
  /** Whether the name alone is a command too, as `$IMG` is in a loop over files. */
  readonly needsNoBracket?: boolean;
  /**
   * Reads the command. It must take its brackets from the scanner before it throws a FillError, so
   * that parsing can go on after them.
   */
  read(reading: CommandInput): Command;
}

/** A command whose name has just been read. */
export interface CommandInput {
  /**
   * What stands between the name and the bracket, split at commas. `$BOXES,7,right(f)` has two
   * options.
   */
  readonly options: readonly string[];
  /** The scanner stands at the opening bracket. */
  readonly scanner: Scanner;
  /** Takes all that is left of the text, without the spaces between its parts. */
  takeRest(): TextPart[];
}

/** How a command shows what it has read. Both methods may throw a FillError. */
export interface CommandDisplay {
  field(datum: Datum, scope: Scope): FilledPart;
  /** Shows the result of an expression, or quoted text. */
  value(value: Value, scope: Scope): FilledPart;
  readonly showsPicture?: boolean;
  readonly showsStyles?: boolean;
}

/** Makes the display for a command that needs only the text of what it reads. */
export function fromText(show: (text: string, scope: Scope) => FilledPart): CommandDisplay {
  return {
    field: (datum, scope) => show(fieldText(datum), scope),
    value: (value, scope) => show(toText(value), scope),
  };
}

/**
 * Defines the usual kind of command, `$NAME(source)`. If `display` is a function,
 * `$NAME,option(source)` works too.
 */
export function defineCommand(
  name: string,
  display: CommandDisplay | ((option: string | undefined) => CommandDisplay),
): CommandDefinition {
  return {
    name,
    read({ options, scanner }) {
      const source = parseSource(scanner);
      const option = options.length > 0 ? narrow(options.join(',')) : undefined;
      if (typeof display === 'function') return displayed(source, display(option));
      if (option !== undefined) throw new FillError(takesNoOption(option));
      return displayed(source, display);
    },
  };
}

/**
 * Makes a command that reads one source and displays it. The template check displays a blank
 * instead.
 */
export function displayed(source: CommandSource, display: CommandDisplay): Command {
  return {
    kind: 'command',
    sources: [source],
    showsPicture: display.showsPicture,
    showsStyles: display.showsStyles,
    fill(scope) {
      if (source.kind === 'literal') return display.value(source.text, scope);
      if (source.kind === 'expression')
        return display.value(evaluateIn(scope, source.expression), scope);
      const { datum, rest } = followSource(scope, source);
      const filled = display.field(datum, scope);
      return rest === '' ? filled : { ...filled, value: filled.value + rest };
    },
    check(scope, checker) {
      const datum = checker.source(source, scope);
      if (source.kind === 'path') display.field(datum, scope);
      else display.value(null, scope);
    },
  };
}
