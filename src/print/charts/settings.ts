import type { XmlElement } from '../../xml/element.ts';
import type { Box } from '../page.ts';

// A chart writes each setting as a child element with a `val`.

export function wordOf(parent: XmlElement | undefined, name: string): string | undefined {
  return parent?.child(name)?.get('val');
}

export function numberOf(parent: XmlElement | undefined, name: string): number | undefined {
  return parent?.child(name)?.number('val');
}

export function isOn(parent: XmlElement | undefined, name: string, otherwise = false): boolean {
  return parent?.child(name)?.flag('val', true) ?? otherwise;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

/** Returns the children of that name, by their `idx`. */
export function byIndex(parent: XmlElement | undefined, name: string): Map<number, XmlElement> {
  return new Map(parent?.children(name).map((each) => [numberOf(each, 'idx') ?? -1, each]));
}

/** Returns undefined where the format is linked to the cells. */
export function ownFormat(owner: XmlElement | undefined): string | undefined {
  const format = owner?.child('numFmt');
  return format?.flag('sourceLinked') ? undefined : format?.get('formatCode');
}

/** Returns where the author dragged a part of the chart to, or else `usual`. */
export function placed(owner: XmlElement | undefined, usual: Box, chart: Box): Box {
  const layout = owner?.child('layout', 'manualLayout');
  const length = (name: string, whole: number): number | undefined => {
    const share = numberOf(layout, name);
    return share === undefined ? undefined : clamp(share, -1, 1) * whole;
  };
  const isEdge = (name: string): boolean => wordOf(layout, `${name}Mode`) === 'edge';
  const start = (name: 'x' | 'y', whole: number): number => {
    const given = length(name, whole);
    return given !== undefined && isEdge(name) ? chart[name] + given : usual[name] + (given ?? 0);
  };
  const extent = (name: string, whole: number, from: number): number | undefined => {
    const given = length(name, whole);
    return given && Math.max(1, given - (isEdge(name) ? from : 0));
  };
  const [x, y] = [start('x', chart.width), start('y', chart.height)];
  return {
    x,
    y,
    width: extent('w', chart.width, x - chart.x) || usual.width,
    height: extent('h', chart.height, y - chart.y) || usual.height,
  };
}
