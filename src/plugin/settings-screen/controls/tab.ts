import { TAB_NAMES } from '../../../messages/settings-screen/names.ts';

/** A `fault` keeps the settings from being saved, whereas a `warning` does not. */
export type Badge = 'fault' | 'warning';

export interface SettingsTab {
  readonly element: HTMLElement;
  /** Only a tab that shows one button at a time has these three. */
  readonly openButton?: (id: string) => void;
  readonly currentButton?: () => string | undefined;
  readonly markButtons?: (markOf: (id: string) => Badge | undefined) => void;
}

export type TabKey = keyof typeof TAB_NAMES;
