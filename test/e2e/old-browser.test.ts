import { describeInBrowser } from '../support/browser.ts';
import { builtPlugin, precededBy } from '../support/built-plugin.ts';
import { DEVICES, office, ORDERS } from './run/office.ts';

const WITHOUT_HAS = `CSS.supports = (what) => !what.includes(':has')`;

describeInBrowser('a browser that is too old', () => {
  test.each(DEVICES)(
    'is told so once on each screen, and gets no button: %s',
    async (_, mobile) => {
      const plugin = precededBy(WITHOUT_HAS, await builtPlugin());
      const { open, page, shown } = await office({ mobile, plugin });
      const screens = [
        () => open.detail(ORDERS, 1),
        () => shown(() => page.getByRole('button', { name: 'Edit', exact: true }).click()),
        () => open.list(ORDERS),
        () => open.create(ORDERS),
        () => open.settings(ORDERS),
      ];
      for (const show of screens) {
        await show();
        expect(await page.getByRole('alert').innerText()).toMatch(/too old.*Safari 16\.4/);
        expect(await page.getByRole('button', { name: /^(Report|Add a button)$/ }).count()).toBe(0);
      }
    },
  );

  test("is told so even if it cannot parse the plugin's script", async () => {
    const plugin = precededBy('delete window.CSS', await builtPlugin());
    const files = new Map([...plugin.files, ['dist/plugin/desktop.js', Buffer.from('#')]]);
    const { open, page, faults } = await office({ plugin: { ...plugin, files }, language: 'ja' });
    await open.detail(ORDERS, 1);
    expect(await page.getByRole('alert').innerText()).toContain('このブラウザーは古いため');
    expect(faults.splice(0)).toEqual([expect.stringContaining('Page error')]);
  });
});
