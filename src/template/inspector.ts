import { BLANK, type Datum } from '../data/datum.ts';
import { valuesEqual } from '../expression/comparison.ts';
import { toText } from '../expression/convert.ts';
import { type Expression, namesIn } from '../expression/parse.ts';
import type { NamePath } from '../expression/value.ts';
import {
  alwaysBlank,
  CHECK_THE_CODE,
  misalignedLoops,
  noSuchChoice,
  notAField as staysAsTypedCause,
  otherAppUnreadable,
} from '../messages/template.ts';
import type { Place } from '../problems/cause.ts';
import { FillError, ProblemLog } from '../problems/errors.ts';
import { comparisonsIn } from './choices.ts';
import {
  type Checker,
  type CommandSource,
  type CommandText,
  CURRENT,
  type TextPart,
} from './command.ts';
import { fieldText } from './fill/field-value.ts';
import { staysAsTyped } from './fill/fill-text.ts';
import { follow, followSource } from './fill/follow.ts';
import { groupWith } from './fill/groups.ts';
import { passScope, type Scope } from './fill/scope.ts';
import { type Needs, NeedsBuilder } from './needs.ts';
import { inColumns, type OutlineBlock, sharingRows, type TemplateOutline } from './outline.ts';
import type { MarkedLoop, Repeat } from './repeat.ts';
import { besideLanes, columnOf, lanesOf, type Probe } from './side-by-side.ts';

const QUANTITIES = ['NUMBER', 'CALC', 'DATE', 'DATETIME'];

/** Goes through an outline once, with blanks for data, taking every branch. */
export class Inspector implements Checker {
  private readonly needs = new NeedsBuilder();
  private readonly log = new ProblemLog();
  private readonly notes = new ProblemLog();
  private readonly onRead?: (datum: Datum) => void;
  private place: Place = {};

  constructor(onRead?: (datum: Datum) => void) {
    this.onRead = onRead;
  }

  result(): { needs: Needs } & Record<'problems' | 'notes', ProblemLog['problems']> {
    return { needs: this.needs, problems: this.log.problems, notes: this.notes.problems };
  }

  visit(outline: TemplateOutline, scope: Scope): void {
    for (const entry of outline) {
      if (entry.kind === 'text') this.text(entry.text, scope, entry.place);
      else if (entry.kind === 'expression')
        this.at(entry.place, () => this.expression(entry.expression, scope));
      else if (entry.kind === 'block') this.block(entry, scope);
      else (entry.kind === 'note' ? this.notes : this.log).add(entry.problem, entry.problem);
    }
  }

  /**
   * Returns one scope that stands for all of a loop's passes, or undefined if the loop has a
   * problem.
   */
  enter(repeat: Repeat, scope: Scope, place: Place = {}): Scope | undefined {
    return this.at(place, () => repeat.check(scope, this));
  }

  private block(block: OutlineBlock, scope: Scope): void {
    const starts = lanesOf(sharingRows(block), scope, probe).map(([{ place }]) => columnOf(place));
    if (starts.length === 1) {
      const inner = block.body.filter((entry) => entry.kind === 'block');
      checkAlignment(block, inner, scope, this.log);
      this.visit(block.body, this.enter(block.repeat, scope, block.place) ?? unknownPass(scope));
      return;
    }
    [1, ...starts].forEach((left, index) => {
      const band = inColumns([block], left, starts[index] ?? Infinity);
      this.visit(band, index === 0 ? besideLanes(scope, 1, 1) : scope);
    });
  }

  private at<T>(place: Place, work: () => T): T | undefined {
    this.place = place;
    return this.log.attempt(place, work);
  }

  private text({ pieces }: CommandText, scope: Scope, place: Place): void {
    for (const piece of pieces) {
      const here = { ...place, written: piece.written };
      if (!staysAsTyped(piece, scope)) this.at(here, () => this.part(piece, scope));
      else if (piece.kind === 'command' && piece.written.normalize('NFKC').trim() !== CURRENT) {
        this.notes.add({ ...staysAsTypedCause, advice: CHECK_THE_CODE }, here);
      }
    }
  }

  part(part: TextPart, scope: Scope): void {
    this.at(this.place, () => {
      if (part.kind === 'invalid') throw new FillError(part.cause);
      if (part.kind === 'command') part.check(scope, this);
    });
  }

  source(source: CommandSource, scope: Scope): Datum {
    if (source.kind === 'path') return this.need(followSource(scope, source).datum);
    if (source.kind === 'expression') this.expression(source.expression, scope);
    return BLANK;
  }

  expression(expression: Expression, scope: Scope): void {
    for (const { path, isCounted, isAggregated } of namesIn(expression)) {
      this.at(this.place, () => {
        const datum = this.need(follow(scope, path));
        if (isAggregated && totalsItsGroup(scope, path, datum)) this.onRead?.(scope.report.records);
        // This throws for a table, just as it would with real data.
        if (!isCounted) fieldText(datum);
      });
    }
    // The settings screen checks its own conditions, because it also knows the choices'
    // translations.
    if (this.place.sheet !== undefined) this.comparisons(expression, scope);
  }

  private comparisons(expression: Expression, scope: Scope): void {
    for (const { path, value } of comparisonsIn(expression)) {
      // An unknown name has been reported already, so it is ignored here.
      const field = new ProblemLog().attempt({}, () => follow(scope, path));
      const choices = Object.keys(field?.property?.options ?? {});
      if (choices.length > 0 && !choices.some((choice) => valuesEqual(choice, value, 'UTC')))
        this.notes.add(noSuchChoice(path.join('.'), toText(value), choices), this.place);
    }
  }

  need(datum: Datum): Datum {
    this.needs.add(datum);
    this.onRead?.(datum);
    for (let step: Datum | undefined = datum; step; step = step.parent) {
      if (step.surplusIndex && step.code)
        this.notes.add(alwaysBlank(step.code, step.surplusIndex), this.place);
      const { code, property } = step.parent ?? BLANK;
      const leadsElsewhere = property?.lookup !== undefined || property?.type === 'REFERENCE_TABLE';
      if (code && leadsElsewhere && step.schema?.isOpen)
        this.notes.add(otherAppUnreadable(code), this.place);
    }
    return datum;
  }
}

export const probe: Probe = (repeat, scope) => {
  const read: Datum[] = [];
  const inspector = new Inspector((datum) => read.push(datum));
  const inner = inspector.enter(repeat, scope);
  return { inner, read, isSound: inspector.result().problems.length === 0 };
};

/** Logs the inner loops that would stand beside the outer one, if only they had the same rows. */
export function checkAlignment(
  outer: MarkedLoop,
  inner: readonly MarkedLoop[],
  scope: Scope,
  log: ProblemLog,
): void {
  for (const loop of inner) {
    if (loop.isMisaligned && lanesOf([outer, loop], scope, probe).length > 1)
      log.add(misalignedLoops(outer.place.cell ?? ''), loop.place);
  }
}

/**
 * Inside a loop that has a problem itself, every name is accepted, so that one mistake is reported
 * once.
 */
function unknownPass(outer: Scope): Scope {
  const item = { datum: BLANK, key: BLANK, members: [] };
  return { ...passScope(outer, item, 1, 1), isSubscript: true };
}

/**
 * In a file per group, a total of a record's own number or date field is meant to cover the whole
 * group.
 */
function totalsItsGroup(scope: Scope, [name = '', ...members]: NamePath, { type }: Datum): boolean {
  return (
    scope.report.key !== undefined &&
    members.length === 0 &&
    QUANTITIES.includes(type) &&
    groupWith(scope, name)?.item.isFirstOfAll === true
  );
}
