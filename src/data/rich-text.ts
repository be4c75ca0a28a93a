import { htmlLines } from './html-to-text.ts';
import { type TextStyle, styleInside } from './text-style.ts';

/** The characters from `start` up to `end` of some text, and how they look. */
export interface StyledSpan extends TextStyle {
  readonly start: number;
  readonly end: number;
}

interface Context {
  readonly style: TextStyle;
  /** How many lists and quotations lie round it. */
  readonly depth: number;
  /** Of a numbered list: its next number. */
  readonly list?: { next?: number };
  /** The bullet or number, until a line has shown it. */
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
      // An entity comes as a stretch of its own.
      const continues = last?.end === start && isSame(last, context.style);
      if (continues) styles.pop();
      styles.push({ ...context.style, start: continues ? last.start : start, end: text.length });
    }
  });
  return { text, styles };
}

function isSame(a: TextStyle, b: TextStyle): boolean {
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
