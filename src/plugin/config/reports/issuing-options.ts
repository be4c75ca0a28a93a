import type { FormFields } from '../../../data/records.ts';
import { isMarkable } from '../../../jobs/marking.ts';
import type { Localized } from '../../../problems/cause.ts';
import { type Field, listFields } from '../catalog/fields.ts';

// The choices for marks, webhooks and sets, for the screen, its checks and the design document.

export const UPDATE_METHODS = {
  bulk: {
    ja: '100件ずつまとめて（Webhookは送信されない）',
    en: '100 at a time (fires no webhooks)',
  },
  paced: {
    ja: '1件ずつ、毎分50件まで（Webhookをすべて送信）',
    en: 'One by one, 50 a minute (fires every webhook)',
  },
  unpaced: { ja: '1件ずつ、制限なし', en: 'One by one, with no limit' },
};

export function markableFields(form: FormFields): Field[] {
  return listFields(form).filter((field) => isMarkable(field.code, form));
}

export const SET_OUTPUTS = {
  joined: { ja: '1つのPDFにまとめる', en: 'One PDF for all the templates' },
  separate: { ja: 'テンプレートごとに別のファイルにする', en: 'A file for each template' },
};

/** The button's own template is number 1. */
export function nthTemplate(number: number): Localized {
  return { ja: `テンプレート ${number}`, en: `Template ${number}` };
}
