import { definePhrase } from './define.ts';

export const FIXED_HEIGHT = definePhrase('fixed', 'height', { fixedHeight: true });
