import { isRefusal } from '../../problems/errors.ts';
import { inChunks } from '../../util/chunks.ts';
import type { Connection } from '../connection/connection.ts';
import { RECORDS_A_REQUEST } from './updates.ts';

/**
 * By record id, one of the fields that the user may not edit there. kintone may skip such a field
 * without a word, and keep the rest of the update. A token is not bound by fields' permissions.
 */
export async function findUneditable(
  connection: Connection,
  appId: string,
  recordIds: readonly string[],
  codes: readonly string[],
): Promise<Map<string, string>> {
  const uneditable = new Map<string, string>();
  if (connection.hasApiToken) return uneditable;
  for (const ids of inChunks([...new Set(recordIds)], RECORDS_A_REQUEST)) {
    const { rights } = await connection
      .request({ appId }, (client) => client.app.evaluateRecordsAcl({ app: appId, ids }))
      .catch((error: unknown) => {
        // One was deleted just now. The update says so, and is checked afterwards anyway.
        if (isRefusal(error, 'record-not-found')) return { rights: [] };
        throw error;
      });
    for (const { id, record, fields } of rights) {
      const editable = fields as Record<string, { editable: boolean } | undefined>;
      const code = codes.find((each) => !record.editable || editable[each]?.editable === false);
      if (code !== undefined) uneditable.set(String(id), code);
    }
  }
  return uneditable;
}
