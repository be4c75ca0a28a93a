import {
  combineTransforms,
  IDENTITY,
  type Point,
  rectangle,
  transformPoint,
  transformSegments,
} from '../geometry.ts';
import type { Box, Colour, Operation, Segment, Stroke, Transform } from '../page.ts';
import { MOST_PIXELS } from '../pictures/image.ts';
import { BLACK, WHITE } from '../style/colour-maths.ts';
import type { Glyph, Typesetter } from '../text/glyphs.ts';
import { FIRST_TOOLS, type SelectedObjects } from './objects.ts';

type Outline = readonly Segment[];

/** Holds all that Windows saves and restores of a device context. */
export interface DeviceState extends SelectedObjects {
  textColour: Colour;
  paperColour: Colour;
  /** Text is drawn on the paper's colour. */
  isOpaque: boolean;
  textAlign: number;
  evenOdd: boolean;
  /** This says how a pen or a brush mixes with what lies beneath. */
  mixing: number;
  world: Transform;
  mapMode: number;
  windowOrigin: Point;
  windowExtent: Point;
  viewportOrigin: Point;
  viewportExtent: Point;
  /** These are in points. Only what lies within them all is drawn. */
  clips: readonly Outline[];
  /** A new region does not replace these clips. */
  outerClips: readonly Outline[];
  position: Point;
}

export const [ISOTROPIC, ANISOTROPIC] = [7, 8];
/**
 * Each mapping mode with a fixed unit has this many points in a unit. In these modes, y goes up.
 */
const FIXED_UNITS = [0, 0, 72 / 254, 72 / 2540, 0.72, 0.072, 0.05];
const [LEAVES_BE, COVERS] = [11, 13];
/** No page is nearly this many points large, and PDF readers refuse numbers far beyond it. */
const FARTHEST = 1e6;
const EVERYWHERE: Box = { x: -1e5, y: -1e5, width: 2e5, height: 2e5 };
const HAIRLINE = 0.5;
/** A small file can ask for more than a reader will nest, or a browser tab has memory for. */
const MOST_CLIPS = 16;
const MOST_SEGMENTS = 1_000_000;

/** Plays Windows' drawing calls, which EMF and WMF files record, into operations in points. */
export class DeviceContext {
  state: DeviceState = {
    ...FIRST_TOOLS,
    textColour: BLACK,
    paperColour: WHITE,
    isOpaque: true,
    textAlign: 0,
    evenOdd: true,
    mixing: COVERS,
    world: IDENTITY,
    mapMode: 1,
    windowOrigin: [0, 0],
    windowExtent: [1, 1],
    viewportOrigin: [0, 0],
    viewportExtent: [1, 1],
    clips: [],
    outerClips: [],
    position: [0, 0],
  };
  readonly operations: Operation[] = [];
  readonly glyphs = new Set<Glyph>();
  readonly typeset: Typesetter;
  readonly frame: Box;
  /** This converts the device's pixels to points. */
  readonly toPoints: Transform;
  isPartial = false;
  pixelsLeft = MOST_PIXELS;
  /** While a path is being recorded, outlines go here, in points, instead of being drawn. */
  path: Segment[] = [];
  isRecording = false;
  private readonly saved: DeviceState[] = [];
  private segmentsLeft = MOST_SEGMENTS;
  private layer?: { readonly state: DeviceState; readonly operations: Operation[] };

  constructor(width: number, height: number, toPoints: Transform, typeset: Typesetter) {
    if (![width, height].every((side) => side > 0 && side < FARTHEST))
      throw new RangeError('Bad frame');
    this.frame = { x: 0, y: 0, width, height };
    this.toPoints = toPoints;
    this.typeset = typeset;
  }

  set(change: Partial<DeviceState> | undefined): void {
    this.state = { ...this.state, ...change };
  }

  save(): void {
    this.saved.push(this.state);
  }

  /** A negative level counts back from the last. */
  restore(level: number): void {
    this.set(this.saved.splice(level < 0 ? level : level - 1)[0]);
  }

