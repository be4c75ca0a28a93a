import type { Package } from '../../xlsx/package/package.ts';
import type { Picture } from '../../xlsx/picture.ts';
import { store } from '../../xlsx/zip/packed.ts';

/** The picture files of the output. The same picture is stored once. */
export class Media {
  private readonly parts: Package;
  private readonly paths = new Map<Picture, string>();
  private readonly byChecksum = new Map<string, Picture[]>();

  constructor(parts: Package) {
    this.parts = parts;
  }

  pathOf(picture: Picture): string {
    const path = this.paths.get(picture) ?? this.add(picture);
    this.paths.set(picture, path);
    return path;
  }

  private add(picture: Picture): string {
    const packed = store(picture.bytes);
    const key = `${packed.crc} ${packed.size}`;
    const alike = this.byChecksum.get(key) ?? [];
    const same = alike.find(({ bytes }) => bytes.every((byte, at) => byte === picture.bytes[at]));
    if (same) return this.pathOf(same);
    const path = this.parts.freePath(`xl/media/picture.${picture.format}`);
    this.parts.put(path, packed, `image/${picture.format}`);
    this.byChecksum.set(key, [...alike, picture]);
    return path;
  }
}
