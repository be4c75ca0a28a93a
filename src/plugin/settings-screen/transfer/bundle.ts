import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import * as v from 'valibot';
import type { NamedBytes, StoredFile } from '../../../jobs/job.ts';
import { bundleDamaged, bundleTooLarge } from '../../../messages/settings-screen/footer.ts';
import { newerSettings } from '../../../messages/stored-settings.ts';
import { Refusal } from '../../../problems/errors.ts';
import { exportSettings, importSettings } from '../../settings/exported-file.ts';
import type { Settings } from '../../settings/schema.ts';

// An export with its templates is a zip: settings.json as "Export settings" writes it, this index,
// and files/1/…, files/2/… in the index's order. Like the settings, it is a stored format.

const INDEX = 'sashikomi.json';
const SETTINGS = 'settings.json';
const BUNDLE_VERSION = 1;
const MOST_BYTES = 200_000_000;

const names = v.record(v.string(), v.string());
const indexSchema = v.object({
  version: v.number(),
  origin: v.object({ host: v.string(), appId: v.string() }),
  /** These two map the ids in the settings to names. */
  apps: names,
  views: names,
  /** This is kept apart, because the settings name the fonts only once Save has attached them. */
  embedsFonts: v.boolean(),
  files: v.array(v.object({ key: v.string(), name: v.pipe(v.string(), v.nonEmpty()) })),
});

type Index = v.InferOutput<typeof indexSchema>;

export interface Bundle extends Omit<Index, 'version' | 'files'> {
  readonly settings: Settings;
  /** The key is the `fileKeyOf` the setting that names the file. */
  readonly files: ReadonlyMap<string, NamedBytes>;
}

export function fileKeyOf(file: StoredFile): string {
  return [file.appId, file.recordId, file.field, file.fileName ?? ''].join('/');
}

export function writeBundle({ settings, files, ...rest }: Bundle): Uint8Array {
  const index: Index = {
    version: BUNDLE_VERSION,
    ...rest,
    files: [...files].map(([key, { name }]) => ({ key, name })),
  };
  const entries = [...files.values()].map(({ name, bytes }, at): [string, Uint8Array] => [
    `files/${at + 1}/${name.replace(/[\\/]/g, '_')}`,
    bytes,
  ]);
  return zipSync(
    {
      [INDEX]: strToU8(JSON.stringify(index, undefined, 2)),
      [SETTINGS]: strToU8(exportSettings(settings)),
      ...Object.fromEntries(entries),
    },
    { level: 1 },
  );
}

/**
 * Gives undefined if the file is not such a zip. It accepts one that was unpacked and packed again
 * with its folder.
 */
export async function readBundle(file: Blob): Promise<Bundle | undefined> {
  if ((await file.slice(0, 4).text()) !== 'PK\x03\x04') return undefined;
  if (file.size > MOST_BYTES) throw new Refusal(bundleTooLarge(MOST_BYTES));
  const entries = unpack(new Uint8Array(await file.arrayBuffer()));
  const indexPath = [...entries.keys()].find((path) => path.split('/').at(-1) === INDEX);
  if (!indexPath) return undefined;
  const folder = indexPath.slice(0, -INDEX.length);
  const entry = (start: string): Uint8Array => {
    const found = [...entries].find(([path]) => path.startsWith(folder + start));
    if (!found) throw new Refusal(bundleDamaged(start));
    return found[1];
  };

  const { origin, apps, views, embedsFonts, files: listed } = readIndex(entry(INDEX));
  const reading = await importSettings(new Blob([entry(SETTINGS) as BlobPart]));
  if (!reading.ok) throw new Refusal(reading.cause);
  // A file is found by its folder alone, since some archivers garble a Japanese name.
  const files = new Map(
    listed.map(({ key, name }, at) => [key, { name, bytes: entry(`files/${at + 1}/`) }]),
  );
  return { settings: reading.settings, origin, apps, views, embedsFonts, files };
}

function unpack(zip: Uint8Array): Map<string, Uint8Array> {
  let total = 0;
  try {
    const entries = unzipSync(zip, {
      filter({ name, originalSize }) {
        if ((total += originalSize) > MOST_BYTES) throw new Refusal(bundleTooLarge(MOST_BYTES));
        return !/[\\/]$|(^|[\\/])(__MACOSX|\.DS_Store|\._|~\$)/.test(name);
      },
    });
    return new Map(
      Object.entries(entries).map(([path, bytes]) => [path.replaceAll('\\', '/'), bytes]),
    );
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(bundleDamaged());
  }
}

function readIndex(bytes: Uint8Array): Index {
  const json = v.safeParse(v.pipe(v.string(), v.parseJson()), strFromU8(bytes)).output;
  const { version } = Object(json) as Partial<Index>;
  if (Number(version) > BUNDLE_VERSION) throw new Refusal(newerSettings(Number(version)));
  const result = v.safeParse(indexSchema, json);
  if (!result.success) throw new Refusal(bundleDamaged(INDEX));
  return result.output;
}
