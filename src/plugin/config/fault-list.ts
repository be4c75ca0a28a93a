import type { Localized } from '../../problems/cause.ts';
import { type Child, element } from '../ui/element.ts';
import { notice } from '../ui/notice.ts';
import { link } from './controls/layout.ts';
import { type Fault, placeOf } from './validation/validate.ts';

/** What must be corrected, then what needs a look. With `goTo`, each place is a link. */
export function faultList(faults: readonly Fault[], goTo?: (fault: Fault) => void): Child {
  if (faults.length === 0) return undefined;
  const errors = faults.filter(({ isWarning }) => !isWarning);
  const warnings = faults.filter(({ isWarning }) => isWarning);
  const item = (fault: Fault): HTMLElement =>
    element(
      'li',
      {},
      goTo ? link(placeOf(fault), () => goTo(fault)) : element('b', {}, placeOf(fault)),
      ' ',
      fault.message,
    );
  const heading = element(
    'summary',
    {},
    errors.length > 0 && element('b', {}, mustCorrect(errors.length)),
    ' ',
    warnings.length > 0 && element('b', {}, shouldCheck(warnings.length, errors.length > 0)),
  );
  const list = element('ul', {}, ...errors.map(item), ...warnings.map(item));
  return notice(
    errors.length > 0 ? 'error' : 'warning',
    element('details', { className: 'sashikomi-faults', open: true }, heading, list),
  );
}

function mustCorrect(count: number): Localized {
  return {
    ja: `保存する前に、${count} 件の設定を修正してください。`,
    en: `Correct ${count === 1 ? 'this setting' : `these ${count} settings`} before saving.`,
  };
}

function shouldCheck(count: number, more: boolean): Localized {
  const things = `${count} ${more ? 'more ' : ''}${count === 1 ? 'thing needs' : 'things need'}`;
  return {
    ja: `${more ? 'ほかに、' : ''}確認が必要な点が ${count} 件あります。`,
    en: `${things} a look.`,
  };
}
