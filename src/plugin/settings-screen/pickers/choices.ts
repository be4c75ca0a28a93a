import type { App } from '../catalog/apps-and-members.ts';
import { type AppField, describeField } from '../catalog/fields.ts';
import type { InputChoice } from '../controls/inputs.ts';

export function fieldChoices(fields: readonly AppField[]): InputChoice[] {
  return fields.map((field) => ({ value: field.code, label: describeField(field) }));
}

export function appChoices(apps: readonly App[]): InputChoice[] {
  return apps.map((app) => ({ value: app.id, label: describeApp(app) }));
}

/** Apps may share a name, so each shows its id too. */
export function describeApp({ id, name }: App): string {
  return `${name} (ID: ${id})`;
}
