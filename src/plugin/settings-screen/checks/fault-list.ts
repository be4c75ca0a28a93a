import { FAULT_LIST_WORDS } from '../../../messages/settings-screen/checks.ts';
import { type Child, element } from '../../ui/element.ts';
import { notice } from '../../ui/notice.ts';
import { link } from '../controls/layout.ts';
import { type Fault, pathToFault } from './validate.ts';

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
