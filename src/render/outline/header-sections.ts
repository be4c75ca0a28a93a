import type { CommandText } from '../../template/command.ts';
import { parseText } from '../../template/parse.ts';
import type { XmlElement } from '../../xml/element.ts';
import { decodeString } from '../../xml/escape.ts';

/** A header's text up to the next code, with the code that stands before it. */
interface HeaderSection {
  readonly code: string;
  /** This is the text as people read it, in which `&&` is one `&`. */
  readonly plain: string;
  readonly text?: CommandText;
}

const SECTION = /(&(?:"[^"]*"|\d+|K[\dA-F]{2}[\dA-F+-]\w{3}|[^&]|$))?((?:[^&]|&&)*)/gsu;

export function headerElements(sheet: XmlElement): XmlElement[] {
  return sheet.descendants('headerFooter').flatMap((each) => each.children());
}

export function headerSections(element: XmlElement): HeaderSection[] {
  return [...decodeString(element.text).matchAll(SECTION)].map(([, code = '', written = '']) => {
    const plain = written.replaceAll('&&', '&');
    return { code, plain, text: parseText(plain) };
  });
}
