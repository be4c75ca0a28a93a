import { translateFormulaToA1 } from '@borgar/fx/xlsx';
import { cellAddress } from '../../../xlsx/address.ts';
import { parseFormula } from '../../../xlsx/formula.ts';
import type { Reference } from '../../../xlsx/reference.ts';
import { Range } from '../../cells/range.ts';
import type { CalcValue } from '../../cells/value.ts';
import { REF_ERROR, unknown } from '../../values/errors.ts';
import type { Context } from '../context.ts';
import { define, type Definition } from '../define.ts';
import { omittable, taking, text, truth } from '../parameters.ts';

type Resolve = (reference: Reference, context: Context) => CalcValue | undefined;

/** INDIRECT may be given a name, so it needs the compiler's way of resolving one. */
export function indirect(resolve: Resolve): Definition {
  const definition = define(
    [taking('single', text), omittable(truth, true)],
    (written, isA1, context) => {
      if (written === '') return REF_ERROR;
      const { literals, references } = parseFormula(isA1 ? written : inA1(written, context));
      const [reference] = references;
      // Excel accepts some text that is no reference in a formula, such as one to an open workbook.
      if (!reference || literals.join('') !== '' || references.length > 1) {
        return /[!:[]/.test(written) || reference ? unknown() : REF_ERROR;
      }
      if (reference.kind === 'name') {
        const definition = context.book.source.definedName(reference.name, context.sheet.source);
        if (definition && definition.literals.join('') !== '') unknown();
      }
      const target = resolve(reference, context);
      return target instanceof Range ? target : REF_ERROR;
    },
  );
  return { ...definition, makesReference: true };
}

function inA1(written: string, { row, column }: Context): string {
  // Offsets are the only brackets in R1C1 text that is handled here.
  if (!/(?:^|!)(?=[RC])[RC\d[\]:-]+$/i.test(written)) unknown();
  return translateFormulaToA1(written, cellAddress(row, column));
}
