import { EMU_PER_POINT } from '../../xlsx/units.ts';
import { type Attributes, XmlElement } from '../../xml/element.ts';
import type { Lettering, Stamp } from '../cells/stamp-design.ts';

const VERMILION = 'E0301E';
const QUARTER_TURN = 5_400_000;
/** A file may name text sizes between these two, in hundredths of a point. */
const [SMALLEST_TEXT, LARGEST_TEXT] = [100, 400_000];
/** With these attributes, a machine that lacks the font picks another of its kind. */
const JAPANESE_SERIF = { pitchFamily: 17, charset: -128 };

/** A rectangle within the group, in EMU. */
interface Box {
  readonly x: number;
  readonly y: number;
  readonly cx: number;
  readonly cy: number;
}

/**
 * Draws a stamp as one group of shapes. Each character of a column has a box of its own, since
 * programs agree on where the middle of a box is, but not on how far apart they set lines.
 */
export class StampShapes {
  private readonly mainPrefix: string;
  private readonly nextId: () => number;

  constructor(mainPrefix: string, nextId: () => number) {
    this.mainPrefix = mainPrefix;
    this.nextId = nextId;
  }

  append(anchor: XmlElement, stamp: Stamp, diameter: number): void {
    const boxAt = (x: number, y: number, width: number, height: number): Box => ({
      x: Math.round((0.5 + x - width / 2) * diameter),
      y: Math.round((0.5 + y - height / 2) * diameter),
      cx: Math.round(width * diameter),
      cy: Math.round(height * diameter),
    });
    const group = anchor.append('grpSp');
    const about = group.append('nvGrpSpPr');
    const id = this.nextId();
    about.append('cNvPr', { id, name: `Stamp ${id}`, descr: stamp.description });
    this.inMain(about.append('cNvGrpSpPr'), 'grpSpLocks', { noChangeAspect: 1 });
    const transform = this.place(group.append('grpSpPr'), boxAt(0, 0, 1, 1));
    transform.append('chOff', { x: 0, y: 0 });
    transform.append('chExt', { cx: diameter, cy: diameter });

    const across = 1 - stamp.rim;
    this.appendShape(group, 'ellipse', boxAt(0, 0, across, across), stamp.rim * diameter);
    for (const y of stamp.rules) {
      const chord = Math.sqrt(across ** 2 - (2 * y) ** 2);
      this.appendShape(group, 'line', boxAt(0, y, chord, 0), stamp.rim * 0.7 * diameter);
    }
    for (const lettering of stamp.letterings) {
      const { x, y, size, width } = lettering;
      const box = boxAt(x, y, width * size, size);
      const shape = this.appendShape(group, 'rect', box, 0, lettering.isTurned);
      this.appendText(shape, lettering, (size * diameter) / EMU_PER_POINT);
    }
  }

  private appendShape(
    group: XmlElement,
    preset: string,
    box: Box,
    stroke: number,
    isTurned = false,
  ): XmlElement {
    const shape = group.append('sp');
    const about = shape.append('nvSpPr');
    const id = this.nextId();
    about.append('cNvPr', { id, name: `Shape ${id}` });
    about.append('cNvSpPr');
    const properties = shape.append('spPr');
    this.place(properties, box).set({ rot: isTurned ? QUARTER_TURN : undefined });
    this.inMain(properties, 'prstGeom', { prst: preset }).append('avLst');
    this.inMain(properties, 'noFill');
    const line = this.inMain(properties, 'ln', { w: Math.round(stroke) || undefined });
    if (stroke > 0) ink(line);
    else line.append('noFill');
    return shape;
  }

  private appendText(shape: XmlElement, { text, font }: Lettering, points: number): void {
    const body = shape.append('txBody');
    const overflows = { vertOverflow: 'overflow', horzOverflow: 'overflow', wrap: 'none' };
    const margins = { lIns: 0, tIns: 0, rIns: 0, bIns: 0 };
    this.inMain(body, 'bodyPr', { ...overflows, ...margins, anchor: 'ctr' }).append('noAutofit');
    const paragraph = this.inMain(body, 'p');
    paragraph.append('pPr', { algn: 'ctr' });
    const run = paragraph.append('r');
    const sz = Math.min(LARGEST_TEXT, Math.max(SMALLEST_TEXT, Math.floor(points * 10) * 10));
    const isJapanese = /[^ -~]/.test(font);
    const style = run.append('rPr', { lang: isJapanese ? 'ja-JP' : 'en-US', sz, b: 1 });
    ink(style);
    for (const script of ['latin', 'ea'])
      style.append(script, { typeface: font, ...(isJapanese && JAPANESE_SERIF) });
    run.append('t', {}, [text]);
  }

  private place(properties: XmlElement, { x, y, cx, cy }: Box): XmlElement {
    const transform = this.inMain(properties, 'xfrm');
    transform.append('off', { x, y });
    transform.append('ext', { cx, cy });
    return transform;
  }

  private inMain(parent: XmlElement, name: string, attributes: Attributes = {}): XmlElement {
    const child = new XmlElement(this.mainPrefix + name).set(attributes);
    parent.nodes.push(child);
    return child;
  }
}

function ink(element: XmlElement): void {
  element.append('solidFill').append('srgbClr', { val: VERMILION });
}
