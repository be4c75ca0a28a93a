import { ProblemLog } from '../../problems/problem-log.ts';
import { fillSegments, joined } from '../../template/fill/fill-text.ts';
import { recordScopes, type Scope } from '../../template/fill/scope.ts';
import type { Pace } from '../../template/pace.ts';
import { parseText } from '../../template/parse/parse-text.ts';
import { duplicatePart } from '../../xlsx/package/duplicate.ts';
import { legalSheetName, uniqueSheetNames } from '../../xlsx/unique-names.ts';
import { ownName, type SheetOutline } from '../outline/sheet-outline.ts';
import type { SheetContent } from '../plan/sheet-plan.ts';
import type { WorkbookPlan } from '../plan/workbook-plan.ts';
import { layOut } from './lay-out.ts';
import type { Draft, SheetCopy } from '../draft/draft.ts';
import { addTableCopies } from './table-copies.ts';

const WORK_OF_A_SHEET = 100;

export async function startDraft(plan: WorkbookPlan, scope: Scope, pace: Pace): Promise<Draft> {
  const log = new ProblemLog();
  for (const problem of plan.problems) log.add(problem, problem);
  const parts = plan.workbook.package.fork();
  const sheets: SheetCopy[] = [];
  const copies = new Map<SheetOutline, SheetCopy[]>();
  const byName = new Map<string, SheetCopy>();
  const draft: Draft = {
    plan,
    parts,
    scope,
    log,
    pace,
    sheets,
    copiesOf: (sheet) => copies.get(sheet) ?? [],
    sheetNamed: (name) => byName.get(name.toLowerCase()),
  };

  const outlines = plan.directory.sheets;
  const idOf = ({ sheet }: SheetOutline): number => sheet.tab.element.number('sheetId') ?? 0;
  const keepsName = ({ isPerRecord, name }: SheetOutline): boolean =>
    !isPerRecord && !parseText(name);
  const names = uniqueSheetNames(outlines.filter(keepsName).map(({ name }) => name));
  let lastId = Math.max(...outlines.map(idOf));

  for (const outline of outlines) {
    const { path } = outline.sheet.tab;
    const nameText = parseText(ownName(outline));
    const own: SheetCopy[] = [];
    copies.set(outline, own);
    for (const inner of outline.isPerRecord ? recordScopes(scope) : [scope]) {
      const wanted = nameText
        ? joined(fillSegments(nameText, inner, { sheet: outline.name }, log))
        : ownName(outline);
      const copy: SheetCopy = {
        draft,
        plan: outline,
        content: plan.contents.get(outline) as SheetContent,
        index: own.length,
        position: sheets.length,
        id: own.length === 0 ? idOf(outline) : ++lastId,
        name: keepsName(outline) ? wanted : names.claim(legalSheetName(wanted)),
        path: own.length === 0 ? path : duplicatePart(parts, path),
        map: await layOut(outline, inner, log, pace),
        tables: new Map(),
        heights: new Map(),
      };
      own.push(copy);
      sheets.push(copy);
      byName.set(copy.name.toLowerCase(), copy);
      if (pace.isDue(WORK_OF_A_SHEET)) await pace.rest();
    }
  }
  addTableCopies(draft);
  return draft;
}
