import type { Localized } from './cause.ts';

/** Words that send a clerk to the app's administrator, who can't be sent to themselves. */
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
