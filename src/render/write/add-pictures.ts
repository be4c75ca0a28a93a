import { CONTENT_TYPE } from '../../xlsx/package/content-types.ts';
import { declare } from '../../xlsx/package/namespaces.ts';
import type { Package } from '../../xlsx/package/package.ts';
import type { Picture } from '../../xlsx/picture.ts';
import { SHEET_ORDER } from '../../xlsx/sheet.ts';
import { EMU_PER_PIXEL } from '../../xlsx/units.ts';
import { XmlElement } from '../../xml/element.ts';
import { store } from '../../zip/packed.ts';
import type { SheetCopy } from '../draft/draft.ts';
import { lastShapeId } from '../follow/shape-ids.ts';
import {
  type Frame,
  frameOf,
  isPostalCode,
  type PlacedPicture,
  whyTooSmall,
} from '../measure/fit-picture.ts';
import { printedRows } from '../paginate/printed-rows.ts';
import { StampShapes } from './stamp-shapes.ts';

const DEGREE = 60_000;
/** The checksum of that much of a picture is about the work of writing one cell. */
const BYTES_A_CELL = 500;

/** Lays the pictures and stamps over their cells, in the sheet's drawing. */
export async function addPictures(
  sheet: SheetCopy,
  root: XmlElement,
  pictures: readonly PlacedPicture[],
  media: Media,
): Promise<void> {
  if (pictures.length === 0) return;
  const { parts, plan, pacer, log } = sheet.draft;
  const { namespaces } = plan.workbook;
  const path = parts.related(sheet.path, 'drawing')[0] ?? addDrawing(sheet, root);
  const drawing = parts.edit(path);
  const prefixes = {
    a: declare(drawing, namespaces.drawing, 'a'),
    r: declare(drawing, namespaces.relationships, 'r'),
  };
  const links = new Map<string, string>();
  const linkTo = (image: Picture): string => {
    const file = media.pathOf(image);
    const link =
      links.get(file) ?? parts.relationships(path).add(`${namespaces.relationships}/image`, file);
    links.set(file, link);
    return link;
  };
  const printScale = pictures.some(({ content }) => isPostalCode(content))
    ? printScaleOf(sheet)
    : 1;
  let id = lastShapeId(drawing);
  const stamps = new StampShapes(prefixes.a, () => ++id);
  for (const picture of pictures) {
    const frame = frameOf(sheet, picture, printScale);
    const fault =
      isPostalCode(picture.content) && whyTooSmall(frame.width / EMU_PER_PIXEL, printScale);
    if (fault) {
      log.add(fault, { ...picture.cell.place, written: picture.cell.text.written });
      continue;
    }
    if (Math.min(frame.width, frame.height) < EMU_PER_PIXEL / 2) continue;
    const { image, content } = picture;
    const anchor = appendAnchor(drawing, frame);
    if (image.format === 'stamp') stamps.append(anchor, image, frame.width);
    else
      appendPicture(anchor, image, frame, {
        id: ++id,
        link: linkTo(image),
        descr: describe(content),
        ...prefixes,
      });
    anchor.append('clientData');
    const work = image.format === 'stamp' ? 100 : 20 + image.bytes.length / BYTES_A_CELL;
    if (pacer.isDue(work)) await pacer.checkpoint();
  }
}

function printScaleOf(sheet: SheetCopy): number {
  return printedRows(sheet)[0]?.pictureScale ?? 1;
}

function addDrawing({ draft, path: sheetPath }: SheetCopy, root: XmlElement): string {
  const { parts, plan } = draft;
  const { sheetDrawing, relationships } = plan.workbook.namespaces;
  const path = parts.freePath('xl/drawings/drawing.xml');
  parts.put(path, new XmlElement('xdr:wsDr', { 'xmlns:xdr': sheetDrawing }), CONTENT_TYPE.drawing);
  const id = parts.relationships(sheetPath).add(`${relationships}/drawing`, path);
  root.ensure('drawing', SHEET_ORDER).set({ [`${declare(root, relationships, 'r')}id`]: id });
  return path;
}

function appendAnchor(drawing: XmlElement, { from, width, height }: Frame): XmlElement {
  const anchor = drawing.append('oneCellAnchor');
  const corner = anchor.append('from');
  const place = {
    col: from.column - 1,
    colOff: from.columnOffset,
    row: from.row - 1,
    rowOff: from.rowOffset,
  };
  for (const [name, value] of Object.entries(place)) corner.append(name, {}, [String(value)]);
  anchor.append('ext', { cx: width, cy: height });
  return anchor;
}

function describe({ picture }: PlacedPicture['content']): string | undefined {
  if (picture?.kind === 'code') return picture.text;
  return picture?.kind === 'file' ? picture.file.name : undefined;
}

function appendPicture(
  anchor: XmlElement,
  image: Picture,
  { width, height }: Frame,
  { id, link, descr, a, r }: { id: number; link: string; descr?: string; a: string; r: string },
): void {
  const inMain = (parent: XmlElement, name: string): XmlElement => {
    const child = new XmlElement(a + name);
    parent.nodes.push(child);
    return child;
  };
  // The anchor is the picture as it is seen; the shape inside is the picture before its turn.
  const [cx, cy] = image.turn % 180 ? [height, width] : [width, height];

  const picture = anchor.append('pic');
  const about = picture.append('nvPicPr');
  about.append('cNvPr', { id, name: `Picture ${id}`, descr });
  inMain(about.append('cNvPicPr'), 'picLocks').set({ noChangeAspect: 1 });
  const fill = picture.append('blipFill');
  inMain(fill, 'blip').set({ [`${r}embed`]: link });
  inMain(fill, 'stretch').append('fillRect');
  const shape = picture.append('spPr');
  const transform = inMain(shape, 'xfrm').set({
    rot: image.turn * DEGREE || undefined,
    flipH: image.mirrored ? 1 : undefined,
  });
  transform.append('off', { x: 0, y: 0 });
  transform.append('ext', { cx, cy });
  inMain(shape, 'prstGeom').set({ prst: 'rect' }).append('avLst');
}

/** The picture files of the output. The same picture is stored once. */
export class Media {
  private readonly parts: Package;
  private readonly paths = new Map<Picture, string>();
  private readonly byChecksum = new Map<string, Picture[]>();

  constructor(parts: Package) {
    this.parts = parts;
  }

  pathOf(picture: Picture): string {
    const path = this.paths.get(picture) ?? this.add(picture);
    this.paths.set(picture, path);
    return path;
  }

  private add(picture: Picture): string {
    const packed = store(picture.bytes);
    const key = `${packed.crc} ${packed.size}`;
    const alike = this.byChecksum.get(key) ?? [];
    const same = alike.find(({ bytes }) => bytes.every((byte, at) => byte === picture.bytes[at]));
    if (same) return this.pathOf(same);
    const path = this.parts.freePath(`xl/media/picture.${picture.format}`);
    this.parts.put(path, packed, `image/${picture.format}`);
    this.byChecksum.set(key, [...alike, picture]);
    return path;
  }
}
