import { FAULT_LIST_WORDS } from '../../../messages/settings-screen/checks.ts';
import type { Localized } from '../../../problems/cause.ts';
import { type Child, element, setChildren } from '../../ui/element.ts';
import { causeToShow } from '../../ui/failure.ts';
import { say } from '../../ui/language.ts';
import { notice } from '../../ui/notice.ts';
import { focusInside, link, stack } from '../controls/layout.ts';
import type { Editing } from '../editing.ts';
import { CHECKED_IN_KINTONE, checkInKintone } from './in-kintone.ts';
import { type Fault, pathToFault, validate } from './validate.ts';

const TYPING_PAUSE_MS = 250;
/**
 * Most checks are answered from the catalog at once, so only a slower one says that it is running.
 */
const SLOW_CHECK_MS = 200;

export interface CheckedForm {
  readonly element: HTMLElement;
  /** Shows the tab and the button that a fault is in. */
  open(fault: Fault): void;
  /** Puts a badge on the tabs and the buttons that have these faults. */
  mark(faults: readonly Fault[]): void;
}

export interface FaultDisplay {
  /** This is the list of faults, in which each links to its control. */
  readonly element: HTMLElement;
  /** This line says that a check is running, that it failed, or that it found nothing. */
  readonly summary: HTMLElement;
  /** Shows every fault, leads to the first, and says whether Save may go on. Throws if kintone fails. */
  check(): Promise<boolean>;
  /** Gives every fault and warning, once kintone has answered. */
  settled(): Promise<Fault[]>;
}

/**
 * Checks the draft at once, and keeps what is shown in step with it. Between checks, a fault shows
 * only at a control that the administrator has changed: a new button does not start out in red.
 */
