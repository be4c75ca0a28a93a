import { parseStructRef } from '@borgar/fx/xlsx';
import { parseText } from '../../template/parse.ts';
import { type Formula, parseFormula } from '../../xlsx/formula.ts';
import type {
  AreaReference,
  NameReference,
  Reference,
  TableReference,
} from '../../xlsx/reference.ts';
import type { DefinedName } from '../../xlsx/workbook.ts';
import { type Axis, structureOf, turned } from '../layout/axis.ts';
import type { SheetOutline } from './sheet-outline.ts';
import type { TablePlan } from './table-plan.ts';

export interface NamePlan {
  readonly definition: DefinedName;
  /** Undefined for a name of the whole workbook. */
  readonly sheet?: SheetOutline;
  readonly formula: Formula;
}

/** Finds what a template's references point at. As in Excel, names match in any case. */
export class Directory {
  readonly sheets: readonly SheetOutline[];
  readonly tables: readonly TablePlan[];
  readonly names: readonly NamePlan[];
  /** Whether any sheet has a command or a marker. If none has, the output is the template. */
  readonly isFilled: boolean;
  readonly hasColumnLoops: boolean;
  /** Whether any cell of any sheet may move. */
  readonly moves: boolean;
  private readonly sheetsByName: ReadonlyMap<string, SheetOutline>;
  private readonly tablesByName: ReadonlyMap<string, TablePlan>;
  private readonly namesByKey: ReadonlyMap<string, NamePlan>;

  constructor(
    sheets: readonly SheetOutline[],
    tables: readonly TablePlan[],
    names: readonly DefinedName[],
  ) {
    this.sheets = sheets;
    this.tables = tables;
    this.isFilled = sheets.some(
      ({ texts, markers, isPerRecord, name }) =>
        texts.size + markers.size > 0 || isPerRecord || parseText(name),
    );
    this.hasColumnLoops = sheets.some(({ columns }) => columns.moves);
    this.moves = this.hasColumnLoops || sheets.some(({ structure }) => structure.moves);
    this.names = names
      .filter(({ tab }) => tab === undefined || sheets[tab])
      .map((definition) => {
        return {
          definition,
          sheet: sheets[definition.tab ?? -1],
          formula: parseFormula(definition.formula),
        };
      });
    this.sheetsByName = new Map(sheets.map((sheet) => [sheet.name.toLowerCase(), sheet]));
    this.tablesByName = new Map(tables.map((table) => [table.name.toLowerCase(), table]));
    this.namesByKey = new Map(
      this.names.map((each) => [nameKey(each.definition.name, each.sheet?.name), each]),
    );
  }

  sheetNamed(name: string): SheetOutline | undefined {
    return this.sheetsByName.get(name.toLowerCase());
  }

  tableNamed(name: string): TablePlan | undefined {
    return this.tablesByName.get(name.toLowerCase());
  }

  /** Finds the sheet's own name, or else the workbook's. */
  definedName(name: string, from: SheetOutline | undefined): NamePlan | undefined {
    return this.namesByKey.get(nameKey(name, from?.name)) ?? this.namesByKey.get(nameKey(name));
  }

  sheetOf({ sheet }: Reference, from: SheetOutline | undefined): SheetOutline | undefined {
    return sheet === undefined ? from : this.sheetNamed(sheet);
  }

  /** A reference such as `Jan:Dec!A1` has several sheets. */
  sheetsOf(reference: AreaReference, from: SheetOutline | undefined): SheetOutline[] {
    const first = this.sheetOf(reference, from);
    const last = reference.lastSheet === undefined ? first : this.sheetNamed(reference.lastSheet);
    if (!first || !last) return [];
    const ends = [this.sheets.indexOf(first), this.sheets.indexOf(last)];
    return this.sheets.slice(Math.min(...ends), Math.max(...ends) + 1);
  }

  /**
   * Tells whether the reference's rows depend on how the formula uses it, or on which sheet of a
   * span is meant.
   */
  reachesLoop(reference: AreaReference, from: SheetOutline | undefined, axis: Axis): boolean {
    return this.sheetsOf(reference, from).some((sheet) => {
      const structure = structureOf(sheet, axis);
      return reference.lastSheet
        ? structure.moves
        : structure.blocksOver(turned(reference, axis)).length > 0;
    });
  }

  /** The cells that a reference to a table's data, or to columns of it, stands for in the template. */
  tableData(reference: NameReference | TableReference): AreaReference | undefined {
    const isName = reference.kind === 'name';
    const table = this.tableNamed(isName ? reference.name : reference.table);
    if (!table) return undefined;
    const { sections = [], columns = [] } = (!isName && parseStructRef(reference.specifier)) || {};
    const names = table.columns.map((name) => name.toLowerCase());
    const offsets = columns.map((name) => names.indexOf(name.toLowerCase()));
    if (sections.some((section) => section !== 'data') || offsets.includes(-1)) return undefined;
    const { top, left, bottom, right } = table.area;
    return {
      kind: 'area',
      sheet: table.sheet.name,
      shape: 'range',
      top: top + table.headerRows,
      bottom: bottom - table.totalsRows,
      left: offsets.length > 0 ? left + Math.min(...offsets) : left,
      right: offsets.length > 0 ? left + Math.max(...offsets) : right,
      fixed: { top: true, left: true, bottom: true, right: true },
    };
  }

  /**
   * Gives the cells that a name stands for, if it is a plain name for cells. Any other reference is
   * returned as it is.
   */
  resolve(reference: Reference, from: SheetOutline | undefined): Reference {
    if (reference.kind !== 'name') return reference;
    const { literals = [], references: [area] = [] } =
      this.definedName(reference.name, this.sheetOf(reference, from))?.formula ?? {};
    if (literals.join('') !== '' || area?.kind !== 'area' || area.lastSheet) return reference;
    if (!Object.values(area.fixed).every(Boolean)) return reference;
    // A name's dollar signs are not the author's, and on its own row they would mean the first copy.
    return area.shape === 'cell'
      ? {
          ...area,
          fixed: {
            top: false,
            bottom: false,
            left: !this.hasColumnLoops,
            right: !this.hasColumnLoops,
          },
        }
      : area;
  }
}

export function nameKey(name: string, sheet = ''): string {
  return `${sheet}!${name}`.toLowerCase();
}
