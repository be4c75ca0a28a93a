import { type OptionDefinition, readSize } from './define.ts';

/** `(page 20)` */
export const PAGE: OptionDefinition = {
  name: 'page',
  read: (argument) => ({ kind: 'page', layout: { pageEvery: readSize('page', argument) } }),
};
