import type { XmlElement } from '../xml/element.ts';

/** A corner of a drawing: its cell, counted from 1, and how far into it, in EMU. */
export interface AnchorPoint {
  readonly row: number;
  readonly column: number;
  readonly rowOffset: number;
  readonly columnOffset: number;
}

/** The anchors in an element: itself, or those inside a drawing or an `mc:AlternateContent`. */
export function anchorsIn(element: XmlElement): XmlElement[] {
  if (/^(twoCellAnchor|oneCellAnchor|absoluteAnchor|anchor)$/.test(element.localName))
    return [element];
  return element.children().flatMap(anchorsIn);
}

export function readAnchorPoint(
  anchor: XmlElement,
  corner: 'from' | 'to',
): AnchorPoint | undefined {
  const point = anchor.child(corner);
  if (!point) return undefined;
  const read = (name: string): number => parseInt(point.child(name)?.text ?? '') || 0;
  return {
    row: read('row') + 1,
    column: read('col') + 1,
    rowOffset: read('rowOff'),
    columnOffset: read('colOff'),
  };
}

export function writeAnchorPoint(
  anchor: XmlElement,
  corner: 'from' | 'to',
  point: AnchorPoint,
): void {
  const { row, column, rowOffset, columnOffset } = point;
  const numbers = { row: row - 1, rowOff: rowOffset, col: column - 1, colOff: columnOffset };
  for (const [name, number] of Object.entries(numbers)) {
    const element = anchor.child(corner, name);
    if (element) element.text = String(Math.round(number));
  }
}
