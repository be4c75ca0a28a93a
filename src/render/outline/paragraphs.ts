import type { Place } from '../../problems/cause.ts';
import type { ProblemLog } from '../../problems/errors.ts';
import type { CommandText } from '../../template/command.ts';
import { fillSegments, textByRun } from '../../template/fill/fill-text.ts';
import type { Scope } from '../../template/fill/scope.ts';
import { parseText } from '../../template/parse.ts';
import type { XmlElement } from '../../xml/element.ts';

interface Paragraph {
  readonly element: XmlElement;
  readonly text: CommandText;
  readonly runs: readonly { readonly element: XmlElement; readonly text: string }[];
}

/** The paragraphs of shapes, text boxes and chart titles that have commands in them. */
export function paragraphsIn(owner: XmlElement): Paragraph[] {
  return owner.descendants('p').flatMap((element) => {
    const runs = element
      .children('r')
      .map((run) => ({ element: run, text: run.child('t')?.text ?? '' }));
    const text = parseText(runs.map((run) => run.text).join(''));
    return text ? { element, text, runs } : [];
  });
}

export function fillParagraphs(
  owner: XmlElement,
  scope: Scope,
  place: Place,
  log: ProblemLog,
): void {
  for (const { element, text, runs } of paragraphsIn(owner)) {
    const texts = textByRun(fillSegments(text, scope, place, log), runs);
    element.replaceEach('r', (run) =>
      linesOf(run, texts[runs.findIndex((each) => each.element === run)] ?? ''),
    );
  }
}

/** In a drawing's text, a line break is an element of its own. */
function linesOf(run: XmlElement, text: string): XmlElement[] {
  return text.split('\n').flatMap((line, index) => {
    const copy = run.clone();
    copy.ensure('t', ['rPr', 't']).text = line;
    return index === 0 ? [copy] : [run.create('br', {}, run.clone().children('rPr')), copy];
  });
}
