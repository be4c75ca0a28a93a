import type { Edit, FieldDisplay, Lines } from '../../../design/edit.ts';
import { lineCount, rowsLike } from '../../../design/loops.ts';
import type { GridSheet } from '../../../design/read-form.ts';
import { LIST_RECORDS } from '../../../messages/settings-screen/designer.ts';
import { boxOf } from '../../../print/sheet/grid.ts';
import { type Area, overlaps, parseArea } from '../../../xlsx/address.ts';
import { type Child, element } from '../../ui/element.ts';
import { say } from '../../ui/language.ts';
import { entryAt } from './app-fields.ts';
import { part } from './parts.ts';
import { areaAt, shownArea } from './selection.ts';
import type { DesignerState } from './state.ts';

const MOST_FORMULAS_MARKED = 2000;

/** Lays an element over those cells. It is placed in percentages, so that it follows the zoom. */
export function layOver<Mark extends HTMLElement>(sheet: GridSheet, area: Area, mark: Mark): Mark {
  const [box, whole] = [boxOf(sheet.grid, area), boxOf(sheet.grid, shownArea(sheet))];
  const share = (length: number, of: number): string => `${(100 * length) / of}%`;
  Object.assign(mark.style, {
    left: share(box.x, whole.width),
    top: share(box.y, whole.height),
    width: share(box.width, whole.width),
    height: share(box.height, whole.height),
  });
  return mark;
}

/** Like Excel's text, a mark runs on over empty cells, which matters on a narrow grid. */
function withRoom(sheet: GridSheet, area: Area): Area {
  let { right } = area;
  while (area.left === area.right) {
    const next = sheet.cellAt(area.top, right + 1);
    if (next?.holds !== 'nothing' || next.borders.left) break;
    right = next.area.right;
  }
  return { ...area, right };
}

export function describeLines(state: DesignerState, lines: Lines): string {
  const { source } = lines;
  return source === undefined ? say(LIST_RECORDS) : state.fields[source]?.label || source;
}

/** Marks each cell's field and problems on the sheet, and the edits that are proposed. */
export function drawOverlays(state: DesignerState, offered: readonly Edit[]): HTMLElement[] {
  const { sheet } = state;
  const shown = shownArea(sheet);
  const over = (area: Area, kind: string, ...children: readonly Child[]): HTMLElement[] => {
    const { width, height } = boxOf(sheet.grid, area);
    if (!overlaps(area, shown) || width * height === 0) return [];
    const mark = part('mark', ...children);
    mark.dataset.kind = kind;
    return [layOver(sheet, area, mark)];
  };
  const areaOf = (address: string | undefined): Area[] => {
    const area = parseArea(address);
    return area ? [areaAt(sheet, { row: area.top, column: area.left })] : [];
  };
  const chip = ({ before, after }: FieldDisplay, label: string): Child[] => [
    before && element('span', {}, before),
    element('b', {}, label),
    after && element('span', {}, after),
  ];

  function linesMarks(lines: Lines, kind: string, isRuled = true): HTMLElement[] {
    const area = { ...sheet.area, top: lines.top, bottom: Math.min(lines.bottom, shown.bottom) };
    const name = describeLines(state, lines);
    const tag = isRuled ? `${name} × ${lineCount(lines)}` : name;
    const spare = { ...area, top: lines.top + lines.rowsPerLine };
    const hasSpare = spare.top <= spare.bottom;
    return [
      ...(hasSpare ? over(spare, 'spare') : []),
      ...over(area, kind),
      ...over(hasSpare ? spare : area, hasSpare ? 'tag' : 'corner-tag', element('i', {}, tag)),
    ];
  }

  function offerMarks(edit: Edit): HTMLElement[] {
    const offer = (
      cell: string,
      what: FieldDisplay,
      source?: readonly (string | undefined)[],
    ): HTMLElement[] =>
      areaOf(cell).flatMap((area) => {
        const entry = source
          ? entryAt(state.groups, what.field, source)
          : state.entryAt(what.field, area.top);
        return over(area, 'offer', ...chip(what, entry?.label ?? what.field));
      });
    const struck = (area: Area, rows: readonly number[]): HTMLElement[] =>
      rows
        .flatMap((row) => sheet.cellAt(row, area.left) ?? [])
        .flatMap((cell) => (cell.text === '' ? [] : over(cell.area, 'struck')));
    if (edit.sheet !== sheet.name || edit.kind === 'unloop') return [];
    if (edit.kind === 'show') return offer(edit.cell, edit);
    if (edit.kind === 'clear') return areaOf(edit.cell).flatMap((area) => struck(area, [area.top]));
    return [
      ...linesMarks(edit, 'offered-lines'),
      ...edit.columns.flatMap((column) => [
        ...areaOf(column.cell).flatMap((area) => struck(area, rowsLike(edit, area.top).slice(1))),
        ...offer(column.cell, column, [edit.source]),
      ]),
    ];
  }

  const marksFormulas =
    sheet.cells.filter(({ holds }) => holds === 'formula').length <= MOST_FORMULAS_MARKED;
  const cells = sheet.cells.flatMap(({ area, holds, shown: field, text, alignment }) => {
    if (holds === 'formula')
      return marksFormulas ? over(area, 'formula', element('i', {}, 'fx')) : [];
    const entry = field && state.entryAt(field.field, area.top);
    if (!field || !entry)
      return holds === 'field' || holds === 'command'
        ? over(withRoom(sheet, area), 'command', text)
        : [];
    const room = /^(general|left)$/.test(alignment) ? withRoom(sheet, area) : area;
    const marks = over(room, 'field', ...chip(field, entry.label));
    for (const mark of marks) mark.dataset.align = alignment;
    return marks;
  });
  const problems = state.snapshot.problems
    .filter((problem) => problem.sheet === sheet.name)
    .flatMap(({ cell }) => areaOf(cell).flatMap((area) => over(area, 'problem')));
  return [
    ...sheet.loops.flatMap((loop) => linesMarks(loop, 'lines', loop.isRuled)),
    ...cells,
    ...offered.flatMap(offerMarks),
    ...problems,
  ];
}
