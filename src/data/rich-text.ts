import { htmlLines } from './html-to-text.ts';

/** The characters from `start` up to `end` of some text, and how they look. */
export interface StyledSpan extends RichTextStyle {
  readonly start: number;
  readonly end: number;
}

interface Context {
  readonly style: RichTextStyle;
  /** How many lists and quotations enclose the text. */
  readonly depth: number;
  /** The enclosing list. Only a numbered list has a next number. */
  readonly list?: { next?: number };
  /** The enclosing list item. Its bullet or number is cleared once a line has shown it. */
  readonly item?: { mark?: string };
}

/** A cell can indent only with spaces. */
const INDENT = '\u3000';
const DEEPEST_INDENT = 10;

/** A rich-text field's text with its bullets and numbers, and the spans of it that are styled. */
export function readRichText(html: string): { text: string; styles: StyledSpan[] } {
  const styles: StyledSpan[] = [];
  let text = '';
  htmlLines<Context>(html, { style: {}, depth: 0 }, enter).forEach((line, index) => {
    text += (index > 0 ? '\n' : '') + (line[0] ? startOfLine(line[0].context) : '');
    for (const { text: more, context } of line) {
      const [start, last] = [text.length, styles.at(-1)];
      text += more;
      if (!Object.values(context.style).some(Boolean)) continue;
      // The parser reports an entity such as `&amp;` separately, so equal neighbours are joined.
      const continues = last?.end === start && isSame(last, context.style);
      if (continues) styles.pop();
      styles.push({ ...context.style, start: continues ? last.start : start, end: text.length });
    }
  });
  return { text, styles };
}

function isSame(a: RichTextStyle, b: RichTextStyle): boolean {
  const keys = ['bold', 'italic', 'underline', 'strike', 'colour', 'scale'] as const;
  return keys.every((key) => a[key] === b[key]);
}

function enter(outer: Context, tag: string, attributes: Readonly<Record<string, string>>): Context {
  const inner = { ...outer, style: styleInside(outer.style, tag, attributes) };
  if (tag === 'ul' || tag === 'ol') {
    const start = parseInt(attributes.start ?? '');
    const next = tag === 'ul' ? undefined : Number.isNaN(start) ? 1 : start;
    return { ...inner, depth: outer.depth + 1, list: { next } };
  }
  if (tag === 'blockquote') return { ...inner, depth: outer.depth + 1 };
  if (tag !== 'li') return inner;
  const mark = outer.list?.next === undefined ? '・' : `${outer.list.next++}. `;
  return { ...inner, item: { mark } };
}

function startOfLine({ depth, item }: Context): string {
  const mark = item?.mark ?? '';
  if (item) item.mark = undefined;
  // The mark takes the place of the last indent, and an item's later lines hang below its text.
  return INDENT.repeat(Math.min(DEEPEST_INDENT, Math.max(0, depth - (mark ? 1 : 0)))) + mark;
}

/** How some rich text differs from its cell's font. */
export interface RichTextStyle {
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly strike?: boolean;
  /** The colour as `RRGGBB`. */
  readonly colour?: string;
  /** The size as a multiple of kintone's ordinary text. */
  readonly scale?: number;
}

const ORDINARY_PIXELS = 14;
/** `<font size>` from 1 to 7, and CSS's words for the same. Editors write size 2 for ordinary text. */
const SIZES = [10, ORDINARY_PIXELS, 16, 18, 24, 32, 48];
const SIZE_WORDS = ['x-small', 'small', 'medium', 'large', 'x-large', 'xx-large', 'xxx-large'];
const HEADINGS: Readonly<Record<string, number>> = { h1: 2, h2: 1.5, h3: 1.17 };
/** kintone's editor writes colours as numbers. These are for text that came through its API. */
const NAMED_COLOURS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    black: '#000',
    gray: '#808080',
    red: '#f00',
    orange: '#ffa500',
    yellow: '#ff0',
    green: '#008000',
    blue: '#00f',
    navy: '#000080',
    purple: '#800080',
  }),
);
/**
 * Text lighter than this, out of 255, needs a highlight to be read, and text in a cell cannot have
 * one.
 */
const LIGHTEST = 230;

/** Returns the style inside an HTML tag, given the style outside it. */
function styleInside(
  outer: RichTextStyle,
  tag: string,
  attributes: Readonly<Record<string, string>>,
): RichTextStyle {
  const css = declarations(attributes.style);
  const weight = css.get('font-weight');
  const slant = css.get('font-style');
  const lines = css.get('text-decoration-line') ?? css.get('text-decoration') ?? '';
  const font = tag === 'font' ? attributes : {};
  const rgb = readColour(css.get('color') ?? font.color?.toLowerCase() ?? '');
  const size = css.get('font-size') ?? SIZE_WORDS[Number(font.size) - 1] ?? '';
  return {
    bold: weight
      ? /^(bold|[6-9]00)/.test(weight)
      : outer.bold || /^(b|strong|th|h[1-6])$/.test(tag),
    italic: slant ? slant !== 'normal' : outer.italic || /^(i|em)$/.test(tag),
    underline: outer.underline || /^(u|ins)$/.test(tag) || lines.includes('underline'),
    strike: outer.strike || /^(s|strike|del)$/.test(tag) || lines.includes('line-through'),
    colour: rgb ? readable(rgb) : outer.colour,
    scale: readScale(size, outer.scale ?? 1) ?? (/^h\d$/.test(tag) ? HEADINGS[tag] : outer.scale),
  };
}

function declarations(style = ''): Map<string, string> {
  const pairs = style.toLowerCase().matchAll(/(?:^|;)\s*([\w-]+)\s*:([^;!]*)/g);
  return new Map(Array.from(pairs, ([, name = '', value = '']) => [name, value.trim()]));
}

function readScale(size: string, outer: number): number | undefined {
  const [, number, unit = ''] = /^(\d*\.?\d+)(px|pt|em|%)$/.exec(size) ?? [];
  const factors: Readonly<Record<string, number>> = {
    px: 1 / ORDINARY_PIXELS,
    pt: 4 / 3 / ORDINARY_PIXELS,
    em: outer,
    '%': outer / 100,
  };
  if (number) return Number(number) * (factors[unit] ?? 1) || undefined;
  const pixels = SIZES[SIZE_WORDS.indexOf(size)];
  return pixels && pixels / ORDINARY_PIXELS;
}

function readColour(text: string): readonly number[] | undefined {
  const hex = /^#([\da-f]{3}|[\da-f]{6})$/.exec(NAMED_COLOURS.get(text) ?? text)?.[1];
  if (hex)
    return (hex.length === 3 ? hex.replace(/./g, '$&$&') : hex)
      .match(/../g)
      ?.map((pair) => parseInt(pair, 16));
  const rgb = /^rgba?\(\s*(\d+)[\s,]+(\d+)[\s,]+(\d+)/.exec(text);
  return rgb?.slice(1).map((part) => Math.min(255, Number(part)));
}

/** Text that would vanish on white paper gets undefined, so that it takes the cell's own colour. */
function readable(rgb: readonly number[]): string | undefined {
  if (rgb.every((part) => part > LIGHTEST)) return undefined;
  return rgb
    .map((part) => part.toString(16).padStart(2, '0'))
    .join('')
    .toUpperCase();
}
