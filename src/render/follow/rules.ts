import { ruleTooScattered, tooManyValidations } from '../../messages/render.ts';
import { causeOf } from '../../problems/errors.ts';
import { type Area, inShortLists, parseAreas, stringifyAreas } from '../../xlsx/address.ts';
import { MOST_AREAS, MOST_VALIDATIONS } from '../../xlsx/limits.ts';
import type { XmlElement } from '../../xml/element.ts';
import { type Draft, type SheetCopy, viewFrom } from '../draft/draft.ts';
import { rewriteFormula } from '../formulas/place-formula.ts';
import { groupRule, type RuleGroup } from './rule-groups.ts';
import { dropRevisionIds, guidFor } from './shape-ids.ts';

const COMPARING = /^(colorScale|dataBar|iconSet|top10|aboveAverage|(duplicate|unique)Values)$/;

/**
 * Moves conditional formats and validations. Their x14 forms keep the same facts in elements
 * instead of attributes.
 */
export async function followRules(sheet: SheetCopy, root: XmlElement): Promise<void> {
  const extensions =
    root
      .child('extLst')
      ?.children()
      .flatMap((extension) => extension.children()) ?? [];
  for (const list of [root, ...root.children('dataValidations'), ...extensions]) {
    const followed = new Map<XmlElement, XmlElement[]>();
    for (const format of list.children('conditionalFormatting'))
      followed.set(format, await followFormat(format, sheet));
    for (const validation of list.children('dataValidation'))
      followed.set(validation, await followRule(validation, sheet));
    if (followed.size === 0) continue;
    list.replaceEach(undefined, (child) => followed.get(child) ?? [child]);
    if (list.localName === 'dataValidations' && list.children().length > MOST_VALIDATIONS) {
      sheet.draft.log.add(tooManyValidations, { sheet: sheet.plan.name });
      list.nodes = list.children().slice(0, MOST_VALIDATIONS);
    }
    if (list.get('count')) list.set({ count: list.children().length });
  }
  root.replaceEach('dataValidations', (list) => (list.children().length > 0 ? [list] : []));
  if (anyMoves(sheet.draft)) keepPrioritiesUnique(root);
}

/** The parts of a rule that was split must not share its priority. */
function keepPrioritiesUnique(root: XmlElement): void {
  const priority = (rule: XmlElement): number => rule.number('priority') ?? 0;
  const rules = root.descendants('cfRule').filter(priority);
  if (new Set(rules.map(priority)).size === rules.length) return;
  rules.sort((a, b) => priority(a) - priority(b));
  rules.forEach((rule, index) => rule.set({ priority: index + 1 }));
}

/**
 * A format's rules are moved one by one, so that a colour scale is not split merely because a
 * formula beside it is.
 */
async function followFormat(format: XmlElement, sheet: SheetCopy): Promise<XmlElement[]> {
  const byRanges = new Map<string, XmlElement>();
  for (const rule of format.children('cfRule')) {
    const alone = format.clone();
    alone.nodes = [rule, ...alone.children().filter(({ localName }) => localName !== 'cfRule')];
    for (const each of await followRule(alone, sheet)) {
      const ranges = each.get('sqref') ?? each.child('sqref')?.text ?? '';
      const earlier = byRanges.get(ranges);
      earlier?.nodes.splice(earlier.children('cfRule').length, 0, ...each.children('cfRule'));
      if (!earlier) byRanges.set(ranges, each);
    }
  }
  return [...byRanges.values()];
}

function formulasIn(rule: XmlElement): XmlElement[] {
  return rule
    .descendants()
    .filter((each) => /^(f|formula[12]?)$/.test(each.localName) && each.text.trim() !== '');
}

async function followRule(rule: XmlElement, sheet: SheetCopy): Promise<XmlElement[]> {
  const areas = parseAreas(rule.get('sqref') ?? rule.child('sqref')?.text);
  if (areas.length === 0) return [rule];
  for (const limit of rule.descendants('cfvo')) {
    const value = limit.get('val');
    if (value) limit.set({ val: rewriteFormula(value, viewFrom(sheet)) ?? value });
  }
  const groups = (await groupsOf(rule, areas, sheet)).flatMap((group) =>
    withinLimit(group, rule, sheet),
  );
  return groups.map((group, index) => {
    const copy = index === 0 ? rule.clone() : dropRevisionIds(rule.clone());
    formulasIn(copy).forEach((element, at) => (element.text = group.formulas[at] ?? ''));
    const ranges = copy.child('sqref');
    if (ranges) ranges.text = stringifyAreas(group.areas);
    else copy.set({ sqref: stringifyAreas(group.areas) });
    for (const each of copy.children('cfRule'))
      each.set({ id: each.get('id') && guidFor(each.get('id') ?? '', 0, index) });
    return copy;
  });
}

/** A rule that compares its cells with one another would change its meaning if it were split. */
function withinLimit(group: RuleGroup, rule: XmlElement, { draft, plan }: SheetCopy): RuleGroup[] {
  if (group.areas.length <= MOST_AREAS) return [group];
  if (!COMPARING.test(rule.child('cfRule')?.get('type') ?? ''))
    return inShortLists(group.areas).map((areas) => ({ ...group, areas }));
  const cell = rule.get('sqref') ?? rule.child('sqref')?.text;
  draft.log.add(ruleTooScattered, { sheet: plan.name, cell });
  return [];
}

async function groupsOf(
  rule: XmlElement,
  areas: readonly Area[],
  sheet: SheetCopy,
): Promise<RuleGroup[]> {
  const texts = formulasIn(rule).map(({ text }) => text);
  const whole = rule.get('type') === 'list' ? 'range' : undefined;
  if (!anyMoves(sheet.draft)) {
    return [
      { areas, formulas: texts.map((text) => rewriteFormula(text, viewFrom(sheet)) ?? text) },
    ];
  }
  try {
    return await groupRule(sheet, areas, texts, whole);
  } catch (error) {
    sheet.draft.log.add(causeOf(error), {
      sheet: sheet.plan.name,
      cell: stringifyAreas(areas),
      written: texts.join(' '),
    });
    return [];
  }
}

function anyMoves({ sheets }: Draft): boolean {
  return sheets.some(({ layout }) => layout.moves);
}
