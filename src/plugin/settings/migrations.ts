export type StoredSettings = Readonly<Record<string, unknown>>;

/** Turns settings of one version into those of the next. The caller sets `version`. */
export type Migration = (older: StoredSettings) => StoredSettings;

/**
 * Each step is listed under the version that it reads. Any change to a released schema, even a new
 * optional key, raises SETTINGS_VERSION, adds a step here and freezes a sample in
 * test/plugin/settings/samples. That way an older release says "newer settings" instead of "damaged
 * settings".
 */
const MIGRATIONS: Readonly<Record<number, Migration>> = {
  1: ({ initialValues, ...rest }) => ({
    ...rest,
    initialValues: Array.isArray(initialValues) ? initialValues.map(withSource) : initialValues,
  }),
};

/** In format 1 an initial value was always an expression. A damaged one is left for the schema to name. */
function withSource(initialValue: unknown): unknown {
  const { expression, ...rest } = Object(initialValue) as StoredSettings;
  if (expression === undefined) return initialValue;
  return { ...rest, source: { kind: 'expression', expression } };
}

/** Applies every step from the settings' own version onwards. */
export function migrate(stored: StoredSettings, steps = MIGRATIONS): StoredSettings {
  const version = Number(stored.version);
  const step = steps[version];
  return step ? migrate({ ...step(stored), version: version + 1 }, steps) : stored;
}
