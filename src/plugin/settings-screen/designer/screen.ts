import type { Lines, LoopColumn, Proposal } from '../../../design/edit.ts';
import { propose } from '../../../design/propose/propose.ts';
import { parseArea } from '../../../xlsx/address.ts';
import { setChildren } from '../../ui/element.ts';
import { causeToShow } from '../../ui/failure.ts';
import { isForInputMethod } from '../../ui/input-method.ts';
import { causeNotice } from '../../ui/notice.ts';
import type { Editing } from '../editing.ts';
import { createCellPanel } from './cell-panel.ts';
import { createFieldList } from './field-list.ts';
import { createLinesPanel } from './lines-panel.ts';
import { part } from './parts.ts';
import { createProblemsPanel } from './problems-panel.ts';
import { createProposalsPanel } from './proposals-panel.ts';
import { createResultView } from './result-view.ts';
import { SampleRecord } from './sample-record.ts';
import { listenToSheet } from './sheet-input.ts';
import { createSheetView } from './sheet-view.ts';
import type { DesignerState } from './state.ts';
import { createDesignerToolbar, createSheetBar } from './toolbar.ts';

export interface ScreenOptions {
  readonly editing: Editing;
  /** This is the template's file name. */
  readonly name: string;
  /** If the button is on the record list, the form's lines may be the records. */
  readonly list?: boolean;
}

export interface DesignerScreen {
  readonly element: HTMLElement;
  focus(): void;
  fillIn(): void;
  /** Says whether any ticked proposals have not been accepted yet. */
  hasOpenProposals(): boolean;
  onKey(event: KeyboardEvent): void;
  dispose(): void;
}

/**
 * Lays out the fields on the left, the sheet in the middle, and the selected cell or the proposals
 * on the right.
 */
export function createScreen(
  state: DesignerState,
  { editing, name, list }: ScreenOptions,
): DesignerScreen {
  const sample = new SampleRecord(editing, state.fields);
  const focus = (): void => view.element.focus({ preventScroll: true });
  const proposals = createProposalsPanel(state, focus);
  const view = createSheetView(state, proposals.edits);
  const fields = createFieldList(state, sample, focus);
  const result = createResultView(editing, sample, name);
  listenToSheet(state, view, fields, () => {
    const panel = inspector.hidden ? proposals.element : inspector;
    const controls = [...panel.querySelectorAll<HTMLElement>('input:checked, button')];
    controls.find((control) => control.offsetParent)?.focus();
  });

  const proposed = (isList = list): Proposal[] =>
    propose(state.snapshot, state.fields, { list: isList });
  const fillIn = (): void => void state.settled().then(() => proposals.open(proposed()));

  /**
   * Lines that the user selects get their columns from their headings, where those match fields.
   */
  function columnsFor({ top, rowsPerLine, source }: Lines): readonly LoopColumn[] {
    const isInFirst = ({ cell }: LoopColumn): boolean =>
      (parseArea(cell)?.top ?? 0) < top + rowsPerLine;
    return proposed(source === undefined).flatMap(({ edit }) => {
      const isSame = edit.kind === 'loop' && edit.top === top && edit.source === source;
      return isSame && edit.sheet === state.sheet.name ? edit.columns.filter(isInFirst) : [];
    });
  }

  const refusal = part('refusal');
  const inspector = part(
    'inspector',
    createCellPanel(state, sample),
    createLinesPanel(state, columnsFor, focus),
  );
  inspector.addEventListener('keydown', (event) => {
    if (event.key !== 'Escape' || isForInputMethod(event)) return;
    event.preventDefault();
    focus();
  });
  const desk = part(
    'desk',
    fields.element,
    part('middle', view.element, refusal, createSheetBar(state, view.element)),
    part('side', proposals.element, inspector, createProblemsPanel(state, focus)),
  );
  let resultOf: object | undefined;
  function showResult(): void {
    resultOf = state.snapshot;
    result.show(state.snapshot);
  }

  function showSample(): void {
    fields.showValues();
    state.notify();
  }

  const toolbar = createDesignerToolbar(state, sample, {
    fillIn,
    chooseRecord(id) {
      sample.choose(id).then(showSample, (error: unknown) => state.refuse(causeToShow(error)));
      if (desk.hidden) showResult();
    },
    showResult(isOn) {
      desk.hidden = isOn;
      if (isOn) showResult();
      else result.hide();
    },
  });

  state.watch(() => {
    inspector.hidden = !proposals.element.hidden;
    setChildren(refusal, state.refusal && causeNotice(state.refusal));
    if (desk.hidden && resultOf !== state.snapshot) showResult();
  });
  // Without a record, the examples are made up. The result view loads again, and reports any
  // failure.
  void sample
    .load()
    .catch(() => undefined)
    .then(() => {
      toolbar.offerRecords();
      showSample();
    });

  const root = part('screen', toolbar.element, desk, result.element);
  root.classList.add('sashikomi-designer');
  return {
    element: root,
    focus,
    fillIn,
    hasOpenProposals: () => proposals.edits().length > 0,
    onKey(event) {
      const key = event.ctrlKey || event.metaKey ? event.key.toLowerCase() : '';
      if (!/^[zy]$/.test(key) || (event.target as Element).matches('input[type=text]')) return;
      event.preventDefault();
      void (key === 'y' || event.shiftKey ? state.redo() : state.undo());
    },
    dispose() {
      view.dispose();
      result.hide();
    },
  };
}
