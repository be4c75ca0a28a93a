import { viewOf } from '../../util/bytes.ts';

/** Some of a font's glyphs, as a font program for a PDF. The missing glyph is always the first. */
export interface Subset {
  /** Takes a glyph's id in the whole font, and gives its id in the subset. */
  includeGlyph(id: number): number;
  encode(): Uint8Array;
}

/** A font's tables, by their tags. */
export type FontTables = ReadonlyMap<string, Uint8Array>;

/** The programs and values with which a reader fits glyphs to its pixels. */
const HINTING_TABLES = ['cvt ', 'fpgm', 'prep'];

/** These are the offsets of the fields in their tables, in bytes. */
const HEAD = { checksumAdjustment: 8, indexToLocFormat: 50 };
const HHEA = { numberOfMetrics: 34 };
const MAXP = { glyphCount: 4 };
const GLYPH_HEADER = 10;

/** The flags of one component of a composite glyph. */
const WORD_ARGUMENTS = 0x01;
const ONE_SCALE = 0x08;
const MORE_COMPONENTS = 0x20;
const TWO_SCALES = 0x40;
const MATRIX = 0x80;

/**
 * Copies glyphs byte for byte. fontkit's subsets decode every point of every glyph, which takes
 * longer than drawing the page. Throws a RangeError if the tables are damaged.
 */
export function trueTypeSubset(tables: FontTables): Subset {
  const ids = [0];
  const places = new Map([[0, 0]]);

  function includeGlyph(id: number): number {
    let place = places.get(id);
    if (place === undefined) places.set(id, (place = ids.push(id) - 1));
    return place;
  }

  function encode(): Uint8Array {
    const outlineOf = outlineReader(tables);
    const outlines: Uint8Array[] = [];
    // The list grows while it is read, since a composite glyph brings its components.
    for (const id of ids) outlines.push(withComponentsRenumbered(outlineOf(id), includeGlyph));
    const subset = new Map([
      ['head', withNumber(tableIn(tables, 'head'), HEAD.indexToLocFormat, 1)],
      ['hhea', withNumber(tableIn(tables, 'hhea'), HHEA.numberOfMetrics, ids.length)],
      ['maxp', withNumber(tableIn(tables, 'maxp'), MAXP.glyphCount, ids.length)],
      ['hmtx', metricsOf(ids, tables)],
      ...outlineTables(outlines),
    ]);
    for (const tag of HINTING_TABLES) if (tables.has(tag)) subset.set(tag, tableIn(tables, tag));
    return writeFontFile(subset);
  }

  return { includeGlyph, encode };
}

function tableIn(tables: FontTables, tag: string): Uint8Array {
  const table = tables.get(tag);
  if (!table) throw new RangeError(`No ${tag} table`);
  return table;
}

function withNumber(table: Uint8Array, at: number, value: number): Uint8Array {
  const copy = new Uint8Array(table);
  viewOf(copy).setUint16(at, value);
  return copy;
}

function outlineReader(tables: FontTables): (id: number) => Uint8Array {
  const [glyf, loca] = [tableIn(tables, 'glyf'), viewOf(tableIn(tables, 'loca'))];
  const isLong = viewOf(tableIn(tables, 'head')).getUint16(HEAD.indexToLocFormat) !== 0;
  const startOf = (id: number): number =>
    isLong ? loca.getUint32(id * 4) : loca.getUint16(id * 2) * 2;
  return (id) => {
    const start = startOf(id);
    const end = startOf(id + 1);
    if (end < start || end > glyf.length) throw new RangeError('A glyph lies outside its table');
    return glyf.subarray(start, end);
  };
}

function withComponentsRenumbered(
  outline: Uint8Array,
  placeOf: (id: number) => number,
): Uint8Array {
  // A composite glyph starts with a negative number of contours.
  if ((outline[0] ?? 0) < 0x80) return outline;
  const copy = new Uint8Array(outline);
  const view = viewOf(copy);
  for (let at = GLYPH_HEADER, flags = MORE_COMPONENTS; flags & MORE_COMPONENTS;) {
    flags = view.getUint16(at);
    view.setUint16(at + 2, placeOf(view.getUint16(at + 2)));
    const transform = flags & ONE_SCALE ? 2 : flags & TWO_SCALES ? 4 : flags & MATRIX ? 8 : 0;
    at += (flags & WORD_ARGUMENTS ? 8 : 6) + transform;
  }
  return copy;
}

