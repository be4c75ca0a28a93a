import { isReferral, type Language, type Localized } from '../../problems/cause.ts';

let readerIsAdministrator = false;

/**
 * The settings screen calls this, so that its reader is never told to ask the app administrator.
 */
export function addressAdministrator(): void {
  readerIsAdministrator = true;
}

/** Those who use kintone in Japanese get Japanese, and everyone else gets English. */
export function userLanguage(): Language {
  return kintone.getLoginUser().language === 'ja' ? 'ja' : 'en';
}

/** The message in the user's language. A plain string is the user's own text, and stays as it is. */
export function say(message: Localized | string): string {
  if (typeof message === 'string') return message;
  const words = readerIsAdministrator && isReferral(message) ? message.toAdministrator : message;
  return words[userLanguage()];
}
