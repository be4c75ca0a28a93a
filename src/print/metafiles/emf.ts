import {
  combineTransforms,
  IDENTITY,
  oval,
  type Point,
  rectangle,
  roundedRectangle,
} from '../geometry.ts';
import type { Box, Segment, Transform } from '../page.ts';
import { mix } from '../style/colour-maths.ts';
import type { Typesetter } from '../text/glyphs.ts';
import { COPY_SOURCE, toneOf, type Transfer, transfer } from './bitmaps.ts';
import { DeviceContext } from './device-context.ts';
import { curves, drawArc, figure, lines } from './figures.ts';
import {
  brushOf,
  FIRST_TOOLS,
  penOf,
  readLogicalFont,
  type SelectedObjects,
  STOCK_TOOLS,
} from './objects.ts';
import { RecordFields } from './record.ts';
import { charactersIn, drawMetafileText } from './text.ts';

/** The frame is in hundredths of a millimetre. */
const POINTS_IN_A_UNIT = 72 / 2540;
const END_OF_FILE = 14;
const STOCK = 0x80000000;
const GEOMETRIC_PEN = 0x10000;
const [AND, REPLACE] = [1, 5];
/**
 * These records change nothing that we draw: palettes, colour management, brush origins and hints.
 */
const HARMLESS = new Set([
  1, 13, 16, 21, 23, 48, 49, 50, 51, 52, 58, 65, 68, 98, 99, 100, 101, 104, 105, 106, 109, 110, 111,
  112, 113, 115, 119, 120, 121, 122,
]);

interface Player {
  readonly device: DeviceContext;
  readonly objects: Map<number, Partial<SelectedObjects>>;
  isClockwise: boolean;
}

type Play = (fields: RecordFields, device: DeviceContext, player: Player) => unknown;

/** Plays an Enhanced Metafile ([MS-EMF]). Throws if it is damaged. */
export async function playEmf(file: Uint8Array, typeset: Typesetter): Promise<DeviceContext> {
  const frame = new RecordFields(file, 24).box();
  const screen = new RecordFields(file, 72);
  const [pixels, millimetres] = [screen.point(), screen.point()];
  const pixel = (axis: 0 | 1): number =>
    (millimetres[axis] * 100 * POINTS_IN_A_UNIT) / pixels[axis];
  const [x, y] = [frame.x * POINTS_IN_A_UNIT, frame.y * POINTS_IN_A_UNIT];
  const device = new DeviceContext(
    frame.width * POINTS_IN_A_UNIT,
    frame.height * POINTS_IN_A_UNIT,
    [pixel(0), 0, 0, pixel(1), -x, -y],
    typeset,
  );
  const player: Player = { device, objects: new Map(), isClockwise: false };
  for (let at = 0; ;) {
    const head = new RecordFields(file, at);
    const [type, length] = [head.unsigned(), head.unsigned()];
    if (type === END_OF_FILE) return device;
    if (length < 8) throw new RangeError('Damaged record');
    const play = RECORDS[type];
    if (play) await play(new RecordFields(head.slice(at, length), 8), device, player);
    else if (!HARMLESS.has(type)) device.isPartial = true;
    at += length;
  }
}

/** Records of points come twice: with long numbers from type 2, and with short ones from 85. */
function pointRecords(first: number, size: 'point' | 'shortPoint'): Record<number, Play> {
  const pointsOf = (fields: RecordFields): Point[] =>
    fields.list(fields.skip(16).unsigned(), fields[size]);
  const several =
    (isClosed: boolean): Play =>
    (fields, device) => {
      const count = fields.skip(16).unsigned();
      const lengths = fields.skip(4).list(count, fields.unsigned);
      const figures = lengths.flatMap((each) => figure(fields.list(each, fields[size]), isClosed));
      device.draw(figures, isClosed);
    };
  return {
    [first]: (fields, device) => {
      const [start, ...rest] = pointsOf(fields);
      if (start) device.draw([['M', ...start], ...curves(rest)], false);
    },
    [first + 1]: (fields, device) => device.draw(figure(pointsOf(fields), true), true),
    [first + 2]: (fields, device) => device.draw(figure(pointsOf(fields), false), false),
    [first + 3]: (fields, device) => device.drawOn(curves(pointsOf(fields))),
    [first + 4]: (fields, device) => device.drawOn(lines(pointsOf(fields))),
    [first + 5]: several(false),
    [first + 6]: several(true),
  };
}

const create =
  (read: (fields: RecordFields, device: DeviceContext) => Partial<SelectedObjects>): Play =>
  (fields, device, { objects }) =>
    objects.set(fields.unsigned(), read(fields, device));

