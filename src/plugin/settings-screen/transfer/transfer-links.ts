import { safeFileName } from '../../../jobs/file-name.ts';
import type { NamedBytes } from '../../../jobs/job.ts';
import { fetchFileSource } from '../../../jobs/templates/stored-files.ts';
import { TRANSFER_WORDS } from '../../../messages/settings-screen/footer.ts';
import { exportSettings } from '../../settings/exported-file.ts';
import { filesNamedIn } from '../../settings/named-files.ts';
import { parseSettings } from '../../settings/parse.ts';
import type { Settings } from '../../settings/schema.ts';
import { download } from '../../ui/download.ts';
import { element } from '../../ui/element.ts';
import { link } from '../controls/layout.ts';
import type { Status } from '../controls/status.ts';
import { type Editing, toSettings } from '../editing.ts';
import { type Bundle, fileKeyOf, writeBundle } from './bundle.ts';
import { importInput } from './import.ts';

interface Transfer {
  readonly status: Status;
  /** Shows what is wrong with the draft. */
  readonly check: () => Promise<boolean>;
  readonly onImport: (settings: Settings) => void;
}

/**
 * Exports and imports what is on the screen. Neither touches the settings that kintone has stored.
 */
export function transferLinks(
  editing: Editing,
  { status, check, onImport }: Transfer,
): HTMLElement {
  const { app, draft } = editing;
  const fileName = (extension: string): string => safeFileName(`sashikomi-${app.name}`, extension);

  /** An incomplete draft is not exported, because the file could not be imported again. */
  const ifComplete = (write: (settings: Settings) => void) => (): void => {
    const settings = toSettings(draft);
    if (parseSettings(exportSettings(settings)).ok) write(settings);
    else status.follow(check, () => undefined);
  };
  const exportAlone = ifComplete((settings) =>
    download(fileName('json'), exportSettings(settings)),
  );
  const exportWithFiles = ifComplete((settings) => {
    status.follow(
      () => gatherBundle(editing, settings, location.host),
      (bundle) => void download(fileName('zip'), writeBundle(bundle)),
      TRANSFER_WORDS.gathering,
    );
  });
  const importer = importInput(editing, status, onImport);

  return element(
    'div',
    { className: 'sashikomi-transfer' },
    link(TRANSFER_WORDS.exportSettings, exportAlone),
    link(TRANSFER_WORDS.exportWithTemplates, exportWithFiles),
    link(TRANSFER_WORDS.importSettings, importer.open),
    importer.element,
  );
}

/** Collects the settings, the files that they name, and the names of their apps and views. */
async function gatherBundle(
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
