import type { DateSystem } from '../../xlsx/serial.ts';
import type { CalcTable, CalcWorkbook } from '../workbook.ts';
import type { Scheduler } from './scheduler.ts';
import { ComputedSheet } from './sheet.ts';

export interface PlacedTable {
  readonly sheet: ComputedSheet;
  readonly table: CalcTable;
}

/** A workbook's sheets and tables by name. Without a scheduler, all its cells are constants. */
export class ComputedBook {
  readonly source: CalcWorkbook;
  readonly sheets: readonly ComputedSheet[];
  readonly dateSystem: DateSystem;
  readonly isJapanese: boolean;
  readonly now: number;
  readonly #sheetsByName = new Map<string, ComputedSheet>();
  readonly #tablesByName = new Map<string, PlacedTable>();

  constructor(source: CalcWorkbook, scheduler?: Scheduler) {
    this.source = source;
    this.dateSystem = source.dateSystem;
    this.isJapanese = source.isJapanese;
    this.now = source.now;
    this.sheets = source.sheets.map((sheet, index) => new ComputedSheet(sheet, index, scheduler));
    for (const sheet of this.sheets) {
      this.#sheetsByName.set(sheet.source.name.toLowerCase(), sheet);
      for (const table of sheet.source.tables) {
        this.#tablesByName.set(table.name.toLowerCase(), { sheet, table });
      }
    }
  }

  sheetNamed(name: string): ComputedSheet | undefined {
    return this.#sheetsByName.get(name.toLowerCase());
  }

  tableNamed(name: string): PlacedTable | undefined {
    return this.#tablesByName.get(name.toLowerCase());
  }
}

/** Makes a cache for each owner, such as a book or a sheet, that lives as long as its owner. */
export function cachePer<Owner extends object, Cache>(
  create: (owner: Owner) => Cache,
): (owner: Owner) => Cache {
  const caches = new WeakMap<Owner, Cache>();
  return (owner) => {
    let cache = caches.get(owner);
    if (cache === undefined) caches.set(owner, (cache = create(owner)));
    return cache;
  };
}
