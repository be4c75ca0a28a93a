import type { PageData } from './page-data.ts';
import type { PluginFiles, PluginPackage } from './plugin-package.ts';

function filesFor({ screen, app }: PageData, { manifest }: PluginPackage): PluginFiles | undefined {
  if (!app?.pluginConfig || screen === 'app-settings') return undefined;
  if (screen === 'plugin-settings') return manifest.config;
  return app.mobile ? manifest.mobile : manifest.desktop;
}

/** The HTML of every page. The mock kintone's script draws it, and the plugin's scripts follow that. */
export function shell(data: PageData, plugin: PluginPackage): string {
  const { js = [], css = [], html } = filesFor(data, plugin) ?? {};
  const address = (path: string): string => `/mock/plugin/${encodeURI(path)}`;
  return `<!doctype html>
<html lang="${data.user.language === 'ja' ? 'ja' : 'en'}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="${address(plugin.manifest.icon)}">
<link rel="stylesheet" href="/mock/page.css">
${css.map((path) => `<link rel="stylesheet" href="${address(path)}">`).join('\n')}
<body>
<main class="si-main">${html ? `<div class="si-plugin-settings">${plugin.files.get(html)}</div>` : ''}</main>
<script type="application/json" id="page-data">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>
<script src="/mock/page.js"></script>
${js.map((path) => `<script src="${address(path)}"></script>`).join('\n')}
</body>
</html>`;
}
