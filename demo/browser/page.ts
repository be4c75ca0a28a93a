import type { Fields, View } from '../domain/types.ts';
import type { OpenApp, PageData } from '../pages/page-data.ts';

export const data = JSON.parse(document.getElementById('page-data')?.textContent ?? '') as PageData;

/** Every screen but the portal has one. */
export const app = data.app as OpenApp;

/** What is on the screen now, for the frame and the JavaScript API. */
export const current: {
  screen: PageData['screen'] | 'edit';
  record?: Fields;
  /** Of a form. One that was given an invalid value never is. */
  isDrawn?: boolean;
  list?: { view: View; condition: string; query: string };
} = { screen: data.screen };

export const say = (ja: string, en: string): string => (data.user.language === 'ja' ? ja : en);
