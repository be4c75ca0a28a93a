import { damagedPart, notAWorkbook } from '../../messages/xlsx.ts';
import { Refusal } from '../../problems/errors.ts';
import { BoundedCache } from '../../util/bounded-cache.ts';
import { XML_DECLARATION, XmlElement } from '../../xml/element.ts';
import { parseXml } from '../../xml/parse-xml.ts';
import { isLarge, PartWriter, type PartWriting } from '../../xml/part-writer.ts';
import type { Packed } from '../../zip/packed.ts';
import { unpack } from '../../zip/read-zip.ts';
import { writeZip } from '../../zip/write-zip.ts';
import { CONTENT_TYPES_PATH, readContentTypes, writeContentTypes } from './content-types.ts';
import { relationshipsPath } from './paths.ts';
import { readParts, type WorkbookOrigin } from './read-parts.ts';
import { Relationships } from './relationships.ts';

interface Part {
  readonly path: string;
  readonly contentType?: string;
  readonly bytes?: Uint8Array;
  /** This is what is saved. A part without it is saved from its XML. */
  readonly packed?: Packed;
  xml?: XmlElement;
}

/** A part as it goes into the zip. */
type SavedPart = Part & { readonly packed: Packed };

/** A template remembers edited parts up to this many characters of XML. */
const MOST_REMEMBERED = 256 * 1024;

/**
 * The parts of an .xlsx file. A part that nobody edits is saved as the very bytes that came in.
 * Paths match in any case.
 */
export class Package {
  private readonly parts: Map<string, Part>;
  private readonly links = new Map<string, Relationships>();
  private readonly lastNumbers = new Map<string, number>();

  /**
   * Shared by all forks, and keyed by a part's whole text. The files of a batch mostly edit their
   * small parts alike, and each such part is then deflated and parsed only once.
   */
  private readonly savedParts: BoundedCache<string, SavedPart>;

  private constructor(
    parts: Map<string, Part>,
    savedParts = new BoundedCache<string, SavedPart>(MOST_REMEMBERED),
  ) {
    this.parts = parts;
    this.savedParts = savedParts;
  }

  static async open(file: Uint8Array, origin: WorkbookOrigin): Promise<Package> {
    const entries = await readParts(file, origin);
    const list = entries.find(({ path }) => keyOf(path) === keyOf(CONTENT_TYPES_PATH));
    if (!list) throw new Refusal(notAWorkbook);
    const typeOf = readContentTypes(parseXml(list.bytes, list.path));
    const parts = entries
      .filter((entry) => entry !== list)
      .map((entry): [string, Part] => [
        keyOf(entry.path),
        { ...entry, contentType: typeOf(entry.path) },
      ]);
    return new Package(new Map(parts));
  }

  /**
   * Makes a package that can be edited while this one stays as it is. This one must not have been
   * edited.
   */
  fork(): Package {
    return new Package(new Map(this.parts), this.savedParts);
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

  /** Gives the part's bytes as they came in. */
  bytes(path: string): Uint8Array {
    const { bytes } = this.part(path);
    if (!bytes) throw new Refusal(damagedPart(path));
    return bytes;
  }

  /** The element must only be read, since every fork shares it. */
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

  /** Copies a part, and returns the new path. The copy's relationships point at the same parts. */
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

  /** In a fork, the relationships may be changed. */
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

  /** Ends the editing. */
  async save(writing: PartWriting = {}): Promise<Uint8Array<ArrayBuffer>> {
    for (const [from, links] of this.links) {
      if (links.all().length > 0) this.put(relationshipsPath(from), links.write(from));
      else this.parts.delete(keyOf(relationshipsPath(from)));
    }
    const list: Part = { path: CONTENT_TYPES_PATH, xml: writeContentTypes(this.parts.values()) };
    const entries: [string, Packed][] = [[list.path, (await this.pack(list, writing)).packed]];
    for (const [key, part] of this.parts) {
      const saved = part.packed ? (part as SavedPart) : await this.pack(part, writing);
      this.parts.set(key, saved);
      entries.push([saved.path, saved.packed]);
    }
    return writeZip(entries);
  }

  /** After `save`: the package that opening the saved file would give, with no need to unzip it. */
  async reopen(): Promise<Package> {
    const parts = new Map(this.parts);
    for (const [key, part] of parts) {
      if (part.bytes || !part.packed) continue;
      const { deflated, bytes: stored } = part.packed;
      const bytes = deflated ? await unpack(part.packed, { bytes: Infinity }) : stored;
      parts.set(key, { ...part, bytes });
    }
    return new Package(parts);
  }

  private async pack({ path, contentType, xml }: Part, writing: PartWriting): Promise<SavedPart> {
    const declaration = /\.vml$/i.test(path) ? '' : XML_DECLARATION;
    if (xml && isLarge(xml)) {
      const writer = new PartWriter(writing);
      writer.write(declaration);
      await writer.writeNodes([xml]);
      return { path, contentType, packed: await writer.close() };
    }
    const text = declaration + (xml?.toString() ?? '');
    const key = `${writing.storesSmallParts}\0${path}\0${contentType}\0${text}`;
    let saved = this.savedParts.get(key);
    if (!saved) {
      const writer = new PartWriter(writing);
      if (writer.write(text)) await writer.flush();
      const bytes = new TextEncoder().encode(text);
      saved = { path, contentType, bytes, packed: await writer.close() };
      this.savedParts.set(key, saved, key.length);
    }
    return saved;
  }

  private part(path: string): Part {
    const part = this.parts.get(keyOf(path));
    if (!part) throw new Refusal(damagedPart(path));
    return part;
  }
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
