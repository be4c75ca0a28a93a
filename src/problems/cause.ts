export type Language = 'ja' | 'en';

/** One message in both languages. The screen or the command-line tool picks one. */
export type Localized = Readonly<Record<Language, string>>;

/** Why something could not be done. The causes themselves are in `src/messages`. */
export interface Cause {
  /** A name for programs, such as `unknown-field`. It never changes once it is released. */
  readonly code: string;
  readonly reason: Localized;
  /** The likely fix. */
  readonly advice?: Localized;
}

/** Where in the template something was written. */
export interface Place {
  readonly sheet?: string;
  readonly cell?: string;
  readonly written?: string;
}

/** Something that could not be filled. The file is made all the same. */
export interface Problem extends Cause, Place {}

export function cause(code: string, reason: Localized, advice?: Localized): Cause {
  return advice ? { code, reason, advice } : { code, reason };
}

/** Describes a problem in one line: the place, what was written, the cause and the likely fix. */
export function describeProblem(problem: Problem, language: Language): string {
  const address = [problem.sheet, problem.cell].filter(Boolean).join('!');
  const place = [address, problem.written].filter(Boolean).join(' ');
  const sentences = [problem.reason[language], problem.advice?.[language]]
    .filter(Boolean)
    .join(language === 'ja' ? '' : ' ');
  return place ? `${place}: ${sentences}` : sentences;
}

/**
 * Advice that tells a user to ask the app administrator, with other words for the administrator.
 */
export interface Referral extends Localized {
  /** What the administrator reads instead. */
  readonly toAdministrator: Localized;
}

export function referral(toClerk: Localized, toAdministrator: Localized): Referral {
  return { ...toClerk, toAdministrator };
}

export function isReferral(message: Localized | undefined): message is Referral {
  return message !== undefined && 'toAdministrator' in message;
}
