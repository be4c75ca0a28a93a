import { CellError } from '../../xlsx/cell-value.ts';

export const NULL_ERROR = new CellError('#NULL!');
export const DIV0_ERROR = new CellError('#DIV/0!');
export const VALUE_ERROR = new CellError('#VALUE!');
export const REF_ERROR = new CellError('#REF!');
export const NAME_ERROR = new CellError('#NAME?');
export const NUM_ERROR = new CellError('#NUM!');
export const NA_ERROR = new CellError('#N/A');
export const CALC_ERROR = new CellError('#CALC!');

/** The errors that a file can store in a cell, in the order of ERROR.TYPE. */
export const STORABLE_ERRORS = [
  NULL_ERROR,
  DIV0_ERROR,
  VALUE_ERROR,
  REF_ERROR,
  NAME_ERROR,
  NUM_ERROR,
  NA_ERROR,
].map(({ text }) => text);

/** Ends the function being called, with that error as its result. */
export function fail(error: CellError): never {
  throw error;
}

// This is not an Error, because building a stack trace in every row would be slow.
const UNKNOWN = Symbol('unknown');

/** Abandons the whole formula, because Excel's result is not known. IFERROR cannot catch this. */
export function unknown(): never {
  throw UNKNOWN;
}

/** A browser throws these errors when a formula is too deep, or an array or a text is too large. */
export function isUnknown(thrown: unknown): boolean {
  return (
    thrown === UNKNOWN ||
    ['RangeError', 'InternalError'].includes((thrown as Error | undefined)?.name ?? '')
  );
}
