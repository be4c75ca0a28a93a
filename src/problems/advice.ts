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

export const ASK_ABOUT_PERMISSIONS = referral(
  {
    ja: 'アプリの管理者にアクセス権の確認を依頼してください。',
    en: "Ask the app's administrator to check the permissions.",
  },
  {
    ja: 'そのアプリのアクセス権の設定を確認してください。',
    en: "Check that app's permissions.",
  },
);

export const ASK_ABOUT_SETTINGS = referral(
  {
    ja: 'アプリの管理者に設定の確認を依頼してください。',
    en: "Ask the app's administrator to check the settings.",
  },
  {
    ja: 'この設定で選んだアプリやフィールドを確認してください。',
    en: 'Check the app and the field that this setting names.',
  },
);
