import { WARNING_WORDS } from '../../../messages/settings-screen/checks.ts';
import { MEMBER_NAMES } from '../../../messages/settings-screen/names.ts';
import type { HandOverButton, ReportButton } from '../../settings/schema.ts';
import { causeToShow } from '../../ui/failure.ts';
import { type AudienceKind, describeMember } from '../catalog/apps-and-members.ts';
import type { AppView } from '../catalog/this-app.ts';
import type { TabKey } from '../controls/layout.ts';
import { settingOf } from './any-button.ts';
import { choiceWarnings } from './choices.ts';
import { messageOf, type SettingFinding, type SettingPlace, warningIf, within } from './finding.ts';
import { placeInSet } from './report-button.ts';
import {
  fileWarnings,
  type KintoneCheckContext,
  placeOfCheck,
  placeOfFile,
  savingWarnings,
  templateWarnings,
} from './stored-files.ts';
import type { Fault } from './validate.ts';

/** Each control gets this event after a check in kintone, in case it shows a result of its own. */
export const CHECKED_IN_KINTONE = 'sashikomi-context';

const MOST_NAMED = 5;

type Button = ReportButton | HandOverButton;

/** Pairs a setting with the function that finds its warnings. */
type Probe = readonly [
  SettingPlace,
  (where: SettingPlace) => SettingFinding[] | Promise<SettingFinding[]>,
];

/**
 * Asks kintone whether all that the settings name is still there. It gives only warnings: such a
 * thing is often mended elsewhere, and that must not keep the other buttons from being saved.
 */
export async function checkInKintone(context: KintoneCheckContext): Promise<Fault[]> {
  const { app, draft } = context;
  const found = await Promise.all([
    ...draft.reportButtons.map((button) =>
      run('reports', button, [
        [settingOf(button, 'views'), (where) => viewWarnings(app.views, where, button)],
        [placeOfCheck(button), () => templateWarnings(context, button)],
        [settingOf(button, 'saveField'), (where) => savingWarnings(context, where, button)],
        ...setProbes(context, button),
        ...audienceProbes(context, button),
      ]),
    ),
    ...draft.handOverButtons.map((button) =>
      run('handOver', button, [
        [settingOf(button, 'targetApp'), (where) => targetWarnings(context, where, button)],
        ...audienceProbes(context, button),
      ]),
    ),
    run('design', undefined, [
      [placeOfFile('designTemplate'), () => fileWarnings(context, 'designTemplate')],
    ]),
    run('general', undefined, [[placeOfFile('pdfFont'), () => fileWarnings(context, 'pdfFont')]]),
  ]);
  return found.flat();
}

async function run(
  tab: TabKey,
  button: Button | undefined,
  probes: readonly Probe[],
): Promise<Fault[]> {
  const found = await Promise.all(
    probes.map(async ([where, probe]) => {
      try {
        return await probe(where);
      } catch (error) {
        return warningIf(true, where, WARNING_WORDS.notChecked(messageOf(causeToShow(error))));
      }
    }),
  );
  return found.flat().map((finding) => ({ ...finding, tab, button }));
}

function setProbes(context: KintoneCheckContext, button: ReportButton): Probe[] {
  return (button.set?.others ?? []).map(({ template }, index) => [
    within(placeInSet(button, index), 'record'),
    async (where) => {
      const warnings = await templateWarnings(context, { ...button, template });
      return warnings.map((warning) => ({ ...warning, ...where }));
    },
  ]);
}

function audienceProbes({ app, catalog }: KintoneCheckContext, button: Button): Probe[] {
  const memberProbes = (Object.keys(MEMBER_NAMES) as AudienceKind[]).map((kind): Probe => [
    settingOf(button, 'audience'),
    (where) => memberWarnings(catalog, where, kind, button),
  ]);
  return [
    ...memberProbes,
    [
      settingOf(button, 'condition'),
      (where) => choiceWarnings(app, where, button.condition, () => catalog.translations(app.id)),
    ],
  ];
}

async function memberWarnings(
  catalog: KintoneCheckContext['catalog'],
  where: SettingPlace,
  kind: AudienceKind,
  { audience }: Button,
): Promise<SettingFinding[]> {
  // kintone's list of users leaves guests out, so they cannot be checked.
  const chosen = (audience?.[kind] ?? []).filter(({ code }) => !code.startsWith('guest/'));
  if (chosen.length === 0) return [];
  const codes = new Set((await catalog.members(kind)).map(({ code }) => code));
  const gone = chosen.filter(({ code }) => !codes.has(code));
  const names = gone.slice(0, MOST_NAMED).map(describeMember);
  if (gone.length > MOST_NAMED) names.push('…');
  return warningIf(gone.length > 0, where, WARNING_WORDS.membersGone(MEMBER_NAMES[kind], names));
}

/** Warns if some of the views are gone. If all are gone, `validate` reports that as a fault. */
function viewWarnings(
  known: readonly AppView[],
  where: SettingPlace,
  { list, views = [] }: ReportButton,
): SettingFinding[] {
  const gone = views.filter((id) => !known.some((view) => view.id === id));
  return warningIf(
    list && gone.length > 0 && gone.length < views.length,
    where,
    WARNING_WORDS.viewsGone(gone),
  );
}

async function targetWarnings(
  { catalog }: KintoneCheckContext,
  where: SettingPlace,
  { targetAppId }: HandOverButton,
): Promise<SettingFinding[]> {
  if (targetAppId === '') return [];
  return warningIf(
    !(await catalog.formIfOpen(targetAppId)),
    where,
    WARNING_WORDS.targetAppGone(targetAppId),
  );
}
