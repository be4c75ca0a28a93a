import type { FieldProperty, FormFields } from '../../data/records.ts';
import { type Meaning, RESPELLINGS, SYNONYMS } from './synonyms.ts';

export interface NamedField extends FieldProperty {
  readonly code: string;
}

/**
 * These scores say how sure each kind of match is. A synonym loses a little for each place down its
 * list.
 */
const [SAME, NEARLY_SAME, WITH_TITLE, SYNONYM] = [400, 300, 200, 100];
const HOLDS_NO_VALUE = ['SUBTABLE', 'REFERENCE_TABLE', 'GROUP', 'LABEL', 'SPACER', 'HR'];
const KATAKANA_OFFSET = 'ア'.charCodeAt(0) - 'あ'.charCodeAt(0);
const BRACKETED = /\([^)]*\)/g;

/**
 * Strips from a label what only decorates it: width, case, spaces, bullets, numbering and a colon.
 */
export function plainName(label: string): string {
  return label
    .replace(/^\s*[①-⑳]/, '')
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_【】[\]<>《》■□●○◆◇◎※*:;・]/g, '')
    .replace(/^(?:\d{1,2}[.、)]|\(\d{1,2}\))(?=\D)/, '')
    .replace(/^\((.*)\)$/, '$1')
    .replace(/(?:(?<![a-z])no|#)\.?$|(?<=invoice|order|quote)no\.?$/, '番号')
    .replace(/\.$/, '');
}

/** Strips polite prefixes and optional endings as well, so that お支払い期限 equals 支払期限. */
export function stem(label: string): string {
  const plain = plainName(label).replace(/^(?:ご|御|お(?!客))(?=..)/, '');
  return RESPELLINGS.reduce((name, [from, to]) => name.replace(from, to), plain)
    .replace(/(?<=[払込積渡届継扱合切替受付貸借戻])[いみもりしけぎわせえ]+/g, '')
    .replace(/(?<=.)(?:年月日|日付)$/, '日')
    .replace(/書(?=番号|日|$)/, '')
    .replace(/(?<=..)(?:名称|(?<!氏)名|欄)$/, '')
    .replace(/number$/, '番号')
    .replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - KATAKANA_OFFSET));
}

const GROUPS = SYNONYMS.map(({ meaning, words }) => ({ meaning, stems: words.map(stem) }));

/** Gives the groups of synonyms that a label is in, if any. */
export function meaningsOf(label: string): Meaning[] {
  const stems = [stem(label), stem(plainName(label).replace(BRACKETED, ''))];
  return GROUPS.filter((group) => stems.some((each) => group.stems.includes(each))).map(
    ({ meaning }) => meaning,
  );
}

/** Gives the stems of every word that means the same as this label. */
export function synonymsOf(label: string): string[] {
  const written = stem(label);
  return GROUPS.filter(({ stems }) => stems.includes(written)).flatMap(({ stems }) => stems);
}

/** Lists the fields that a cell can show. */
export function valueFields(fields: FormFields | undefined): NamedField[] {
  return Object.entries(fields ?? {}).flatMap(([code, field]) =>
    field && !HOLDS_NO_VALUE.includes(field.type) ? { ...field, code } : [],
  );
}

export interface Match {
  readonly field: NamedField;
  readonly score: number;
}

/**
 * Finds the field that a label names. Gives undefined if none does, or if two do equally well. With
 * the form's `title`, 請求書, the label 発行日 names 請求日.
 */
export function matchField(
  label: string,
  fields: readonly NamedField[],
  title = '',
): Match | undefined {
  const [best, next] = fields
    .map((field) => ({
      field,
      score: Math.max(
        scoreOf(label, field.label ?? '', title),
        scoreOf(label, field.code, title) - 1,
      ),
    }))
    .filter(({ score }) => score > 0)
    // Every app has 作成者, so as a mere synonym it gives way to a field that someone added.
    .map(({ field, score }) => ({
      field,
      score: score <= SYNONYM && isSetByKintone(field) ? score / 2 : score,
    }))
    .sort((a, b) => b.score - a.score);
  return best?.score === next?.score ? undefined : best;
}

function scoreOf(label: string, name: string, title: string): number {
  const [written, named] = [stem(label), stem(name)];
  if (!written || !named) return 0;
  if (plainName(label) === plainName(name)) return SAME;
  if (written === named) return NEARLY_SAME + 10;
  // 合計(税込) and 合計(税抜) are different things, while 数量(個) is 数量.
  const bare = (text: string): string => stem(text.replace(/\((?![^)]*税)[^)]*\)/g, ''));
  if (bare(written) === bare(named)) return NEARLY_SAME;

  const meanings = meaningsOf(label);
  const ofTitle = (meaning: Meaning, ending: string): boolean =>
    title !== '' &&
    ((meanings.includes(meaning) && named === stem(stem(title) + ending)) ||
      (meaningsOf(name).includes(meaning) && written === stem(stem(title) + ending)));
  if (ofTitle('date', '日') || ofTitle('date', 'date') || ofTitle('number', '番号'))
    return WITH_TITLE;

  const exact = GROUPS.filter(({ stems }) => stems.includes(written));
  const groups =
    exact.length > 0
      ? exact
      : GROUPS.filter(({ stems }) => stems.includes(stem(written.replace(BRACKETED, ''))));
  const ranks = groups.map(({ stems }) => stems.indexOf(bare(named))).filter((rank) => rank >= 0);
  return ranks.length > 0 ? SYNONYM - Math.min(...ranks) : 0;
}

/** Finds the field whose name is this label, apart from differences of spelling. */
export function sameField(label: string, fields: readonly NamedField[]): NamedField | undefined {
  const match = matchField(label, fields);
  return match && match.score > WITH_TITLE ? match.field : undefined;
}

/** Finds the field that has this meaning, such as the customer. */
export function fieldMeaning(
  meaning: Meaning,
  fields: readonly NamedField[],
  title = '',
): NamedField | undefined {
  const word = SYNONYMS.find((group) => group.meaning === meaning)?.words[0] ?? '';
  return matchField(word, fields, title)?.field;
}

export function isSetByKintone({ type }: FieldProperty): boolean {
  return /^(RECORD_NUMBER|CREATOR|MODIFIER|CREATED_TIME|UPDATED_TIME|STATUS.*)$/.test(type);
}

export function isDateField({ type, format = '' }: FieldProperty): boolean {
  return /^(DATE|DATETIME|CREATED_TIME|UPDATED_TIME)$/.test(type === 'CALC' ? format : type);
}
