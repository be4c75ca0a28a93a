import type { Area } from '../../xlsx/address.ts';
import type { Box, Path } from '../page.ts';
import type { Border, Look } from '../style/look.ts';
import { heavier, strokeRules } from './border-pens.ts';
import type { Patch, Slot } from './patch.ts';
import { extend, type Rule } from './rules.ts';

const GRIDLINE: Border = { style: 'gridline', colour: '808080' };

/** `spills` are the cells that text runs across, between which Excel draws no line. */
export function drawBorders(patch: Patch, spills: readonly Area[], gridlines: boolean): Path[] {
  const { slots, merges, grid } = patch;
  const rules: Rule[] = [];
  const borderBetween = (
    a: Slot | undefined,
    b: Slot | undefined,
    stacked: boolean,
  ): Border | undefined => {
    if (a?.merge && a.merge === b?.merge) return undefined;
    const own = stacked
      ? heavier(a?.look.borders.bottom, b?.look.borders.top)
      : heavier(a?.look.borders.right, b?.look.borders.left);
    return own ?? (gridlines && !a?.look.fill && !b?.look.fill ? GRIDLINE : undefined);
  };
  const spillsByRow = new Map<number, Area[]>();
  for (const spill of spills)
    spillsByRow.set(spill.top, [...(spillsByRow.get(spill.top) ?? []), spill]);
  const isCrossed = ({ row, column }: Slot): boolean =>
    spillsByRow.get(row)?.some(({ left, right }) => left < column && column <= right) ?? false;

  const width = slots[0]?.length ?? 0;
  for (let line = 0; line <= slots.length; line++) {
    for (let at = 0; at < width; at++) {
      const above = slots[line - 1]?.[at];
      const below = slots[line]?.[at];
      const border = borderBetween(above, below, true);
      if (!border) continue;
      const { x, y, width, height } = (below ?? (above as Slot)).box;
      const level = below ? y : y + height;
      extend(rules, { border, from: [x, level], to: [x + width, level] });
    }
  }
  for (let line = 0; line <= width; line++) {
    for (const row of slots) {
      const before = row[line - 1];
      const after = row[line];
      const border = borderBetween(before, after, false);
      if (!border || (after && isCrossed(after))) continue;
      const { x, y, width, height } = (after ?? (before as Slot)).box;
      const side = after ? x : x + width;
      extend(rules, { border, from: [side, y], to: [side, y + height] });
    }
  }
  for (const row of slots)
    for (const { merge, look, box } of row) if (!merge) addDiagonals(rules, look, box);
  for (const merge of merges)
    addDiagonals(rules, grid.lookAt(merge.top, merge.left), patch.boxOf(merge));
  return strokeRules(rules, grid.sizes.printer.isMac);
}

function addDiagonals(rules: Rule[], { borders }: Look, { x, y, width, height }: Box): void {
  const { rising, falling } = borders;
  if (rising) rules.push({ border: rising, from: [x, y + height], to: [x + width, y] });
  if (falling) rules.push({ border: falling, from: [x, y], to: [x + width, y + height] });
}
