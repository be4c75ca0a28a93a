import { TAB_NAMES } from '../../messages/settings-screen/names.ts';

export type TabKey = keyof typeof TAB_NAMES;
