import { EMU_PER_PIXEL } from '../../xlsx/units.ts';
import type { XmlElement } from '../../xlsx/xml/element.ts';
import { type SheetCopy, viewFrom } from '../draft/draft.ts';
import { rewriteFormula } from '../formulas/place-formula.ts';
import type { Pass } from '../layout/axis-map.ts';
import { type Corners, drawingOwner } from '../outline/drawing-corners.ts';
import { movedCorners } from './drawing-places.ts';
import { copyName, type ShapeIds, vmlIdAttribute, vmlShapeId } from './shape-ids.ts';

/** By a shape's id in the template, its copies. A control is described in three places, which must agree. */
export type LegacyShapes = ReadonlyMap<
  number,
  readonly { readonly id: number; readonly pass: Pass }[]
>;

interface ShapeCopy {
  readonly shape: XmlElement;
  readonly pass: Pass;
}

/** The boxes of notes, form controls and embedded objects. */
export async function followVml(sheet: SheetCopy, shapeIds: ShapeIds): Promise<LegacyShapes> {
  const { parts, pace } = sheet.draft;
  const legacy = new Map<number, { id: number; pass: Pass }[]>();
  for (const path of parts.related(sheet.path, 'vmlDrawing')) {
    const hasFormulas = parts
      .xml(path)
      .descendants()
      .some(({ localName }) => localName.startsWith('Fmla'));
    if (!sheet.map.structure.moves && sheet.index === 0 && !hasFormulas) continue;
    const root = parts.edit(path);
    const originals = root.children('shape');
    const copies: ShapeCopy[][] = [];
    for (const shape of originals)
      copies.push(
        await pace.map(placesOf(shape, sheet), (place) => copyShape(shape, place, sheet)),
      );

    const keepsIds = sheet.index === 0 && copies.every(({ length }) => length <= 1);
    const fresh = keepsIds ? undefined : shapeIds.reserve(copies.flat().length);
    if (fresh) root.descendants('idmap')[0]?.set({ data: fresh.blocks.join(',') });
    let next = 0;
    originals.forEach((original, index) => {
      const old = vmlShapeId(original);
      const numbered = (copies[index] ?? []).map(({ shape, pass }, copy) => {
        const id = fresh?.ids[next++] ?? old ?? 0;
        if (fresh && (old !== undefined || copy > 0))
          shape.set({ [vmlIdAttribute(shape)]: `_x0000_s${id}` });
        if (copy > 0 && vmlIdAttribute(shape) !== 'id')
          shape.set({ id: copyName(shape.get('id'), id) });
        return { id, pass };
      });
      if (old !== undefined) legacy.set(old, numbered);
    });
    const byOriginal = new Map(originals.map((original, index) => [original, copies[index] ?? []]));
    root.replaceEach(
      'shape',
      (original) => byOriginal.get(original)?.map(({ shape }) => shape) ?? [],
    );
  }
  return legacy;
}

interface ShapePlace {
  readonly pass: Pass;
  /** Of a note: its cell's output row. */
  readonly noteRow?: number;
}

function placesOf(shape: XmlElement, { map, plan }: SheetCopy): readonly ShapePlace[] {
  const data = shape.child('ClientData');
  if (data?.get('ObjectType') === 'Note') {
    const row = Number(data.child('Row')?.text) + 1;
    return row
      ? map.copies({ top: row, bottom: row }).map(({ top, pass }) => ({ pass, noteRow: top }))
      : [{ pass: map.root }];
  }
  const corners = cornersOf(data);
  return map
    .passesOf(corners ? drawingOwner(corners, plan) : map.structure.root)
    .map((pass) => ({ pass }));
}

/** `x:Anchor` is column, offset, row, offset twice over: from 0, in pixels. */
function anchorNumbers(data: XmlElement | undefined): number[] {
  return data?.child('Anchor')?.text.split(',').map(Number) ?? [];
}

function cornersOf(data: XmlElement | undefined): Corners | undefined {
  const numbers = anchorNumbers(data);
  // Against its name, this element says that the shape does not move with cells.
  const staysPut =
    data?.child('MoveWithCells') !== undefined &&
    !/false/i.test(data.child('MoveWithCells')?.text ?? '');
  if (numbers.length !== 8 || staysPut) return undefined;
  const point = (at: number): Corners['from'] => {
    const [column = 0, , row = 0, offset = 0] = numbers.slice(at);
    return { column: column + 1, columnOffset: 0, row: row + 1, rowOffset: offset * EMU_PER_PIXEL };
  };
  return { from: point(0), to: point(4) };
}

function copyShape(
  original: XmlElement,
  { pass, noteRow }: ShapePlace,
  sheet: SheetCopy,
): ShapeCopy {
  const shape = original.clone();
  const data = shape.child('ClientData');
  const [anchor, rowElement] = [data?.child('Anchor'), data?.child('Row')];
  const numbers = anchorNumbers(data);
  const corners = cornersOf(data);
  if (noteRow !== undefined && rowElement) {
    const shift = Math.max(noteRow - 1 - Number(rowElement.text), -(numbers[2] ?? 0));
    for (const at of [2, 6]) numbers[at] = (numbers[at] ?? 0) + shift;
    rowElement.text = String(noteRow - 1);
  } else if (corners) {
    const { from, to } = movedCorners(sheet, corners, pass, false);
    numbers.splice(2, 2, from.row - 1, Math.round(from.rowOffset / EMU_PER_PIXEL));
    numbers.splice(6, 2, to.row - 1, Math.round(to.rowOffset / EMU_PER_PIXEL));
  }
  if (anchor) anchor.text = numbers.join(', ');
  for (const each of data?.children() ?? []) {
    if (!/^Fmla(Link|Range|Txbx|Group|Pict)$/.test(each.localName)) continue;
    each.text = rewriteControlFormula(each.text, each.localName, sheet, pass);
  }
  return { shape, pass };
}

/** A control's linked cell, or the range of its list. */
export function rewriteControlFormula(
  formula: string,
  name: string,
  sheet: SheetCopy,
  pass: Pass,
): string {
  const row = pass.run && pass.block.first;
  const whole = /Range$/.test(name) ? 'range' : undefined;
  return rewriteFormula(formula, viewFrom(sheet, pass), { row, floats: true, whole }) ?? '';
}
