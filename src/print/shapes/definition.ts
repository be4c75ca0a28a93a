import type { XmlElement } from '../../xlsx/xml/element.ts';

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

/** The adjustments and guides of a geometry, in the order in which they are computed. */
export function guidesIn(geometry: XmlElement | undefined): string[] {
  return ['avLst', 'gdLst']
    .flatMap((list) => geometry?.child(list)?.children() ?? [])
    .map((guide) => `${guide.get('name')} ${guide.get('fmla')?.trim().replace(/\s+/g, ' ')}`);
}

/** Of a `custGeom`, or of a preset as the standard defines it. */
export function definitionOf(geometry: XmlElement): ShapeDefinition {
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
