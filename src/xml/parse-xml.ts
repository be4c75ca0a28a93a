import { decodeXML } from 'entities/decode';
import { type Handler, Parser } from 'htmlparser2';
import { damagedPart, hasDoctype, nestedTooDeep } from '../messages/xlsx.ts';
import type { Checkpoint } from '../pacing/pacer.ts';
import { checkMemory, needMemory, withMemoryPlace } from '../platform/memory.ts';
import { Refusal } from '../problems/errors.ts';
import { remember } from '../util/once.ts';
import { utf16Of } from '../util/utf-16.ts';
import { BYTES_OF_AN_ELEMENT, XmlElement } from './element.ts';

/** Sees each element as it closes, and returns true to keep it out of the tree. */
type Consumer = (element: XmlElement, parent: XmlElement) => boolean;

/**
 * Hands a piece of text on to `parse`, less anything that it deals with itself. `parse` says
 * whether what it was given ended with the end of an element that was kept out of the tree.
 */
export type Feeder = (text: string, parse: (text: string) => boolean) => void;

const DEEPEST_XML = 200;
const SLICE = 256 * 1024;
/** A text is joined, decoded, escaped and joined again, at up to two bytes a character. */
const BYTES_OF_A_CHARACTER = 8;
const [LESS_THAN, SLASH] = [0x3c, 0x2f];

export function parseXml(bytes: Uint8Array, path: string, consume?: Consumer): XmlElement {
  try {
    // Counting is far quicker than parsing until the memory is full.
    if (bytes.length > SLICE && !consume) checkMemory(countElements(bytes) * BYTES_OF_AN_ELEMENT);
    const builder = new TreeBuilder(path, consume);
    if (builder.isVml) {
      needMemory(2 * bytes.length);
      // Excel writes VML as if it were HTML.
      builder.write(new TextDecoder(encodingOf(bytes)).decode(bytes).replaceAll('<br>', '<br/>'));
    } else for (const text of slicesOf(bytes)) builder.write(text);
    return builder.finish();
  } catch (error) {
    throw withMemoryPlace(error, { part: path });
  }
}

/** Reads a part that can be too large to hold as a tree, or to read in one go. */
export async function streamXml(
  bytes: Uint8Array,
  path: string,
  consume: Consumer,
  checkpoint?: Checkpoint,
  feed: Feeder = (text, parse) => void parse(text),
): Promise<XmlElement> {
  const builder = new TreeBuilder(path, consume);
  for (const text of slicesOf(bytes)) {
    feed(text, (piece) => builder.write(piece));
    await checkpoint?.();
  }
  return builder.finish();
}

function* slicesOf(bytes: Uint8Array): Generator<string> {
  const decoder = new TextDecoder(encodingOf(bytes));
  for (let start = 0; start < bytes.length; start += SLICE) {
    needMemory(SLICE);
    const stream = start + SLICE < bytes.length;
    yield decoder.decode(bytes.subarray(start, start + SLICE), { stream });
  }
}

function countElements(bytes: Uint8Array): number {
  let count = 0;
  for (let at = 0; at < bytes.length; at++)
    if (bytes[at] === LESS_THAN && bytes[at + 1] !== SLASH) count++;
  return utf16Of(bytes) ? count / 2 : count;
}

/** Checks a part that is passed on unread, since Excel opens no file that has a DOCTYPE in it. */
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
  private readonly parser = new Parser(this, { xmlMode: true, decodeEntities: false });
  readonly isVml: boolean;
  private readonly path: string;
  private readonly consume: Consumer | undefined;
  private readonly top = new XmlElement('top');
  private readonly open: XmlElement[] = [];
  /** Elements of one name share its strings. */
  private readonly named = new Map<string, XmlElement>();
  private current = this.top;
  /** Text comes in pieces, which may end in the middle of an entity. */
  private text = '';
  private inCdata = false;
  private openedAt = -1;
  private consumedAt = -1;
  private lastTagAt = 0;
  private written = 0;

  constructor(path: string, consume?: Consumer) {
    this.path = path;
    this.consume = consume;
    this.isVml = /\.vml$/i.test(path);
  }

  write(text: string): boolean {
    const sinceTag = this.written - this.lastTagAt;
    if (sinceTag > SLICE) checkMemory(sinceTag * BYTES_OF_A_CHARACTER);
    this.parser.write(text);
    this.written += text.length;
    return this.consumedAt === this.written - 1;
  }

  finish(): XmlElement {
    this.parser.end();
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
    const named = remember(this.named, name, () => new XmlElement(name));
    this.current = new XmlElement(named.name, attributes, [], named.localName);
    this.openedAt = this.lastTagAt = this.parser.endIndex;
  }

  onclosetag(_name: string, isImplied: boolean): void {
    const closedItself = this.openedAt === this.parser.endIndex;
    if (isImplied && !closedItself && !this.isVml) throw new Refusal(damagedPart(this.path));
    this.openedAt = -1;
    this.flushText();
    const element = this.current;
    this.current = this.open.pop() ?? this.top;
    this.lastTagAt = this.parser.endIndex;
    // A list that was pushed to has spare room, which a copy does not.
    if (element.nodes.length > 0) element.nodes = element.nodes.slice();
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
