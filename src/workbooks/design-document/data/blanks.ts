/**
 * Makes blanks for the properties that kintone gives only some items. The engine takes a name that
 * no item has for a typing mistake, and a template must work for an app without, say, a single
 * lookup.
 */
function blanks(names: string): Readonly<Record<string, null>> {
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, null]));
}

export const BLANK_FIELD = blanks(`noLabel required unique defaultValue defaultNowValue enabled
  minLength maxLength minValue maxValue digit displayScale unit unitPosition format protocol
  expression hideExpression options align entities thumbnailSize openGroup lookup referenceTable`);

export const BLANK_VIEW = blanks('builtinType fields date title html pager device');
export const BLANK_LAYOUT_ITEM = blanks('elementId size');
export const BLANK_ACTION = blanks('type executableUser');
export const BLANK_RESOURCE = blanks('url file');
