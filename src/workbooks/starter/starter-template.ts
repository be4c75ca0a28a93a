import type { FormFields } from '../../data/records.ts';
import type { Language } from '../../problems/cause.ts';
import { newWorkbook, saveWorkbook } from '../builder/workbook.ts';
import { hasRows, hasValue } from '../field-types.ts';
import { type FormLayoutRow, formRows, type PlacedField, shownColumnsOf } from '../form-order.ts';
import { wordingFor } from '../wording.ts';
import { drawListSheets } from './list-sheets.ts';
import { drawRecordSheet } from './record-sheet.ts';

export interface StarterOptions {
  readonly appName: string;
  readonly fields: FormFields;
  /** Without it, the fields come in the order of `fields`. */
  readonly layout?: readonly FormLayoutRow[];
  readonly language: Language;
  /** `record`, the default, gives each record a page, and `list` gives each a row. */
  readonly kind?: 'record' | 'list';
  /** Gives the columns of related records their labels and formats. */
  readonly loadForm?: (appId: string) => Promise<FormFields | undefined>;
}

/** Makes a printable template with every field of a form in it. */
export async function createStarterTemplate(options: StarterOptions): Promise<Uint8Array> {
  const withColumns = async (field: PlacedField): Promise<PlacedField> => {
    const otherApp = field.property.referenceTable?.relatedApp.app;
    const otherForm = otherApp ? await options.loadForm?.(otherApp) : undefined;
    return { ...field, columns: shownColumnsOf(field, otherForm) };
  };
  const canBeShown = ({ property, columns }: PlacedField): boolean =>
    hasValue(property) && (!hasRows(property) || columns.length > 0);
  const rows = await Promise.all(
    formRows(options.fields, options.layout).map(async (row) => ({
      ...row,
      fields: (await Promise.all(row.fields.map(withColumns))).filter(canBeShown),
    })),
  );

  const book = newWorkbook();
  const draw = options.kind === 'list' ? drawListSheets : drawRecordSheet;
  draw(book, { appName: options.appName, rows, say: wordingFor(options.language) });
  return saveWorkbook(book);
}
