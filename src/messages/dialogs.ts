import type { Localized } from '../problems/cause.ts';

export const CLOSE: Localized = { ja: '閉じる', en: 'Close' };
export const CANCEL: Localized = { ja: 'キャンセル', en: 'Cancel' };
export const DISMISS: Localized = { ja: 'ダイアログを閉じる', en: 'Dismiss' };

export const PREPARING: Localized = { ja: '準備しています', en: 'Getting ready' };
export const CANCELLING: Localized = { ja: '中止しています', en: 'Stopping' };
