import { conditionsIn } from '../../template/commands/show-if.ts';
import { type Area, cellAddress, cellArea } from '../../xlsx/address.ts';
import { EMU_PER_PIXEL } from '../../xlsx/units.ts';
import type { XmlElement } from '../../xml/element.ts';
import { type SheetCopy, viewFrom } from '../draft/draft.ts';
import { rewriteFormula } from '../formulas/place-formula.ts';
import { AXES } from '../layout/axis.ts';
import { scopeIn } from '../layout/bands.ts';
import type { Passes } from '../layout/layout.ts';
import { takeFromAltText } from '../outline/drawing-conditions.ts';
import type { Corners } from '../outline/drawing-corners.ts';
import { copiesOfCell } from './comments.ts';
import { movedCorners, passesOfDrawing } from './drawing-places.ts';
import { copyName, type ShapeIds, vmlIdAttribute, vmlShapeId } from './shape-ids.ts';
import { holds } from './shown-drawings.ts';

/**
 * The copies of each shape, by its id in the template. A control is described in three places,
 * which must agree.
 */
export type LegacyShapes = ReadonlyMap<
  number,
  readonly { readonly id: number; readonly at: Passes }[]
>;

interface ShapeCopy {
  readonly shape: XmlElement;
  readonly at: Passes;
}

/** Moves and repeats the boxes of notes, form controls and embedded objects. */
export async function followVml(sheet: SheetCopy, shapeIds: ShapeIds): Promise<LegacyShapes> {
  const { parts, pacer } = sheet.draft;
  const legacy = new Map<number, { id: number; at: Passes }[]>();
  for (const path of parts.related(sheet.path, 'vmlDrawing')) {
    const needsFilling = parts
      .xml(path)
      .descendants()
      .some(
        (each) =>
          each.localName.startsWith('Fmla') || conditionsIn(each.get('alt') ?? '').length > 0,
      );
    if (!sheet.layout.moves && sheet.index === 0 && !needsFilling) continue;
    const root = parts.edit(path);
    const originals = root.children('shape');
    const copies: ShapeCopy[][] = [];
    for (const shape of originals)
      copies.push(
        await pacer.map(placesOf(shape, sheet), (place) => copyShape(shape, place, sheet)),
      );

    const keepsIds = sheet.index === 0 && copies.every(({ length }) => length <= 1);
    const fresh = keepsIds ? undefined : shapeIds.reserve(copies.flat().length);
    if (fresh) root.descendants('idmap')[0]?.set({ data: fresh.blocks.join(',') });
    let next = 0;
    originals.forEach((original, index) => {
      const old = vmlShapeId(original);
      const numbered = (copies[index] ?? []).map(({ shape, at }, copy) => {
        const id = fresh?.ids[next++] ?? old ?? 0;
        if (fresh && (old !== undefined || copy > 0))
          shape.set({ [vmlIdAttribute(shape)]: `_x0000_s${id}` });
        if (copy > 0 && vmlIdAttribute(shape) !== 'id')
          shape.set({ id: copyName(shape.get('id'), id) });
        return { id, at };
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
  readonly at: Passes;
  /** For a note, this is its output cell. */
  readonly area?: Area;
}

function placesOf(shape: XmlElement, sheet: SheetCopy): readonly ShapePlace[] {
  const data = shape.child('ClientData');
  if (data?.get('ObjectType') !== 'Note') return shownPasses(shape, sheet).map((at) => ({ at }));
  const [row, column] = [
    Number(data.child('Row')?.text) + 1,
    Number(data.child('Column')?.text) + 1,
  ];
  return row ? copiesOfCell(sheet, cellArea(row, column || 1)) : [{ at: sheet.layout.root }];
}

function shownPasses(shape: XmlElement, sheet: SheetCopy): Passes[] {
  const corners = cornersOf(shape.child('ClientData'));
  const conditions = takeFromAltText(shape);
  const cell = corners && cellAddress(corners.from.row, corners.from.column);
  const place = { sheet: sheet.plan.name, cell };
  return passesOfDrawing(sheet, corners).filter(({ rows, columns }) => {
    const scope = scopeIn(rows, columns, corners?.from.column ?? 1);
    return scope && conditions.every((each) => holds(each, scope, place, sheet.draft.log));
  });
}

/**
 * `x:Anchor` holds the column, its offset, the row and its offset for each of two corners. Cells
 * count from 0, and offsets are in pixels.
 */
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
    const [column = 0, across = 0, row = 0, down = 0] = numbers.slice(at);
    return {
      column: column + 1,
      columnOffset: across * EMU_PER_PIXEL,
      row: row + 1,
      rowOffset: down * EMU_PER_PIXEL,
    };
  };
  return { from: point(0), to: point(4) };
}

function copyShape(original: XmlElement, { at, area }: ShapePlace, sheet: SheetCopy): ShapeCopy {
  const shape = original.clone();
  const data = shape.child('ClientData');
  const anchor = data?.child('Anchor');
  let numbers = anchorNumbers(data);
  const corners = cornersOf(data);
  if (area) {
    moveNote(data?.child('Column'), area.left, numbers, 0);
    moveNote(data?.child('Row'), area.top, numbers, 2);
  } else if (corners) {
    const { from, to } = movedCorners(sheet, corners, at, false);
    const pixels = (emu: number): number => Math.round(emu / EMU_PER_PIXEL);
    numbers = [from, to].flatMap((each) => [
      each.column - 1,
      pixels(each.columnOffset),
      each.row - 1,
      pixels(each.rowOffset),
    ]);
  }
  if (anchor) anchor.text = numbers.join(', ');
  for (const each of data?.children() ?? []) {
    if (!/^Fmla(Link|Range|Txbx|Group|Pict)$/.test(each.localName)) continue;
    each.text = rewriteControlFormula(each.text, each.localName, sheet, at);
  }
  return { shape, at };
}

/**
 * Puts a note in another row or column, and moves its box by as much. `place` is where that axis
 * starts in the anchor's numbers.
 */
function moveNote(own: XmlElement | undefined, to: number, anchor: number[], place: 0 | 2): void {
  if (!own) return;
  const shift = Math.max(to - 1 - Number(own.text), -(anchor[place] ?? 0));
  for (const index of [place, place + 4]) anchor[index] = (anchor[index] ?? 0) + shift;
  own.text = String(to - 1);
}

/** Rewrites a control's linked cell, or the range of its list. */
export function rewriteControlFormula(
  formula: string,
  name: string,
  sheet: SheetCopy,
  at: Passes,
): string {
  const [row, column] = AXES.map((axis) => at[axis].run && at[axis].block.first);
  const whole = /Range$/.test(name) ? 'range' : undefined;
  return rewriteFormula(formula, viewFrom(sheet, at), { row, column, floats: true, whole }) ?? '';
}
