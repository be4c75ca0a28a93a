import type { FormFields } from '../../../data/records.ts';
import type { NamedBytes } from '../../../jobs/job.ts';
import type { Localized } from '../../../problems/cause.ts';
import type { ReportButton } from '../../settings/schema.ts';
import { ask } from '../../ui/ask.ts';
import { CANCEL, type Dialog, openDialog } from '../../ui/dialog.ts';
import { type Child, element } from '../../ui/element.ts';
import { causeToShow } from '../../ui/failure.ts';
import { say } from '../../ui/language.ts';
import { causeNotice, notice } from '../../ui/notice.ts';
import { radios, textInput } from '../controls/inputs.ts';
import { hint, section, stack } from '../controls/layout.ts';
import { loadFields } from '../designer/app-fields.ts';
import type { Editing } from '../editing.ts';
import { fitForm, senderKeysOf } from './fit.ts';
import { everyWanted, READY_MADE, type ReadyMadeForm, SENDER, type Sender } from './forms.ts';
import { grid, labelOf, mappingInputs } from './mapping-inputs.ts';
import { countOf, type Mapping, matchForm } from './match.ts';
import { exampleWorkbook } from './workbooks.ts';

export const READY_MADE_TITLE = { ja: 'ひな形から始める', en: 'Start from a ready-made form' };
const WHICH = {
  ja: 'ひな形を選んでください。このアプリに合うものから順に並んでいます。',
  en: 'Choose a form. Those that suit this app best come first. Their printed words are Japanese.',
};
const NEXT = { ja: '次へ', en: 'Next' };
const BACK = { ja: '戻る', en: 'Back' };
const USE = { ja: 'このひな形を使う', en: 'Use this form' };
const FIELDS = { ja: 'フィールド', en: 'Fields' };
const CHECK_FIELDS = {
  ja: 'ひな形の各項目に入れるフィールドを確認してください。',
  en: 'Check which of your fields goes in each place of the form.',
};
const COMPANY = { ja: '自社の情報', en: 'Your company' };
const COMPANY_HELP = {
  ja: '入力しなかった項目は空欄になります。社印やロゴは、テンプレートをダウンロードしてExcelで追加できます。',
  en: 'What you leave empty stays blank. To add a seal or a logo, download the template and open it in Excel.',
};

export interface FittedForm {
  readonly file: NamedBytes;
  /** What a button for this form is like. */
  readonly traits: Partial<ReportButton>;
}

interface Fit {
  readonly form: ReadyMadeForm;
  readonly mapping: Mapping;
}

/** Lets the user pick one of the examples, and fits it to this app. Undefined on Cancel. */
export async function chooseReadyMade(editing: Editing): Promise<FittedForm | undefined> {
  const fields = await loadFields(editing);
  const fits = READY_MADE.map((form) => ({ form, mapping: matchForm(form, fields) })).sort(
    (a, b) => lacking(a).length - lacking(b).length || shareOf(b) - shareOf(a),
  );
  let index = 0;
  const choice = radios(
    { label: WHICH, labelHidden: true, value: '0', onChange: (value) => (index = Number(value)) },
    fits.map((fit, at) => ({ value: String(at), label: describe(fit) })),
    'vertical',
  );
  const body = [element('p', {}, WHICH), choice];
  const sender: Sender = {};
  const dialog = openDialog(READY_MADE_TITLE, { body });
  try {
    while (await ask(dialog, { body, answers: [{ label: NEXT, value: true }], decline: CANCEL })) {
      const fit = fits[index];
      const fitted = fit && (await adjust(dialog, fit, fields, sender));
      if (fitted !== 'back') return fitted;
    }
    return undefined;
  } finally {
    dialog.close();
  }
}

async function adjust(
  dialog: Dialog,
  fit: Fit,
  fields: FormFields,
  sender: Sender,
): Promise<FittedForm | 'back' | undefined> {
  const { form, mapping } = fit;
  const workbook = exampleWorkbook(form.name);
  const senderInputs = (await senderKeysOf(workbook)).map((key) =>
    textInput({
      label: SENDER[key].label,
      value: sender[key] ?? '',
      onChange: (value) => (sender[key] = value),
    }),
  );
  const inputs = stack(
    element('b', {}, form.title),
    // First, or a long list of fields would hide that there is anything to type.
    senderInputs.length > 0 && section(COMPANY, grid(senderInputs), hint(COMPANY_HELP)),
    section(FIELDS, hint(CHECK_FIELDS), mappingInputs(form, fields, mapping)),
  );
  inputs.classList.add('sashikomi-settings');

  for (let aside: Child; ;) {
    const answer = await ask<'back' | 'use'>(dialog, {
      body: [inputs],
      size: 'wide',
      aside,
      answers: [
        { label: BACK, value: 'back' },
        { label: USE, value: 'use' },
      ],
      decline: CANCEL,
    });
    if (answer !== 'use') return answer;
    const missing = lacking(fit);
    try {
      if (missing.length === 0) {
        const bytes = await fitForm(workbook, form, mapping, sender);
        return { file: { name: `${say(form.title)}.xlsx`, bytes }, traits: traitsOf(fit) };
      }
      aside = notice('error', stillNeeded(missing));
    } catch (error) {
      aside = causeNotice(causeToShow(error));
    }
  }
}

function traitsOf({ form: { place, groupBy }, mapping }: Fit): Partial<ReportButton> {
  if (groupBy) return { detail: false, listOutput: 'per-group', groupBy: mapping[groupBy] };
  return place === 'list' ? { detail: false } : { listOutput: 'per-record' };
}

function lacking({ form, mapping }: Fit): Localized[] {
  return everyWanted(form)
    .filter(({ required, code }) => required && !mapping[code])
    .map(labelOf);
}

function shareOf({ form, mapping }: Fit): number {
  return countOf(mapping) / everyWanted(form).length;
}

function describe({ form, mapping }: Fit): Localized {
  const [found, all] = [countOf(mapping), everyWanted(form).length];
  const isList = form.place === 'list';
  return {
    ja: `${form.title.ja}（${isList ? '一覧' : 'レコード'}から出力、${all} 項目のうち ${found} 項目が一致）`,
    en: `${form.title.en} (from ${isList ? 'a list' : 'a record'}; ${found} of ${all} fields found)`,
  };
}

function stillNeeded(labels: readonly Localized[]): Localized {
  return {
    ja: `このひな形には、${labels.map(({ ja }) => `「${ja}」`).join('')}のフィールドが必要です。`,
    en: `This form can't do without a field for: ${labels.map(({ en }) => en).join(', ')}.`,
  };
}
