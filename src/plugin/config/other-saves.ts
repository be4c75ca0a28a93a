import type { Connection } from '../../kintone/connection.ts';
import type { ThisApp } from './catalog/this-app.ts';

export interface OtherSaves {
  /** Whether these settings were saved elsewhere since this screen read or last saved them. */
  since(now: ThisApp): Promise<'certain' | 'possible' | undefined>;
  noteOwnSave(): void;
}

/**
 * kintone gives a page its plugin's settings only as they were when it loaded, and saves without
 * comparing. Tabs of one browser leave each other a token. Of a save in another browser, the only
 * trace is the app's revision, which any other change to the app raises too.
 */
export function watchOtherSaves(connection: Connection, { id, revision }: ThisApp): OtherSaves {
  const key = `sashikomi-settings-saved:${id}`;
  let token = withStorage((storage) => storage.getItem(key));
  let known = Promise.resolve(revision);
  return {
    async since(now) {
      const latest = withStorage((storage) => storage.getItem(key));
      if (latest && latest !== token) return 'certain';
      return Number(now.revision) > Number(await known) ? 'possible' : undefined;
    },
    noteOwnSave() {
      withStorage((storage) => {
        const own = crypto.randomUUID();
        storage.setItem(key, own);
        token = own;
      });
      const before = known;
      known = connection
        .request({ appId: id }, ({ app }) => app.getAppSettings({ app: id, preview: true }))
        .then(
          (settings) => settings.revision,
          () => before,
        );
    },
  };
}

/** A browser may refuse a site its storage. The revision then has to do alone. */
export function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}
