import { textWidthOf } from '../../measure/text/characters.ts';
import { notDrawn } from '../../messages/print.ts';
import type { XmlElement } from '../../xml/element.ts';
import { centreOf, clipped, inset, polygon, polyline, rectangle, rotation } from '../geometry.ts';
import type { Box, Colour, Operation } from '../page.ts';
import { BLACK, readHex, WHITE } from '../style/colour-maths.ts';
import { drawBlock, type VerticalAlignment, wrapToFit } from '../text/block.ts';
import type { Glyph, TextStyle } from '../text/glyphs.ts';
import type { HorizontalAlignment } from '../text/lines.ts';
import type { Canvas } from './drawing.ts';
import { linkedCell, linkedCells } from './linked-cell.ts';

/** A form control, as VML describes it. */
export interface FormControl {
  readonly shape: XmlElement;
  readonly data: XmlElement;
  readonly type: string;
  /** It is measured from the sheet's top left corner. */
  readonly box: Box;
}

interface Label {
  readonly text: string;
  readonly style?: Partial<TextStyle>;
  readonly across?: HorizontalAlignment;
  readonly down?: VerticalAlignment;
}

const LABEL_SIZE = 9;
const TWIPS_PER_POINT = 20;
const [FACE, EDGE, CHOSEN] = ['F0F0F0', '808080', 'CCE4F7'];
const EDGE_STROKE = { colour: EDGE, width: 0.5 };
/** A list's line and a drop-down's button are this many points high. */
const LINE_HEIGHT = 12;

/**
 * Draws from the control's top left corner. `all` are the sheet's controls, in the file's order.
 */
export function drawControl(
  control: FormControl,
  all: readonly FormControl[],
  canvas: Canvas,
): Operation[] {
  const box = { ...control.box, x: 0, y: 0 };
  const label = labelOf(control.shape);
  const marked = (mark: string): Operation[] =>
    drawLabel({ ...label, text: `${mark} ${label.text}`.trim() }, inset(box, 2, 0, 0, 0), canvas);
  switch (control.type) {
    case 'Label':
      return marked('');
    case 'Checkbox':
      return marked(numberIn(control, 'Checked', canvas) ? '☑' : '☐');
    case 'Radio':
      return marked(isChosen(control, all, canvas) ? '●' : '○');
    case 'Button':
      return [panel(box, FACE), ...drawLabel({ ...label, across: 'center' }, box, canvas)];
    case 'Edit':
      return [panel(box, WHITE), ...marked('')];
    case 'GBox':
      return drawGroupBox(label, box, canvas);
    case 'Drop':
    case 'List':
      return drawList(control, box, canvas);
    case 'Spin':
    case 'Scroll':
      return drawScroller(control, box, canvas);
    default:
      canvas.notice(notDrawn('control'));
      return [];
  }
}

function labelOf(shape: XmlElement): Label {
  const fonts = shape.descendants('font');
  const textOf = (node: XmlElement | string): string => {
    if (typeof node === 'string') return node.replace(/\s*\n\s*/g, ' ');
    return node.localName === 'br' ? '\n' : node.nodes.map(textOf).join('');
  };
  const [first] = fonts;
  const style = {
    ...(first?.get('face') && { font: first.get('face') }),
    size: (first?.number('size') ?? 0) / TWIPS_PER_POINT || LABEL_SIZE,
    colour: readHex(first?.get('color')) ?? BLACK,
    bold: first?.child('b') !== undefined,
  };
  return { text: fonts.map(textOf).join(''), style };
}

function glyphsOf({ text, style }: Label, { grid: { book }, place }: Canvas): Glyph[] {
  const plain = { font: book.workbook.styles.normalFont.name, size: LABEL_SIZE, colour: BLACK };
  const glyphs = book.typeset([{ text, style: { ...plain, ...style } }]);
  book.notices.addMissing(glyphs, () => place);
  return glyphs;
}

export function drawLabel(label: Label, box: Box, canvas: Canvas): Operation[] {
  const paragraph = { glyphs: glyphsOf(label, canvas), align: label.across ?? 'left' };
  return drawBlock(wrapToFit([paragraph], box), box, label.down ?? 'center');
}

/** Draws the text on one line, and cuts it off at the box's edge. */
export function drawItem(label: Label, box: Box, canvas: Canvas): Operation {
  return clipped(box, drawLabel(label, { ...box, x: box.x + 2, width: 1e5 }, canvas));
}

/**
 * The control's linked cell, which may have been filled, comes before its own stored
 * setting.
 */
function numberIn({ data }: FormControl, setting: string, { grid }: Canvas): number {
  const cell = linkedCell(grid, data.child('FmlaLink')?.text);
  if (!cell) {
    const stored = Number(data.child(setting)?.text) || 0;
    // A check box stores 2 for "mixed".
    return setting === 'Checked' ? Number(stored === 1) : stored;
  }
  return typeof cell.value === 'string'
    ? Number(/^true$/i.test(cell.value))
    : Number(cell.value) || 0;
}

