import { NAMES, SCREENS } from '../../../messages/settings-screen/names.ts';
import { REPORT_WORDS } from '../../../messages/settings-screen/report-buttons.ts';
import type { ReportButton } from '../../settings/schema.ts';
import type { View } from '../catalog/this-app.ts';
import { checkboxes, choicesOf, flags, radios, type Choice } from '../controls/inputs.ts';
import { region } from '../controls/layout.ts';
import type { Editing } from '../editing.ts';
import { keptFor } from '../set-aside.ts';

export function placeInputs(
  { app }: Editing,
  button: ReportButton,
  onChange: () => void,
): HTMLElement[] {
  const ticked = keptFor(button, 'views', button.views ?? []);

  const someViews = region(() => [
    button.views &&
      checkboxes(
        {
          label: REPORT_WORDS.chosenViews,
          labelHidden: true,
          setting: `${button.id}/views`,
          value: ticked,
          onChange: (ids) => void ticked.splice(0, Infinity, ...ids),
        },
        viewChoices(app.views, ticked),
      ),
  ]);
  const whichViews = (): HTMLElement =>
    radios(
      {
        label: NAMES.views,
        value: button.views ? 'some' : 'all',
        onChange(value) {
          button.views = value === 'some' ? ticked : undefined;
          someViews.redraw();
        },
      },
      [
        { value: 'all', label: REPORT_WORDS.allViews },
        { value: 'some', label: REPORT_WORDS.someViews },
      ],
    );
  const views = region(() =>
    button.list && (app.views.length > 1 || button.views) ? [whichViews(), someViews.element] : [],
  );
  const onScreens = (): void => {
    views.redraw();
    onChange();
  };
  const screens = { label: NAMES.screens, setting: `${button.id}/screens`, onChange: onScreens };
  return [flags(button, screens, choicesOf(SCREENS)), views.element];
}

function viewChoices(views: readonly View[], ticked: readonly string[]): Choice[] {
  const deleted = ticked.filter((id) => !views.some((view) => view.id === id));
  return [
    ...views.map(({ id, name }) => ({ value: id, label: name })),
    ...deleted.map((id) => ({
      value: id,
      label: REPORT_WORDS.missingView(id),
    })),
  ];
}
