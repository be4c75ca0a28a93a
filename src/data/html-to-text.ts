import { Parser } from 'htmlparser2';

const BLOCKS = /^(div|p|li|ul|ol|h[1-6]|tr|table|blockquote)$/;
const UNSEEN = /^(script|style)$/;

/** A run of text within a line, with the context that the enclosing tags give it. */
export interface HtmlText<Context> {
  readonly text: string;
  readonly context: Context;
}

/** A rich-text field as it reads on screen, without its decoration. */
export function htmlToText(html: string): string {
  const lines = htmlLines(html, undefined, () => undefined);
  return lines.map((line) => line.map(({ text }) => text).join('')).join('\n');
}

/** Splits HTML into the lines that it shows. `enter` derives the context inside each tag. */
export function htmlLines<Context>(
  html: string,
  outermost: Context,
  enter: (outer: Context, tag: string, attributes: Readonly<Record<string, string>>) => Context,
): HtmlText<Context>[][] {
  const lines: HtmlText<Context>[][] = [];
  const contexts = [outermost];
  let line: HtmlText<Context>[] = [];
  let unseen = false;
  const endLine = (): void => {
    lines.push(trimmed(line));
    line = [];
  };
  const atEdge = (name: string): void => {
    if (BLOCKS.test(name) && line.some(isVisible)) endLine();
  };
  new Parser({
    onopentag(name, attributes): void {
      contexts.push(enter(contexts.at(-1) as Context, name, attributes));
      unseen = UNSEEN.test(name);
      if (name === 'br') endLine();
      else atEdge(name);
    },
    onclosetag(name): void {
      if (contexts.length > 1) contexts.pop();
      unseen = false;
      atEdge(name);
    },
    ontext(text): void {
      if (!unseen)
        line.push({ text: text.replace(/[\t\r\n]+/g, ' '), context: contexts.at(-1) as Context });
    },
  }).end(html);
  endLine();
  while (lines.at(-1)?.length === 0) lines.pop();
  return lines;
}

function isVisible({ text }: HtmlText<unknown>): boolean {
  return /[^ ]/.test(text);
}

/** Spaces at a line's ends do not show, but no-break spaces do. */
function trimmed<Context>(line: readonly HtmlText<Context>[]): HtmlText<Context>[] {
  const shown = line.slice(
    Math.max(0, line.findIndex(isVisible)),
    line.findLastIndex(isVisible) + 1,
  );
  return shown.map(({ text, context }, index) => {
    const started = index === 0 ? text.replace(/^ +/, '') : text;
    const ended = index === shown.length - 1 ? started.replace(/ +$/, '') : started;
    return { text: ended.replaceAll('\u00a0', ' '), context };
  });
}