const arcRecord =
  (kind: 'arc' | 'chord' | 'pie'): Play =>
  (fields, device, { isClockwise }) =>
    drawArc(device, kind, fields.box(), fields.list(2, fields.point), isClockwise);

const paintPath =
  (fills: boolean, strokes: boolean): Play =>
  (_, device) =>
    device.paint(device.path.splice(0), fills, strokes);

/**
 * The key is the record's type. The comments give the names in the specification, without `EMR_`.
 */
const RECORDS: Readonly<Record<number, Play>> = {
  ...pointRecords(2, 'point'),
  ...pointRecords(85, 'shortPoint'),
  9: (fields, device) => device.set({ windowExtent: fields.point() }),
  10: (fields, device) => device.set({ windowOrigin: fields.point() }),
  11: (fields, device) => device.set({ viewportExtent: fields.point() }),
  12: (fields, device) => device.set({ viewportOrigin: fields.point() }),
  17: (fields, device) => device.set({ mapMode: fields.long() }),
  18: (fields, device) => device.set({ isOpaque: fields.long() === 2 }),
  19: (fields, device) => device.set({ evenOdd: fields.long() === 1 }),
  20: (fields, device) => device.set({ mixing: fields.long() }),
  22: (fields, device) => device.set({ textAlign: fields.long() }),
  24: (fields, device) => device.set({ textColour: fields.colour() }),
  25: (fields, device) => device.set({ paperColour: fields.colour() }),
  27: (fields, device) => device.set({ position: fields.point() }),
  // SETMETARGN
  28: (_, device) =>
    device.set({ outerClips: [...device.state.outerClips, ...device.state.clips], clips: [] }),
  29: (fields, device) => device.exclude(fields.box()),
  30: (fields, device) => device.clip(device.placed(rectangle(fields.box()))),
  33: (_, device) => device.save(),
  34: (fields, device) => device.restore(fields.long()),
  35: (fields, device) => device.set({ world: matrixIn(fields) }),
  // MODIFYWORLDTRANSFORM
  36: (fields, device) => {
    const [given, { world }] = [matrixIn(fields), device.state];
    const results = [
      IDENTITY,
      combineTransforms(given, world),
      combineTransforms(world, given),
      given,
    ];
    device.set({ world: results[fields.long() - 1] ?? world });
  },
  // SELECTOBJECT
  37: (fields, device, { objects }) => {
    const index = fields.unsigned();
    const stock = STOCK_TOOLS[index - STOCK] ?? { font: FIRST_TOOLS.font };
    device.set(index >= STOCK ? stock : objects.get(index));
  },
  38: create((fields) => penOf(fields.long(), fields.point()[0], fields.colour())),
  39: create((fields) => brushOf(fields.long(), fields.colour())),
  40: (fields, _, { objects }) => objects.delete(fields.unsigned()),
  42: (fields, device) => device.draw(oval(fields.box()), true),
  43: (fields, device) => device.draw(rectangle(fields.box()), true),
  44: (fields, device) =>
    device.draw(roundedRectangle(fields.box(), fields.long() / 2, fields.long() / 2), true),
  45: arcRecord('arc'),
  46: arcRecord('chord'),
  47: arcRecord('pie'),
  54: (fields, device) => device.drawOn(lines([fields.point()])),
  57: (fields, _, player) => (player.isClockwise = fields.long() === 2),
  // BEGINPATH, ENDPATH and CLOSEFIGURE
  59: (_, device) => Object.assign(device, { path: [], isRecording: true }),
  60: (_, device) => (device.isRecording = false),
  61: (_, device) => device.path.push(['Z']),
  62: paintPath(true, false),
  63: paintPath(true, true),
  64: paintPath(false, true),
  // SELECTCLIPPATH
  67: (fields, device) => combineClip(device, fields.long(), device.path.splice(0)),
  70: readComment,
  // FILLRGN
  71: (fields, device, { objects }) => {
    const brush = objects.get(fields.skip(20).unsigned())?.brush ?? null;
    device.fill(regionIn(fields), brush);
  },
  // EXTSELECTCLIPRGN, whose region is in pixels
  75: (fields, device) => {
    const [length, mode] = [fields.long(), fields.long()];
    if (length === 0) device.set({ clips: [] });
    else combineClip(device, mode, device.placed(regionIn(fields), device.toPoints));
  },
  // BITBLT and STRETCHBLT
  76: (fields, device) => transfer(device, readTransfer(fields, false)),
  77: (fields, device) => transfer(device, readTransfer(fields, true)),
  // SETDIBITSTODEVICE and STRETCHDIBITS
  80: (fields, device) => transfer(device, readDibTransfer(fields, false)),
  81: (fields, device) => transfer(device, readDibTransfer(fields, true)),
  82: create((fields) => readLogicalFont(fields, true)),
  // EXTTEXTOUTA and EXTTEXTOUTW
  83: (fields, device) => playText(fields, device, 1),
  84: (fields, device) => playText(fields, device, 2),
  // CREATEMONOBRUSH and CREATEDIBPATTERNBRUSHPT
  93: create((_, { state }) => ({ brush: mix(state.textColour, state.paperColour, 0.5) })),
  94: create((fields, device) => ({ brush: toneOf(device, ...bitmapIn(fields.skip(4))) })),
  // EXTCREATEPEN
  95: create((fields) => {
    const [style, width] = [fields.skip(16).long(), fields.long()];
    return penOf(style, style & GEOMETRIC_PEN ? width : 0, fields.skip(4).colour());
  }),
  // ALPHABLEND and TRANSPARENTBLT, which keep their own settings in the operation's place
  114: (fields, device) => {
    const [, , alpha = 255, format] = fields.slice(40, 4);
    const blending = { operation: COPY_SOURCE, opacity: alpha / 255, hasAlpha: format === 1 };
    return transfer(device, { ...readTransfer(fields, true), ...blending });
  },
  116: (fields, device) => {
    const keying = {
      operation: COPY_SOURCE,
      transparent: new RecordFields(fields.bytes, 40).colour(),
    };
    return transfer(device, { ...readTransfer(fields, true), ...keying });
  },
};

