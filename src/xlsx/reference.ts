import { type Area, columnLetters, LAST_COLUMN, LAST_ROW } from './address.ts';

/** Cells of this workbook. Without `sheet`, they are on the formula's own. */
export interface AreaReference extends Area {
  readonly kind: 'area';
  readonly sheet?: string;
  /** The other end of a span of sheets: `Jan:Dec!A1`. */
  readonly lastSheet?: string;
  /** This tells how it is written: as `A1`, `A1:A1`, `1:1` or `A:A`. */
  readonly shape: 'cell' | 'range' | 'rows' | 'columns';
  /** The edges written with a `$`. */
  readonly fixed: Readonly<Record<keyof Area, boolean>>;
}

/** A defined name, a bare table name, a LET variable, or the `#REF!` of `Sheet1!#REF!`. */
export interface NameReference {
  readonly kind: 'name';
  readonly sheet?: string;
  readonly name: string;
}

/** A structured reference. `table` is empty inside the table itself. */
export interface TableReference {
  readonly kind: 'table';
  readonly sheet?: string;
  readonly table: string;
  /** The brackets and all that is in them. */
  readonly specifier: string;
}

export type Reference = AreaReference | NameReference | TableReference;

export function stringifyReference(reference: Reference): string {
  const lastSheet = reference.kind === 'area' ? reference.lastSheet : undefined;
  const prefix = reference.sheet === undefined ? '' : sheetPrefix(reference.sheet, lastSheet);
  if (reference.kind === 'name') return prefix + reference.name;
  if (reference.kind === 'table') return prefix + reference.table + reference.specifier;
  return prefix + areaText(reference);
}

/** Such a sheet name needs no quotes, unless it could be taken for an address or a truth value. */
const BARE_SHEET = /^(?!(?:[A-Z]{1,3}\d+|R\d*(?:C\d*)?|C\d*|TRUE|FALSE)$)[A-Z_][A-Z_\d]*$/i;

function sheetPrefix(sheet: string, lastSheet: string | undefined): string {
  if (lastSheet === undefined && BARE_SHEET.test(sheet)) return `${sheet}!`;
  const names = lastSheet === undefined ? sheet : `${sheet}:${lastSheet}`;
  return `'${names.replaceAll("'", "''")}'!`;
}

function areaText({ top, left, bottom, right, shape, fixed }: AreaReference): string {
  const corner = (row: number, fixedRow: boolean, column: number, fixedColumn: boolean): string =>
    (shape === 'rows' ? '' : (fixedColumn ? '$' : '') + columnLetters(column)) +
    (shape === 'columns' ? '' : (fixedRow ? '$' : '') + row);
  const first = corner(top, fixed.top, left, fixed.left);
  return shape === 'cell' ? first : `${first}:${corner(bottom, fixed.bottom, right, fixed.right)}`;
}

/** The reference as it reads when its formula is copied that far. Like Excel, it wraps round. */
export function offsetReference(reference: Reference, rows: number, columns: number): Reference {
  if (reference.kind !== 'area') return reference;
  const move = (edge: keyof Area, by: number, size: number): number =>
    reference.fixed[edge] ? reference[edge] : ((reference[edge] - 1 + by + size) % size) + 1;
  const down = reference.shape === 'columns' ? 0 : rows;
  const across = reference.shape === 'rows' ? 0 : columns;
  return inOrder({
    ...reference,
    top: move('top', down, LAST_ROW),
    bottom: move('bottom', down, LAST_ROW),
    left: move('left', across, LAST_COLUMN),
    right: move('right', across, LAST_COLUMN),
  });
}

function inOrder(reference: AreaReference): AreaReference {
  const { top, left, bottom, right, fixed } = reference;
  if (top > bottom) {
    const swapped = { ...fixed, top: fixed.bottom, bottom: fixed.top };
    return inOrder({ ...reference, top: bottom, bottom: top, fixed: swapped });
  }
  if (left <= right) return reference;
  const swapped = { ...fixed, left: fixed.right, right: fixed.left };
  return { ...reference, left: right, right: left, fixed: swapped };
}
