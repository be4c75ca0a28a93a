import { type OptionDefinition, readSize } from './define.ts';

/** `(page 20)` puts a page break after every 20 passes. */
export const PAGE: OptionDefinition = {
  name: 'page',
  read: (argument) => ({ kind: 'page', layout: { pageEvery: readSize('page', argument) } }),
};
