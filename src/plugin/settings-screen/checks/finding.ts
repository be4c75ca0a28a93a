import type { FormFields } from '../../../data/records.ts';
import {
  FAULT_LIST_WORDS,
  FAULT_WORDS,
  inBothLanguages,
  NOT_CHOSEN,
} from '../../../messages/settings-screen/checks.ts';
import {
  describeProblem,
  isReferral,
  type Localized,
  type Problem,
} from '../../../problems/cause.ts';
import type { AppField } from '../catalog/fields.ts';
import type { ThisApp } from '../catalog/this-app.ts';
import type { DraftFile } from '../editing.ts';

/** Describes something that is wrong with a setting. */
export interface SettingFinding {
  /** This matches the `setting` of the control in which it can be corrected. */
  readonly setting: string;
  readonly name: Localized;
  readonly message: Localized;
  /** A warning is shown, but does not keep the settings from being saved. */
  readonly isWarning?: boolean;
}

export type SettingPlace = Pick<SettingFinding, 'setting' | 'name'>;

/** The settings are checked against these forms. */
export interface CheckContext {
  readonly app: ThisApp;
  /** Gives undefined if the app was deleted, or the user may not view it. */
  readonly loadForm: (appId: string) => Promise<FormFields | undefined>;
}

export function findingIf(
  wrong: boolean,
  where: SettingPlace,
  message: Localized,
): SettingFinding[] {
  return wrong ? [{ ...where, message }] : [];
}

export function warningIf(
  wrong: boolean,
  where: SettingPlace,
  message: Localized,
): SettingFinding[] {
  return wrong ? [{ ...where, message, isWarning: true }] : [];
}

/** Words a problem's place, cause and likely fix for the administrator. */
export function messageOf(problem: Problem): Localized {
  const { advice } = problem;
  const own = isReferral(advice) ? { ...problem, advice: advice.toAdministrator } : problem;
  return inBothLanguages((language) => describeProblem(own, language));
}

/** Points at a part of a setting. A name given here is added to the setting's own. */
export function within(where: SettingPlace, key: string | number, name?: Localized): SettingPlace {
  return {
    setting: `${where.setting}/${key}`,
    name: name ? FAULT_LIST_WORDS.path(where.name, name) : where.name,
  };
}

export function fieldFindings(
  where: SettingPlace,
  code: string,
  usable: readonly AppField[],
): SettingFinding[] {
  if (code === '') return findingIf(true, where, NOT_CHOSEN);
  return findingIf(
    !usable.some((field) => field.code === code),
    where,
    FAULT_WORDS.fieldUnusable(code),
  );
}

export function repeatFindings(
  where: SettingPlace,
  values: readonly string[],
  index: number,
): SettingFinding[] {
  const value = values[index] ?? '';
  return findingIf(
    value !== '' && values.indexOf(value) < index,
    where,
    FAULT_WORDS.repeated(value),
  );
}

export function fileFindings(where: SettingPlace, file: DraftFile | undefined): SettingFinding[] {
  if (!file) return [];
  if (file.appId === '') {
    return findingIf(true, within(where, 'app'), FAULT_WORDS.chooseApp);
  }
  return findingIf(
    file.recordId === '' || file.field === '',
    within(where, 'record'),
    FAULT_WORDS.chooseRecord,
  );
}
