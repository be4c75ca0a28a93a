import { clearButtons, showButtons } from './buttons/bar.ts';
import { detailButtons, listButtons } from './buttons/choose-buttons.ts';
import { dropExpiredParcel, isHandOverPage } from './hand-over/parcel-store.ts';
import { browserIsTooOld, type ButtonSlots } from './page.ts';
import { readSettings } from './settings/plugin-config.ts';
import { listenForTriggers } from './triggers/listen.ts';

// This runs on every page of the app. Whatever a click needs is imported by the click.

export function startPlugin(device: ButtonSlots): void {
  if (browserIsTooOld) return;
  const { mobile, detailSlot, listSlot } = device;
  const reading = readSettings(kintone.plugin.app.getConfig(kintone.$PLUGIN_ID));
  const prefix = mobile ? 'mobile.' : '';
  dropExpiredParcel();
  if (reading.ok) listenForTriggers(reading.settings, device);

  kintone.events.on(`${prefix}app.record.detail.show`, (event) => {
    void showButtons(detailSlot, mobile, () => detailButtons(reading, event, mobile));
    return event;
  });

  kintone.events.on(`${prefix}app.record.index.show`, (event) => {
    void showButtons(listSlot, mobile, () => listButtons(reading, event, mobile));
    return event;
  });

  // Editing starts without a page load, and a report would not show what is being typed.
  kintone.events.on(`${prefix}app.record.edit.show`, (event) => {
    clearButtons();
    return event;
  });

  kintone.events.on(`${prefix}app.record.create.show`, (event) => {
    clearButtons();
    const hasWork = !reading.ok || reading.settings.initialValues.length > 0 || isHandOverPage();
    if (event.reuse || !hasWork) return event;
    return import(/* webpackMode: "eager" */ './hand-over/receive.ts').then(({ receive }) =>
      receive(event, reading, mobile),
    );
  });
}
