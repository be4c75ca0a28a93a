/** Whether something keeps the settings from being saved, or only needs a look. */
export type Badge = 'fault' | 'warning';

export interface SettingsTab {
  readonly element: HTMLElement;
  /** Of a tab that shows one button at a time. */
  readonly openButton?: (id: string) => void;
  readonly currentButton?: () => string | undefined;
  readonly markButtons?: (markOf: (id: string) => Badge | undefined) => void;
}
