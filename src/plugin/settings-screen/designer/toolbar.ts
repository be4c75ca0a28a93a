import { TOOLBAR_WORDS } from '../../../messages/settings-screen/designer.ts';
import { element, setChildren } from '../../ui/element.ts';
import { say } from '../../ui/language.ts';
import { part, tool } from './parts.ts';
import type { SampleRecord } from './sample-record.ts';
import type { DesignerState } from './state.ts';

export interface ToolbarActions {
  fillIn(): void;
  chooseRecord(id: string): void;
  showResult(isOn: boolean): void;
}

export interface DesignerToolbar {
  readonly element: HTMLElement;
  /** Call this after the sample records have been listed. */
  offerRecords(): void;
}

export function createDesignerToolbar(
  state: DesignerState,
  sample: SampleRecord,
  actions: ToolbarActions,
): DesignerToolbar {
  const undo = tool(TOOLBAR_WORDS.undo, () => void state.undo());
  const redo = tool(TOOLBAR_WORDS.redo, () => void state.redo());
  const records = element('select', { onchange: () => actions.chooseRecord(records.value) });
  const recordLabel = element('label', { hidden: true }, TOOLBAR_WORDS.sampleRecord, records);
  const result = element('input', {
    type: 'checkbox',
    role: 'switch',
    onchange: () => actions.showResult(result.checked),
  });
  const fillIn = (): void => {
    if (result.checked) result.click();
    actions.fillIn();
  };
  // A disabled button would drop the focus just as the last step is undone.
  state.watch(() => {
    undo.ariaDisabled = String(!state.canUndo);
    redo.ariaDisabled = String(!state.canRedo);
  });
  return {
    element: part(
      'toolbar',
      tool(TOOLBAR_WORDS.fillIn, fillIn, 'main'),
      undo,
      redo,
      part('gap'),
      recordLabel,
      element(
        'label',
        { className: 'sashikomi-designer-switch' },
        result,
        TOOLBAR_WORDS.showResult,
      ),
    ),
    offerRecords() {
      const options = sample.records.map(({ id, title }) => new Option(`${id}: ${title}`, id));
      setChildren(records, ...options);
      recordLabel.hidden = options.length === 0;
    },
  };
}

const ZOOMS = [0.5, 0.75, 1, 1.5, 2];

/** Draws the sheet tabs and the zoom below the sheet, as in Excel. */
export function createSheetBar(state: DesignerState, sheetView: HTMLElement): HTMLElement {
  const tabs = state.snapshot.sheets.map(({ name }) =>
    tool(name, () => state.goTo({ sheet: name }), 'tab'),
  );
  const cut = element('span', { className: 'sashikomi-hint' }, TOOLBAR_WORDS.isCut);
  const zoom = element(
    'select',
    {
      ariaLabel: say(TOOLBAR_WORDS.zoom),
      onchange: () => sheetView.style.setProperty('--zoom', zoom.value),
    },
    new Option(say(TOOLBAR_WORDS.fitWidth), ''),
    ...ZOOMS.map((each) => new Option(`${each * 100}%`, String(each))),
  );
  state.watch(() => {
    for (const tab of tabs) tab.ariaPressed = String(tab.textContent === state.sheet.name);
    cut.hidden = !state.sheet.isCut;
  });
  return part('sheet-bar', part('tabs', ...tabs), cut, zoom);
}
