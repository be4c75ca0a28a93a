import { AUDIENCE_WORDS } from '../../../messages/settings-screen/controls.ts';
import type { Language, Localized } from '../../../problems/cause.ts';
import { listApart } from '../../../workbooks/wording.ts';
import type { Audience } from '../../settings/schema.ts';

export type Line = Localized | string | false | undefined;

/** Puts settings into the document's language. */
export interface Phrasing {
  readonly say: (line: Localized | string) => string;
  readonly lines: (...each: readonly Line[]) => string;
  readonly audienceOf: (audience: Audience | undefined) => string;
}

export function phrasingIn(language: Language): Phrasing {
  const say: Phrasing['say'] = (line) => (typeof line === 'string' ? line : line[language]);
  return {
    say,
    lines: (...each) => each.flatMap((line) => (line ? say(line) : [])).join('\n'),
    audienceOf(audience) {
      if (!audience) return say(AUDIENCE_WORDS.everyone);
      const members = [...audience.users, ...audience.groups, ...audience.organizations];
      return listApart(members.map(({ name }) => name));
    },
  };
}
