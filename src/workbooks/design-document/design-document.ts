import type { ReportUser } from '../../data/records.ts';
import type { Connection } from '../../kintone/connection/connection.ts';
import { noApps } from '../../messages/workbooks/design-values.ts';
import { yieldWhenDue } from '../../pacing/time-slice.ts';
import type { Language } from '../../problems/cause.ts';
import { Refusal } from '../../problems/errors.ts';
import { compileWorkbook, type Report } from '../../render/template.ts';
import { toAppRecord } from './data/app-record.ts';
import type { OwnSettings } from './own-settings.ts';
import { type AppDesign, readAppNames, readDesign } from './read-design.ts';

export interface DesignDocumentOptions {
  readonly connection: Connection;
  readonly appIds: readonly string[];
  readonly language: Language;
  readonly now: Date;
  readonly user?: ReportUser;
  readonly timeZone?: string;
  /** This is the user's own layout, which replaces the default. */
  readonly template?: Uint8Array;
  /**
   * The key is the app's id. kintone shows a plugin its settings only inside their app, so the
   * document marks those of other apps as unread.
   */
  readonly ownSettings?: ReadonlyMap<string, OwnSettings>;
  readonly onProgress?: (fraction: number) => void;
  readonly signal?: AbortSignal;
}

/** Reading from kintone takes this share of the progress bar. */
const READING = 0.7;

/** Throws a Refusal, or the signal's reason. */
export async function createDesignDocument(options: DesignDocumentOptions): Promise<Report> {
  const { language, now, user, timeZone, ownSettings, onProgress } = options;
  const signal = options.signal ?? options.connection.signal;
  const connection = options.connection.withSignal(signal);
  const appIds = [...new Set(options.appIds)];
  const [appId] = appIds;
  if (appId === undefined) throw new Refusal(noApps);

  const template = await compileWorkbook(options.template ?? (await defaultTemplate(language)));
  const designs: AppDesign[] = [];
  for (const id of appIds) {
    designs.push(await readDesign(connection, id));
    onProgress?.((READING * designs.length) / appIds.length);
  }
  refuseIfNothingWasRead(designs);
  const appNames = await readAppNames(connection, designs);
  const { baseUrl } = await connection.request({ appId }, async (client) => ({
    baseUrl: client.getBaseUrl() ?? '',
  }));

  const shared = { language, baseUrl, appNames, ownSettings };
  const records = designs.map((design) => toAppRecord(design, shared));
  return template.render(
    { records, now, user, timeZone },
    {
      language,
      signal,
      onProgress(fraction) {
        onProgress?.(READING + (1 - READING) * fraction);
        return yieldWhenDue(signal);
      },
    },
  );
}

/** This is loaded on demand, so that the command-line tool starts without exceljs. */
async function defaultTemplate(language: Language): Promise<Uint8Array> {
  const { createDesignTemplate } = await import(/* webpackMode: "eager" */ './default-template.ts');
  return createDesignTemplate(language);
}

function refuseIfNothingWasRead(designs: readonly AppDesign[]): void {
  const cause = designs[0]?.refusals.app;
  if (cause && designs.every(({ replies }) => Object.keys(replies).length === 0)) {
    throw new Refusal(cause);
  }
}
