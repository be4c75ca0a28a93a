import { BLANK, type Datum } from '../data/datum.ts';
import type { FieldProperty, FormFields } from '../data/records.ts';
import type { Problem } from '../problems/cause.ts';
import { rootScope, type Scope } from './fill/scope.ts';
import { Inspector } from './inspector.ts';
import type { Needs } from './needs.ts';
import type { Inspectable, TemplateOutline } from './outline.ts';

export type { Inspectable, Needs };

export interface Inspection {
  readonly needs: Needs;
  readonly problems: readonly Problem[];
  /** Things that do no harm, but may not be what the author meant. */
  readonly notes: readonly Problem[];
}

/**
 * Finds what templates need and what is wrong with them, without any records. Names are followed
 * through the form by the same code that fills them, so the check and the output cannot disagree.
 *
 * `loadForm` is called only for the apps that a name leads into, and returns undefined for an app
 * that the user may not view. With `isPerGroup`, `$key` is allowed outside any loop.
 */
export async function inspect(
  sources: readonly Inspectable[],
  form: FormFields,
  loadForm: (appId: string) => Promise<FormFields | undefined>,
  { isPerGroup = false } = {},
): Promise<Inspection> {
  const forms = new Map<string, FormFields | undefined>();
  for (;;) {
    const wanted = new Set<string>();
    const fields = linked(form, (appId) => {
      if (!forms.has(appId)) wanted.add(appId);
      return forms.get(appId);
    });
    const inspector = new Inspector();
    const scope = rootScope({
      records: [],
      fields,
      now: new Date(0),
      key: isPerGroup ? BLANK : undefined,
    });
    for (const { outline } of sources) inspector.visit(outline, scope);
    if (wanted.size === 0) return inspector.result();
    await Promise.all([...wanted].map(async (appId) => forms.set(appId, await loadForm(appId))));
  }
}

/**
 * Gives each lookup and Related records field its datasource app's form as `fields`, just as a
 * table has its columns.
 */
function linked(form: FormFields, formOf: (appId: string) => FormFields | undefined): FormFields {
  const link = (property: FieldProperty): FieldProperty => ({
    ...property,
    get fields(): FormFields | undefined {
      const appId = (property.lookup ?? property.referenceTable)?.relatedApp.app;
      const inner = appId === undefined ? property.fields : formOf(appId);
      return inner && linked(inner, formOf);
    },
  });
  return Object.fromEntries(Object.entries(form).map(([code, each]) => [code, each && link(each)]));
}

/**
 * Whether a template reads fields but never loops over the records, so that it can show only one of
 * them. Names are resolved as in filling, because a bare `$FOREACH` may run over a chunk of a table
 * instead.
 */
export function isOneRecordForm(outline: TemplateOutline, root: Scope): boolean {
  let [readsFields, runsOverRecords] = [false, false];
  const trace = (datum: Datum | undefined): void => {
    if (datum === root.item.datum) readsFields = true;
    else if (datum === root.report.records) runsOverRecords = true;
    else if (datum) trace(datum.parent);
  };
  new Inspector(trace).visit(outline, root);
  return readsFields && !runsOverRecords;
}
