import { needMemory } from '../platform/memory.ts';
import { escapeAttribute, escapeText } from './escape.ts';

export type XmlNode = XmlElement | string;
export type Attributes = Readonly<Record<string, string | number | undefined>>;

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

/** An element takes at least this much memory, with no attribute and no child. */
export const BYTES_OF_AN_ELEMENT = 130;

/**
 * An element with all that it holds, known to us or not. Children are found by local name, so any
 * producer's prefixes and Strict's namespaces read alike; new children take their parent's prefix.
 */
export class XmlElement {
  /** This is the name as it is written, such as `x:row`. */
  readonly name: string;
  /** This is the name without its prefix, such as `row`. */
  readonly localName: string;
  readonly attributes: Record<string, string>;
  nodes: XmlNode[];

  constructor(
    name: string,
    attributes: Record<string, string> = {},
    nodes: XmlNode[] = [],
    localName = name.slice(name.indexOf(':') + 1),
  ) {
    needMemory(BYTES_OF_AN_ELEMENT);
    this.name = name;
    this.localName = localName;
    this.attributes = attributes;
    this.nodes = nodes;
  }

  /** The prefix includes its colon, and is empty if there is none. */
  get prefix(): string {
    return this.name.slice(0, -this.localName.length);
  }

  get text(): string {
    return this.nodes.filter((node) => typeof node === 'string').join('');
  }

  set text(text: string) {
    this.nodes = [text];
  }

  get(attribute: string): string | undefined {
    return this.attributes[attribute];
  }

  number(attribute: string): number | undefined {
    const value = parseFloat(this.attributes[attribute] ?? '');
    return Number.isFinite(value) ? value : undefined;
  }

  flag(attribute: string, otherwise = false): boolean {
    const value = this.attributes[attribute];
    return value === undefined ? otherwise : value === '1' || value === 'true';
  }

  /** An undefined value removes the attribute. */
  set(attributes: Attributes): this {
    for (const [name, value] of Object.entries(attributes)) {
      if (value === undefined) Reflect.deleteProperty(this.attributes, name);
      else this.attributes[name] = String(value);
    }
    return this;
  }

  /** The first child of that name, then its first child of the next, and so on. */
  child(localName: string, ...deeper: string[]): XmlElement | undefined {
    let found = firstChild(this, localName);
    for (const name of deeper) found &&= firstChild(found, name);
    return found;
  }

  children(localName?: string): XmlElement[] {
    return this.nodes.filter((node): node is XmlElement => isElement(node, localName));
  }

  /** Lists them in document order. */
  descendants(localName?: string, found: XmlElement[] = []): XmlElement[] {
    for (const node of this.nodes) {
      if (typeof node === 'string') continue;
      if (isElement(node, localName)) found.push(node);
      node.descendants(localName, found);
    }
    return found;
  }

  /** Makes an element in this one's namespace, without adding it anywhere. */
  create(localName: string, attributes: Attributes = {}, nodes: XmlNode[] = []): XmlElement {
    return new XmlElement(this.prefix + localName, {}, nodes).set(attributes);
  }

  append(localName: string, attributes?: Attributes, nodes?: XmlNode[]): XmlElement {
    const child = this.create(localName, attributes, nodes);
    this.nodes.push(child);
    return child;
  }

  /**
   * Finds the child of that name. If there is none, it is made where the schema's `order` puts it.
   */
  ensure(localName: string, order: readonly string[]): XmlElement {
    const existing = this.child(localName);
    if (existing) return existing;
    const later = order.slice(order.indexOf(localName) + 1);
    // mc:AlternateContent stands where the element inside its first choice would.
    const index = this.nodes.findIndex((node) => {
      if (typeof node === 'string') return false;
      const inside = node.localName === 'AlternateContent' && node.children()[0]?.children()[0];
      return later.includes((inside || node).localName);
    });
    const child = this.create(localName);
    this.nodes.splice(index < 0 ? this.nodes.length : index, 0, child);
    return child;
  }

  /** Puts what `replace` returns in the place of each child of that name. */
  replaceEach(localName: string | undefined, replace: (child: XmlElement) => XmlElement[]): void {
    this.nodes = this.nodes.flatMap((node): XmlNode[] =>
      isElement(node, localName) ? replace(node as XmlElement) : [node],
    );
  }

  remove(child: XmlElement | undefined): void {
    this.nodes = this.nodes.filter((node) => node !== child);
  }

  clone(): XmlElement {
    const nodes = this.nodes.map((node) => (typeof node === 'string' ? node : node.clone()));
    return new XmlElement(this.name, { ...this.attributes }, nodes, this.localName);
  }

  toString(): string {
    const start = `<${this.name}${stringifyAttributes(this.attributes)}`;
    return this.nodes.length
      ? `${start}>${stringifyNodes(this.nodes)}</${this.name}>`
      : `${start}/>`;
  }
}

function firstChild({ nodes }: XmlElement, localName: string): XmlElement | undefined {
  for (const node of nodes)
    if (typeof node !== 'string' && node.localName === localName) return node;
  return undefined;
}

function isElement(node: XmlNode, localName: string | undefined): boolean {
  return typeof node !== 'string' && (localName === undefined || node.localName === localName);
}

/** Each attribute has a space before it. */
export function stringifyAttributes(attributes: Attributes): string {
  let text = '';
  for (const name in attributes) {
    const value = attributes[name];
    if (value !== undefined) text += ` ${name}="${escapeAttribute(String(value))}"`;
  }
  return text;
}

export function stringifyNodes(nodes: readonly XmlNode[]): string {
  let text = '';
  for (const node of nodes) text += typeof node === 'string' ? escapeText(node) : node.toString();
  return text;
}
