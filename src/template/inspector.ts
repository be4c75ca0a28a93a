import { BLANK, type Datum } from '../data/datum.ts';
import { itemAt } from '../data/items.ts';
import { type Expression, pathsOf } from '../expression/parse.ts';
import type { Localized, Place } from '../problems/cause.ts';
import { FillError } from '../problems/errors.ts';
import { ProblemLog } from '../problems/problem-log.ts';
import { otherAppUnreadable, staysAsTyped as staysAsTypedCause } from './causes.ts';
import { type CommandText, CURRENT, type Part, type Repeat, type Source } from './command.ts';
import { firstFile } from './fill/convert.ts';
import { fieldText } from './fill/field-text.ts';
import { fillPart } from './fill/fill-part.ts';
import { staysAsTyped } from './fill/fill-text.ts';
import { follow, followSource } from './fill/follow.ts';
import { type Foreach, loopSource, subscriptScope } from './fill/passes.ts';
import type { Item, Scope } from './fill/scope.ts';
import { type Needs, NeedsBuilder } from './needs.ts';
import type { Outline } from './outline.ts';

/** Goes through an outline once, with blanks for data, taking every branch. */
export class Inspector {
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

  visit(outline: Outline, scope: Scope): void {
    for (const entry of outline) {
      if (entry.kind === 'text') this.text(entry.text, scope, entry.place);
      else if (entry.kind === 'expression')
        this.at(entry.place, () => this.expression(entry.expression, scope));
      else if (entry.kind === 'block') {
        const inner = this.at(entry.place, () => this.enter(entry.repeat, scope));
        this.visit(entry.body, inner ?? passOf(scope, { datum: BLANK, key: BLANK, members: [] }));
      } else (entry.kind === 'note' ? this.notes : this.log).add(entry.problem, entry.problem);
    }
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
        this.notes.add({ ...staysAsTypedCause, advice: adviceFor(piece, scope) }, here);
      }
    }
  }

  private part(part: Part, scope: Scope): void {
    if (part.kind === 'invalid') throw new FillError(part.cause);
    if (part.kind === 'command') {
      const datum = this.source(part.source, scope);
      if (part.output.as === 'picture' || part.output.as === 'fileKey') firstFile(datum);
      else fieldText(datum);
    } else if (part.kind === 'choice') {
      this.at(this.place, () => this.source(part.subject, scope));
      for (const branch of [part.match, part.then, part.otherwise]) {
        this.at(this.place, () => this.part(branch, scope));
      }
    }
  }

  private source(source: Source, scope: Scope): Datum {
    if (source.kind === 'path') return this.need(followSource(scope, source).datum);
    if (source.kind === 'expression') this.expression(source.expression, scope);
    return BLANK;
  }

  private expression(expression: Expression, scope: Scope): void {
    for (const path of pathsOf(expression))
      this.at(this.place, () => fieldText(this.need(follow(scope, path))));
  }

  private enter(repeat: Repeat, scope: Scope): Scope {
    if (repeat.kind === 'invalid') throw new FillError(repeat.cause);
    if (repeat.kind === 'foreach') return this.enterForeach(repeat, scope);
    if (repeat.kind === 'subscript') {
      return subscriptScope(
        repeat.lists.map((path) => this.need(follow(scope, path))),
        scope,
        0,
        1,
      );
    }
    this.expression(repeat.condition, scope);
    return scope;
  }

  private enterForeach(repeat: Foreach, scope: Scope): Scope {
    const source = loopSource(repeat, scope);
    let item: Item =
      'list' in source
        ? { datum: this.need(itemAt(source.list, 0)) }
        : (source.group.members?.[0] ?? source.group);
    for (const option of repeat.options) {
      const expressions = 'keys' in option ? option.keys : 'expression' in option ? [option] : [];
      for (const { expression } of expressions) this.expression(expression, passOf(scope, item));
      if (option.kind === 'group') item = { datum: item.datum, key: BLANK, members: [item] };
      if (option.kind === 'chunk') item = { ...item, members: [item] };
    }
    return passOf(scope, item);
  }

  private need(datum: Datum): Datum {
    this.needs.add(datum);
    this.onRead?.(datum);
    for (let step: Datum | undefined = datum; step; step = step.parent) {
      const { code, property } = step.parent ?? BLANK;
      const leadsElsewhere = property?.lookup !== undefined || property?.type === 'REFERENCE_TABLE';
      if (code && leadsElsewhere && step.shape?.isOpen)
        this.notes.add(otherAppUnreadable(code), this.place);
    }
    return datum;
  }
}

/** What the problem would advise, if the text were not let stay. */
function adviceFor(part: Part, scope: Scope): Localized | undefined {
  const log = new ProblemLog();
  log.attempt({}, () => fillPart(part, scope));
  return log.problems[0]?.advice;
}

function passOf(parent: Scope, item: Item): Scope {
  return {
    report: parent.report,
    parent,
    item,
    number: 1,
    count: 1,
    isSubscript: item.datum === BLANK,
  };
}
