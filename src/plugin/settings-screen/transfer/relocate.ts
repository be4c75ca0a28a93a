import type { StoredFile } from '../../../jobs/job.ts';
import { foldName } from '../../../util/similar-names.ts';
import { filesNamedIn } from '../../settings/named-files.ts';
import type { Settings } from '../../settings/schema.ts';
import type { App } from '../catalog/apps-and-members.ts';
import { ALL_RECORDS_VIEW, type ThisApp } from '../catalog/this-app.ts';
import { unpickedFile } from '../editing.ts';
import { type Bundle, fileKeyOf } from './bundle.ts';

/** Pairs an app or a view of the export with the one that takes its place here. */
export interface Counterpart {
  readonly kind: 'app' | 'view';
  readonly oldId: string;
  /** This is undefined if it had been deleted, or the exporting user could not view it. */
  readonly name: string | undefined;
  /** This is undefined until the user chooses, if there is no clear match. */
  id: string | undefined;
}

export interface Here {
  readonly host: string;
  readonly app: Pick<ThisApp, 'id' | 'views'>;
  readonly apps: readonly App[];
}

export function findCounterparts(bundle: Bundle, { host, app, apps }: Here): Counterpart[] {
  const { settings, origin } = bundle;
  const isSameDomain = origin.host === host;
  const appIds = settings.handOverButtons.map(({ targetAppId }) => targetAppId);
  const viewIds = settings.reportButtons.flatMap(({ views = [] }) => views);

  const appFor = (oldId: string): string | undefined => {
    if (oldId === origin.appId) return app.id;
    return isSameDomain && apps.some(({ id }) => id === oldId)
      ? oldId
      : onlyOneNamed(bundle.apps[oldId], apps);
  };
  const viewFor = (oldId: string): string | undefined =>
    oldId === ALL_RECORDS_VIEW || (isSameDomain && app.views.some(({ id }) => id === oldId))
      ? oldId
      : onlyOneNamed(bundle.views[oldId], app.views);

  return [
    ...[...new Set(appIds)].map((oldId): Counterpart => ({
      kind: 'app',
      oldId,
      name: bundle.apps[oldId],
      id: appFor(oldId),
    })),
    ...[...new Set(viewIds)].map((oldId): Counterpart => ({
      kind: 'view',
      oldId,
      name: bundle.views[oldId],
      id: viewFor(oldId),
    })),
  ];
}

function onlyOneNamed(name: string | undefined, all: readonly App[]): string | undefined {
  if (name === undefined) return undefined;
  const exact = all.filter((each) => each.name === name);
  const loose = (text: string): string => foldName(text).replace(/\s/g, '');
  const found = exact.length > 0 ? exact : all.filter((each) => loose(each.name) === loose(name));
  return found.length === 1 ? found[0]?.id : undefined;
}

/**
 * Gives the settings this domain's ids. No old id stays, as it could belong to something else here.
 * Whatever has no counterpart is left unchosen, and `validate` then points it out.
 */
export function relocate(
  bundle: Bundle,
  counterparts: readonly Counterpart[],
  stored: ReadonlyMap<string, StoredFile>,
): Settings {
  const settings = structuredClone(bundle.settings);
  const idOf = (kind: Counterpart['kind'], oldId: string): string | undefined =>
    counterparts.find((each) => each.kind === kind && each.oldId === oldId)?.id;
  for (const file of filesNamedIn(settings))
    Object.assign(file, stored.get(fileKeyOf(file)) ?? { ...unpickedFile(), fileName: undefined });
  for (const button of settings.handOverButtons)
    button.targetAppId = idOf('app', button.targetAppId) ?? '';
  for (const button of settings.reportButtons) {
    if (button.views)
      button.views = [...new Set(button.views.flatMap((id) => idOf('view', id) ?? []))];
  }
  // The plugin carries these fonts itself, and Save attaches them.
  settings.fontPack = bundle.embedsFonts ? unpickedFile() : undefined;
  return settings;
}
