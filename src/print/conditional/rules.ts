import { evaluateAt } from '../../calc/evaluate-at.ts';
import type { CalcSheet } from '../../calc/workbook.ts';
import { AreaIndex } from '../../measure/sheet/area-index.ts';
import { notDrawn } from '../../messages/print.ts';
import { remember } from '../../util/once.ts';
import { type Area, cellAddress, parseAreas, stringifyAreas } from '../../xlsx/address.ts';
import { type Formula, offsetFormula, parseFormula } from '../../xlsx/formula.ts';
import type { Sheet } from '../../xlsx/sheet.ts';
import type { XmlElement } from '../../xml/element.ts';
import type { PrintedBook } from '../book.ts';
import { type Look, overlaid, type Overlay } from '../style/look.ts';
import { readOverlay } from '../style/read-look.ts';
import type { Theme } from '../style/theme.ts';
import { dataBar, iconSet } from './bars-and-icons.ts';
import { colourScale, rankingTest, thresholds, valuesInAreas } from './rankings.ts';

const COMPARISONS: Readonly<Record<string, string>> = {
  lessThan: '<',
  lessThanOrEqual: '<=',
  equal: '=',
  notEqual: '<>',
  greaterThanOrEqual: '>=',
  greaterThan: '>',
};

/** An effect gives undefined where its rule does not hold. */
type Effect = (row: number, column: number) => Overlay | undefined;

interface Rule {
  readonly priority: number;
  readonly stops: boolean;
  readonly effect: Effect;
}

/**
 * Files of a batch that are laid out alike share their rules, and the calculator compiles each
 * once.
 */
const formulasOfRules = new WeakMap<XmlElement, Formula>();

/** Gives a function that lays a sheet's conditional formats over a cell's look. */
export function conditionalFormats(
  book: PrintedBook,
  sheet: Sheet,
  view: CalcSheet,
): (look: Look, row: number, column: number) => Look {
  const index = new AreaIndex<Rule>();
  const groups = sheet.root.descendants('conditionalFormatting');
  const all = groups.flatMap((group) => group.children('cfRule'));
  const byId = new Map(all.map((rule) => [rule.get('id'), rule]));
  const twinOf = (rule: XmlElement): XmlElement | undefined =>
    byId.get(rule.child('extLst')?.descendants('id')[0]?.text ?? '');
  const twins = new Set(all.map(twinOf));
  for (const group of groups) {
    const areas = parseAreas(group.get('sqref') ?? group.child('sqref')?.text);
    for (const element of group.children('cfRule')) {
      if (twins.has(element)) continue;
      // The effect is made at its first use, so rules outside the print area cost nothing and give
      // no notice.
      let effect: Effect | undefined;
      const rule: Rule = {
        priority: element.number('priority') ?? Infinity,
        stops: element.flag('stopIfTrue'),
        effect: (row, column) =>
          (effect ??= effectOf(element, twinOf(element), areas, book, view))(row, column),
      };
      for (const area of areas) index.add(area, rule);
    }
  }
  return (look, row, column) => {
    const rules = index.at(row, column);
    if (rules.length === 0) return look;
    const overlays: Overlay[] = [];
    for (const rule of rules.toSorted((a, b) => a.priority - b.priority)) {
      const overlay = rule.effect(row, column);
      if (overlay) overlays.push(overlay);
      if (overlay && rule.stops) break;
    }
    return overlays.reduceRight(overlaid, look);
  };
}

/** `newer` is the rule's twin in the sheet's extensions. */
function effectOf(
  rule: XmlElement,
  newer: XmlElement | undefined,
  areas: readonly Area[],
  book: PrintedBook,
  view: CalcSheet,
): Effect {
  const place = { sheet: view.name, cell: stringifyAreas(areas.slice(0, 3)) };
  const type = rule.get('type');
  const top = areas.reduce((least, area) => Math.min(least, area.top), Infinity);
  const left = areas.reduce((least, area) => Math.min(least, area.left), Infinity);
  const giveUp = (): undefined => {
    book.notices.add(notDrawn('condition'), place);
  };
  if (type === 'colorScale' || type === 'dataBar' || type === 'iconSet') {
    const constant = (text: string): unknown =>
      evaluateAt(book.calc, view, top, left, parseFormula(text));
    const points = thresholds(newer ?? rule, valuesInAreas(view, areas), constant);
    const graded = points && gradedBy(rule, newer, points, book.theme);
    return (row, column) => {
      const value = view.valueAt(row, column);
      if (!graded) return giveUp();
      return typeof value === 'number' ? graded(value) : undefined;
    };
  }

  const dxfs = book.workbook.styles.root?.child('dxfs');
  const dxf = rule.child('dxf') ?? dxfs?.children()[rule.number('dxfId') ?? -1];
  const overlay = dxf ? readOverlay(dxf, book.theme) : {};
  const ranks = rankingTest(rule, () => valuesInAreas(view, areas));
  if (ranks) return (row, column) => (ranks(view.valueAt(row, column)) ? overlay : undefined);

  const condition = conditionOf(rule, cellAddress(top, left));
  if (!condition) return giveUp;
  const formula = remember(formulasOfRules, rule, () => parseFormula(condition));
  return (row, column) => {
    const moved = offsetFormula(formula, row - top, column - left);
    const result = evaluateAt(book.calc, view, row, column, moved);
    if (result === undefined) return giveUp();
    return result === true || (typeof result === 'number' && result !== 0) ? overlay : undefined;
  };
}

function gradedBy(
  rule: XmlElement,
  newer: XmlElement | undefined,
  points: readonly number[],
  theme: Theme,
): ((value: number) => Overlay) | undefined {
  const [bar, icons] = [rule.child('dataBar'), (newer ?? rule).child('iconSet')];
  if (icons) return iconSet(icons, points);
  if (!bar) return colourScale(rule, points, theme);
  // A bar that refers to another sheet is in the extensions alone.
  return dataBar(bar, rule.get('id') ? bar : newer?.child('dataBar'), points, theme);
}

/** Rules on text, blanks, errors and dates carry their whole test as a formula. */
function conditionOf(rule: XmlElement, cell: string): string | undefined {
  const [first, second] = [...rule.children('formula'), ...rule.children('f')].map(
    ({ text }) => text,
  );
  if (rule.get('type') !== 'cellIs' || !first) return first;
  const operator = rule.get('operator') ?? '';
  if (COMPARISONS[operator]) return `${cell}${COMPARISONS[operator]}(${first})`;
  const from = (low?: string, high?: string): string => `AND(${cell}>=(${low}),${cell}<=(${high}))`;
  const between = `OR(${from(first, second)},${from(second, first)})`;
  return second && { between, notBetween: `NOT(${between})` }[operator];
}
