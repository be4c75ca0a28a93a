import type { FormFields } from '../../../data/records.ts';
import type { NamedBytes } from '../../../jobs/job.ts';
import { CANCEL } from '../../../messages/dialogs.ts';
import {
  READY_MADE_TITLE,
  READY_MADE_WORDS,
} from '../../../messages/settings-screen/ready-made.ts';
import type { Localized } from '../../../problems/cause.ts';
import type { ReportButton } from '../../settings/schema.ts';
import { ask } from '../../ui/ask.ts';
import { type Dialog, openDialog } from '../../ui/dialog.ts';
import { type Child, element } from '../../ui/element.ts';
import { causeToShow } from '../../ui/failure.ts';
import { say } from '../../ui/language.ts';
import { causeNotice, notice } from '../../ui/notice.ts';
import { radios, select, textInput } from '../controls/inputs.ts';
import { explained, hint, region, section, stack } from '../controls/layout.ts';
import { loadFields } from '../designer/app-fields.ts';
import type { Editing } from '../editing.ts';
import { fieldChoices } from '../pickers/choices.ts';
import { fitForm, senderKeysOf } from './fit.ts';
import {
  fieldsAndColumnsOf,
  READY_MADE,
  type ReadyMadeField,
  type ReadyMadeForm,
  SENDER,
  type Sender,
} from './forms.ts';
import { countOf, type Mapping, matchColumns, matchForm, suitableFields } from './match.ts';
import { exampleWorkbook } from './workbooks.ts';

export interface FittedForm {
  readonly file: NamedBytes;
  /** A button for this form starts with these settings. */
  readonly traits: Partial<ReportButton>;
}

interface Fit {
  readonly form: ReadyMadeForm;
  readonly mapping: Mapping;
}

/** Lets the user pick one of the examples, and fits it to this app. Gives undefined on Cancel. */
export async function chooseReadyMade(editing: Editing): Promise<FittedForm | undefined> {
  const fields = await loadFields(editing);
  const fits = READY_MADE.map((form) => ({ form, mapping: matchForm(form, fields) })).sort(
    (a, b) => missingFields(a).length - missingFields(b).length || shareOf(b) - shareOf(a),
  );
  let index = 0;
  const choice = radios(
    {
      label: READY_MADE_WORDS.question,
      labelHidden: true,
      value: '0',
      onChange: (value) => (index = Number(value)),
    },
    fits.map((fit, at) => ({ value: String(at), label: describe(fit) })),
    'vertical',
  );
  const body = [element('p', {}, READY_MADE_WORDS.question), choice];
  const sender: Sender = {};
  const dialog = openDialog(READY_MADE_TITLE, { body });
  try {
    while (
      await ask(dialog, {
        body,
        answers: [{ label: READY_MADE_WORDS.next, value: true }],
        decline: CANCEL,
      })
    ) {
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
    // The company comes first, or a long list of fields would hide that there is anything to type.
    senderInputs.length > 0 &&
      section(
        READY_MADE_WORDS.company,
        threeColumns(senderInputs),
        hint(READY_MADE_WORDS.companyHint),
      ),
    section(
      READY_MADE_WORDS.fields,
      hint(READY_MADE_WORDS.fieldsHint),
      mappingInputs(form, fields, mapping),
    ),
  );
  inputs.classList.add('sashikomi-settings');

  for (let aside: Child; ;) {
    const answer = await ask<'back' | 'use'>(dialog, {
      body: [inputs],
      size: 'wide',
      aside,
      answers: [
        { label: READY_MADE_WORDS.back, value: 'back' },
        { label: READY_MADE_WORDS.use, value: 'use' },
      ],
      decline: CANCEL,
    });
    if (answer !== 'use') return answer;
    const missing = missingFields(fit);
    try {
      if (missing.length === 0) {
        const bytes = await fitForm(workbook, form, mapping, sender);
        return { file: { name: `${say(form.title)}.xlsx`, bytes }, traits: buttonSettingsFor(fit) };
      }
      aside = notice('error', READY_MADE_WORDS.stillNeeded(missing));
    } catch (error) {
      aside = causeNotice(causeToShow(error));
    }
  }
}

function buttonSettingsFor({ form: { place, groupBy }, mapping }: Fit): Partial<ReportButton> {
  if (groupBy) return { detail: false, listOutput: 'per-group', groupBy: mapping[groupBy] };
  return place === 'list' ? { detail: false } : { listOutput: 'per-record' };
}

function missingFields({ form, mapping }: Fit): Localized[] {
  return fieldsAndColumnsOf(form)
    .filter(({ required, code }) => required && !mapping[code])
    .map(nameOfField);
}

function shareOf({ form, mapping }: Fit): number {
  return countOf(mapping) / fieldsAndColumnsOf(form).length;
}

function describe({ form, mapping }: Fit): Localized {
  const [found, all] = [countOf(mapping), fieldsAndColumnsOf(form).length];
  const isList = form.place === 'list';
  return READY_MADE_WORDS.choice(form.title, isList, found, all);
}

/** No field code has a space, so this value cannot clash with a field. */
const LEFT_OUT = 'left out';

function nameOfField({ code, english }: ReadyMadeField): Localized {
  return READY_MADE_WORDS.fieldName(code, english);
}

/**
 * Draws a list of this app's fields for each field that the form shows. It changes `mapping` in
 * place.
 */
function mappingInputs(form: ReadyMadeForm, fields: FormFields, mapping: Mapping): HTMLElement {
  function input(
    wanted: ReadyMadeField,
    among: FormFields | undefined,
    onChange?: () => void,
  ): Child {
    const { code, required = false, without, note } = wanted;
    const candidates = suitableFields(wanted, among);
    const control = select(
      {
        label: nameOfField(wanted),
        required,
        value: mapping[code] ?? (required ? '' : LEFT_OUT),
        onChange(value) {
          mapping[code] = value === LEFT_OUT ? undefined : value;
          onChange?.();
        },
      },
      [
        ...(required
          ? []
          : [{ value: LEFT_OUT, label: without?.label ?? READY_MADE_WORDS.leaveBlank }]),
        ...fieldChoices(candidates),
      ],
    );
    const help = required && candidates.length === 0 ? READY_MADE_WORDS.noneSuits : note;
    return help ? explained(control, help) : control;
  }

  function tableInputs(wanted: ReadyMadeField): HTMLElement {
    const columnsOf = (): FormFields | undefined => fields[mapping[wanted.code] ?? '']?.fields;
    const columns = region(() => [
      columnsOf() &&
        threeColumns((wanted.columns ?? []).map((column) => input(column, columnsOf()))),
    ]);
    const table = input(wanted, fields, () => {
      Object.assign(mapping, matchColumns(form, wanted, columnsOf()));
      columns.redraw();
    });
    const ariaLabel = say(nameOfField(wanted));
    const className = 'sashikomi-stack sashikomi-box';
    return element(
      'div',
      { className, role: 'group', ariaLabel },
      threeColumns([table]),
      columns.element,
    );
  }

  return stack(
    threeColumns(form.fields.filter(({ columns }) => !columns).map((each) => input(each, fields))),
    ...form.fields.filter(({ columns }) => columns).map(tableInputs),
  );
}

function threeColumns(controls: readonly Child[]): HTMLElement {
  return element('div', { className: 'sashikomi-grid sashikomi-thirds' }, ...controls);
}
