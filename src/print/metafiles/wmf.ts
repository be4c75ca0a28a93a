import {
  boxBetween,
  IDENTITY,
  oval,
  type Point,
  rectangle,
  roundedRectangle,
} from '../geometry.ts';
import type { Box } from '../page.ts';
import type { Typesetter } from '../text/glyphs.ts';
import { toneOf, transfer } from './bitmaps.ts';
import { ANISOTROPIC, DeviceContext } from './device-context.ts';
import { drawArc, figure, lines } from './figures.ts';
import { brushOf, penOf, readLogicalFont, type SelectedObjects } from './objects.ts';
import { RecordFields } from './record.ts';
import { charactersIn, CLIPS_TO_BOX, drawMetafileText, FILLS_BOX } from './text.ts';

export const PLACEABLE = 0x9ac6cdd7;
const [PLACEABLE_HEADER, HEADER] = [22, 18];
const WINDOW_EXTENT = 0x20c;
/** A file that states no size gets this many points. It is stretched to its place anyway. */
const USUAL_SIDE = 300;
/**
 * These records change nothing that we draw. The player sets the mapping mode and the viewport
 * itself.
 */
const HARMLESS = new Set([
  0x35, 0x103, 0x105, 0x107, 0x108, 0x139, 0x149, 0x20a, 0x20d, 0x20e, 0x231, 0x234, 0x37, 0x436,
  0x626,
]);

/** A new object takes the first free place. */
type Objects = (Partial<SelectedObjects> | undefined)[];
type Play = (fields: RecordFields, device: DeviceContext, objects: Objects) => unknown;

/** Plays a Windows Metafile ([MS-WMF]). Throws if it is damaged. */
export async function playWmf(file: Uint8Array, typeset: Typesetter): Promise<DeviceContext> {
  const head = new RecordFields(file);
  const isPlaceable = head.unsigned() === PLACEABLE;
  const start = HEADER + (isPlaceable ? PLACEABLE_HEADER : 0);
  const window = isPlaceable
    ? boxBetween(head.skip(2).shortPoint(), head.shortPoint())
    : firstWindow(file, start);
  const scale = isPlaceable ? 72 / head.word() : USUAL_SIDE / window.width;
  const device = new DeviceContext(window.width * scale, window.height * scale, IDENTITY, typeset);
  device.set({
    mapMode: ANISOTROPIC,
    windowOrigin: [window.x, window.y],
    windowExtent: [window.width, window.height],
    viewportExtent: [device.frame.width, device.frame.height],
  });
  const objects: Objects = [];
  for (const [type, fields] of recordsIn(file, start)) {
    const play = RECORDS[type];
    if (play) await play(fields, device, objects);
    else if (!HARMLESS.has(type)) device.isPartial = true;
  }
  return device;
}

function* recordsIn(file: Uint8Array, start: number): Generator<[type: number, RecordFields]> {
  for (let at = start; ;) {
    const head = new RecordFields(file, at);
    const [length, type] = [head.unsigned() * 2, head.word()];
    if (type === 0) return;
    if (length < 6) throw new RangeError('Damaged record');
    yield [type, new RecordFields(head.slice(at, length), 6)];
    at += length;
  }
}

function firstWindow(file: Uint8Array, start: number): Box {
  for (const [type, fields] of recordsIn(file, start))
    if (type === WINDOW_EXTENT) return boxBetween([0, 0], pointIn(fields));
  throw new RangeError('No size');
}

// Most records hold their arguments last to first.

function pointIn(fields: RecordFields): Point {
  const [y, x] = fields.shortPoint();
  return [x, y];
}

function boxIn(fields: RecordFields): Box {
  return boxBetween(pointIn(fields), pointIn(fields));
}

function sizedIn(fields: RecordFields): Box {
  const [[width, height], [x, y]] = [pointIn(fields), pointIn(fields)];
  return { x, y, width, height };
}

/** Windows gives a program no more objects than this. */
const MOST_OBJECTS = 10_000;

const create =
  (read: (fields: RecordFields, device: DeviceContext) => Partial<SelectedObjects>): Play =>
  (fields, device, objects) => {
    if (objects.length > MOST_OBJECTS) throw new RangeError('Too many objects');
    const free = objects.indexOf(undefined);
    objects[free < 0 ? objects.length : free] = read(fields, device);
  };

const arcRecord =
  (kind: 'arc' | 'chord' | 'pie'): Play =>
  (fields, device) => {
    const ends = [pointIn(fields), pointIn(fields)].reverse();
    drawArc(device, kind, boxIn(fields), ends);
  };

const rest = (fields: RecordFields): Uint8Array => fields.bytes.subarray(fields.at);

