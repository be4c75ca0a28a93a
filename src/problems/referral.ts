import type { Localized } from './cause.ts';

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
