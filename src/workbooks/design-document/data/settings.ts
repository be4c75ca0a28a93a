import { htmlToText } from '../../../data/html-to-text.ts';
import {
  CUSTOMIZATION_VALUES,
  GENERAL_VALUES,
  PROCESS_VALUES,
  RIGHTS_VALUES,
  VIEW_VALUES,
} from '../../../messages/workbooks/design-values.ts';
import { fieldTypeName } from '../../field-types.ts';
import type { FormLayoutRow, LayoutItem, PlacedField } from '../../form-order.ts';
import { listApart } from '../../wording.ts';
import type { Reply } from '../read-design.ts';
import {
  type AppContext,
  BLANK_ACTION,
  BLANK_LAYOUT_ITEM,
  BLANK_RESOURCE,
  BLANK_VIEW,
  describeHolder,
  type Holder,
  inIndexOrder,
  joinLines,
} from './context.ts';

/** Lists the general settings as names and values. An older kintone leaves some of them out. */
export function listGeneralSettings(
  settings: Partial<Reply<'settings'>> = {},
  { say, labelOf }: AppContext,
): object[] {
  const { titleField, numberPrecision: precision } = settings;
  const onOff = (on: boolean | undefined): string | undefined =>
    on === undefined ? undefined : on ? say(GENERAL_VALUES.on) : say(GENERAL_VALUES.off);
  const rounding = {
    HALF_EVEN: say(GENERAL_VALUES.roundHalfToEven),
    UP: say(GENERAL_VALUES.roundUp),
    DOWN: say(GENERAL_VALUES.roundDown),
  };
  const title =
    titleField?.selectionMode === 'AUTO'
      ? say(GENERAL_VALUES.automatic)
      : titleField?.code && labelOf(titleField.code);
  const digits =
    precision &&
    say(
      GENERAL_VALUES.precision(
        precision.digits,
        precision.decimalPlaces,
        rounding[precision.roundingMode],
      ),
    );
  return [
    [say(GENERAL_VALUES.recordTitle), title],
    [say(GENERAL_VALUES.numberPrecision), digits],
    [say(GENERAL_VALUES.firstMonthOfYear), settings.firstMonthOfFiscalYear],
    [say(GENERAL_VALUES.comments), onOff(settings.enableComments)],
    [say(GENERAL_VALUES.duplicatingRecords), onOff(settings.enableDuplicateRecord)],
    [say(GENERAL_VALUES.bulkDeletion), onOff(settings.enableBulkDeletion)],
    [say(GENERAL_VALUES.editingInView), onOff(settings.enableInlineRecordEditing)],
    [say(GENERAL_VALUES.thumbnails), onOff(settings.enableThumbnails)],
    [say(GENERAL_VALUES.revision), settings.revision],
  ].flatMap(([name, value]) => (value ? [{ name, value }] : []));
}

type Process = Reply<'process'> | undefined;

export function listStatuses(process: Process, context: AppContext): object[] {
  const { say } = context;
  const rules = {
    ONE: say(PROCESS_VALUES.oneWhoIsChosen),
    ALL: say(PROCESS_VALUES.allOfThem),
    ANY: say(PROCESS_VALUES.anyOneOfThem),
  };
  return inIndexOrder(process?.states).map((status) => ({
    ...status,
    rule: status.assignee.entities.length > 0 ? rules[status.assignee.type] : '',
    assignees: describePeople(status.assignee.entities, context),
  }));
}

export function listActions(process: Process, context: AppContext): object[] {
  return (process?.actions ?? []).map((action) => ({
    ...BLANK_ACTION,
    ...action,
    performers:
      action.type === 'SECONDARY'
        ? describePeople(action.executableUser.entities, context)
        : context.say(PROCESS_VALUES.assignee),
  }));
}

function describePeople(people: readonly Holder[], context: AppContext): string {
  return joinLines(...people.map((each) => describeHolder(each, context)));
}

export function listCustomizationFiles(
  reply: Reply<'customization'> | undefined,
  { say }: AppContext,
): object[] {
  if (!reply) return [];
  const scopes = {
    ALL: say(CUSTOMIZATION_VALUES.allUsers),
    ADMIN: say(CUSTOMIZATION_VALUES.administratorsOnly),
    NONE: say(CUSTOMIZATION_VALUES.nobody),
  };
  const lists = [
    [CUSTOMIZATION_VALUES.desktop, 'JavaScript', reply.desktop.js],
    [CUSTOMIZATION_VALUES.desktop, 'CSS', reply.desktop.css],
    [CUSTOMIZATION_VALUES.mobile, 'JavaScript', reply.mobile.js],
    [CUSTOMIZATION_VALUES.mobile, 'CSS', reply.mobile.css],
  ] as const;
  return lists.flatMap(([device, kind, resources]) =>
    resources.map((resource) => ({
      ...BLANK_RESOURCE,
      ...resource,
      device: say(device),
      kind,
      name: resource.type === 'URL' ? resource.url : resource.file.name,
      size: resource.type === 'URL' ? '' : resource.file.size,
      appliesTo: scopes[reply.scope],
    })),
  );
}

// In each of these lists the first entry that fits a user decides, so kintone's order is kept.

export function listAppRights(
  reply: Reply<'appRights'> | undefined,
  context: AppContext,
): object[] {
  return (reply?.rights ?? []).map((right) => ({ ...right, who: describeHolder(right, context) }));
}

export function listRecordRights(
  reply: Reply<'recordRights'> | undefined,
  context: AppContext,
): object[] {
  return (reply?.rights ?? []).map((rule) => ({
    ...rule,
    records: rule.filterCond || context.say(RIGHTS_VALUES.allRecords),
    entities: rule.entities.map((right) => ({ ...right, who: describeHolder(right, context) })),
  }));
}

export function listFieldRights(
  reply: Reply<'fieldRights'> | undefined,
  context: AppContext,
): object[] {
  return (reply?.rights ?? []).map((rule) => ({
    ...rule,
    label: context.labelOf(rule.code),
    entities: rule.entities.map((right) => ({
      ...right,
      who: describeHolder(right, context),
      viewable: right.accessibility !== 'NONE',
      editable: right.accessibility === 'WRITE',
    })),
  }));
}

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
