import { KintoneAbortSearchError, KintoneRestAPIError } from '@kintone/rest-api-client';
import * as causes from '../../messages/kintone.ts';
import type { Cause } from '../../problems/cause.ts';

/** How a request failed. Without a status, no reply came. */
export interface Failure {
  readonly status?: number;
  /** kintone's error code, such as `GAIA_RE01`. A failed download has none. */
  readonly code?: string;
  readonly said: string;
  /** In a bulk request, the position of the request that failed. */
  readonly request?: number;
}

/** Returns undefined if the error comes from a bug and not from a failed request. */
export function readFailure(error: unknown): Failure | undefined {
  if (error instanceof KintoneAbortSearchError) return { status: 200, code: ABORTED, said: '' };
  if (error instanceof KintoneRestAPIError) {
    const { status, code, bulkRequestIndex: request } = error;
    return { status, code, request, said: wordsOf(error) };
  }
  const { message = '', code, isAxiosError } = Object(error) as Partial<TransportError>;
  if (isAxiosError || message.includes('clientCertAuth')) return { said: code ?? message };
  // In Node, the REST client throws this TypeError when a reply breaks off partway.
  if (message.includes("search for 'results' in undefined")) return { said: 'ECONNRESET' };
  // The client reports a reply that is not JSON, such as the maintenance page, as "503: …".
  const status = /^(\d{3}): /.exec(message)?.[1];
  return status ? { status: Number(status), said: `HTTP ${status}` } : undefined;
}

interface TransportError extends Error {
  readonly code: string;
  readonly isAxiosError: boolean;
}

const ABORTED = 'search aborted';

function wordsOf({ status, code, id, message, errors }: KintoneRestAPIError): string {
  if (!code) return `HTTP ${status}`;
  const summary = message.replace(`[${status}] [${code}] `, '').replace(` (${id})`, '');
  const details = Object.entries((errors ?? {}) as Record<string, { messages?: string[] }>).map(
    ([path, { messages = [] }]) =>
      `${path.replace(/^record\.|\.value$/g, '')}: ${messages.join(' ')}`,
  );
  return [`${code}:`, summary, ...details].join(' ');
}

const LOGIN_CODES = ['CB_AU01', 'CB_WA01', 'CB_CS01'];
const TOKEN_CODES = ['GAIA_IA02', 'GAIA_NO01', 'GAIA_AP15'];
/** The revision is stale, or another update has locked the record. */
const CONFLICT_CODES = ['GAIA_CO02', 'GAIA_DA02', 'GAIA_RE18'];

export function isLoginFailure({ status, code = '' }: Failure): boolean {
  return status === 401 || LOGIN_CODES.includes(code);
}

export function explainFailure(
  failure: Failure,
  subject: causes.RequestSubject,
  hasSession: boolean,
): Cause {
  const { status, code = '', said } = failure;
  if (status === undefined) return causes.networkFailed(said);
  if (code === ABORTED) return causes.searchAborted();
  if (code === 'GAIA_TM12') return causes.tooManyCursors();
  if (status === 429 || status === 503) return causes.busy();
  if (TOKEN_CODES.includes(code)) return causes.tokenRefused(subject);
  if (isLoginFailure(failure)) return hasSession ? causes.loginExpired() : causes.loginRefused();
  if (status === 403 || code === 'CB_NO02') return causes.noPermission(subject);
  if (code === 'GAIA_AP01') return causes.appNotFound(subject);
  if (code === 'GAIA_RE01') return causes.recordNotFound(subject);
  if (code === 'GAIA_BL01' || (status === 404 && subject.fileName !== undefined)) {
    return causes.fileNotFound(subject);
  }
  if (code === 'GAIA_IL23') return causes.inGuestSpace(subject);
  if (status === 409 || CONFLICT_CODES.includes(code)) return causes.conflict();
  if (code === 'CB_VA01' && subject.writing)
    return causes.recordInvalid(namingRecords(failure, subject));
  if (/^GAIA_(IQ|QU)/.test(code) || (code === 'CB_VA01' && said.includes(' query: '))) {
    return causes.queryRefused(said);
  }
  if (status >= 500) return causes.serverError(said);
  return code || status !== 404 ? causes.requestRefused(said) : causes.unexpectedReply();
}

/**
 * kintone writes `records[2].Customer`. A user needs the record's number in place of its position.
 */
function namingRecords(
  { said, request = 0 }: Failure,
  { recordIds }: causes.RequestSubject,
): string {
  return said.replace(/records\[(\d+)\]\.(?:record\.)?/g, (written, index: string) => {
    const id = recordIds?.[request]?.[Number(index)];
    return id === undefined ? written : `#${id} `;
  });
}
