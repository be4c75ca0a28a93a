import { CONDITIONAL } from './aggregate/conditional.ts';
import { DATABASE } from './aggregate/database.ts';
import { PAIRED, STATISTICS } from './aggregate/statistics.ts';
import { TOTALS } from './aggregate/totals.ts';
import { ALGEBRA } from './array/algebra.ts';
import { MAPPING } from './array/mapping.ts';
import { RESHAPING } from './array/reshaping.ts';
import { SELECTING } from './array/selecting.ts';
import { CALENDAR } from './date/calendar.ts';
import { INTERVALS } from './date/intervals.ts';
import { WORKING_DAYS } from './date/working-days.ts';
import type { Definitions } from './define.ts';
import { DISTRIBUTIONS } from './distributions.ts';
import { DEPRECIATION } from './finance/depreciation.ts';
import { LOANS } from './finance/loans.ts';
import { RETURNS } from './finance/returns.ts';
import { INFORMATION } from './information.ts';
import { LOGICAL } from './logical.ts';
import { ADDRESSES } from './lookup/addresses.ts';
import { LOOKUPS } from './lookup/lookups.ts';
import { MATH, ROUNDING } from './math.ts';
import { BYTES, CHARACTERS } from './text/characters.ts';
import { EDITING } from './text/editing.ts';
import { NOTATIONS } from './text/notations.ts';
import { NUMBERS_AS_TEXT } from './text/numbers.ts';
import { SPLITTING } from './text/splitting.ts';

export const FUNCTIONS: Definitions = {
  ...TOTALS,
  ...CONDITIONAL,
  ...STATISTICS,
  ...PAIRED,
  ...ROUNDING,
  ...MATH,
  ...LOGICAL,
  ...INFORMATION,
  ...LOOKUPS,
  ...ADDRESSES,
  ...EDITING,
  ...BYTES,
  ...CHARACTERS,
  ...NUMBERS_AS_TEXT,
  ...SPLITTING,
  ...CALENDAR,
  ...INTERVALS,
  ...WORKING_DAYS,
  ...DATABASE,
  ...ALGEBRA,
  ...MAPPING,
  ...RESHAPING,
  ...SELECTING,
  ...DISTRIBUTIONS,
  ...LOANS,
  ...RETURNS,
  ...DEPRECIATION,
  ...NOTATIONS,
};
