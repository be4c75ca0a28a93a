import type { Workers } from '../jobs/filling/workers/platform.ts';
import { describeProgress, type RunControl } from '../jobs/progress.ts';
import { describeProblem, type Language, type Localized, type Problem } from '../problems/cause.ts';

const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

export const EXIT = { done: 0, withProblems: 1, refused: 2, interrupted: 130 } as const;

export type Variables = Readonly<Record<string, string | undefined>>;

interface Stream {
  write(text: string): unknown;
  readonly isTTY?: boolean;
}

/** What the tool uses of the process that it runs in. Tests supply their own. */
export interface Host {
  readonly version: string;
  readonly env: Variables;
  readonly stdout: Stream;
  readonly stderr: Stream;
  readonly signal?: AbortSignal;
  readonly workers?: Workers;
}

/** Speaks to the user on standard error, in their language. */
export interface Terminal {
  readonly language: Language;
  readonly env: Variables;
  readonly control: RunControl;
  readonly workers?: Workers;
  say(message: Localized): void;
  report(problems: readonly Problem[], about?: Localized | string): void;
  clearProgress(): void;
}

/** `--lang` is read before the other flags, since it decides the words of their help and errors. */
export function chooseLanguage(args: readonly string[], env: Variables): Language {
  const flag = args
    .map((arg, index) => (arg === '--lang' ? args[index + 1] : /^--lang=(.*)/.exec(arg)?.[1]))
    .findLast((value) => value === 'ja' || value === 'en');
  const locale =
    flag ||
    env.LC_ALL ||
    env.LC_MESSAGES ||
    env.LANG ||
    // Windows has none of those variables.
    new Intl.Collator().resolvedOptions().locale;
  return /^ja(?![a-z])/i.test(locale) ? 'ja' : 'en';
}

export function createTerminal(
  { env, stderr, signal, workers }: Host,
  language: Language,
): Terminal {
  let drawnAt: number | undefined;

  function clearProgress(): void {
    if (drawnAt !== undefined) stderr.write(CLEAR_LINE);
    drawnAt = undefined;
  }

  function writeLine(text: string): void {
    clearProgress();
    // A record's text may hold line breaks, and codes that a terminal would obey.
    stderr.write(`${text.replace(/\p{Cc}+/gu, ' ')}\n`);
  }

  const onProgress: RunControl['onProgress'] = (progress) => {
    if (drawnAt !== undefined && performance.now() - drawnAt < REDRAW_MS) return;
    drawnAt = performance.now();
    stderr.write(CLEAR_LINE + describeProgress(progress)[language]);
  };

  return {
    language,
    env,
    workers,
    control: { signal, onProgress: stderr.isTTY && env.TERM !== 'dumb' ? onProgress : undefined },
    say: (message) => writeLine(message[language]),
    report(problems, about) {
      const prefix = typeof about === 'object' ? about[language] : about;
      for (const problem of problems) {
        writeLine((prefix ? `${prefix}: ` : '') + describeProblem(problem, language));
      }
    },
    clearProgress,
  };
}
