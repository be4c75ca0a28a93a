import { RIGHTS_VALUES } from '../../../messages/workbooks/design-values.ts';
import type { Language } from '../../../problems/cause.ts';
import type { Wording } from '../../wording.ts';

/** This is needed to put one app's settings into words. */
export interface AppContext {
  readonly language: Language;
  readonly say: Wording;
  /** Gives a field's name, or its code if the form cannot be read. */
  labelOf(code: string): string;
  /** Gives another app's name and id. */
  appTitle(appId: string): string;
}

/**
 * An entity is a user, group or department, or a field or function that stands for some of them.
 */
export interface Entity {
  readonly type: string;
  readonly code: string | null;
}

export function describeEntity({ type, code }: Entity, { say, labelOf }: AppContext): string {
  if (type === 'CREATOR') return say(RIGHTS_VALUES.appCreator);
  if (type === 'FIELD_ENTITY') return `${say(RIGHTS_VALUES.field)}: ${labelOf(code ?? '')}`;
  const kinds: Record<string, string> = {
    USER: say(RIGHTS_VALUES.user),
    GROUP: say(RIGHTS_VALUES.group),
    ORGANIZATION: say(RIGHTS_VALUES.department),
    CUSTOM_FIELD: say(RIGHTS_VALUES.customField),
  };
  return kinds[type] ? `${kinds[type]}: ${code}` : (code ?? '');
}

/** A holder has a permission, or is assigned to a status. */
export interface Holder {
  readonly entity: Entity;
  readonly includeSubs: boolean;
}

export function describeHolder({ entity, includeSubs }: Holder, context: AppContext): string {
  const below = context.say(RIGHTS_VALUES.andThoseBelowIt);
  return describeEntity(entity, context) + (includeSubs ? below : '');
}

/** Joins the texts that are not empty, one to a line. */
export function joinLines(...candidates: readonly (string | false | undefined)[]): string {
  return candidates.filter(Boolean).join('\n');
}

/** kintone keys choices, views and statuses by name, and gives their order as `index`. */
export function inIndexOrder<T extends { readonly index: string }>(
  items: Readonly<Record<string, T>> | null | undefined,
): T[] {
  return Object.values(items ?? {}).sort((a, b) => Number(a.index) - Number(b.index));
}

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
