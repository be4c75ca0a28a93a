import { definePhrase } from './define.ts';

export const KEEP_TOGETHER = definePhrase('keep', 'together', { keepsTogether: true });