/** Option buttons in one group box, or in none, share a cell that holds the chosen one's number. */
function isChosen(button: FormControl, all: readonly FormControl[], canvas: Canvas): boolean {
  const frames = all
    .filter(({ type }) => type === 'GBox')
    .sort((a, b) => a.box.width * a.box.height - b.box.width * b.box.height);
  const frameOf = ({ box }: FormControl): FormControl | undefined => {
    const [x, y] = centreOf(box);
    return frames.find(
      ({ box: frame }) =>
        frame.x <= x && x <= frame.x + frame.width && frame.y <= y && y <= frame.y + frame.height,
    );
  };
  const own = frameOf(button);
  const group = all.filter((each) => each.type === 'Radio' && frameOf(each) === own);
  const linked = group.find(({ data }) => linkedCell(canvas.grid, data.child('FmlaLink')?.text));
  return linked
    ? numberIn(linked, 'Checked', canvas) === group.indexOf(button) + 1
    : numberIn(button, 'Checked', canvas) === 1;
}

function panel(box: Box, colour: Colour): Operation {
  return { kind: 'path', segments: rectangle(box), fill: { colour }, stroke: EDGE_STROKE };
}

/** The degrees go clockwise from pointing down. */
function arrowButton(box: Box, degrees: number): Operation[] {
  const [x, y] = centreOf(box);
  const reach = Math.min(3, box.width / 4, box.height / 3);
  const segments = polygon(
    [x - reach, y - reach / 2],
    [x + reach, y - reach / 2],
    [x, y + reach / 2],
  );
  const arrow: Operation = { kind: 'path', segments, fill: { colour: BLACK } };
  return [
    panel(box, FACE),
    { kind: 'group', transform: rotation(degrees, x, y), operations: [arrow] },
  ];
}

/** The frame runs through the middle of its caption, and stops short of it on either side. */
function drawGroupBox(label: Label, box: Box, canvas: Canvas): Operation[] {
  const [start, top, { width, height }] = [Math.min(6, box.width), LINE_HEIGHT / 2, box];
  const captionWidth = textWidthOf(glyphsOf(label, canvas));
  const end = Math.min(width, start + (captionWidth && captionWidth + 4));
  const segments = polyline(
    [start, top],
    [0, top],
    [0, height],
    [width, height],
    [width, top],
    [end, top],
  );
  const caption = { x: start, y: 0, width: width - start, height: LINE_HEIGHT };
  return [{ kind: 'path', segments, stroke: EDGE_STROKE }, drawItem(label, caption, canvas)];
}

function drawList(control: FormControl, box: Box, canvas: Canvas): Operation[] {
  const { data } = control;
  const range = data.child('FmlaRange')?.text.trim();
  const cells = range ? linkedCells(canvas.grid, range) : undefined;
  if (range && !cells) canvas.notice(notDrawn('control'));
  const listed = data.children('ListItem').map(({ text }) => text);
  const textAt = (index: number): string => cells?.[index]?.text() ?? listed[index] ?? '';
  const chosen = numberIn(control, 'Sel', canvas) - 1;
  const operations = [panel(box, WHITE)];
  if (control.type === 'Drop') {
    const button = inset(box, Math.max(0, box.width - LINE_HEIGHT), 0, 0, 0);
    const room = inset(box, 0, 0, button.width, 0);
    return [
      ...operations,
      drawItem({ text: textAt(chosen) }, room, canvas),
      ...arrowButton(button, 0),
    ];
  }
  const first = Number(data.child('Val')?.text) || 0;
  const count = Math.min(Math.floor(box.height / LINE_HEIGHT), (cells ?? listed).length - first);
  const ticked = data.child('MultiSel')?.text.split(',').map(Number) ?? [];
  for (let line = 0; line < count; line++) {
    const room = inset({ ...box, y: line * LINE_HEIGHT, height: LINE_HEIGHT }, 0.5, 0.5);
    if (first + line === chosen || ticked.includes(first + line + 1))
      operations.push({ kind: 'path', segments: rectangle(room), fill: { colour: CHOSEN } });
    operations.push(drawItem({ text: textAt(first + line) }, room, canvas));
  }
  return operations;
}

/** A spin button is a scroll bar whose two ends meet. */
function drawScroller(control: FormControl, box: Box, canvas: Canvas): Operation[] {
  const { data, type } = control;
  const lies = data.child('Horiz') !== undefined;
  const [length, breadth] = lies ? [box.width, box.height] : [box.height, box.width];
  const end = type === 'Spin' ? length / 2 : Math.min(breadth, length / 3);
  const partAt = (start: number): Box =>
    lies ? { ...box, x: start, width: end } : { ...box, y: start, height: end };
  const [least, most] = [
    Number(data.child('Min')?.text ?? 0),
    Number(data.child('Max')?.text ?? 100),
  ];
  const share = (numberIn(control, 'Val', canvas) - least) / (most - least) || 0;
  const thumb = partAt(end + (length - 3 * end) * Math.max(0, Math.min(1, share)));
  return [
    ...(type === 'Spin' ? [] : [panel(box, WHITE), panel(thumb, 'CDCDCD')]),
    ...arrowButton(partAt(0), lies ? 90 : 180),
    ...arrowButton(partAt(length - end), lies ? -90 : 0),
  ];
}
