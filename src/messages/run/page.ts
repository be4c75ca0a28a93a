// The words that every page of an app may need. The rest are evaluated only by a press.

import { type Cause, cause, type Localized } from '../../problems/cause.ts';

// In the place of buttons that cannot be shown

export const BUTTONS_UNAVAILABLE: Localized = {
  ja: 'Sashikomi: ボタンを表示できません',
  en: 'Sashikomi: buttons cannot be shown',
};

export const audienceUnknown = (): Cause =>
  cause(
    'audience-unknown',
    {
      ja: '所属するグループや組織を確認できないため、一部のボタンを表示していません。',
      en: 'Some buttons are hidden, since your groups and departments cannot be checked.',
    },
    {
      ja: 'しばらく待ってから、ページを再読み込みしてください。',
      en: 'Wait a little, then reload the page.',
    },
  );
