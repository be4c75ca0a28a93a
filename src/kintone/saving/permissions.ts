import { isRefusal } from '../../problems/errors.ts';
import { inChunks } from '../../util/chunks.ts';
import type { Connection } from '../connection/connection.ts';
import { RECORDS_A_REQUEST } from './updates.ts';

/**
 * Maps a record's id to one of the fields that the user may not edit there. kintone may silently
 * skip such a field and apply the rest of the update. Field permissions do not apply to an API
 * token.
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
        // A record was deleted just now. The update will report that, and its result is checked
        // anyway.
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
