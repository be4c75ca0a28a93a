import { isUtf8 } from 'node:buffer';
import { Refusal } from '../../problems/errors.ts';
import { utf16Of } from '../../util/utf-16.ts';
import { brokenEncoding, emptyData, notJson, notUtf8 } from './causes.ts';

/** Reads JSON as editors and PowerShell save it: UTF-8 or UTF-16, with or without a mark. */
export async function parseJson(bytes: Buffer): Promise<unknown> {
  const text = decode(bytes).replace(/^\ufeff+/, '');
  try {
    return JSON.parse(text) as unknown;
  } catch {
    if (text.trim() === '') throw new Refusal(emptyData());
    const offset = await offsetOfError(text);
    const before = text.slice(0, offset).split(/\r\n?|\n/);
    const near = /^.{0,20}/u.exec(text.slice(offset, offset + 40))?.[0] ?? '';
    throw new Refusal(notJson(before.length, (before.at(-1)?.length ?? 0) + 1, near));
  }
}

function decode(bytes: Buffer): string {
  const start = bytes.toString('hex', 0, 4);
  if (/^(fffe0000|0000feff|..000000|000000..)$/.test(start)) {
    throw new Refusal(brokenEncoding('UTF-8 / UTF-16'));
  }
  const utf16 = utf16Of(bytes);
  if (!utf16) {
    if (isUtf8(bytes)) return bytes.toString('utf8');
    const lines = bytes.toString('latin1').split(/\r\n?|\n/);
    throw new Refusal(notUtf8(lines.findIndex((line) => !isUtf8(Buffer.from(line, 'latin1'))) + 1));
  }
  try {
    return new TextDecoder(utf16, { fatal: true }).decode(bytes);
  } catch {
    throw new Refusal(brokenEncoding('UTF-16'));
  }
}

/** `JSON.parse` often does not say where. */
async function offsetOfError(text: string): Promise<number> {
  const { visit } = await import('jsonc-parser');
  let found = 0;
  const onError = (_code: unknown, offset: number): never => {
    found = offset;
    throw new SyntaxError();
  };
  try {
    visit(text, { onError }, { disallowComments: true });
  } catch {
    // Throwing is the only way to stop at the first error.
  }
  return found;
}
