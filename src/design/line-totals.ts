import { parseFormula } from '../xlsx/formula.ts';
import { stringifyReference } from '../xlsx/reference.ts';
import type { Lines } from './edit.ts';
import type { EditedSheet } from './edited-sheet.ts';
import { isInLines, lineCount, rowsLike } from './loops.ts';

/** A total that names each line, as `=F10+F11+F12` does, becomes a SUM, which covers any number. */
export function sumOverLines(sheet: EditedSheet, lines: Lines): void {
  if (lineCount(lines) < 2) return;
  for (const { number, cells } of sheet.current().rows.values()) {
    if (isInLines(lines, number)) continue;
    for (const { column, formula } of cells) {
      const [first] = formula?.references ?? [];
      if (!formula || first?.kind !== 'area' || !isInLines(lines, first.top)) continue;
      const named = formula.references.map((each) => stringifyReference(each).replaceAll('$', ''));
      const everyLine = rowsLike(lines, first.top).map((top) =>
        stringifyReference({ ...first, top, bottom: top + first.bottom - first.top }),
      );
      const isSum = /^(\+*|SUM\(,*\))$/i.test(formula.literals.join('').replace(/\s/g, ''));
      const isOwn = first.sheet === undefined && first.bottom < lines.top + lines.rowsPerLine;
      if (isSum && isOwn && named.join() === everyLine.join().replaceAll('$', ''))
        sheet.put(number, column, { formula: parseFormula(`SUM(${everyLine[0]})`) });
    }
  }
}
