import { misuse } from './causes.ts';

/** Flags by name; one that was left out is undefined. */
type Given = Readonly<Record<string, unknown>>;

const namesGiven = (flags: Given): string[] =>
  Object.keys(flags).filter((name) => flags[name] !== undefined);

export function exactlyOne(flags: Given): void {
  const given = namesGiven(flags);
  if (given.length === 1) return;
  const names = given.length > 1 ? given : Object.keys(flags);
  if (names.length === 1)
    throw misuse({ ja: `${names[0]} を指定してください。`, en: `Give ${names[0]}.` });
  throw misuse({
    ja: `${names.join('、')} のうち、どれか1つを指定してください。`,
    en: `Give ${given.length > 1 ? 'only ' : ''}one of ${names.join(', ')}.`,
  });
}

export function atMostOne(flags: Given): void {
  if (namesGiven(flags).length > 1) exactlyOne(flags);
}

export function onlyWith(missing: string, flags: Given): void {
  const [name] = namesGiven(flags);
  if (name === undefined) return;
  throw misuse({
    ja: `${name} を使うには、${missing} も指定してください。`,
    en: `${name} needs ${missing} here.`,
  });
}
