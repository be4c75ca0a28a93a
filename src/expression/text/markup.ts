import { Parser } from 'htmlparser2';

/** Returns the text of some HTML, split at each `<br>`. */
export function linesWithoutTags(html: string): string[] {
  const lines = [''];
  new Parser({
    ontext: (text) => (lines[lines.length - 1] += text),
    onopentagname: (name) => name === 'br' && lines.push(''),
  }).end(html);
  return lines;
}

/**
 * Finds the address in `Name <address>` or `address (comment)`. If there are several, it takes the
 * first.
 */
export function mailAddress(text: string): string {
  const bare = text.replace(/"[^"]*"(?!@)|[(（][^()（）]*[)）]/g, ' ');
  const bracketed = Array.from(bare.matchAll(/[<＜]([^<>＜＞]*)[>＞]/g), ([, inner = '']) => inner);
  const words = [...bracketed, ...bare.split(/[\s,;:、]/)];
  return words.find((word) => word.includes('@'))?.trim() ?? '';
}
