import type { FormFields } from '../../../data/records.ts';
import { applyEdits } from '../../../design/apply-edits.ts';
import type { Edit } from '../../../design/edit.ts';
import type { FormCell } from '../../../design/form.ts';
import { sourcesAt } from '../../../design/loops.ts';
import { findPitfalls } from '../../../design/pitfalls.ts';
import { type GridSheet, readSheets } from '../../../design/read-form.ts';
import { noSheetToDesign } from '../../../messages/settings-screen/designer.ts';
import type { Cause, Place, Problem } from '../../../problems/cause.ts';
import { Refusal } from '../../../problems/errors.ts';
import { type CompiledTemplate, compileWorkbook } from '../../../render/template.ts';
import { contains, parseArea } from '../../../xlsx/address.ts';
import { causeToShow } from '../../ui/failure.ts';
import { entryAt, type EntryGroup, type FieldEntry, groupEntries } from './app-fields.ts';
import { type CellSelection, shownArea, singleCell } from './selection.ts';

/** Holds the template as the edits so far have left it. */
export interface Snapshot {
  readonly bytes: Uint8Array;
  readonly sheets: readonly GridSheet[];
  readonly problems: readonly Problem[];
}

export interface DesignerInput {
  readonly original: Uint8Array;
  readonly fields: FormFields;
  readonly check: (template: CompiledTemplate) => Promise<readonly Problem[]>;
}

/** Records what one action did and where, so that undoing it can show the place. */
interface Step {
  readonly edits: readonly Edit[];
  readonly sheetName: string;
  readonly selection: CellSelection;
}

const START = singleCell({ row: 1, column: 1 });

/** The designer's panels share this state, and each redraws itself when it changes. */
export class DesignerState {
  readonly fields: FormFields;
  readonly groups: readonly EntryGroup[];
  snapshot: Snapshot;
  selection = START;
  /** This says why the last action was refused. */
  refusal?: Cause;
  private sheetName = '';
  private done: readonly Step[] = [];
  private undone: readonly Step[] = [];
  private queue = Promise.resolve();
  private readonly input: DesignerInput;
  private readonly opened: Snapshot;
  private readonly listeners: (() => void)[] = [];

  private constructor(input: DesignerInput, snapshot: Snapshot) {
    this.input = input;
    this.fields = input.fields;
    this.groups = groupEntries(input.fields);
    this.snapshot = this.opened = snapshot;
  }

  /** Throws a Refusal if the file cannot be a template. */
  static async open(input: DesignerInput): Promise<DesignerState> {
    const snapshot = await snapshotOf(input.original, input);
    if (snapshot.sheets.length === 0) throw new Refusal(noSheetToDesign);
    return new DesignerState(input, snapshot);
  }

  get sheet(): GridSheet {
    const { sheets } = this.snapshot;
    return sheets.find(({ name }) => name === this.sheetName) ?? (sheets[0] as GridSheet);
  }

  get cell(): FormCell | undefined {
    return this.sheet.cellAt(this.selection.active.row, this.selection.active.column);
  }

  get canUndo(): boolean {
    return this.done.length > 0;
  }

  get canRedo(): boolean {
    return this.undone.length > 0;
  }

  entryAt(code: string, row: number, sheet: GridSheet = this.sheet): FieldEntry | undefined {
    return entryAt(this.groups, code, sourcesAt(sheet.loops, row));
  }

  /** Gives the cell with its original number format, which an edit may since have changed. */
  withOwnFormat(cell: FormCell): FormCell {
    const sheet = this.opened.sheets.find(({ name }) => name === this.sheet.name);
    const own = sheet?.cellAt(cell.area.top, cell.area.left);
    return {
      ...cell,
      numberFormat: own?.numberFormat ?? 'General',
      formatKind: own?.formatKind ?? 'general',
    };
  }

  /** Calls the listener now, and after every change. */
  watch(listener: () => void): void {
    this.listeners.push(listener);
    listener();
  }

  notify(): void {
    for (const listener of this.listeners) listener();
  }

  select(selection: CellSelection, sheetName = this.sheet.name): void {
    Object.assign(this, { selection, sheetName, refusal: undefined });
    this.notify();
  }

  goTo({ sheet: name, cell }: Place): void {
    const sheet = this.snapshot.sheets.find((each) => each.name === name);
    const area = parseArea(cell);
    if (!sheet) return;
    const isShown = area && contains(shownArea(sheet), area.top, area.left);
    this.select(isShown ? singleCell({ row: area.top, column: area.left }) : START, name);
  }

  refuse(cause: Cause): void {
    this.refusal = cause;
    this.notify();
  }

  /**
   * Makes edits that are undone as one step, and resolves to false if they are refused. `editsFor`
   * gets the sheet as it is after all earlier actions.
   */
  edit(editsFor: (sheet: GridSheet) => readonly Edit[]): Promise<boolean> {
    const { selection, sheet } = this;
    return this.inTurn(async () => {
      const edits = editsFor(this.snapshot.sheets.find(({ name }) => name === sheet.name) ?? sheet);
      if (edits.length === 0) return;
      await this.replay([...this.done, { edits, selection, sheetName: sheet.name }]);
      this.undone = [];
    });
  }

  undo(): Promise<boolean> {
    return this.inTurn(async () => {
      const last = this.done.at(-1);
      if (!last) return;
      await this.replay(this.done.slice(0, -1));
      this.undone = [...this.undone, last];
      this.select(last.selection, last.sheetName);
    });
  }

  redo(): Promise<boolean> {
    return this.inTurn(async () => {
      const next = this.undone.at(-1);
      if (!next) return;
      await this.replay([...this.done, next]);
      this.undone = this.undone.slice(0, -1);
      this.select(next.selection, next.sheetName);
    });
  }

  /** Resolves once every action so far has been done. */
  settled(): Promise<void> {
    return this.queue;
  }

  /** Starts from the original file each time, so that an undone edit leaves no trace in it. */
  private async replay(steps: readonly Step[]): Promise<void> {
    const { original, fields } = this.input;
    const edits = steps.flatMap((step) => step.edits);
    this.snapshot = await snapshotOf(await applyEdits(original, edits, fields), this.input);
    this.done = steps;
  }

  private inTurn(action: () => Promise<void>): Promise<boolean> {
    const turn = this.queue.then(action).then(() => undefined, causeToShow);
    this.queue = turn.then((refusal) => {
      this.refusal = refusal;
      this.notify();
    });
    return this.queue.then(async () => (await turn) === undefined);
  }
}

async function snapshotOf(bytes: Uint8Array, { fields, check }: DesignerInput): Promise<Snapshot> {
  const found = await check(await compileWorkbook(bytes));
  const sheets = await readSheets(bytes);
  return { bytes, sheets, problems: [...found, ...findPitfalls(sheets, fields)] };
}
