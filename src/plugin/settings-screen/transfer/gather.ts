import type { NamedBytes } from '../../../jobs/job.ts';
import { fetchFileSource } from '../../../jobs/templates/stored-files.ts';
import { filesNamedIn } from '../../settings/named-files.ts';
import type { Settings } from '../../settings/schema.ts';
import type { Editing } from '../editing.ts';
import { type Bundle, fileKeyOf } from './bundle.ts';

/** Collects the settings, the files that they name, and the names of their apps and views. */
export async function gatherBundle(
  { app, catalog, connection, draft }: Omit<Editing, 'saved'>,
  settings: Settings,
  host: string,
): Promise<Bundle> {
  const named = filesNamedIn(settings);
  const distinct = new Map(named.map((file) => [fileKeyOf(file), file]));
  const files = await Promise.all(
    [...distinct].map(async ([key, file]): Promise<[string, NamedBytes]> => {
      const kind = file === settings.pdfFont ? 'font' : 'template';
      const { name, bytes } = await fetchFileSource(connection, kind, file, named);
      return [key, { name, bytes }];
    }),
  );
  const targets = settings.handOverButtons.map(({ targetAppId }) => targetAppId);
  const views = settings.reportButtons.flatMap((button) => button.views ?? []);
  const namesOf = (all: readonly { id: string; name: string }[], ids: string[]): Bundle['apps'] =>
    Object.fromEntries(all.filter(({ id }) => ids.includes(id)).map(({ id, name }) => [id, name]));
  return {
    settings,
    origin: { host, appId: app.id },
    apps: namesOf(targets.length > 0 ? await catalog.apps() : [], targets),
    views: namesOf(app.views, views),
    embedsFonts: draft.fontPack !== undefined,
    files: new Map(files),
  };
}
