import { Command, CommanderError, type HelpConfiguration } from 'commander';
import { eastAsianWidth } from 'get-east-asian-width';
import { setMaxListeners } from 'node:events';
import { debuglog } from 'node:util';
import { cancelled, unexpected } from '../messages/jobs.ts';
import type { Language, Localized } from '../problems/cause.ts';
import { Refusal } from '../problems/errors.ts';
import { addFlags, oneOf, usageError } from './flags.ts';
import { defineCheck } from './subcommands/check.ts';
import { defineDesignDoc } from './subcommands/design-doc.ts';
import { defineRender } from './subcommands/render-flags.ts';
import { chooseLanguage, createTerminal, EXIT, type Host, type Terminal } from './terminal.ts';

const EXIT_STATUSES: Localized = {
  ja: '\n終了ステータス: 0 完了、1 完了（問題あり）、2 中止（何も出力しません）',
  en: '\nExit status: 0 done; 1 done, with problems; 2 refused, nothing written.',
};

/** Runs `sashikomi` with these arguments, and gives its exit status. Never throws. */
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
  const help = say({ ja: '使い方を表示', en: 'show how to use it' });
  const program = new Command('sashikomi')
    .description(
      say({
        ja: 'Excelのテンプレートにkintoneのレコードを差し込みます。',
        en: 'Fills Excel templates from kintone records.',
      }),
    )
    .version(version, '-V, --version', say({ ja: 'バージョンを表示', en: 'show the version' }))
    .helpOption('-h, --help', help)
    .helpCommand('help [command]', help)
    .addHelpText('afterAll', say(EXIT_STATUSES))
    .configureHelp(helpConfiguration(language))
    .configureOutput({
      writeOut: (text) => stdout.write(text),
      writeErr: (text) => stderr.write(text),
      outputError: () => undefined,
    })
    .exitOverride();
  addFlags(program, language, { ja: 'Options:', en: 'Options:' }, [
    {
      flags: '--lang <ja|en>',
      ja: 'メッセージの言語（既定: OSの設定）',
      en: "the language of messages (default: the system's)",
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
    // Without a command, the help has been shown already.
    if (error.code !== 'commander.help')
      terminal.report([usageError(explainUsageError(error)).cause]);
  } else {
    debuglog('sashikomi')('%O', error);
    terminal.report([error instanceof Refusal ? error.cause : unexpected(error)]);
  }
  return EXIT.refused;
}

const TITLES: Readonly<Record<string, string>> = {
  'Usage:': '使い方:',
  'Arguments:': '引数:',
  'Options:': 'オプション:',
  'Global Options:': '共通のオプション:',
  'Commands:': 'コマンド:',
};

function helpConfiguration(language: Language): HelpConfiguration {
  return {
    showGlobalOptions: true,
    styleTitle: (title) => (language === 'ja' && TITLES[title]) || title,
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
  const japanese: Readonly<Record<string, string>> = {
    'commander.unknownOption': `${subject} というオプションはありません。`,
    'commander.unknownCommand': `${subject} というコマンドはありません。`,
    'commander.optionMissingArgument': `${subject} に値を指定してください。`,
    'commander.excessArguments': '引数が多すぎます。空白を含む値は引用符で囲んでください。',
  };
  const ja = japanese[code] ?? `指定に誤りがあります（${en}）。`;
  const sentence = en.replace(/^./, (first) => first.toUpperCase()).replace(/\.?(\n|$)/, '.$1');
  return { ja: meant ? `${ja}${meant} の誤りではありませんか。` : ja, en: sentence };
}