/** A record without a bitmap has a spare word before its target. */
const blit =
  (stretches: boolean): Play =>
  (fields, device) => {
    const operation = fields.unsigned();
    const size = stretches ? pointIn(fields) : undefined;
    const [x, y] = pointIn(fields);
    if (rest(fields).length === 10) fields.skip(2);
    const to = sizedIn(fields);
    const [width, height] = size ?? [to.width, to.height];
    return transfer(device, { to, operation, info: rest(fields), from: { x, y, width, height } });
  };

/**
 * The key is the record's type. The comments give the names in the specification, without `META_`.
 */
const RECORDS: Readonly<Record<number, Play>> = {
  0x1e: (_, device) => device.save(),
  0x127: (fields, device) => device.restore(fields.short()),
  0x102: (fields, device) => device.set({ isOpaque: fields.word() === 2 }),
  0x104: (fields, device) => device.set({ mixing: fields.word() }),
  0x106: (fields, device) => device.set({ evenOdd: fields.word() === 1 }),
  0x12e: (fields, device) => device.set({ textAlign: fields.word() }),
  0x201: (fields, device) => device.set({ paperColour: fields.colour() }),
  0x209: (fields, device) => device.set({ textColour: fields.colour() }),
  0x20b: (fields, device) => device.set({ windowOrigin: pointIn(fields) }),
  [WINDOW_EXTENT]: (fields, device) => device.set({ windowExtent: pointIn(fields) }),
  0x214: (fields, device) => device.set({ position: pointIn(fields) }),

  0x2fa: create((fields) => penOf(fields.word(), fields.shortPoint()[0], fields.colour())),
  0x2fb: create((fields) => readLogicalFont(fields, false)),
  0x2fc: create((fields) => brushOf(fields.word(), fields.colour())),
  0x142: create((fields, device) => ({ brush: toneOf(device, rest(fields.skip(4))) })),
  // CREATEPALETTE and CREATEREGION, which only take a place
  0xf7: create(() => ({})),
  0x6ff: create(() => ({})),
  0x12d: (fields, device, objects) => device.set(objects[fields.word()]),
  0x1f0: (fields, _, objects) => {
    const index = fields.word();
    if (index < objects.length) objects[index] = undefined;
  },

  // SELECTCLIPREGION, with which programs end their clipping
  0x12c: (_, device) => device.set({ clips: [] }),
  0x415: (fields, device) => device.exclude(boxIn(fields)),
  0x416: (fields, device) => device.clip(device.placed(rectangle(boxIn(fields)))),

  0x213: (fields, device) => device.drawOn(lines([pointIn(fields)])),
  0x324: (fields, device) =>
    device.draw(figure(fields.list(fields.word(), fields.shortPoint), true), true),
  0x325: (fields, device) =>
    device.draw(figure(fields.list(fields.word(), fields.shortPoint), false), false),
  // POLYPOLYGON
  0x538: (fields, device) => {
    const lengths = fields.list(fields.word(), fields.word);
    const figures = lengths.flatMap((each) => figure(fields.list(each, fields.shortPoint), true));
    device.draw(figures, true);
  },
  0x418: (fields, device) => device.draw(oval(boxIn(fields)), true),
  0x41b: (fields, device) => device.draw(rectangle(boxIn(fields)), true),
  0x61c: (fields, device) => {
    const [width, height] = pointIn(fields);
    device.draw(roundedRectangle(boxIn(fields), width / 2, height / 2), true);
  },
  0x817: arcRecord('arc'),
  0x81a: arcRecord('pie'),
  0x830: arcRecord('chord'),

  // TEXTOUT and EXTTEXTOUT
  0x521: (fields, device) => {
    const text = textIn(fields, fields.word());
    const characters = charactersIn(text, device.state.font.encoding, undefined);
    drawMetafileText(device, { at: pointIn(fields), characters, options: 0 });
  },
  0xa32: (fields, device) => {
    const [at, count, options] = [pointIn(fields), fields.word(), fields.word()];
    const hasBox = options & (FILLS_BOX | CLIPS_TO_BOX);
    const box = hasBox ? boxBetween(fields.shortPoint(), fields.shortPoint()) : undefined;
    const text = textIn(fields, count);
    const advances =
      rest(fields).length >= count * 2 ? fields.list(count, fields.short) : undefined;
    const characters = charactersIn(text, device.state.font.encoding, advances);
    drawMetafileText(device, { at, characters, options, box });
  },

  // PATBLT, DIBBITBLT, DIBSTRETCHBLT and STRETCHDIB
  0x61d: (fields, device) =>
    transfer(device, { operation: fields.unsigned(), to: sizedIn(fields) }),
  0x940: blit(false),
  0xb41: blit(true),
  0xf43: (fields, device) => {
    const [operation, from, to] = [fields.unsigned(), sizedIn(fields.skip(2)), sizedIn(fields)];
    return transfer(device, { operation, from, to, info: rest(fields), countsAsStored: true });
  },
};

/** Text is padded to whole words. */
function textIn(fields: RecordFields, length: number): Uint8Array {
  return fields.take(length + (length % 2)).subarray(0, length);
}
