import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import type { DomainSeed } from '../../demo/domain/seed.ts';
import type { PluginConfig } from '../../demo/domain/types.ts';
import { detailPath } from '../../demo/pages/addresses.ts';
import { APP_IDS, exampleUsers, loadExampleApps } from '../../examples/index.ts';
import { writeSettings } from '../../src/plugin/settings/plugin-config.ts';
import { type BenchButton, settingsWith, templatesApp } from './site.ts';

export const INVOICE_PAGE = detailPath({ appId: APP_IDS.invoices }, 1);

/** The example apps and the example invoice. Null settings leave the plugin out. */
export async function invoiceDomain(pluginConfig: PluginConfig | null): Promise<DomainSeed> {
  const apps = (await loadExampleApps()).map((app) => ({ ...app, pluginConfig }));
  const template = readFileSync(new URL('../../examples/invoice.xlsx', import.meta.url));
  return { users: exampleUsers, apps: [...apps, templatesApp(template)] };
}

/** The same, with the fonts that come with the plugin stored for its PDFs to embed. */
export async function invoiceDomainWithFonts(buttons: readonly BenchButton[]): Promise<DomainSeed> {
  const fontPack = {
    kind: 'attachment',
    appId: '98',
    recordId: '1',
    field: 'file',
    fileName: 'fonts.zip',
  } as const;
  const domain = await invoiceDomain(writeSettings({ ...settingsWith(buttons), fontPack }));
  const fonts = {
    id: fontPack.appId,
    properties: { file: { type: 'FILE' } },
    records: [{ file: { value: [{ name: fontPack.fileName, data: fontPackBytes() }] } }],
  };
  return { ...domain, apps: [...(domain.apps ?? []), fonts] };
}

/** The build's script has no types, so it is run and not imported. */
function fontPackBytes(): Uint8Array {
  const script = new URL('../../scripts/font-pack.js', import.meta.url).href;
  const print = `import(${JSON.stringify(script)}).then((m) => process.stdout.write(m.makeFontPack()))`;
  return execFileSync(process.execPath, ['-e', print], { maxBuffer: Infinity });
}
