import type { Datum } from '../data/datum.ts';
import { HISTORY } from '../data/status-history.ts';
import { remember } from '../util/once.ts';

/** What must be fetched from an app's records. */
export interface Needs {
  /** The field codes, as the form spells them. A table is listed in place of its columns. */
  readonly fields: ReadonlySet<string>;
  /** The codes of the columns that are read in those tables. */
  readonly columns: ReadonlySet<string>;
  /** What is needed from the datasource app of each Related records field, by the field's code. */
  readonly related: ReadonlyMap<string, Needs>;
  /** The same for each lookup field, which may be a column of a table. */
  readonly lookups: ReadonlyMap<string, Needs>;
  /** Whether the status history is read. */
  readonly history?: boolean;
}

export class NeedsBuilder implements Needs {
  readonly fields = new Set<string>();
  readonly columns = new Set<string>();
  readonly related = new Map<string, NeedsBuilder>();
  readonly lookups = new Map<string, NeedsBuilder>();
  history?: boolean;

  /** Adds every field on the way to a datum. Returns the needs of the app that it lies in. */
  add(datum: Datum | undefined): NeedsBuilder {
    if (!datum) return this;
    const { parent, code, property } = datum;
    const app = this.add(parent);
    if (datum.type === 'RECORD' && parent?.property?.lookup && parent.code) {
      return entry(app.lookups, parent.code);
    }
    if (code === undefined) return app;
    if (code === HISTORY) {
      app.history = true;
      // The status is fetched too, because a change in it shows that a saved file's history is out
      // of date.
      for (const [each, field] of Object.entries(parent?.schema?.form ?? {}))
        if (field?.type.startsWith('STATUS')) app.fields.add(each);
      return new NeedsBuilder();
    }
    if (datum.type === 'REFERENCE_TABLE') {
      if (!property?.referenceTable) return new NeedsBuilder();
      app.fields.add(property.referenceTable.condition.field);
      return entry(app.related, code);
    }
    const isInForm = parent?.schema?.form !== undefined;
    if (isInForm) (parent.parent?.type === 'SUBTABLE' ? app.columns : app.fields).add(code);
    return app;
  }
}

function entry(all: Map<string, NeedsBuilder>, code: string): NeedsBuilder {
  return remember(all, code, () => new NeedsBuilder());
}
