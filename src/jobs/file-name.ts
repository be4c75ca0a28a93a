/** macOS allows 255 bytes; this leaves room for the extension and for ` (12345)`. */
const MOST_BYTES = 200;
const FORBIDDEN = /[\\/:*?"<>|]|\p{Cc}|\p{Cs}/gu;
/** These would let record text make a name read backwards, or hide part of it. */
const INVISIBLE = /[\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g;
/**
 * Only these are composed, since normalising the whole name would change the old kanji in people's
 * names.
 */
const DECOMPOSED = /\P{Ideographic}\p{M}+/gu;
const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[\d¹²³])(?= *(?:\.|$))/i;
const OUR_EXTENSION = /[.．](?:xls[xm]?|xltx|pdf|zip)\s*$/i;

/** The name without an extension that a report or its template might have. */
export function withoutExtension(name: string): string {
  return name.replace(OUR_EXTENSION, '');
}

/** A name that Windows and macOS both take, whatever the text holds. */
export function safeFileName(text: string, extension: string, fallback = 'report'): string {
  const stem = safeStem(withoutExtension(text)) || safeStem(fallback) || 'report';
  return `${stem.replace(WINDOWS_DEVICE, '$&_')}.${extension}`;
}

function safeStem(text: string): string {
  const plain = text
    .slice(0, 10 * MOST_BYTES)
    .replace(INVISIBLE, '')
    .replace(DECOMPOSED, (letter) => letter.normalize())
    .replace(/[\t\r\n\u2028\u2029]+/g, ' ')
    .replace(FORBIDDEN, '_')
    .replace(/^[\s.]+/, '');
  const { read } = new TextEncoder().encodeInto(plain, new Uint8Array(MOST_BYTES));
  return plain.slice(0, read).replace(/[\s.]+$/, '');
}

/** Numbers each repeat, `a (2).xlsx`. Like both systems, it takes `A` and `a` to be one name. */
export function withUniqueNames<T extends { readonly name: string }>(files: readonly T[]): T[] {
  const fold = (name: string): string => name.normalize().toUpperCase().toLowerCase();
  const taken = new Set(files.map(({ name }) => fold(name)));
  const counts = new Map<string, number>();
  return files.map((file) => {
    let count = counts.get(fold(file.name)) ?? 0;
    let name = file.name;
    if (count++ > 0) {
      const numbered = (): string => file.name.replace(/(\.[^.]*)?$/, ` (${count})$1`);
      while (taken.has(fold(numbered()))) count++;
      name = numbered();
      taken.add(fold(name));
    }
    counts.set(fold(file.name), count);
    return { ...file, name };
  });
}