function matrixIn({ float }: RecordFields): Transform {
  return [float(), float(), float(), float(), float(), float()];
}

function regionIn(fields: RecordFields): Segment[] {
  const count = fields.skip(8).unsigned();
  return fields.skip(20).list(count, fields.box).flatMap(rectangle);
}

function combineClip(device: DeviceContext, mode: number, outline: readonly Segment[]): void {
  if (mode === REPLACE) device.set({ clips: [] });
  if (mode === REPLACE || mode === AND) device.clip(outline);
  else device.isPartial = true;
}

/** GDI+ draws in comments. Its header says whether the plain records draw the same. */
function readComment(fields: RecordFields, device: DeviceContext): void {
  if (fields.unsigned() < 8 || String.fromCharCode(...fields.take(4)) !== 'EMF+') return;
  if (fields.word() === 0x4001 && !(fields.word() & 1)) device.isPartial = true;
}

function bitmapIn(fields: RecordFields): [info: Uint8Array, bits: Uint8Array] {
  const part = (): Uint8Array => fields.slice(fields.unsigned(), fields.unsigned());
  return [part(), part()];
}

function sized([x, y]: Point, [width, height]: Point): Box {
  return { x, y, width, height };
}

function readTransfer(fields: RecordFields, stretches: boolean): Transfer {
  const [corner, size] = [fields.skip(16).point(), fields.point()];
  const [operation, source] = [fields.unsigned(), fields.point()];
  const [info, bits] = bitmapIn(fields.skip(32));
  const from = sized(source, stretches ? fields.point() : size);
  return { to: sized(corner, size), operation, info, bits, from };
}

function readDibTransfer(fields: RecordFields, stretches: boolean): Transfer {
  const [corner, source, size] = [fields.skip(16).point(), fields.point(), fields.point()];
  const [info, bits] = bitmapIn(fields);
  const operation = stretches ? fields.skip(4).unsigned() : COPY_SOURCE;
  const to = sized(corner, stretches ? fields.point() : size);
  return { to, operation, info, bits, from: sized(source, size), countsAsStored: true };
}

const [NO_BOX, ADVANCES_DOWN_TOO] = [0x100, 0x2000];

function playText(fields: RecordFields, device: DeviceContext, unit: 1 | 2): void {
  const at = fields.skip(28).point();
  const [count, start, options] = [fields.unsigned(), fields.unsigned(), fields.unsigned()];
  const box = options & NO_BOX ? undefined : fields.box();
  const spacing = new RecordFields(fields.bytes, fields.unsigned());
  const advance = options & ADVANCES_DOWN_TOO ? () => spacing.point()[0] : spacing.long;
  const characters = charactersIn(
    fields.slice(start, count * unit),
    unit === 2 ? 'utf-16le' : device.state.font.encoding,
    spacing.at > 0 ? spacing.list(count, advance) : undefined,
  );
  drawMetafileText(device, { at, characters, options, box });
}
