import type { Language, Localized } from '../../problems/cause.ts';
import { isReferral } from '../../problems/referral.ts';

let readerIsAdministrator = false;

/** For the settings screen, whose reader is not to be told to ask the administrator. */
export function addressAdministrator(): void {
  readerIsAdministrator = true;
}

/** Japanese for those who use kintone in Japanese, English for everyone else. */
export function userLanguage(): Language {
  return kintone.getLoginUser().language === 'ja' ? 'ja' : 'en';
}

/** The message in the user's language. A plain string is the user's own text, and stays as it is. */
export function say(message: Localized | string): string {
  if (typeof message === 'string') return message;
  const words = readerIsAdministrator && isReferral(message) ? message.toAdministrator : message;
  return words[userLanguage()];
}
