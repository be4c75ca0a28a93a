import { outputTooLarge } from '../../messages/xlsx.ts';
import type { Pacer } from '../../pacing/pacer.ts';
import { workOnSheet } from '../../platform/memory.ts';
import { ProblemLog, Refusal } from '../../problems/errors.ts';
import type { Block } from '../../template/blocks.ts';
import { fillSegments, joined } from '../../template/fill/fill-text.ts';
import { recordScopes, type Scope } from '../../template/fill/scope.ts';
import { isOneRecordForm } from '../../template/inspect.ts';
import { parseText } from '../../template/parse.ts';
import { sheetScopes } from '../../template/sheet-name.ts';
import { remember } from '../../util/once.ts';
import { duplicatePart } from '../../xlsx/package/duplicate.ts';
import { legalSheetName, uniqueSheetNames } from '../../xlsx/unique-names.ts';
import { NO_PART } from '../../xlsx/workbook.ts';
import { LARGEST_ZIP, MOST_ZIP_ENTRIES } from '../../zip/write-zip.ts';
import { AddedNames, type Draft, type Pictures, type SheetCopy } from '../draft/draft.ts';
import type { LayoutCorrections } from '../layout/layout.ts';
import type { SheetOutline } from '../outline/sheet-outline.ts';
import type { SheetContent } from '../plan/sheet-plan.ts';
import type { WorkbookPlan } from '../plan/workbook-plan.ts';
import { carryMergeEdges, clearEmptyBands } from './alter-rows.ts';
import { layOut } from './lay-out.ts';
import { spreadColumns } from './spread-columns.ts';
import { addTableCopies } from './table-copies.ts';

const WORK_OF_A_SHEET = 100;

export async function startDraft(
  plan: WorkbookPlan,
  scope: Scope,
  pictures: Pictures,
  pacer: Pacer,
  corrections: readonly LayoutCorrections[],
): Promise<Draft> {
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
    pacer,
    pictures,
    addedNames: new AddedNames(plan.directory.names.map(({ definition }) => definition.name)),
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

  for (const { outline, scope: inner, document } of await sheetsToMake(draft)) {
    const { path } = outline.sheet.tab;
    const own = copies.get(outline) ?? [];
    const isFirst = own.length === 0;
    const nameText = parseText(outline.ownName);
    const wanted = nameText
      ? joined(fillSegments(nameText, inner, { sheet: outline.name }, log))
      : outline.ownName;
    const layout = await workOnSheet(outline.name, () =>
      layOut(outline, inner, log, pacer, corrections[sheets.length]),
    );
    const content = plan.contents.get(outline) as SheetContent;
    const copy: SheetCopy = {
      draft,
      plan: outline,
      content: await workOnSheet(outline.name, () => spreadColumns(content, outline, layout)),
      index: own.length,
      document,
      position: sheets.length,
      id: isFirst ? idOf(outline) : ++lastId,
      name: isFirst && keepsName(outline) ? wanted : names.claim(legalSheetName(wanted)),
      path: isFirst ? path : duplicatePart(parts, path),
      layout,
      tables: new Map(),
      alteredRows: new Map(),
      mergedRuns: new Map(),
      heights: new Map(),
      breaks: [],
    };
    await clearEmptyBands(copy);
    carryMergeEdges(copy);
    own.push(copy);
    copies.set(outline, own);
    sheets.push(copy);
    byName.set(copy.name.toLowerCase(), copy);
    if (pacer.isDue(WORK_OF_A_SHEET)) await pacer.checkpoint();
  }
  refuseHugeOutput(sheets);
  addTableCopies(draft);
  return draft;
}

interface SheetToMake {
  readonly outline: SheetOutline;
  readonly scope: Scope;
  readonly document: number;
}

/**
 * Lists the output's sheets in tab order. A `#` sheet repeats in place, and a one-record form
 * repeats whole, record by record.
 */
async function sheetsToMake({ plan, scope: root, pacer, log }: Draft): Promise<SheetToMake[]> {
  const repeatsWhole = root.report.recordCount > 1 && isOneRecordForm(plan.outline, root);
  const found: SheetToMake[] = [];
  for (const [document, outer] of (repeatsWhole ? recordScopes(root) : [root]).entries()) {
    for (const outline of plan.directory.sheets) {
      const { repeat, name, sheet } = outline;
      if (document > 0 && sheet.tab.kind === NO_PART) continue;
      const scopes = repeat
        ? await sheetScopes(repeat, outer, { pacer, log, place: { sheet: name } })
        : [outer];
      for (const scope of scopes) found.push({ outline, scope, document });
      if (found.length >= MOST_ZIP_ENTRIES) throw new Refusal(outputTooLarge(name));
    }
  }
  return found;
}

/**
 * A row or a cell takes at least this many bytes: those of `<c r="A1"/>`, and what deflate leaves
 * of them.
 */
const [LEAST_XML_BYTES, LEAST_DEFLATED_BYTES] = [11, 1];

const countsByContent = new WeakMap<SheetContent, ReadonlyMap<Block, number>>();

/** Writing gigabytes takes minutes, so a file that is sure to be too large is refused beforehand. */
function refuseHugeOutput(sheets: readonly SheetCopy[]): void {
  let total = 0;
  for (const sheet of sheets) {
    const count = countRowsAndCells(sheet);
    total += count;
    if (count * LEAST_XML_BYTES > LARGEST_ZIP || total * LEAST_DEFLATED_BYTES > LARGEST_ZIP)
      throw new Refusal(outputTooLarge(sheet.plan.name));
  }
}

function countRowsAndCells({ content, layout }: SheetCopy): number {
  const byBlock = remember(countsByContent, content, () => {
    const counts = new Map<Block, number>();
    for (const { number, cells } of content.rows.values()) {
      const block = layout.rows.structure.blockAt(number);
      counts.set(block, (counts.get(block) ?? 0) + 1 + cells.length);
    }
    return counts;
  });
  let count = 0;
  for (const [block, own] of byBlock) count += own * layout.rows.passesOf(block).length;
  return count;
}
