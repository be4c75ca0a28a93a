import { endsTheRun } from '../../../jobs/failures.ts';
import type { GivenFile, StoredFile } from '../../../jobs/job.ts';
import { fileSourcesOf } from '../../../jobs/templates/loader.ts';
import type { Connection } from '../../../kintone/connection/connection.ts';
import { attachFile } from '../../../kintone/saving/attach.ts';
import { fontsNotStored, noPlaceForFonts } from '../../../messages/font-pack.ts';
import { isRefusal, Refusal } from '../../../problems/errors.ts';
import { findPack } from '../../font-pack/fetch-pack.ts';
import type { ReportButton, Settings } from '../../settings/schema.ts';
import { isPicked } from '../editing.ts';

export function makesPdf({ format }: ReportButton): boolean {
  return format !== 'xlsx';
}

/**
 * Attaches the fonts before a save, if they are wanted and missing, and notes in the draft where
 * they are. If no template is kept in an app, `storeAlone` gives them a record of their own.
 */
export async function storePack(
  connection: Connection,
  draft: Settings,
  carried: () => GivenFile,
  storeAlone: (pack: GivenFile) => Promise<StoredFile[] | undefined>,
): Promise<void> {
  if (!draft.fontPack || !draft.reportButtons.some(makesPdf)) return;
  const pack = carried();
  const wasStored = isPicked(draft.fontPack);
  if (wasStored && (await isInPlace(connection, draft.fontPack, pack))) return;
  try {
    const template = placeFor(draft);
    const [stored] = template
      ? [await attachBeside(connection, template, pack)]
      : ((await storeAlone(pack)) ?? []);
    if (!stored) throw new Refusal(noPlaceForFonts);
    draft.fontPack = stored;
  } catch (error) {
    // Fonts that were lost only get a warning, as a lost template does, so that other changes can
    // be saved.
    if (!wasStored || !(error instanceof Refusal)) throw error;
  }
}

async function attachBeside(
  connection: Connection,
  template: StoredFile,
  pack: GivenFile,
): Promise<StoredFile> {
  const place = { ...template, fileName: pack.name };
  try {
    // Another app's settings may have put it there already.
    if (!(await isInPlace(connection, place, pack, false)))
      await attachFile(connection, { ...place, mode: 'replace' }, pack);
    return place;
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(fontsNotStored(error.cause)) : error;
  }
}

/** Chooses a template's record, because whoever uses a PDF button can view that record already. */
function placeFor({ reportButtons }: Settings): StoredFile | undefined {
  return [...reportButtons.filter(makesPdf), ...reportButtons]
    .flatMap(({ template }) => fileSourcesOf(template))
    .find((file) => file.kind === 'attachment');
}

/**
 * Says whether the fonts are attached. If this administrator may not view the record, the answer is
 * `ifClosed`.
 */
async function isInPlace(
  connection: Connection,
  place: StoredFile,
  { name, bytes }: GivenFile,
  ifClosed = true,
): Promise<boolean> {
  try {
    const file = await findPack(connection, place);
    return file.name === name && Number(file.size) === bytes.length;
  } catch (error) {
    if (!(error instanceof Refusal) || endsTheRun(error.cause)) throw error;
    return ifClosed && isRefusal(error, 'no-permission');
  }
}
