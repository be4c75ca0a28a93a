import type { Language } from '../../../problems/cause.ts';
import type { Wording } from '../../wording.ts';

/** What it takes to put one app's settings into words. */
export interface Context {
  readonly language: Language;
  readonly t: Wording;
  /** A field's label, or its code if the form can't be read. */
  labelOf(code: string): string;
  /** Another app's name and id. */
  appTitle(appId: string): string;
}

/** A user, group or department, or a field or function that stands for some. */
export interface Entity {
  readonly type: string;
  readonly code: string | null;
}

export function describeEntity({ type, code }: Entity, { t, labelOf }: Context): string {
  if (type === 'CREATOR') return t('アプリ作成者', 'App creator');
  if (type === 'FIELD_ENTITY') return `${t('フィールド', 'Field')}: ${labelOf(code ?? '')}`;
  const kinds: Record<string, string> = {
    USER: t('ユーザー', 'User'),
    GROUP: t('グループ', 'Group'),
    ORGANIZATION: t('組織', 'Department'),
    CUSTOM_FIELD: t('カスタマイズ項目', 'Custom field'),
  };
  return kinds[type] ? `${kinds[type]}: ${code}` : (code ?? '');
}

/** Who holds a right or a task. */
export interface Holder {
  readonly entity: Entity;
  readonly includeSubs: boolean;
}

export function describeHolder({ entity, includeSubs }: Holder, context: Context): string {
  const below = context.t('（下位組織を含む）', ' (and those below it)');
  return describeEntity(entity, context) + (includeSubs ? below : '');
}

/** The lines that have something to say. */
export function lines(...candidates: readonly (string | false | undefined)[]): string {
  return candidates.filter(Boolean).join('\n');
}

/** kintone keys choices, views and statuses by name, and gives their order as `index`. */
export function inIndexOrder<T extends { readonly index: string }>(
  items: Readonly<Record<string, T>> | null | undefined,
): T[] {
  return Object.values(items ?? {}).sort((a, b) => Number(a.index) - Number(b.index));
}
