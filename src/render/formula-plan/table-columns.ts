import { parseStructRef, stringifyStructRef } from '@borgar/fx/xlsx';
import type { Block } from '../../template/blocks.ts';
import type { Formula } from '../../xlsx/formula.ts';
import type { AreaReference, TableReference } from '../../xlsx/reference.ts';
import { holdsRow } from '../layout/axis-structure.ts';
import { columnsOf } from '../layout/layout.ts';
import type { FormulaSite } from './site.ts';

/**
 * A table's column that `$FORCOL` repeats becomes many, each with its own name. From outside that
 * loop it is spelt out as cells, which can mean all the copies.
 */
export function withRepeatedTableColumns(formula: Formula, site: FormulaSite): Formula {
  if (!site.directory.hasColumnLoops) return formula;
  const references = formula.references.map(
    (each) => (each.kind === 'table' && cellsOf(each, site)) || each,
  );
  return { literals: formula.literals, references };
}

function cellsOf(reference: TableReference, site: FormulaSite): AreaReference | undefined {
  const { directory, row = 0, column = 0 } = site;
  const table = directory.tableNamed(reference.table);
  const { sections = [], columns = [] } = parseStructRef(reference.specifier) ?? {};
  const data = table && directory.tableData({ ...reference, specifier: specifierOf(columns) });
  if (!table || !data || columns.length === 0) return undefined;
  const isOwn = (loop: Block): boolean => table.sheet === site.sheet && holdsRow(loop, column);
  const loops = table.sheet.columns.loopsOver(columnsOf(data));
  if (loops.every(isOwn)) return undefined;

  const has = (section: string): boolean => sections.includes(section) || sections.includes('all');
  const hasData = has('data') || sections.length === 0;
  const isThisRow = sections.includes('this row');
  const top = isThisRow
    ? row
    : has('headers')
      ? table.area.top
      : hasData
        ? data.top
        : data.bottom + 1;
  const bottom = isThisRow
    ? row
    : has('totals')
      ? table.area.bottom
      : hasData
        ? data.bottom
        : data.top - 1;
  return {
    ...data,
    sheet: table.sheet === site.sheet ? undefined : data.sheet,
    shape: top === bottom && data.left === data.right && !hasData ? 'cell' : 'range',
    top,
    bottom,
    fixed: { top: !isThisRow, left: false, bottom: !isThisRow, right: false },
  };
}

function specifierOf(columns: string[]): string {
  return stringifyStructRef({ table: '', columns, sections: [] });
}