export function displayFaults(editing: Editing, form: CheckedForm): FaultDisplay {
  const { app, catalog, draft } = editing;
  const list = stack();
  const summary = element('span', {
    className: 'sashikomi-hint sashikomi-summary',
    role: 'status',
  });
  const changed = new WeakSet<EventTarget>();
  /**
   * These name the buttons and tabs with a fault that a check found, or that is at a changed
   * control.
   */
  let checked = new Set<string>();
  const touched = new Set<string>();
  let faults: readonly Fault[] = [];
  let warnings: readonly Fault[] = [];
  let progress: Localized | undefined;
  /**
   * This stays set while kintone fails, so that the next refresh makes the check that was missed.
   */
  let checkIsDue = true;
  let typingIn: string | undefined;
  let latest: object | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const controls = (): HTMLElement[] => [
    ...form.element.querySelectorAll<HTMLElement>('[data-setting]'),
  ];
  const validated = (): Promise<Fault[]> => validate({ app, loadForm: catalog.formIfOpen }, draft);
  const settled = async (): Promise<Fault[]> =>
    (await Promise.all([validated(), checkInKintone(editing)])).flat();
  const current = (): Fault[] =>
    [...faults, ...warnings].filter(({ setting }) => setting !== typingIn);
  const isListed = (fault: Fault): boolean => fault.isWarning || checked.has(ownerOf(fault));

  /** Returns without waiting for the check in kintone, which downloads templates. */
  async function refresh(): Promise<readonly Fault[]> {
    const turn = (latest = {});
    if (checkIsDue) progress = FAULT_LIST_WORDS.checking;
    const saySo = setTimeout(() => {
      if (turn !== latest) return;
      progress ??= FAULT_LIST_WORDS.checking;
      draw();
    }, SLOW_CHECK_MS);
    const asking = checkInKintone(editing).finally(() => clearTimeout(saySo));
    try {
      const found = await validated();
      if (checkIsDue) checked = new Set(found.map(ownerOf));
      checkIsDue = false;
      if (turn === latest) faults = found;
      void asking.then((fromKintone) => {
        if (turn !== latest) return;
        warnings = fromKintone;
        progress = undefined;
        draw();
        for (const control of controls()) control.dispatchEvent(new Event(CHECKED_IN_KINTONE));
      });
      return found;
    } catch (error) {
      if (turn === latest) progress = FAULT_LIST_WORDS.couldNotCheck(causeToShow(error).reason);
      throw error;
    } finally {
      draw();
    }
  }

  function draw(): void {
    mark();
    const next = element('div', {}, faultList(current().filter(isListed), goTo));
    // Redrawing an unchanged list would make a screen reader repeat it, and take the focus from its
    // links.
    if (next.textContent !== list.textContent) {
      if (list.querySelector('details:not([open])') && faults.every(({ isWarning }) => isWarning))
        next.querySelector('details')?.removeAttribute('open');
      setChildren(list, ...next.children);
    }
    const hasButtons = draft.reportButtons.length + draft.handOverButtons.length > 0;
    const allWell = hasButtons && faults.length + warnings.length === 0;
    const words = say(progress ?? (allWell ? FAULT_LIST_WORDS.allWell : ''));
    if (words !== summary.textContent) setChildren(summary, words);
  }

  function mark(): void {
    const found = current();
    for (const control of controls()) {
      if (!('error' in control)) continue;
      const fault = found.find(
        (each) =>
          each.setting === control.dataset.setting && (isListed(each) || changed.has(control)),
      );
      if (fault) touched.add(ownerOf(fault));
      control.error = fault ? say(fault.message) : '';
      control.toggleAttribute('data-warning', fault?.isWarning === true);
    }
    form.mark(found.filter((fault) => isListed(fault) || touched.has(ownerOf(fault))));
  }

  function goTo(fault: Fault): void {
    form.open(fault);
    setTimeout(() => {
      const control = controls().find(({ dataset }) => dataset.setting === fault.setting);
      control?.closest('details')?.setAttribute('open', '');
      control?.scrollIntoView({ block: 'center' });
      focusInside(control);
    });
  }

  function refreshAfter(delayMs: number): void {
    clearTimeout(timer);
    // A failure needs no handling here, because the summary line shows it.
    timer = setTimeout(() => void refresh().catch(() => undefined), delayMs);
  }

  function onChange({ target }: Event): void {
    if (target) changed.add(target);
    onLeave();
  }

  function onLeave(): void {
    typingIn = undefined;
    refreshAfter(0);
  }

  /**
   * Typing can clear a fault. A new fault waits until the box is left, since the text may be
   * unfinished.
   */
  function onInput({ target }: Event): void {
    if (target instanceof HTMLElement && 'error' in target && target.error === '')
      typingIn = target.dataset.setting;
    refreshAfter(TYPING_PAUSE_MS);
  }

  // These listen in the capture phase, because the tabs stop change events from bubbling.
  form.element.addEventListener('change', onChange, true);
  form.element.addEventListener('input', onInput, true);
  form.element.addEventListener('focusout', onLeave);
  form.element.addEventListener('focusin', () => refreshAfter(0));
  form.element.addEventListener('click', () => refreshAfter(0));
  new MutationObserver(mark).observe(form.element, { childList: true, subtree: true });
  refresh().catch(() => undefined);

  return {
    element: list,
    summary,
    settled,
    async check() {
      typingIn = undefined;
      checkIsDue = true;
      const first = (await refresh()).find(({ isWarning }) => !isWarning);
      if (first) goTo(first);
      return first === undefined;
    },
  };
}

function ownerOf({ button, tab }: Fault): string {
  return button?.id ?? tab;
}

/**
 * Lists the faults that must be corrected, then the warnings. With `goTo`, each place is a link.
 */
export function faultList(faults: readonly Fault[], goTo?: (fault: Fault) => void): Child {
  if (faults.length === 0) return undefined;
  const errors = faults.filter(({ isWarning }) => !isWarning);
  const warnings = faults.filter(({ isWarning }) => isWarning);
  const item = (fault: Fault): HTMLElement =>
    element(
      'li',
      {},
      goTo ? link(pathToFault(fault), () => goTo(fault)) : element('b', {}, pathToFault(fault)),
      ' ',
      fault.message,
    );
  const heading = element(
    'summary',
    {},
    errors.length > 0 && element('b', {}, FAULT_LIST_WORDS.mustCorrect(errors.length)),
    ' ',
    warnings.length > 0 &&
      element('b', {}, FAULT_LIST_WORDS.shouldCheck(warnings.length, errors.length > 0)),
  );
  const list = element('ul', {}, ...errors.map(item), ...warnings.map(item));
  return notice(
    errors.length > 0 ? 'error' : 'warning',
    element('details', { className: 'sashikomi-faults', open: true }, heading, list),
  );
}
