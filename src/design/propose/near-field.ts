import {
  isDateField,
  isSetByKintone,
  type Match,
  meaningsOf,
  type NamedField,
  stem,
  synonymsOf,
} from './match-field.ts';

/** A field's name may add these to a label and still mean the same thing, as in 出発地 and 作業前写真. */
const ENDINGS = ['地', '額', '写真', '画像', '内容', '区分', '者', '数', '住所', '有無'];
/** Adding one of these changes a label's meaning: 前回請求額 is not 請求額. */
const CONTRASTS = /[前後次元税残累計未旧新再副自弊様]|先方|緊急|保護|代[表理]|顧客|担当者/;
/** These words are too general to be short for a longer name. */
const KINDS = /^(?:番号|こーど|氏名|住所|金額|時間|内容|区分)$/;

/**
 * Finds the only field whose name is a longer or shorter form of the label, as 仕入単価 is of 単価. It is
 * a weak clue, so pass only fields that no other label names.
 */
export function nearField(label: string, fields: readonly NamedField[]): Match | undefined {
  const written = stem(label);
  const meanings = meaningsOf(label);
  const words = [...synonymsOf(label), ...label.split(/[・･/／]/).map(stem)];
  const own = fields.filter((field) => !isSetByKintone(field));
  const nameOf = ({ code, label: name = code }: NamedField): string => name;
  const isOtherThing = (field: NamedField): boolean => {
    const its = meaningsOf(nameOf(field));
    return meanings.length > 0 && its.length > 0 && !its.some((each) => meanings.includes(each));
  };
  const fitting = (fits: (named: string) => boolean): NamedField[] =>
    own.filter((field) => !isOtherThing(field) && fits(stem(nameOf(field))));
  const endsIn = (named: string, word: string): boolean => word.length > 1 && named.endsWith(word);

  const found = [
    fitting((named) => endsIn(named, written) || ENDINGS.some((end) => named === written + end)),
    fitting((named) => isShortFor(written, named) || isShortFor(named, written)),
    fitting((named) => words.some((word) => endsIn(named, word))),
    written === '金額' ? own.filter((field) => /金額$/.test(nameOf(field))) : [],
    /^(?:年?月日|日付?)$/.test(written) ? own.filter(isDateField) : [],
  ].find((each) => each.length > 0);
  return found?.length === 1 && found[0] ? { field: found[0], score: 1 } : undefined;
}

/** Both end alike, and the longer only adds a word or two: 検収者 is short for 検収担当者. */
function isShortFor(short: string, long: string): boolean {
  const extra = long.length - short.length;
  if (short.length < 2 || extra < 1 || extra > 4 || KINDS.test(short)) return false;
  let start = 0;
  while (start < short.length - 1 && short[start] === long[start]) start++;
  const added = long.slice(start, start + extra);
  // The day on which a thing is due is not the day on which it was done.
  if (added.includes('予定') && long.endsWith('日')) return false;
  return long === short.slice(0, start) + added + short.slice(start) && !CONTRASTS.test(added);
}
