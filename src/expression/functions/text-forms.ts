import { needsAddressBook } from '../../messages/expression.ts';
import { FillError } from '../../problems/errors.ts';
import { isList, toText } from '../convert.ts';
import { kanjiDigits } from '../formats/japanese-number.ts';
import { ADDRESS_PARTS, splitAddress } from '../text/address.ts';
import { mailAddress } from '../text/markup.ts';
import { accountKana, plainKana, toFullWidth, toHalfWidth } from '../text/width-and-kana.ts';
import type { Value } from '../value.ts';
import { checked, keyword, unconverted } from './argument-readers.ts';
import { defineFunction, type FunctionDefinition, type Functions } from './define.ts';

/** These parts are codes, readings and second candidates, which only an address book has. */
const FROM_ADDRESS_BOOK = /^(?:C_[A-Z_]+|(?:CTV|AREA)_CODE|(?:PREF|CTV|AREA|KOAZA)_K)$/i;

export const TEXT_FORM_FUNCTIONS: Functions = {
  UPPER: textToText((text) => text.toUpperCase()),
  LOWER: textToText((text) => text.toLowerCase()),
  PROPER: textToText((text) =>
    text.toLowerCase().replace(/\p{Ll}/u, (first) => first.toUpperCase()),
  ),
  ASC: textToText(toHalfWidth),
  JIS: textToText(toFullWidth),
  KANSUJI: textToText(kanjiDigits),
  JPKANANORM: textToText(plainKana),
  ACCOUNTKANANORM: textToText(accountKana),
  MAILADDRESS: defineFunction([unconverted], [], ([value]) =>
    isList(value) ? value.map((item) => mailAddress(toText(item))) : mailAddress(toText(value)),
  ),
  ANORMPART: defineFunction(
    [toText, checked(addressPart)],
    [],
    ([address, part]) => splitAddress(address)[part],
  ),
};

function textToText(change: (text: string) => string): FunctionDefinition {
  return defineFunction([toText], [], ([text]) => change(text));
}

function addressPart(value: Value): (typeof ADDRESS_PARTS)[number] {
  const part = toText(value);
  if (FROM_ADDRESS_BOOK.test(part)) throw new FillError(needsAddressBook(part, ADDRESS_PARTS));
  return keyword(ADDRESS_PARTS)(value);
}
