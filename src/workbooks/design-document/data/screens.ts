import { htmlToText } from '../../../data/html-to-text.ts';
import { VIEW_VALUES } from '../../../messages/workbooks/design-values.ts';
import { fieldTypeName } from '../../field-types.ts';
import type { FormLayoutRow, LayoutItem, PlacedField } from '../../form-order.ts';
import { listApart } from '../../wording.ts';
import type { Reply } from '../read-design.ts';
import {
  type AppContext,
  BLANK_LAYOUT_ITEM,
  BLANK_VIEW,
  inIndexOrder,
  joinLines,
} from './context.ts';

export function listViews(reply: Reply<'views'> | undefined, context: AppContext): object[] {
  const { say, labelOf } = context;
  return inIndexOrder(reply?.views).map((view) => {
    if (view.type === 'LIST') {
      const shows = listApart(view.fields.map(labelOf));
      return { ...BLANK_VIEW, ...view, typeName: say(VIEW_VALUES.list), shows };
    }
    if (view.type === 'CALENDAR') {
      const shows = joinLines(
        `${say(VIEW_VALUES.date)}: ${labelOf(view.date)}`,
        `${say(VIEW_VALUES.title)}: ${labelOf(view.title)}`,
      );
      return { ...BLANK_VIEW, ...view, typeName: say(VIEW_VALUES.calendar), shows };
    }
    const shows = joinLines(
      view.device === 'ANY' ? say(VIEW_VALUES.desktopAndMobile) : say(VIEW_VALUES.desktopOnly),
      view.pager && say(VIEW_VALUES.withPaging),
    );
    return { ...BLANK_VIEW, ...view, typeName: say(VIEW_VALUES.custom), shows };
  });
}

/** Lists the form's rows from the top, including those inside groups, each with what it holds. */
export function listLayoutRows(
  layout: readonly FormLayoutRow[],
  fields: ReadonlyMap<string, PlacedField>,
  context: AppContext,
): object[] {
  const { language, labelOf } = context;
  const describeItem = (item: LayoutItem): object => ({
    ...BLANK_LAYOUT_ITEM,
    ...item,
    code: item.code ?? item.elementId ?? '',
    label: item.code ? labelOf(item.code) : htmlToText(item.label ?? ''),
    typeName: fieldTypeName(fields.get(item.code ?? '')?.property ?? { type: item.type }, language),
    width: item.size?.width ?? '',
    height: item.size?.height ?? item.size?.innerHeight ?? '',
  });
  const describeRow = (row: FormLayoutRow, group = ''): object[] => {
    const label = labelOf(row.code ?? '');
    if (row.type === 'GROUP') return (row.layout ?? []).flatMap((each) => describeRow(each, label));
    const items = (row.fields ?? []).map(describeItem);
    return items.length > 0 ? [{ table: row.type === 'SUBTABLE' ? label : '', group, items }] : [];
  };
  return layout.flatMap((row) => describeRow(row));
}