  /** This converts the records' coordinates to points. */
  get matrix(): Transform {
    const { mapMode, windowOrigin, windowExtent, viewportOrigin, viewportExtent } = this.state;
    const unit = FIXED_UNITS[mapMode];
    let [across, down] = unit ? [unit / this.toPoints[0], -unit / this.toPoints[3]] : [1, 1];
    if (mapMode >= ISOTROPIC) {
      across = viewportExtent[0] / (windowExtent[0] || 1);
      down = viewportExtent[1] / (windowExtent[1] || 1);
    }
    if (mapMode === ISOTROPIC) {
      const scale = Math.min(Math.abs(across), Math.abs(down));
      [across, down] = [Math.sign(across) * scale, Math.sign(down) * scale];
    }
    const x = viewportOrigin[0] - windowOrigin[0] * across;
    const y = viewportOrigin[1] - windowOrigin[1] * down;
    return combineTransforms(
      combineTransforms(this.state.world, [across, 0, 0, down, x, y]),
      this.toPoints,
    );
  }

  /** Throws for an outline far off any page. */
  placed(segments: Outline, matrix = this.matrix): Segment[] {
    const result = transformSegments(segments, matrix);
    for (const [, ...numbers] of result) checkNear(numbers);
    return result;
  }

  /** A closed figure is filled too. */
  draw(segments: Outline, isClosed: boolean): void {
    const placed = this.placed(segments);
    if (!this.isRecording) this.paint(placed, isClosed, true);
    else for (const segment of placed) this.path.push(segment);
  }

  /** Goes on from the current position. */
  drawOn(segments: Outline): void {
    const { position } = this.state;
    const last = this.path.at(-1);
    const [x, y] = transformPoint(this.matrix, ...position);
    const joins = this.isRecording && last?.at(-2) === x && last.at(-1) === y;
    this.draw(joins ? segments : [['M', ...position], ...segments], false);
    const end = segments.at(-1);
    if (end) this.set({ position: end.slice(-2) as [number, number] });
  }

  /** The outline is in points. */
  paint(segments: Outline, fills: boolean, strokes: boolean): void {
    const { brush, evenOdd, mixing } = this.state;
    const fill = fills && brush ? { colour: brush } : undefined;
    const stroke = strokes ? this.stroke() : undefined;
    if (segments[0]?.[0] !== 'M' || !(fill ?? stroke) || mixing === LEAVES_BE) return;
    if (mixing !== COVERS) this.isPartial = true;
    this.add({ kind: 'path', segments, fill, stroke, evenOdd });
  }

  fill(segments: Outline, colour: Colour | null): void {
    if (colour && segments.length > 0)
      this.add({ kind: 'path', segments: this.placed(segments), fill: { colour } });
  }

  /** The outline is in points. */
  clip(outline: Outline): void {
    const { clips, outerClips } = this.state;
    const key = outline.join();
    if (clips.some((each) => each.length === outline.length && each.join() === key)) return;
    const inside = outline[0]?.[0] === 'M' ? outline : rectangle({ ...this.frame, width: 0 });
    if (clips.length + outerClips.length >= MOST_CLIPS) this.isPartial = true;
    else this.set({ clips: [...clips, inside] });
  }

  /** A hole is an outline that runs the other way round. */
  exclude(box: Box): void {
    const [a, , , d] = this.matrix;
    const hole = a * d > 0 ? { ...box, x: box.x + box.width, width: -box.width } : box;
    this.clip([...rectangle(EVERYWHERE), ...this.placed(rectangle(hole))]);
  }

  /** Operations under the same clips share their groups. */
  add(operation: Operation): void {
    const { state, layer } = this;
    if (layer?.state.clips === state.clips && layer.state.outerClips === state.outerClips)
      layer.operations.push(operation);
    else {
      const clips = [...state.outerClips, ...state.clips];
      for (const clip of clips) this.segmentsLeft -= clip.length;
      this.layer = { state, operations: [operation] };
      this.operations.push(
        clips.reduceRight<Operation>(
          (inner, clip) => ({ kind: 'group', clip, operations: [inner] }),
          { kind: 'group', operations: this.layer.operations },
        ),
      );
    }
    this.segmentsLeft -= operation.kind === 'path' ? operation.segments.length : 1;
    if (this.segmentsLeft < 0) throw new RangeError('Too much to draw');
  }

  private stroke(): Stroke | undefined {
    const { pen } = this.state;
    if (!pen) return undefined;
    const [a, b] = this.matrix;
    const thinnest = Math.min(HAIRLINE, this.frame.width / 200);
    const width = Math.max(thinnest, pen.width * Math.hypot(a, b));
    checkNear([width]);
    const dashes = pen.dashes?.map((dash) => dash * Math.max(1, width));
    return { colour: pen.colour, width, dashes, isRound: pen.isRound && !dashes };
  }
}

export function checkNear(numbers: readonly number[]): void {
  if (!numbers.every((each) => Math.abs(each) < FARTHEST)) throw new RangeError('Off the page');
}
