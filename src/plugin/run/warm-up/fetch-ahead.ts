import { createTemplates, isLightTemplate } from '../../../jobs/templates/loader.ts';
import type { downloadFile } from '../../../kintone/files.ts';
import type { ShippedFonts } from '../../../print/fonts/shipped-faces.ts';
import type { CompiledTemplate } from '../../../render/template.ts';
import { pageConnection } from '../../connection.ts';
import { cachedPack } from '../../font-pack/fetch-pack.ts';
import { filesNamedIn } from '../../settings/named-files.ts';
import { downloadOnce } from '../download-once.ts';
import type { LikelyPress } from './likely-press.ts';

/** A larger template is not worth downloading for a press that may never come. */
const LARGEST_TEMPLATE = 2_000_000;
/** A press may be waiting for the same download. After this long it tries for itself. */
const PATIENCE_MS = 20_000;

export interface FetchedAhead {
  readonly template: CompiledTemplate;
  readonly shippedFonts?: ShippedFonts;
  readonly fetchRestOfSet: () => Promise<void>;
}

/** Fetches and compiles the button's template, and opens the fonts if the browser has them. */
export async function fetchAhead(
  { button, appId, settings, sample = {} }: LikelyPress,
  stopped: AbortSignal,
): Promise<FetchedAhead> {
  // A download that has begun is not stopped by the press, which waits for the same bytes.
  const connection = pageConnection().withSignal(AbortSignal.timeout(PATIENCE_MS));
  const downloadIfLight: typeof downloadFile = async (_, fileAppId, file) => {
    stopped.throwIfAborted();
    if (Number(file.size) <= LARGEST_TEMPLATE) {
      const bytes = await downloadOnce(connection, fileAppId, file);
      if (isLightTemplate(bytes)) return bytes;
    }
    throw new Error('Opening this template would hold up the page');
  };
  const untilPressed = connection.withSignal(stopped);
  const named = filesNamedIn(settings);
  const templates = createTemplates(untilPressed, appId, button.template, named, downloadIfLight);
  const fontPack = button.format === 'xlsx' ? undefined : settings.fontPack;
  const [{ template }, shippedFonts] = await Promise.all([
    templates.chooseFor(sample),
    fontPack && cachedPack(untilPressed, fontPack).catch(() => undefined),
  ]);
  return {
    template,
    shippedFonts,
    // One at a time, so that a press never waits behind them for its turn.
    async fetchRestOfSet() {
      for (const other of button.set?.others ?? []) await templates.load(other.template);
    },
  };
}
