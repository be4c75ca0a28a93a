import { safeFileName } from '../../../jobs/file-name.ts';
import { TRANSFER_WORDS } from '../../../messages/settings-screen/footer.ts';
import { exportSettings } from '../../settings/exported-file.ts';
import { parseSettings } from '../../settings/parse.ts';
import type { Settings } from '../../settings/schema.ts';
import { download } from '../../ui/download.ts';
import { element } from '../../ui/element.ts';
import { link } from '../controls/layout.ts';
import type { Status } from '../controls/status.ts';
import { type Editing, toSettings } from '../editing.ts';
import { writeBundle } from './bundle.ts';
import { gatherBundle } from './gather.ts';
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
