import type { XmlElement } from '../../xml/element.ts';

/**
 * A DrawingML geometry as one line of text, which keeps the presets small:
 * `guides|text rectangle|path|path…`. A guide is `name operator operands`. A path is
 * `width height fill stroke` and then its steps, such as `M x y`. Commas part guides and steps.
 */
export type ShapeDefinition = string;

const STEPS: Readonly<Record<string, string>> = {
  moveTo: 'M',
  lnTo: 'L',
  quadBezTo: 'Q',
  cubicBezTo: 'C',
  arcTo: 'A',
  close: 'Z',
};

/** Returns the adjustments and guides of a geometry, in the order in which they are computed. */
export function guidesIn(geometry: XmlElement | undefined): string[] {
  return ['avLst', 'gdLst']
    .flatMap((list) => geometry?.child(list)?.children() ?? [])
    .map((guide) => `${guide.get('name')} ${guide.get('fmla')?.trim().replace(/\s+/g, ' ')}`);
}

/** Reads a `custGeom`, or a preset as the standard defines it. */
export function shapeDefinitionOf(geometry: XmlElement): ShapeDefinition {
  const text = geometry.child('rect');
  const edges = text ? ['l', 't', 'r', 'b'].map((edge) => text.get(edge)) : [];
  const paths = geometry.child('pathLst')?.children() ?? [];
  return [guidesIn(geometry).join(), edges.join(' '), ...paths.map(pathOf)].join('|');
}

function pathOf(path: XmlElement): string {
  const head = [
    path.get('w') ?? 0,
    path.get('h') ?? 0,
    path.get('fill') ?? 'norm',
    Number(path.flag('stroke', true)),
  ];
  const steps = path.children().map((step) => {
    const operands =
      step.localName === 'arcTo'
        ? ['wR', 'hR', 'stAng', 'swAng'].map((name) => step.get(name))
        : step.children('pt').flatMap((point) => [point.get('x'), point.get('y')]);
    return [STEPS[step.localName], ...operands].join(' ');
  });
  return [head.join(' '), ...steps].join();
}

/** Angles are in 60,000ths of a degree. */
export const RADIANS = Math.PI / 180 / 60_000;
const CIRCLE = 360 * 60_000;

type Operator = (x: number, y: number, z: number) => number;

/**
 * These follow ECMA-376, Part 1, 20.1.9.11. A shape with no width or height divides by zero, which
 * gives 0.
 */
const OPERATORS = new Map<string, Operator>(
  Object.entries({
    val: (x) => x,
    '*/': (x, y, z) => (z ? (x * y) / z : 0),
    '+-': (x, y, z) => x + y - z,
    '+/': (x, y, z) => (z ? (x + y) / z : 0),
    '?:': (x, y, z) => (x > 0 ? y : z),
    abs: (x) => Math.abs(x),
    at2: (x, y) => Math.atan2(y, x) / RADIANS,
    cat2: (x, y, z) => x * Math.cos(Math.atan2(z, y)),
    sat2: (x, y, z) => x * Math.sin(Math.atan2(z, y)),
    cos: (x, y) => x * Math.cos(y * RADIANS),
    sin: (x, y) => x * Math.sin(y * RADIANS),
    tan: (x, y) => x * Math.tan(y * RADIANS),
    max: (x, y) => Math.max(x, y),
    min: (x, y) => Math.min(x, y),
    mod: (x, y, z) => Math.hypot(x, y, z),
    pin: (x, y, z) => (y < x ? x : Math.min(y, z)),
    sqrt: (x) => Math.sqrt(Math.max(x, 0)),
  } satisfies Record<string, Operator>),
);

/** Returns the value of a number or of a guide's name, or NaN for a name that is not defined. */
export type ShapeGuides = (name: string) => number;

/** `adjustments` take the place of the guides of the same names. Sizes are in EMU. */
export function computeGuides(
  guides: readonly string[],
  adjustments: readonly string[],
  w: number,
  h: number,
): ShapeGuides {
  const [ss, ls] = [Math.min(w, h), Math.max(w, h)];
  const sizes = { w, h, ss, ls, l: 0, t: 0, r: w, b: h, hc: w / 2, vc: h / 2, c: CIRCLE };
  const values = new Map(Object.entries(sizes));
  function valueOf(name: string): number {
    const known = values.get(name);
    if (known !== undefined) return known;
    // Other names are fractions, such as `wd2` for half the width and `3cd4` for three quarters of
    // a circle.
    const [, times, whole = '', parts] = /^(\d*)(w|h|ss|c)d(\d+)$/.exec(name) ?? [];
    return parts ? (Number(times || 1) * sizes[whole as 'w']) / Number(parts) : Number(name || NaN);
  }
  const nameOf = (guide: string): string | undefined => guide.split(' ', 1)[0];
  const adjusted = new Map(adjustments.map((guide) => [nameOf(guide), guide]));
  for (const guide of guides) {
    const [name = '', operator = '', ...operands] = (adjusted.get(nameOf(guide)) ?? guide).split(
      ' ',
    );
    const [x = 0, y = 0, z = 0] = operands.map(valueOf);
    values.set(name, OPERATORS.get(operator)?.(x, y, z) ?? NaN);
  }
  return valueOf;
}
