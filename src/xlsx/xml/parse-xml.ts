import { decodeXML } from 'entities/decode';
import { type Handler, Parser } from 'htmlparser2';
import type { Checkpoint } from '../../pacing/pacer.ts';
import { Refusal } from '../../problems/errors.ts';
import { damagedPart, hasDoctype, nestedTooDeep } from '../causes.ts';
import { DEEPEST_XML } from '../limits.ts';
import { utf16Of } from '../utf-16.ts';
import { XmlElement } from './element.ts';

/** Sees each element as it closes, and returns true to keep it out of the tree. */
type Consumer = (element: XmlElement, parent: XmlElement) => boolean;

/**
 * Hands a piece of text on to `parse`, less anything that it deals with itself. `parse` says
 * whether what it was given ended with the end of an element that was kept out of the tree.
 */
export type Feeder = (text: string, parse: (text: string) => boolean) => void;

const SLICE = 256 * 1024;

export function parseXml(bytes: Uint8Array, path: string): XmlElement {
  const builder = new TreeBuilder(path);
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes);
  // Excel writes VML as if it were HTML.
  builder.parser.end(builder.isVml ? text.replaceAll('<br>', '<br/>') : text);
  return builder.root();
}

/** For sheets, which can be too large to hold as a tree or to read in one go. */
export async function streamXml(
  bytes: Uint8Array,
  path: string,
  consume: Consumer,
  checkpoint?: Checkpoint,
  feed: Feeder = (text, parse) => void parse(text),
): Promise<XmlElement> {
  const builder = new TreeBuilder(path, consume);
  const decoder = new TextDecoder(encodingOf(bytes));
  for (let start = 0; start < bytes.length; start += SLICE) {
    const text = decoder.decode(bytes.subarray(start, start + SLICE), { stream: true });
    feed(text, (piece) => builder.write(piece));
    await checkpoint?.();
  }
  builder.parser.end();
  return builder.root();
}

/** For parts that are passed on unread. Excel opens no file that has a DOCTYPE in it. */
export function refuseDoctype(bytes: Uint8Array, path: string): void {
  const start = new TextDecoder(encodingOf(bytes)).decode(bytes.subarray(0, 1024));
  if (/^[^<]*(?:<\?[^>]*>\s*)*<!DOCTYPE/i.test(start)) throw new Refusal(hasDoctype(path));
}

function encodingOf(bytes: Uint8Array): string {
  const utf16 = utf16Of(bytes);
  if (utf16) return utf16;
  const start = String.fromCharCode(...bytes.subarray(0, 100));
  return (
    /^<\?xml[^>]*encoding=["'](shift_jis|iso-8859-1|windows-125\d)["']/i.exec(start)?.[1] ?? 'utf-8'
  );
}

class TreeBuilder implements Partial<Handler> {
  readonly parser = new Parser(this, { xmlMode: true, decodeEntities: false });
  readonly isVml: boolean;
  private readonly path: string;
  private readonly consume: Consumer | undefined;
  private readonly top = new XmlElement('top');
  private readonly open: XmlElement[] = [];
  private current = this.top;
  /** Text comes in pieces, which may end in the middle of an entity. */
  private text = '';
  private inCdata = false;
  private openedAt = -1;
  private consumedAt = -1;
  private written = 0;

  constructor(path: string, consume?: Consumer) {
    this.path = path;
    this.consume = consume;
    this.isVml = /\.vml$/i.test(path);
  }

  write(text: string): boolean {
    this.parser.write(text);
    this.written += text.length;
    return this.consumedAt === this.written - 1;
  }

  root(): XmlElement {
    const [root] = this.top.children();
    if (!root) throw new Refusal(damagedPart(this.path));
    return root;
  }

  onopentag(name: string, attributes: Record<string, string>): void {
    this.flushText();
    for (const key in attributes) {
      const value = attributes[key] as string;
      if (/[&\t\n\r]/.test(value))
        attributes[key] = decodeXML(value.replace(/\r\n|[\t\n\r]/g, ' '));
    }
    if (this.open.push(this.current) > DEEPEST_XML) {
      throw new Refusal(nestedTooDeep(this.path, DEEPEST_XML));
    }
    this.current = new XmlElement(name, attributes);
    this.openedAt = this.parser.endIndex;
  }

  onclosetag(_name: string, isImplied: boolean): void {
    const closedItself = this.openedAt === this.parser.endIndex;
    if (isImplied && !closedItself && !this.isVml) throw new Refusal(damagedPart(this.path));
    this.openedAt = -1;
    this.flushText();
    const element = this.current;
    this.current = this.open.pop() ?? this.top;
    if (this.consume?.(element, this.current)) this.consumedAt = this.parser.endIndex;
    else this.current.nodes.push(element);
  }

  ontext(text: string): void {
    this.text += text;
  }

  oncdatastart(): void {
    this.flushText();
    this.inCdata = true;
  }

  oncdataend(): void {
    this.flushText();
    this.inCdata = false;
  }

  onprocessinginstruction(name: string): void {
    if (/^!doctype/i.test(name)) throw new Refusal(hasDoctype(this.path));
  }

  private flushText(): void {
    if (this.text === '') return;
    const text = this.text.replace(/\r\n?/g, '\n');
    this.current.nodes.push(this.inCdata ? text : decodeXML(text));
    this.text = '';
  }
}
