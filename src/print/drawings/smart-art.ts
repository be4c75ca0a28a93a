import { relationshipId } from '../../xlsx/package/relationships.ts';
import { EMU_PER_POINT } from '../../xlsx/units.ts';
import { XmlElement } from '../../xml/element.ts';
import type { PrintedBook } from '../book.ts';
import type { Box } from '../page.ts';
import type { ChartDrawer } from './drawing.ts';
import { drawObject } from './objects.ts';
import { readImages } from './picture.ts';

/**
 * Excel stores the shapes that it laid a diagram out as. Returns undefined if they are missing, as
 * in files from the first Excel 2007. `shown` is the frame on the screen, in which their sizes are
 * measured.
 */
export async function openSmartArt(
  graphic: XmlElement,
  shown: Box,
  book: PrintedBook,
  from: string,
): Promise<ChartDrawer | undefined> {
  const parts = book.workbook.package;
  const partAt = (id: string | undefined): string | undefined => {
    const link = parts.relationships(from).get(id);
    return link?.mode === 'part' && parts.has(link.target) ? link.target : undefined;
  };
  const model = partAt(relationshipId(graphic.child('relIds'), 'dm'));
  const path = model && partAt(parts.xml(model).descendants('dataModelExt')[0]?.get('relId'));
  const tree = path && parts.xml(path).child('spTree');
  if (!tree || tree.descendants('sp').length === 0) return undefined;

  const group = new XmlElement('grpSp');
  const [cx, cy] = [shown.width * EMU_PER_POINT, shown.height * EMU_PER_POINT];
  group.append('grpSpPr').append('xfrm').append('chExt', { cx, cy });
  group.nodes.push(...tree.descendants('sp').flatMap(withTextApart));
  const images = await readImages(group, book, path);
  return (box, { grid, place }) =>
    drawObject(group, box, { grid, images, cell: place.cell }, false);
}

/** A diagram's shape has a frame of its own for its text, which may be turned back upright. */
function withTextApart(shape: XmlElement): XmlElement[] {
  const [body, frame] = [shape.child('txBody'), shape.child('txXfrm')];
  if (!body || !frame) return [shape];
  const bare = shape.clone();
  bare.remove(bare.child('txBody'));
  const text = new XmlElement('sp', {}, [body]);
  const rot = (shape.child('spPr', 'xfrm')?.number('rot') ?? 0) + (frame.number('rot') ?? 0);
  text.append('spPr').append('xfrm', { rot }, frame.nodes);
  text.append('style', {}, shape.child('style')?.children('fontRef'));
  return [bare, text];
}
