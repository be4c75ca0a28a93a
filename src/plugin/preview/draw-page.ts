import type { Glyph } from 'fontkit/core';
import { splitCharacters } from '../../measure/text/characters.ts';
import { type EmbeddedTypeface, OUTLINE_OF_BOLD, SLANT } from '../../print/fonts/typeface.ts';
import type {
  GroupOperation,
  Operation,
  Page,
  PathOperation,
  PictureOperation,
  Segment,
  TextOperation,
} from '../../print/page.ts';
import type { Image } from '../../print/pictures/image.ts';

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
  // The text must not inherit the spacing of kintone's page, or get the browser's kerning and
  // ligatures.
  sheet.style.cssText =
    'display:block;letter-spacing:0;font-style:normal;font-kerning:none;' +
    'font-variant-ligatures:none;font-feature-settings:normal;text-spacing-trim:space-all;' +
    'text-rendering:geometricPrecision;isolation:isolate';
  return sheet;
}

/**
 * A clipped group cannot blend with what lies beneath it. So a picture that blends gets its own
 * copy of each enclosing group, and the outermost copy does the blending.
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

const NAMESPACE = 'http://www.w3.org/2000/svg';

type Attributes = Readonly<Record<string, string | number | undefined>>;

/** Strings among the children become text nodes, never markup. */
function svg<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  children: readonly (Node | string)[] = [],
): SVGElementTagNameMap[Tag] {
  const made = document.createElementNS(NAMESPACE, tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) made.setAttribute(name, String(value));
  }
  for (const child of children) made.append(child);
  return made;
}

let lastId = 0;

/** Gives an id that is unique in the whole page, which may hold several previews. */
function newId(): string {
  return `sashikomi-svg-${++lastId}`;
}

// PDF readers use these in place of the standard fonts. The Japanese ones must have a fixed pitch.
const GOTHIC =
  '"Hiragino Sans","Yu Gothic Medium","Yu Gothic",Meiryo,"Noto Sans CJK JP",sans-serif';
const MINCHO = '"Hiragino Mincho ProN","Yu Mincho","MS Mincho","Noto Serif CJK JP",serif';
const SANS = 'Helvetica,Arial,"Liberation Sans",sans-serif';
const SERIF = '"Times New Roman",Times,"Liberation Serif",serif';
/**
 * Text is set at this size and then scaled, since browsers round small sizes and enforce a minimum.
 */
const EM = 100;

/** The outlines of the embedded glyphs that one page uses. */
export class Outlines {
  readonly element = svg('defs');
  private readonly ids = new Map<Glyph | undefined, string>();

  idOf(glyph: Glyph | undefined): string {
    let id = this.ids.get(glyph);
    if (!id) {
      this.ids.set(glyph, (id = newId()));
      this.element.append(svg('path', { id, d: glyph?.path.toSVG() }));
    }
    return id;
  }
}

function drawText(text: TextOperation, outlines: Outlines): SVGElement {
  const { typeface } = text;
  if (typeface.kind === 'embedded') return drawOutlines(text, typeface, outlines);
  const [sans, serif] = typeface.kind === 'latin' ? [SANS, SERIF] : [GOTHIC, MINCHO];
  const drawn = svg(
    'text',
    {
      ...inkOf(text, EM, 1),
      'font-family': typeface.serif ? serif : sans,
      'font-size': EM,
      'font-weight': typeface.kind === 'latin' && typeface.bold ? 'bold' : 'normal',
      // Whichever font the browser has, the text takes the room that it takes in the PDF.
      textLength: (text.width * EM) / text.size / text.stretch,
      lengthAdjust: 'spacingAndGlyphs',
    },
    [text.text],
  );
  drawn.style.whiteSpace = 'pre';
  return drawn;
}

/** Draws the same glyphs that the PDF embeds, so the browser need not load the font. */
function drawOutlines(
  text: TextOperation,
  typeface: EmbeddedTypeface,
  outlines: Outlines,
): SVGElement {
  let x = 0;
  const glyphs = splitCharacters(text.text).map((character) => {
    const glyph = typeface.glyphOf(character);
    const drawn = svg('use', { href: `#${outlines.idOf(glyph)}`, x });
    x += glyph?.advanceWidth ?? 0;
    return drawn;
  });
  const ink = inkOf(text, typeface.font.unitsPerEm, -1);
  return svg('g', { ...ink, role: 'img', 'aria-label': text.text }, glyphs);
}

/**
 * Gives the position and colour for glyphs that are `em` units high, and whose y runs down (1) or
 * up (-1).
 */
function inkOf(text: TextOperation, em: number, down: 1 | -1): Record<string, string | number> {
  const unit = text.size / em;
  const lean = text.slanted ? -SLANT * unit * down : 0;
  const ink = {
    transform: `matrix(${unit * text.stretch} 0 ${lean} ${unit * down} ${text.x} ${text.y})`,
    fill: `#${text.colour}`,
  };
  if (!text.thickened) return ink;
  return {
    ...ink,
    stroke: ink.fill,
    'stroke-width': em * OUTLINE_OF_BOLD,
    'stroke-linejoin': 'round',
  };
}
