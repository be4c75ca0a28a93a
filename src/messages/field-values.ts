// Why a value cannot be put into a field. These appear when a hand-over button fills a form,
// when a record is marked after output, and in the checks of the settings screen.

import { type Cause, cause, type Localized } from '../problems/cause.ts';

const LONGEST_QUOTE = 60;
const MOST_CHOICES = 10;

export function quotedValue(text: string): Localized {
  const characters = [...text];
  const short =
    characters.length > LONGEST_QUOTE ? `${characters.slice(0, LONGEST_QUOTE).join('')}…` : text;
  return { ja: `「${short}」`, en: `"${short}"` };
}

/** A cause whose reason begins with the value. */
export function causeAboutValue(
  code: string,
  text: string,
  why: Localized,
  advice?: Localized,
): Cause {
  const { ja, en } = quotedValue(text);
  return cause(code, { ja: `${ja}${why.ja}`, en: `${en} ${why.en}` }, advice);
}

const doesNotFit = (text: string, why: Localized, advice?: Localized): Cause =>
  causeAboutValue('misfit', text, why, advice);

export const notNumber = (text: string): Cause =>
  doesNotFit(text, { ja: 'は数値ではありません。', en: 'is not a number.' });

export const notDate = (text: string): Cause =>
  doesNotFit(text, { ja: 'は日付ではありません。', en: 'is not a date.' });

export const notTime = (text: string): Cause =>
  doesNotFit(text, { ja: 'は時刻ではありません。', en: 'is not a time of day.' });

export const notOnTheClock = (text: string, timeZone: string): Cause =>
  doesNotFit(text, {
    ja: `は、${timeZone}には存在しない日時です。`,
    en: `does not occur in ${timeZone}.`,
  });

export const notLink = (text: string): Cause =>
  doesNotFit(text, {
    ja: 'は、このリンクフィールドの形式に合いません。',
    en: 'is not the kind of address that this link field takes.',
  });

export const notMember = (text: string): Cause =>
  doesNotFit(text, {
    ja: 'は、このフィールドで選択できる種類（ユーザー、組織、グループ）ではありません。',
    en: 'is not of the kind that this field takes: users, departments or groups.',
  });

export const severalValues = (text: string): Cause =>
  doesNotFit(text, {
    ja: 'は複数の値ですが、このフィールドに入る値は1つです。',
    en: 'is several values, and this field takes one.',
  });

export const severalLines = (text: string): Cause =>
  doesNotFit(text, {
    ja: 'は複数行ですが、このフィールドに入るのは1行です。',
    en: 'has several lines, and this field takes one.',
  });

export function notChoice(text: string, choices: readonly string[]): Cause {
  const listed = [...choices.slice(0, MOST_CHOICES), ...(choices.length > MOST_CHOICES ? '…' : '')];
  return doesNotFit(
    text,
    { ja: 'は選択肢にありません。', en: 'is not one of the choices.' },
    { ja: `選択肢: ${listed.join('、')}`, en: `The choices: ${listed.join(', ')}` },
  );
}

export const tooSmall = (text: string, least: string): Cause =>
  doesNotFit(text, {
    ja: `は最小値（${least}）を下回っています。`,
    en: `is below the minimum, ${least}.`,
  });

export const tooLarge = (text: string, most: string): Cause =>
  doesNotFit(text, {
    ja: `は最大値（${most}）を超えています。`,
    en: `is above the maximum, ${most}.`,
  });

export const tooShort = (text: string, least: string): Cause =>
  doesNotFit(text, {
    ja: `は最小文字数（${least}文字）に達していません。`,
    en: `is shorter than ${least} characters.`,
  });

export const tooLong = (text: string, most: string): Cause =>
  doesNotFit(text, {
    ja: `は最大文字数（${most}文字）を超えています。`,
    en: `is longer than ${most} characters.`,
  });
