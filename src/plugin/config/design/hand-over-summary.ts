import type { FormFields } from '../../../data/records.ts';
import { SCREENS } from '../../../messages/settings-screen/names.ts';
import { SUMMARY_WORDS } from '../../../messages/settings-screen/other-tabs.ts';
import type {
  HandOverSummary,
  ValueSummary,
} from '../../../workbooks/design-document/own-settings.ts';
import { writtenOf } from '../../hand-over/source.ts';
import type { FieldMapping, HandOverButton, InitialValue } from '../../settings/schema.ts';
import { describeField } from '../catalog/fields.ts';
import type { Phrasing } from './phrasing.ts';

/** Left out, a form can't be read, and its fields go by their codes. */
interface Forms {
  readonly source?: FormFields;
  readonly target?: FormFields;
}

/** A hand-over button in words, for the design document. */
export function summariseHandOver(
  button: HandOverButton,
  targetApp: string,
  forms: Forms,
  phrasing: Phrasing,
): HandOverSummary {
  const { say, lines, audienceOf } = phrasing;
  const tables = button.tables.flatMap(({ target, source, columns }) => {
    const table = nameIn(forms.target, target);
    const inner = {
      source: { ...forms.source, ...forms.source?.[source]?.fields },
      target: forms.target?.[target]?.fields,
    };
    return [
      {
        field: table,
        kind: say(SUMMARY_WORDS.valueKinds.table),
        value: nameIn(forms.source, source),
      },
      ...columns
        .map((column) => summariseMapping(column, inner, phrasing))
        .map((column) => ({ ...column, field: `${table} > ${column.field}` })),
    ];
  });
  return {
    label: button.label,
    places: lines(SCREENS.detail, button.mobile && SCREENS.mobile),
    targetApp,
    audience: audienceOf(button.audience),
    condition: button.condition,
    values: [...button.fields.map((each) => summariseMapping(each, forms, phrasing)), ...tables],
  };
}

export function summariseInitialValue(
  { field, source }: InitialValue,
  form: FormFields,
  phrasing: Phrasing,
): ValueSummary {
  return summariseMapping({ target: field, source }, { target: form }, phrasing);
}

function summariseMapping(
  { target, source }: FieldMapping,
  forms: Forms,
  { say }: Phrasing,
): ValueSummary {
  return {
    field: nameIn(forms.target, target),
    kind: say(SUMMARY_WORDS.valueKinds[source.kind]),
    value: source.kind === 'field' ? nameIn(forms.source, source.field) : writtenOf(source),
  };
}

function nameIn(form: FormFields | undefined, code: string): string {
  const property = form?.[code];
  return property ? describeField({ ...property, code, label: property.label ?? code }) : code;
}
