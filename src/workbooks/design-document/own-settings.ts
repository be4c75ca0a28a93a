/** Holds this plugin's settings in one app, already in the document's language. */
export interface OwnSettings {
  readonly reports: readonly ReportSummary[];
  readonly handOvers: readonly HandOverSummary[];
  readonly initialValues: readonly ValueSummary[];
  /** kintone shows only the saved settings. They are live unless the app awaits an update. */
  readonly awaitsUpdate: boolean;
}

export interface ButtonSummary {
  readonly label: string;
  readonly places: string;
  readonly audience: string;
  readonly condition: string;
}

export interface ReportSummary extends ButtonSummary {
  readonly template: string;
  readonly fileName: string;
  readonly output: string;
}

export interface HandOverSummary extends ButtonSummary {
  readonly targetApp: string;
  readonly values: readonly ValueSummary[];
}

/** Describes a field, and what it is filled with. */
export interface ValueSummary {
  readonly field: string;
  /** This says whether `value` is a field, a table, a fixed value or an expression. */
  readonly kind: string;
  readonly value: string;
}
