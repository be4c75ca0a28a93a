import type { Locator, Page } from 'playwright-core';
import { isUntouched } from '../../../src/plugin/settings-screen/editing.ts';
import { readSettings } from '../../../src/plugin/settings/plugin-config.ts';
import { visit, type VisitOptions } from '../../support/browser.ts';
import type { DomainSeed } from '../../support/mock-kintone.ts';
import { QUOTES } from './fixture.ts';

type Name = string | RegExp;

/** The things that an administrator does, by the names that the screen shows. */
export function controlsIn(scope: Page | Locator) {
  const role = (kind: Parameters<Page['getByRole']>[0], name: Name) =>
    scope.getByRole(kind, { name, exact: true });
  // A required control has a * after its name.
  const labelled = (kind: 'textbox' | 'combobox', name: string) =>
    role(kind, name).or(role(kind, `${name} *`));
  return {
    role,
    labelled,
    press: (name: Name) => role('button', name).click(),
    tab: (name: string) => role('tab', name).click(),
    type: (name: string, text: string) => labelled('textbox', name).fill(text),
    /** Opens the four lists under each template that still has them folded. */
    async unfoldLists() {
      const folded = scope.locator('.sashikomi-lists:not([open]) > summary');
      do await folded.first().click();
      while ((await folded.count()) > 0);
    },
    /** A checkbox or a radio button. */
    tick: (name: string) =>
      scope.locator('label').getByText(name, { exact: true }).filter({ visible: true }).click(),
    async pick(name: string, option: Name, nth = 0) {
      await labelled('combobox', name).nth(nth).click();
      await scope.getByRole('listbox').getByRole('option', { name: option }).click();
    },
    async optionsOf(name: string) {
      const box = labelled('combobox', name);
      await box.click();
      await scope.getByRole('listbox').getByRole('option').first().waitFor();
      const options = await scope.getByRole('listbox').getByRole('option').allInnerTexts();
      await box.press('Escape');
      return options.map((option) => option.trim());
    },
    valueOf: (name: string) =>
      labelled('combobox', name).or(labelled('textbox', name)).inputValue(),
    /** Waits for the text to show, and returns all of the element that holds it. */
    sees: (text: Name) => scope.getByText(text).filter({ visible: true }).first().innerText(),
  };
}

/** The settings screen of the quotes app, in English unless asked otherwise. It shows the tabs, unless `atStart`. */
export async function openSettings(
  seed: DomainSeed,
  options: VisitOptions & { atStart?: boolean } = {},
) {
  const session = await visit(seed, { language: 'en', ...options });
  const { page, kintone, open } = session;
  const screen = controlsIn(page);
  await open.settings(QUOTES);
  const reading = readSettings(kintone.savedConfig(QUOTES));
  if (reading.ok && isUntouched(reading.settings) && !options.atStart)
    await screen.press(/^(Show all the settings|すべての設定を表示)$/);

  function saved() {
    const reading = readSettings(kintone.savedConfig(QUOTES));
    if (!reading.ok) throw new Error(reading.cause.reason.en);
    return reading.settings;
  }

  return {
    ...session,
    ...screen,
    dialog: controlsIn(page.getByRole('dialog')),
    saved,
    buttonLabels: () => screen.role('list', 'Buttons').getByRole('button').allInnerTexts(),
    faultsListed: () => page.locator('.sashikomi-footer li').allInnerTexts(),
    /** Saves, updates the app, and returns what kintone has stored. */
    async save() {
      await screen.press('Save');
      await screen.press('Keep editing');
      kintone.updateApp(QUOTES);
      return saved();
    },
    /** The labels of the plugin's buttons on a record or a list. */
    buttonsOnPage: () => page.getByTestId('slot').getByRole('button').allInnerTexts(),
  };
}
