import { XmlElement } from '../../xml/element.ts';

/** A defined name of the output. */
export interface NameOn<Sheet> {
  readonly name: string;
  /** Undefined for a name of the whole workbook. */
  readonly sheet?: Sheet;
  readonly formula: string;
  readonly element: XmlElement;
}

/** Each copy of a running total may list all the rows before it, so the work needs a limit. */
const MOST_AREAS_OF_A_FILE = 10_000_000;

/** The hidden names that hold parts of formulas too long for a cell. */
export class AddedNames<Sheet extends { readonly position: number }> {
  /** How many more areas such formulas may list. */
  areasLeft = MOST_AREAS_OF_A_FILE;
  private readonly byFormula = new Map<string, NameOn<Sheet>>();
  private readonly taken: ReadonlySet<string>;
  private lastNumber = 0;

  constructor(taken: readonly string[]) {
    this.taken = new Set(taken.map((name) => name.toLowerCase()));
  }

  get all(): NameOn<Sheet>[] {
    return [...this.byFormula.values()];
  }

  nameFor(formula: string, sheet: Sheet | undefined): string {
    const key = `${sheet?.position} ${formula}`;
    const known = this.byFormula.get(key);
    if (known) return known.name;
    let name;
    do name = `_copies_${++this.lastNumber}`;
    while (this.taken.has(name));
    const element = new XmlElement('definedName', { name, hidden: '1' });
    this.byFormula.set(key, { name, sheet, formula, element });
    return name;
  }
}
