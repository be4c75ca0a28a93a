import { workOnSheet } from '../../platform/memory.ts';
import type { Problem } from '../../problems/cause.ts';
import { ProblemLog } from '../../problems/errors.ts';
import type { TemplateOutline } from '../../template/outline.ts';
import { isJapanese } from '../../xlsx/language.ts';
import { readSheet } from '../../xlsx/sheet.ts';
import type { Workbook } from '../../xlsx/workbook.ts';
import { Directory } from '../outline/directory.ts';
import { checkPageOptions } from '../outline/page-options.ts';
import { markReferencedBlocks } from '../outline/referenced-blocks.ts';
import { outlineSheet, type SheetOutline } from '../outline/sheet-outline.ts';
import { planTables } from '../outline/table-plan.ts';
import { planSheet, type SheetContent } from './sheet-plan.ts';
import { checkSlots, commandsOf } from './template-outline.ts';
import { notesOnUnknownFunctions } from './uncomputed-formulas.ts';

/** A compiled template. Rendering never changes it. */
export interface WorkbookPlan {
  readonly workbook: Workbook;
  readonly isJapanese: boolean;
  readonly directory: Directory;
  readonly contents: ReadonlyMap<SheetOutline, SheetContent>;
  /** These are the problems that can be found without data. */
  readonly problems: readonly Problem[];
  readonly outline: TemplateOutline;
}

export async function planWorkbook(workbook: Workbook): Promise<WorkbookPlan> {
  const { package: parts, styles } = workbook;
  const log = new ProblemLog();
  const sheets: SheetOutline[] = [];
  for (const tab of workbook.tabs) {
    const sheet = await readSheet(workbook, tab);
    sheets.push(await workOnSheet(tab.name, () => outlineSheet(sheet, workbook, log)));
  }
  const directory = new Directory(
    sheets,
    sheets.flatMap((sheet) => planTables(sheet, parts)),
    workbook.names,
  );
  markReferencedBlocks(directory, workbook);
  const contents = new Map<SheetOutline, SheetContent>();
  for (const sheet of sheets)
    contents.set(
      sheet,
      await workOnSheet(sheet.name, () => planSheet(sheet, directory, styles, log)),
    );
  for (const sheet of sheets)
    checkPageOptions(sheet, sheet.repeat?.kind === 'foreach' ? sheet.repeat.options : [], log);
  const bySheet: TemplateOutline[] = [];
  for (const sheet of sheets)
    bySheet.push(await workOnSheet(sheet.name, () => commandsOf(sheet, parts)));
  const commands = bySheet.flat();
  checkSlots(commands, log);
  const { problems } = log;
  const notes = await notesOnUnknownFunctions(contents.values(), workbook.names);
  const outline: TemplateOutline = [
    ...problems.map((problem) => ({ kind: 'problem', problem }) as const),
    ...notes.map((problem) => ({ kind: 'note', problem }) as const),
    ...commands,
  ];
  return {
    workbook,
    isJapanese: isJapanese(
      workbook,
      sheets.map(({ sheet }) => sheet),
    ),
    directory,
    contents,
    problems,
    outline,
  };
}
