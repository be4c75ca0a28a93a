import type { Settings } from './settings/schema.ts';

/** What differs between kintone's desktop and mobile screens. */
export interface ButtonSlots {
  readonly mobile: boolean;
  detailSlot(): HTMLElement | null;
  listSlot(): HTMLElement | null;
}

/** The page on which a button was pressed, and the label that the button had there. */
export interface PressedButton {
  readonly appId: string;
  readonly mobile: boolean;
  readonly label: string;
  readonly settings: Settings;
}

/** plugin/old-browser.js checks the browser and tells the user. The plugin then does not start. */
export const browserIsTooOld = 'sashikomiBrowserIsTooOld' in window;
