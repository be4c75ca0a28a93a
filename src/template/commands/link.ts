import { countItems, holdsItems } from '../../data/items.ts';
import { leavesOf, toText } from '../../expression/convert.ts';
import { fieldText } from '../fill/field-value.ts';
import { defineCommand } from './define.ts';

/** The URL scheme to add for each kind of link field. */
const SCHEMES: Readonly<Record<string, string>> = { MAIL: 'mailto:', CALL: 'tel:' };
const ADDRESS = /^(https?:\/\/|mailto:|tel:)\S/i;
/** A URL's parser drops line breaks and tabs, and would run two lines together. */
const MORE_THAN_AN_ADDRESS = /[\t\n\r]|\s(https?:\/\/|mailto:|tel:)/i;

/** A cell has one hyperlink, so several addresses stay plain text. */
export const LINK = defineCommand('LINK', {
  field(datum) {
    const text = fieldText(datum);
    if (holdsItems(datum) && countItems(datum) > 1) return { value: text };
    return {
      value: text,
      link: linkAddress((SCHEMES[datum.property?.protocol ?? ''] ?? '') + text),
    };
  },
  value(value) {
    const text = toText(value);
    return { value: text, link: leavesOf(value).length > 1 ? undefined : linkAddress(text) };
  },
});

/**
 * Accepts only a web, mail or phone address, because Excel treats a file with a malformed link as
 * damaged.
 */
export function linkAddress(typed: string): string | undefined {
  const text = typed.trim();
  const url = ADDRESS.test(text) && !MORE_THAN_AN_ADDRESS.test(text) ? parseUrl(text) : undefined;
  if (url?.protocol === 'mailto:' && !/^[\w.+'-]+@\w[\w-]*(\.\w[\w-]*)*$/.test(url.pathname))
    return undefined;
  return url?.href.replace(/%(?![\dA-F]{2})|[ "<>\\^`{|}]/gi, (character) =>
    encodeURIComponent(character),
  );
}

/** Safari 16 has no `URL.canParse`. */
function parseUrl(text: string): URL | undefined {
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}
