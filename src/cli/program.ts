import { Command, CommanderError, type HelpConfiguration } from 'commander';
import { eastAsianWidth } from 'get-east-asian-width';
import { setMaxListeners } from 'node:events';
import { debuglog } from 'node:util';
import { HEADINGS, TOOL } from '../messages/cli/help.ts';
import { commanderError } from '../messages/cli/usage.ts';
import { cancelled, unexpected } from '../messages/jobs.ts';
import type { Language, Localized } from '../problems/cause.ts';
import { Refusal } from '../problems/errors.ts';
import { addFlags, oneOf, usageError } from './flags.ts';
import { defineCheck } from './subcommands/check.ts';
import { defineDesignDoc } from './subcommands/design-doc.ts';
import { defineRender } from './subcommands/render-flags.ts';
import { chooseLanguage, createTerminal, EXIT, type Host, type Terminal } from './terminal.ts';

/** Runs `sashikomi` with these arguments, and gives its exit status. It never throws. */
export async function runProgram(args: readonly string[], host: Host): Promise<number> {
  const terminal = createTerminal(host, chooseLanguage(args, host.env));
  // A hundred saves may wait on it at once, which Node would take for a leak.
  if (host.signal) setMaxListeners(0, host.signal);
  let status: number = EXIT.done;
  try {
    const program = createProgram(host, terminal);
    const finish = (exit: number): void => void (status = exit);
    for (const define of [defineRender, defineCheck, defineDesignDoc])
      define(program, terminal, finish);
    await program.parseAsync(args, { from: 'user' });
    return host.signal?.aborted && status !== EXIT.done ? EXIT.interrupted : status;
  } catch (error) {
    return explain(error, terminal);
  } finally {
    terminal.clearProgress();
  }
}

function createProgram({ version, stdout, stderr }: Host, { language }: Terminal): Command {
  const say = (words: Localized): string => words[language];
  const help = say(TOOL.help);
  const program = new Command('sashikomi')
    .description(say(TOOL.description))
    .version(version, '-V, --version', say(TOOL.version))
    .helpOption('-h, --help', help)
    .helpCommand('help [command]', help)
    .addHelpText('afterAll', `\n${say(TOOL.exitStatuses)}`)
    .configureHelp(helpConfiguration(language))
    .configureOutput({
      writeOut: (text) => stdout.write(text),
      writeErr: (text) => stderr.write(text),
      outputError: () => undefined,
    })
    .exitOverride();
  addFlags(program, language, undefined, [
    {
      flags: '--lang <ja|en>',
      help: TOOL.lang,
      read: oneOf('ja', 'en'),
    },
  ]);
  return program;
}

function explain(error: unknown, terminal: Terminal): number {
  if (terminal.control.signal?.aborted) {
    terminal.report([cancelled()]);
    return EXIT.interrupted;
  }
  if (error instanceof CommanderError) {
    if (error.exitCode === 0) return EXIT.done;
    // When no subcommand was given, the help has been shown already.
    if (error.code !== 'commander.help')
      terminal.report([usageError(explainUsageError(error)).cause]);
  } else {
    debuglog('sashikomi')('%O', error);
    terminal.report([error instanceof Refusal ? error.cause : unexpected(error)]);
  }
  return EXIT.refused;
}

function helpConfiguration(language: Language): HelpConfiguration {
  return {
    showGlobalOptions: true,
    styleTitle: (title) => HEADINGS.find(({ en }) => en === title)?.[language] ?? title,
    displayWidth: (text) =>
      [...text].reduce((width, letter) => width + eastAsianWidth(letter.codePointAt(0) ?? 0), 0),
  };
}

/** Commander words its errors in English only. */
function explainUsageError({ code, message }: CommanderError): Localized {
  // An unknown `--flag=value` is repeated whole, and its value may be a password.
  const en = message.replace(/^error: /, '').replace(/('-[^'=]*)=.*'/s, "$1'");
  const subject = /'([^']*)'/.exec(en)?.[1];
  const meant = /\(Did you mean (?:one of )?(.*)\?\)/.exec(en)?.[1];
  const sentence = en.replace(/^./, (first) => first.toUpperCase()).replace(/\.?(\n|$)/, '.$1');
  return commanderError(code, sentence, subject, meant);
}
