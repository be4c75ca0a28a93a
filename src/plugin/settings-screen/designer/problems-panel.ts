import { DESIGNER_WORDS } from '../../../messages/settings-screen/designer.ts';
import type { Problem } from '../../../problems/cause.ts';
import { element } from '../../ui/element.ts';
import { hint } from '../controls/layout.ts';
import { heading, named, part, redraw } from './parts.ts';
import type { DesignerState } from './state.ts';

const MOST_LISTED = 50;

/** Lists the template's problems, each of which links to its cell. */
export function createProblemsPanel(state: DesignerState, backToSheet: () => void): HTMLElement {
  const root = part('problems');
  let drawn: readonly Problem[] | undefined;

  function item(problem: Problem, index: number): HTMLElement {
    const { sheet, cell, reason, advice } = problem;
    const place = [state.snapshot.sheets.length > 1 && sheet, cell].filter(Boolean).join('!');
    const onclick = (): void => {
      state.goTo(problem);
      backToSheet();
    };
    const words = [place && element('code', {}, place), element('span', {}, reason)];
    const link = element('button', { type: 'button', onclick }, ...words);
    return element('li', {}, named(String(index), link), advice && hint(advice));
  }

  state.watch(() => {
    const { problems } = state.snapshot;
    if (problems === drawn) return;
    drawn = problems;
    const count = problems.length;
    root.hidden = count === 0;
    redraw(
      root,
      heading(DESIGNER_WORDS.problemCount(count)),
      element('ul', {}, ...problems.slice(0, MOST_LISTED).map(item)),
    );
  });
  return root;
}
