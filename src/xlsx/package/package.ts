import type { Checkpoint } from '../../pacing/pacer.ts';
import { Refusal } from '../../problems/errors.ts';
import { damagedPart, notAWorkbook } from '../causes.ts';
import { XML_DECLARATION, XmlElement } from '../xml/element.ts';
import { parseXml } from '../xml/parse-xml.ts';
import { PartWriter } from '../xml/part-writer.ts';
import type { Packed } from '../zip/packed.ts';
import { type Origin, readZip } from '../zip/read-zip.ts';
import { writeZip } from '../zip/write-zip.ts';
import { CONTENT_TYPES_PATH, readContentTypes, writeContentTypes } from './content-types.ts';
import { relationshipsPath } from './paths.ts';
import { Relationships } from './relationships.ts';
import { refuseTooManyTags } from './tag-limit.ts';

interface Part {
  readonly path: string;
  readonly contentType?: string;
  readonly bytes?: Uint8Array;
  /** What is saved. A part without it is saved from its XML. */
  readonly packed?: Packed;
  xml?: XmlElement;
}

/**
 * The parts of an .xlsx file. A part that nobody edits is saved as the very bytes that came in.
 * Paths match in any case.
 */
export class Package {
  private readonly parts: Map<string, Part>;
  private readonly links = new Map<string, Relationships>();
  private readonly lastNumbers = new Map<string, number>();

  private constructor(parts: Map<string, Part>) {
    this.parts = parts;
  }

  static async open(file: Uint8Array, origin: Origin): Promise<Package> {
    const entries = await readZip(file, origin);
    const list = entries.find(({ path }) => keyOf(path) === keyOf(CONTENT_TYPES_PATH));
    if (!list) throw new Refusal(notAWorkbook);
    if (origin === 'template') refuseTooManyTags(entries);
    const typeOf = readContentTypes(parseXml(list.bytes, list.path));
    const parts = entries
      .filter((entry) => entry !== list)
      .map((entry): [string, Part] => [
        keyOf(entry.path),
        { ...entry, contentType: typeOf(entry.path) },
      ]);
    return new Package(new Map(parts));
  }

  /** A package to edit, which leaves this one as it is. This one has not been edited. */
  fork(): Package {
    return new Package(new Map(this.parts));
  }

  paths(): string[] {
    return [...this.parts.values()].map(({ path }) => path);
  }

  has(path: string): boolean {
    return this.parts.has(keyOf(path));
  }

  contentType(path: string): string | undefined {
    return this.parts.get(keyOf(path))?.contentType;
  }

  /** As they came in. */
  bytes(path: string): Uint8Array {
    const { bytes } = this.part(path);
    if (!bytes) throw new Refusal(damagedPart(path));
    return bytes;
  }

  /** For reading only: every fork shares it. */
  xml(path: string): XmlElement {
    const part = this.part(path);
    return (part.xml ??= parseXml(this.bytes(path), path));
  }

  edit(path: string): XmlElement {
    const part = this.part(path);
    if (!part.packed) return this.xml(path);
    const xml = this.xml(path).clone();
    this.put(part.path, xml, part.contentType);
    return xml;
  }

  put(path: string, content: XmlElement | Packed, contentType = this.contentType(path)): void {
    const held = content instanceof XmlElement ? { xml: content } : { packed: content };
    this.parts.set(keyOf(path), { path, contentType, ...held });
  }

  /** A copy under a new path, which it returns. Its relationships point at the same parts. */
  copy(path: string): string {
    const part = this.part(path);
    const copy = this.freePath(part.path);
    const xml = part.packed ? part.xml : part.xml?.clone();
    this.parts.set(keyOf(copy), { ...part, path: copy, xml });
    this.links.set(copy, new Relationships(this.relationships(path).all()));
    return copy;
  }

  remove(path: string): void {
    this.parts.delete(keyOf(path));
    this.parts.delete(keyOf(relationshipsPath(path)));
    this.links.delete(path);
  }

  /** A path like the given one, with a number that no part has. */
  freePath(like: string): string {
    const [, stem = '', extension = ''] = /^(.*?)\d*(\.[^./]*)?$/.exec(like) ?? [];
    let number = this.lastNumbers.get(stem) ?? 0;
    do number++;
    while (this.has(stem + number + extension));
    this.lastNumbers.set(stem, number);
    return stem + number + extension;
  }

  /** May be changed, in a fork. */
  relationships(from: string): Relationships {
    let links = this.links.get(from);
    if (!links) {
      const path = relationshipsPath(from);
      links = this.has(path) ? Relationships.read(this.xml(path), from) : new Relationships();
      this.links.set(from, links);
    }
    return links;
  }

  /** The paths of the parts of that kind that a part links to. */
  related(from: string, kind: string): string[] {
    return this.relationships(from)
      .all(kind)
      .filter(({ mode, target }) => mode === 'part' && this.has(target))
      .map(({ target }) => target);
  }

  async save(checkpoint?: Checkpoint): Promise<Uint8Array<ArrayBuffer>> {
    for (const [from, links] of this.links) {
      if (links.all().length > 0) this.put(relationshipsPath(from), links.write(from));
      else this.parts.delete(keyOf(relationshipsPath(from)));
    }
    const list: Part = { path: CONTENT_TYPES_PATH, xml: writeContentTypes(this.parts.values()) };
    const entries: [string, Packed][] = [];
    for (const part of [list, ...this.parts.values()]) {
      entries.push([part.path, part.packed ?? (await pack(part, checkpoint))]);
    }
    return writeZip(entries);
  }

  private part(path: string): Part {
    const part = this.parts.get(keyOf(path));
    if (!part) throw new Refusal(damagedPart(path));
    return part;
  }
}

async function pack({ path, xml }: Part, checkpoint?: Checkpoint): Promise<Packed> {
  const writer = new PartWriter(checkpoint);
  if (!/\.vml$/i.test(path)) writer.write(XML_DECLARATION);
  await writer.writeNodes(xml ? [xml] : []);
  return writer.close();
}

/** Producers differ on whether `%20` in a target is also `%20` in the zip. */
function keyOf(path: string): string {
  if (!path.includes('%')) return path.toLowerCase();
  try {
    return decodeURIComponent(path).toLowerCase();
  } catch {
    return path.toLowerCase();
  }
}
