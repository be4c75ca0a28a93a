import type {
  GroupOperation,
  Operation,
  Page,
  PathOperation,
  PictureOperation,
  Segment,
} from '../../print/page.ts';
import type { Image } from '../../print/pictures/image.ts';
import { drawText, Outlines } from './draw-text.ts';
import { newId, svg } from './svg.ts';

/** Addresses for pictures, which hold memory until they are released. */
export class ImageUrls {
  private readonly urls = new Map<Image, string>();

  of(image: Image): string {
    let url = this.urls.get(image);
    if (!url) {
      url = URL.createObjectURL(new Blob([image.file as BlobPart], { type: image.mediaType }));
      this.urls.set(image, url);
    }
    return url;
  }

  release(): void {
    for (const url of this.urls.values()) URL.revokeObjectURL(url);
    this.urls.clear();
  }
}

/** A page as SVG, as large as its paper. */
export function drawPage(page: Page, urls: ImageUrls): SVGSVGElement {
  const outlines = new Outlines();
  const draw = (operation: Operation): SVGElement | SVGElement[] => {
    if (operation.kind === 'text') return drawText(operation, outlines);
    if (operation.kind === 'path') return drawPath(operation);
    if (operation.kind === 'picture') return drawPicture(operation, urls);
    const layers = layersOf(operation.operations.flatMap(draw));
    return layers.map((layer) => drawGroup(operation, layer));
  };
  const { width, height } = page;
  const size = { viewBox: `0 0 ${width} ${height}`, width: `${width}pt`, height: `${height}pt` };
  const paper = svg('rect', { width, height, fill: 'white' });
  const sheet = svg('svg', { ...size, lang: 'ja' }, [
    paper,
    outlines.element,
    ...page.operations().flatMap(draw),
  ]);
  // The page around must not lend the text its spacing, nor the browser its own refinements.
  sheet.style.cssText =
    'display:block;letter-spacing:0;font-style:normal;font-kerning:none;' +
    'font-variant-ligatures:none;font-feature-settings:normal;text-spacing-trim:space-all;' +
    'text-rendering:geometricPrecision;isolation:isolate';
  return sheet;
}

/**
 * A clip cuts its contents off from what lies beneath. So a picture that blends gets a copy of
 * each enclosing group to itself, and the blending passes up to the outermost.
 */
function layersOf(children: readonly SVGElement[]): SVGElement[][] {
  const layers: SVGElement[][] = [];
  children.forEach((child, index) => {
    if (index === 0 || blends(child) || blends(children[index - 1])) layers.push([]);
    layers.at(-1)?.push(child);
  });
  return layers;
}

function blends(drawn: SVGElement | undefined): boolean {
  return drawn?.style.mixBlendMode === 'multiply';
}

function drawGroup(
  { transform, clip }: GroupOperation,
  children: readonly SVGElement[],
): SVGElement {
  const group = svg('g', { transform: transform && `matrix(${transform.join(' ')})` }, children);
  if (blends(children[0])) group.style.mixBlendMode = 'multiply';
  if (clip) {
    const id = newId();
    group.prepend(svg('clipPath', { id }, [svg('path', { d: pathData(clip) })]));
    group.setAttribute('clip-path', `url(#${id})`);
  }
  return group;
}

function drawPath({ segments, fill, stroke, evenOdd }: PathOperation): SVGElement {
  return svg('path', {
    d: pathData(segments),
    fill: fill ? `#${fill.colour}` : 'none',
    'fill-opacity': fill?.opacity,
    'fill-rule': evenOdd ? 'evenodd' : undefined,
    stroke: stroke && `#${stroke.colour}`,
    'stroke-opacity': stroke?.opacity,
    'stroke-width': stroke?.width,
    'stroke-linecap': stroke?.isRound ? 'round' : undefined,
    'stroke-linejoin': stroke?.isRound ? 'round' : undefined,
    'stroke-dasharray': stroke?.dashes?.join(' '),
  });
}

function drawPicture(
  { image, box, opacity, multiplied }: PictureOperation,
  urls: ImageUrls,
): SVGElement {
  const picture = svg('image', {
    ...box,
    href: urls.of(image),
    opacity,
    preserveAspectRatio: 'none',
  });
  if (multiplied) picture.style.mixBlendMode = 'multiply';
  return picture;
}

function pathData(segments: readonly Segment[]): string {
  return segments.map((segment) => segment.join(' ')).join('');
}
