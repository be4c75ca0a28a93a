import { ERAS } from '../../data/moment.ts';
import { beforeMeiji } from '../../messages/expression.ts';
import { FillError } from '../../problems/errors.ts';
import { civilDate } from './days.ts';

interface EraYear {
  readonly name: string;
  readonly letter: string;
  readonly year: number;
}

/** The Japanese era of a wall-clock time, and the year within it. Undefined before Meiji. */
export function findEraYear(ms: number): EraYear | undefined {
  const era = ERAS.find(({ start }) => start <= ms);
  if (!era) return undefined;
  const year = civilDate(ms).year - civilDate(era.start).year + 1;
  return { name: era.name, letter: era.letter, year };
}

export function eraYearOf(ms: number): EraYear {
  const found = findEraYear(ms);
  if (!found) throw new FillError(beforeMeiji());
  return found;
}
