// Words that several areas share. docs/glossary.md has the terms and the style of all messages.

import { type Localized, referral } from '../problems/cause.ts';

/** Advice after a mistyped name. It is undefined if there is nothing to suggest. */
export function didYouMean(names: readonly string[]): Localized | undefined {
  const last = names.at(-1);
  if (last === undefined) return undefined;
  const others = names.slice(0, -1).join(', ');
  return {
    ja: `${names.map((name) => `「${name}」`).join('か')}ではありませんか？`,
    en: `Did you mean ${others && `${others} or `}${last}?`,
  };
}

// Advice in two versions: a user reads the first, and an app administrator reads the second.

export const ASK_ABOUT_PERMISSIONS = referral(
  {
    ja: 'アプリ管理者にアクセス権の確認を依頼してください。',
    en: 'Ask the app administrator to check the permissions.',
  },
  {
    ja: 'そのアプリのアクセス権の設定を確認してください。',
    en: "Check that app's permissions.",
  },
);

export const ASK_ABOUT_SETTINGS = referral(
  {
    ja: 'アプリ管理者に設定の確認を依頼してください。',
    en: 'Ask the app administrator to check the settings.',
  },
  {
    ja: 'この設定で選んだアプリやフィールドを確認してください。',
    en: 'Check the app and the field that this setting names.',
  },
);

const LONGEST_QUOTE = 40;

/** Shortens a long value, so that a message can quote it. */
export function excerpt(text: string): string {
  const characters = Array.from(text.slice(0, 2 * LONGEST_QUOTE + 1));
  return characters.length > LONGEST_QUOTE
    ? `${characters.slice(0, LONGEST_QUOTE).join('')}…`
    : text;
}
