/**
 * Which UTF-16 a text is in, if either. XML and JSON start with an ASCII character, so a zero byte
 * gives it away even without a byte-order mark.
 */
export function utf16Of([first, second]: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return undefined;
}