/** Returns each glyph's advance and left bearing. A font's last glyphs may share one advance. */
function metricsOf(ids: readonly number[], tables: FontTables): Uint8Array {
  const hmtx = viewOf(tableIn(tables, 'hmtx'));
  const count = viewOf(tableIn(tables, 'hhea')).getUint16(HHEA.numberOfMetrics);
  const metrics = new DataView(new ArrayBuffer(ids.length * 4));
  ids.forEach((id, place) => {
    const bearingAt = id < count ? id * 4 + 2 : count * 4 + (id - count) * 2;
    metrics.setUint16(place * 4, hmtx.getUint16(Math.min(id, count - 1) * 4));
    metrics.setUint16(place * 4 + 2, bearingAt < hmtx.byteLength ? hmtx.getUint16(bearingAt) : 0);
  });
  return new Uint8Array(metrics.buffer);
}

function outlineTables(outlines: readonly Uint8Array[]): [string, Uint8Array][] {
  const glyf = new Uint8Array(outlines.reduce((sum, { length }) => sum + length, 0));
  const loca = new DataView(new ArrayBuffer((outlines.length + 1) * 4));
  let end = 0;
  outlines.forEach((outline, place) => {
    glyf.set(outline, end);
    end += outline.length;
    loca.setUint32((place + 1) * 4, end);
  });
  return [
    ['glyf', glyf],
    ['loca', new Uint8Array(loca.buffer)],
  ];
}

const TRUE_TYPE_VERSION = 0x10000;
const FILE_HEADER = 12;
const DIRECTORY_ENTRY = 16;
/** The 32-bit words of a whole font file must add up to this. */
const FILE_CHECKSUM = 0xb1b0afba;

/** The directory is sorted by tag, and each table starts at a multiple of four bytes. */
function writeFontFile(tables: FontTables): Uint8Array {
  const sorted = [...tables].sort(([a], [b]) => (a < b ? -1 : 1));
  const roomFor = ({ length }: Uint8Array): number => (length + 3) & ~3;
  const directoryEnd = FILE_HEADER + sorted.length * DIRECTORY_ENTRY;
  const file = new Uint8Array(sorted.reduce((sum, [, each]) => sum + roomFor(each), directoryEnd));
  const view = viewOf(file);
  const searchSteps = Math.floor(Math.log2(sorted.length));
  view.setUint32(0, TRUE_TYPE_VERSION);
  view.setUint16(4, sorted.length);
  view.setUint16(6, DIRECTORY_ENTRY << searchSteps);
  view.setUint16(8, searchSteps);
  view.setUint16(10, sorted.length * DIRECTORY_ENTRY - (DIRECTORY_ENTRY << searchSteps));

  let [start, adjustmentAt, total] = [directoryEnd, 0, 0];
  sorted.forEach(([tag, table], index) => {
    file.set(table, start);
    if (tag === 'head') view.setUint32((adjustmentAt = start + HEAD.checksumAdjustment), 0);
    const sum = checksum(view, start, start + roomFor(table));
    const entry = FILE_HEADER + index * DIRECTORY_ENTRY;
    for (let letter = 0; letter < 4; letter++) file[entry + letter] = tag.charCodeAt(letter);
    view.setInt32(entry + 4, sum);
    view.setUint32(entry + 8, start);
    view.setUint32(entry + 12, table.length);
    start += roomFor(table);
    total += sum;
  });
  view.setUint32(adjustmentAt, FILE_CHECKSUM - total - checksum(view, 0, directoryEnd));
  return file;
}

function checksum(view: DataView, start: number, end: number): number {
  let sum = 0;
  for (let at = start; at < end; at += 4) sum = (sum + view.getInt32(at)) | 0;
  return sum;
}
