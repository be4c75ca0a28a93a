import { halfWidthForms, widen } from '../../../util/character-width.ts';
import { once } from '../../../util/once.ts';
import { NA_ERROR, unknown, VALUE_ERROR } from '../../values/errors.ts';
import { define, type Definitions } from '../define.ts';
import { integer, text } from '../parameters.ts';
import { jisCodes } from './jis.ts';

/** The signs whose full-width forms in Excel are not the ones that Unicode pairs them with. */
const WIDE_SIGNS: Readonly<Record<string, string>> = { '"': '”', "'": '’', '`': '‘', '\\': '￥' };

/** ASC undoes JIS, also takes the opening quote, and leaves the full-width backslash as it is. */
const narrowForms = once(() => {
  const signs = Object.entries(WIDE_SIGNS).map(([narrow, wide]) => [wide, narrow] as const);
  return new Map([...halfWidthForms(), ...signs, ['“', '"'], ['＼', '＼']]);
});

const fullWidth = define([text], (value) => widen(value, WIDE_SIGNS));

export const CHARACTERS: Definitions = {
  DBCS: fullWidth,
  JIS: fullWidth,
  ASC: define([text], (value) => {
    const forms = narrowForms();
    return value.replace(/[^ -~]/g, (wide) => forms.get(wide) ?? wide);
  }),
  CHAR: define([integer], (code, { book }) => {
    if (code < 1) return VALUE_ERROR;
    if (code < 128) return String.fromCharCode(code);
    if (!book.isJapanese) return code > 255 ? VALUE_ERROR : unknown();
    // The rest of the first 256 differ between Japanese and other versions of Windows.
    for (const [character, jis] of jisCodes()) if (jis === code) return character;
    return unknown();
  }),
  CODE: define([text], (value, { book }) => {
    if (value === '') return VALUE_ERROR;
    const code = value.charCodeAt(0);
    if (code >= 128 && !book.isJapanese) unknown();
    if (code >= 0xff61 && code <= 0xff9f) return code - 0xfec0;
    return code < 128 ? code : (jisCodes().get(value.charAt(0)) ?? unknown());
  }),
  UNICHAR: define([integer], (code) => {
    if (code < 1 || code > 0x10ffff) return VALUE_ERROR;
    return code >= 0xd800 && code <= 0xdfff ? NA_ERROR : String.fromCodePoint(code);
  }),
  UNICODE: define([text], (value) => value.codePointAt(0) ?? VALUE_ERROR),
};
