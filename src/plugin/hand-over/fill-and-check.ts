import type { Connection } from '../../kintone/connection/connection.ts';
import type { Problem } from '../../problems/cause.ts';
import type { FormRecord, OpenForm } from '../kintone-api.ts';
import { checkLookups } from './check-lookups.ts';
import { checkMembers, type FindMembers } from './check-members.ts';
import { fillForm, type FormInput } from './fill-form.ts';
import { lookupChanges } from './lookup-changes.ts';
import { readBack } from './read-back.ts';
import { hiddenInitialValues } from './value-sources.ts';

export interface CheckedFormInput extends FormInput {
  readonly connection: Connection;
  readonly findMembers: FindMembers;
}

/** A hand-over has succeeded only if both are empty. */
export interface FormFindings {
  /** What is not on the form. */
  readonly problems: readonly Problem[];
  /** What is on the form, but may not be what was meant. */
  readonly doubts: readonly Problem[];
}

/** This is called after the event, when kintone has put the values on the form. */
export type ConfirmForm = (open: OpenForm) => Promise<FormFindings>;

/**
 * Fills the event's record, and checks beforehand the users and lookups that kintone might not
 * find.
 */
export async function fillAndCheck(
  record: FormRecord,
  checking: CheckedFormInput,
): Promise<ConfirmForm> {
  const { form, parcel, connection, findMembers } = checking;
  const before = structuredClone(record);
  const hiddenSources = await hiddenInitialValues(checking.initialValues, form);
  const { filled, problems, doubts } = fillForm(record, { ...checking, hiddenSources });
  const [unknown, lookups] = await Promise.all([
    checkMembers(filled, findMembers),
    checkLookups(connection, filled),
  ]);
  // Later handlers get the same record, and may change it.
  const given = structuredClone(record);

  return async (open) => {
    const shown = await readBack(open, { before, given, filled, matches: lookups.matches });
    return {
      problems: [...problems, ...unknown, ...lookups.problems, ...shown.problems],
      doubts: [
        ...doubts,
        ...lookupChanges(form, shown.fetched, shown.record, parcel?.amounts ?? []),
      ],
    };
  };
}
