import type { KintoneField, KintoneRecord } from '../../../data/records.ts';
import { DESIGN_NOTES, DESIGN_PARTS } from '../../../messages/workbooks/design-values.ts';
import type { Language } from '../../../problems/cause.ts';
import { formRows } from '../../form-order.ts';
import { type Wording, wordingFor } from '../../wording.ts';
import type { OwnSettings } from '../own-settings.ts';
import { type AppDesign, type DesignPart, nameOf, PARTS } from '../read-design.ts';
import type { AppContext } from './context.ts';
import { describeFields, type FullProperty } from './fields.ts';
import {
  listActions,
  listAppRights,
  listCustomizationFiles,
  listFieldRights,
  listGeneralSettings,
  listLayoutRows,
  listRecordRights,
  listStatuses,
  listViews,
} from './settings.ts';

export interface DocumentContext {
  readonly language: Language;
  readonly baseUrl: string;
  readonly appNames: ReadonlyMap<string, string | undefined>;
  /** The key is the app's id. An app is missing if its plugin settings could not be read. */
  readonly ownSettings?: ReadonlyMap<string, OwnSettings>;
}

const text = (value = ''): KintoneField => ({ type: 'SINGLE_LINE_TEXT', value });
const json = (value: unknown): KintoneField => ({ type: 'JSON', value });

/**
 * Turns an app into a record. Users' templates name these fields, which docs/design-document.md
 * lists.
 */
export function toAppRecord(design: AppDesign, shared: DocumentContext): KintoneRecord {
  const { appId, replies } = design;
  const { language } = shared;
  const say = wordingFor(language);
  const layout = replies.layout?.layout ?? [];
  const rows = formRows<FullProperty>(replies.fields?.properties ?? {}, layout);
  const placed = rows.flatMap((row) => row.fields).flatMap((field) => [field, ...field.columns]);
  const byCode = new Map(placed.map((field) => [field.code, field]));
  const context: AppContext = {
    language,
    say,
    labelOf: (code) => byCode.get(code)?.label ?? code,
    appTitle: (id) => [shared.appNames.get(id), `(ID ${id})`].filter(Boolean).join(' '),
  };
  const own = shared.ownSettings?.get(appId);
  const lists = {
    settings: listGeneralSettings(replies.settings, context),
    fields: describeFields(rows, context),
    layout: listLayoutRows(layout, byCode, context),
    views: listViews(replies.views, context),
    customization: listCustomizationFiles(replies.customization, context),
    plugins: replies.plugins?.plugins ?? [],
    appRights: listAppRights(replies.appRights, context),
    recordRights: listRecordRights(replies.recordRights, context),
    fieldRights: listFieldRights(replies.fieldRights, context),
    reports: own?.reports,
    handOvers: own?.handOvers,
    initialValues: own?.initialValues,
  };
  const { app } = replies;
  return {
    appId: text(appId),
    appName: text(nameOf(design) ?? say(DESIGN_NOTES.unnamedApp(appId))),
    appCode: text(app?.code),
    appDescription: { type: 'RICH_TEXT', value: (app ?? replies.settings)?.description ?? '' },
    spaceId: text(app?.spaceId ?? ''),
    baseUrl: text(shared.baseUrl),
    createdAt: { type: 'DATETIME', value: app?.createdAt ?? '' },
    createdBy: text(app?.creator.name),
    modifiedAt: { type: 'DATETIME', value: app?.modifiedAt ?? '' },
    modifiedBy: text(app?.modifier.name),
    fieldCount: { type: 'NUMBER', value: replies.fields ? String(lists.fields.length) : '' },
    ...Object.fromEntries(Object.entries(lists).map(([name, list]) => [name, json(list ?? [])])),
    statuses: json(listStatuses(replies.process, context)),
    actions: json(listActions(replies.process, context)),
    notes: json(sectionNotes(design, own, lists, say)),
    unread: text(unreadParts(design, say)),
    kintone: json(Object.fromEntries(PARTS.map((part) => [part, replies[part] ?? null]))),
  };
}

const OWN_SECTIONS = ['reports', 'handOvers', 'initialValues'] as const;

type Section = DesignPart | (typeof OWN_SECTIONS)[number];

/**
 * Says for each section why it is empty or may not apply. The note is blank where there is nothing
 * to say.
 */
function sectionNotes(
  { replies, refusals }: AppDesign,
  own: OwnSettings | undefined,
  lists: { readonly [S in Section]?: readonly unknown[] },
  say: Wording,
): Record<string, string> {
  const ifEmpty = (section: Section): string =>
    lists[section]?.length === 0 ? say(DESIGN_NOTES.none) : '';

  function onPart(part: DesignPart): string {
    if (refusals[part]) {
      return say(DESIGN_NOTES.noPermission);
    }
    if (part === 'process' && !replies.process?.enable) {
      return say(DESIGN_NOTES.processIsOff);
    }
    return ifEmpty(part);
  }

  function onOwnSection(section: Section): string {
    if (!own) {
      return say(DESIGN_NOTES.notFromHere);
    }
    if (!own.awaitsUpdate) return ifEmpty(section);
    const caveat = say(DESIGN_NOTES.awaitsUpdate);
    return `${ifEmpty(section)} ${caveat}`.trim();
  }

  return Object.fromEntries([
    ...PARTS.map((part) => [part, onPart(part)] as const),
    ...OWN_SECTIONS.map((section) => [section, onOwnSection(section)] as const),
  ]);
}

/** Names the parts that the user may not read. */
function unreadParts({ refusals }: AppDesign, say: Wording): string {
  return PARTS.filter((part) => refusals[part])
    .map((part) => say(DESIGN_PARTS[part]))
    .join(say(DESIGN_NOTES.separator));
}
