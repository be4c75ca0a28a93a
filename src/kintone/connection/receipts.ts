import { invalidReceipt } from '../../messages/kintone.ts';
import { Refusal } from '../../problems/errors.ts';

/**
 * Describes an update that may have attached a file. A later attempt uses it to check whether that
 * file arrived, even if it runs in another process and has made the file again.
 */
export interface Receipt {
  readonly recordId: string;
  /**
   * The revision that the update was sent for. The update can apply only while the record has it.
   */
  readonly revision: number;
  /** A digest that is the same for files which show the same values and go to the same field. */
  readonly document: string;
  readonly size: number;
  /** A digest of the file's name and bytes, or of the marks if they are all that is sent. */
  readonly content: string;
  /** A digest of the fields that are marked, as they were before. */
  readonly unmarked?: string;
}

/** The receipts of the updates whose outcome is not known yet. */
export interface Receipts {
  of(document: string): Receipt[];
  add(receipt: Receipt): void;
  remove(receipt: Receipt): void;
}

/** Keeps receipts across a reload, as a page's `localStorage` does. */
export type ReceiptStorage = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

const WRITTEN = /^([1-9]\d*)-(\d+)-([\da-f]{16})-(\d+)-([\da-f]{16})(?:-([\da-f]{16}))?$/;
const DIGEST_BYTES = 8;

export function writeReceipts(receipts: readonly Receipt[]): string {
  return receipts
    .map(({ recordId, revision, document, size, content, unmarked = [] }) =>
      [recordId, revision, document, size, content, unmarked].flat().join('-'),
    )
    .join();
}

export function readReceipts(text: string): Receipt[] {
  return text.split(',').map((written) => {
    const [, recordId, revision, document, size, content, unmarked] =
      WRITTEN.exec(written.trim()) ?? [];
    if (!recordId || !document || !content) throw new Refusal(invalidReceipt(written));
    return {
      recordId,
      revision: Number(revision),
      document,
      size: Number(size),
      content,
      unmarked,
    };
  });
}

export function createReceipts(storage?: () => ReceiptStorage): Receipts {
  const known = new Map<string, Receipt[]>();
  const keyOf = (document: string): string => `sashikomi.unconfirmed.${document}`;

  /** A browser's storage may be blocked or full. Receipts then last only as long as the page. */
  function stored<T>(use: (storage: ReceiptStorage) => T): T | undefined {
    try {
      return storage && use(storage());
    } catch {
      return undefined;
    }
  }

  const of = (document: string): Receipt[] =>
    known.get(document) ??
    stored((each) => readReceipts(each.getItem(keyOf(document)) ?? '')) ??
    [];

  function keep(document: string, receipts: Receipt[]): void {
    if (receipts.length === 0) {
      known.delete(document);
      stored((each) => each.removeItem(keyOf(document)));
    } else {
      known.set(document, receipts);
      stored((each) => each.setItem(keyOf(document), writeReceipts(receipts)));
    }
  }

  const others = ({ document, revision, content }: Receipt): Receipt[] =>
    of(document).filter((each) => each.revision !== revision || each.content !== content);

  return {
    of,
    add: (receipt) => keep(receipt.document, [...others(receipt), receipt]),
    remove: (receipt) => keep(receipt.document, others(receipt)),
  };
}

export async function digestOf(content: string | Uint8Array): Promise<string> {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  const digest = await crypto.subtle.digest('SHA-256', bytes as Uint8Array<ArrayBuffer>);
  return [...new Uint8Array(digest, 0, DIGEST_BYTES)]
    .map((byte) => byte.toString(16).padStart(2, '0'))
    .join('');
}
