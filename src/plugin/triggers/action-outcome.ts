import type { KintoneRecord } from '../../data/records.ts';
import type { ActionEvent } from '../run/trigger-notes.ts';
import { valueOfType } from './screen.ts';

/** After this, an action that has left no trace is no longer on its way to kintone. */
const ON_ITS_WAY_MS = 120_000;

export type ActionOutcome = 'happened' | 'perhaps' | 'did-not-happen' | 'not-yet';

/**
 * kintone announces an action only beforehand. A script or the server may still refuse it, and the
 * status does not change while other assignees have yet to act. So the record that is shown next
 * decides.
 */
export function outcomeOf(
  action: ActionEvent,
  record: KintoneRecord,
  userCode: string,
  now: number,
): ActionOutcome {
  if (action.from === action.to) return 'did-not-happen';
  if (Number(valueOfType(record, '__REVISION__')) <= action.revision)
    return now - action.at < ON_ITS_WAY_MS ? 'not-yet' : 'did-not-happen';
  const status = valueOfType(record, 'STATUS');
  if (status === action.from) return 'did-not-happen';
  const modifier = valueOfType(record, 'MODIFIER') as { code: string } | undefined;
  // If somebody else has had the record since, the change may be theirs, and its report made.
  return status === action.to && (modifier?.code ?? userCode) === userCode ? 'happened' : 'perhaps';
}
