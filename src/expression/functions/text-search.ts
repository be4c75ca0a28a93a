import { Moment } from '../../data/moment.ts';
import { valuesEqual } from '../comparison.ts';
import { isBlank, toText } from '../convert.ts';
import { decimal } from '../decimal.ts';
import { characterPosition, countCharacters, indexAt } from '../text/characters.ts';
import { compileRegex, matchesOf, searchable } from '../text/regex.ts';
import { checked, checkRange, integerFrom, unconverted } from './argument-readers.ts';
import { defineFunction, type Functions } from './define.ts';

const position = integerFrom(1);
const regex = checked(toText, compileRegex);
const index = integerFrom(0);

export const TEXT_SEARCH_FUNCTIONS: Functions = {
  LEN: defineFunction([toText], [], ([text]) => decimal(countCharacters(text))),
  ISBLANK: defineFunction([unconverted], [], ([value]) => isBlank(value)),
  EXACT: defineFunction([unconverted, unconverted], [], ([a, b], { timeZone }) =>
    a instanceof Moment || b instanceof Moment
      ? valuesEqual(a, b, timeZone)
      : toText(a) === toText(b),
  ),
  ISINCLUDE: defineFunction([toText, toText], [], ([text, characters]) => {
    const sought = new Set(characters);
    return Array.from(text).some((character) => sought.has(character));
  }),
  PATTERN: defineFunction([toText, toText], [], ([text, sought]) =>
    decimal(sought ? text.split(sought).length - 1 : 0),
  ),

  FIND: defineFunction([toText, toText], [position], ([sought, text, start = 1]) => {
    const from = indexAt(text, start);
    return decimal(from === undefined ? -1 : characterPosition(text, text.indexOf(sought, from)));
  }),
  FINDTAIL: defineFunction([toText, toText], [], ([sought, text]) =>
    decimal(characterPosition(text, text.lastIndexOf(sought))),
  ),
  FINDRE: defineFunction([regex, toText], [position], ([pattern, text, start = 1]) =>
    decimal(characterPosition(text, indexOfMatch(pattern, text, start))),
  ),

  MATCHRE: defineFunction([regex, toText], [], ([pattern, text]) =>
    Array.from(matchesOf(pattern, searchable(pattern, text)), (match) => match.group()),
  ),
  MATCHRE1: defineFunction(
    [regex, toText],
    [index, index],
    ([pattern, text, wanted = 0, group = 0]) => {
      let passed = 0;
      for (const match of matchesOf(pattern, searchable(pattern, text))) {
        if (passed++ === wanted) return match.group(checkRange(group, 0, match.groupCount())) ?? '';
      }
      return '';
    },
  ),
};

function indexOfMatch(pattern: string, text: string, start: number): number {
  const from = indexAt(text, start);
  if (from === undefined) return -1;
  const searched = searchable(pattern, text);
  const skipped =
    searchable(pattern, text.slice(0, from + 1)).length - (from < text.length ? 1 : 0);
  const [match] = matchesOf(pattern, searched, skipped);
  if (!match) return -1;
  if (searched.length === text.length) return match.start();
  // The search ran on text without CRs, so they are counted back in.
  let found = 0;
  for (let left = match.start(); left > 0; left--) found += text.startsWith('\r\n', found) ? 2 : 1;
  return Math.max(from, found);
}
