import type { Package } from '../../xlsx/package/package.ts';
import type { XmlElement } from '../../xml/element.ts';

const BLOCK = 1_024;

/** Notes and controls are numbered from blocks of 1,024, and no two VML parts may share a block. */
export class ShapeIds {
  private readonly template: Package;
  private lastBlock: number | undefined;

  constructor(template: Package) {
    this.template = template;
  }

  /** Gives unused ids for that many shapes, and the blocks that they are in. */
  reserve(count: number): { ids: number[]; blocks: number[] } {
    const first = (this.lastBlock ??= lastBlockIn(this.template)) + 1;
    const ids = Array.from({ length: count }, (_, index) => first * BLOCK + 1 + index);
    this.lastBlock = Math.floor((first * BLOCK + count) / BLOCK);
    return {
      ids,
      blocks: Array.from({ length: this.lastBlock - first + 1 }, (_, index) => first + index),
    };
  }
}

function lastBlockIn(parts: Package): number {
  const drawings = parts
    .paths()
    .filter((path) => /\.vml$/i.test(path))
    .map((path) => parts.xml(path));
  const declared = drawings
    .flatMap((root) => root.descendants('idmap'))
    .flatMap((each) => each.get('data')?.split(',') ?? []);
  const used = drawings
    .flatMap((root) => root.children('shape'))
    .map((shape) => Math.floor((vmlShapeId(shape) ?? 0) / BLOCK));
  return [...declared.map(Number), ...used].reduce(
    (last, block) => (block > last ? block : last),
    0,
  );
}

/** The attribute that holds a VML shape's number: `o:spid` where `id` is a name. */
export function vmlIdAttribute(shape: XmlElement): string {
  return Object.keys(shape.attributes).find((name) => name.endsWith(':spid')) ?? 'id';
}

export function vmlShapeId(shape: XmlElement): number | undefined {
  return shapeNumber(shape.get(vmlIdAttribute(shape)));
}

export function shapeNumber(spid: string | undefined): number | undefined {
  const digits = /_s(\d+)$/.exec(spid ?? '')?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/**
 * A control is described in three places, and its copy must have one name in all of them. An
 * ActiveX name may hold no space.
 */
export function copyName(name: string | undefined, id: number): string | undefined {
  return name && `${name}_${id}`;
}

export function lastShapeId(drawing: XmlElement): number {
  return drawing
    .descendants('cNvPr')
    .reduce((last, each) => Math.max(last, each.number('id') ?? 0), 1);
}

/** Derives another GUID for each copy of something. The same copy always gets the same GUID. */
export function guidFor(guid: string, sheetCopy: number, copy: number): string {
  const shift = (hex: string, by: number): string =>
    ((parseInt(hex, 16) + by) % 16 ** hex.length)
      .toString(16)
      .toUpperCase()
      .padStart(hex.length, '0');
  // Excel counts up in the first group, so adding there could land on a neighbour's.
  return guid.replace(
    /([\dA-F]{4})-([\dA-F]{6})([\dA-F]{6})(?=\}?$)/i,
    (whole, group: string, high: string, low: string) =>
      sheetCopy + copy === 0 ? whole : `${shift(group, sheetCopy)}-${shift(high, copy)}${low}`,
  );
}

/** Revision ids are optional, and a copy is better without one than with its original's. */
export function dropRevisionIds(element: XmlElement): XmlElement {
  for (const each of [element, ...element.descendants()]) {
    for (const name in each.attributes) if (name.endsWith(':uid')) each.set({ [name]: undefined });
  }
  return element;
}
