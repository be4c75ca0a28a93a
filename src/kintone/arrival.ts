import type { Attachment } from '../data/records.ts';
import type { Connection } from './connection.ts';
import { downloadFile, isNamed } from './files.ts';
import { digestOf, type Receipt } from './receipts.ts';

export interface Upload {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export function lookalikes(files: readonly Attachment[], { name, bytes }: Upload): Attachment[] {
  return files.filter((each) => isNamed(each, name) && Number(each.size) === bytes.length);
}

export async function contentDigest({ name, bytes }: Upload): Promise<string> {
  return digestOf(name.normalize() + (await digestOf(bytes)));
}

/**
 * The file that was sent, if it is among these. It is told by its name and content, since
 * kintone gives it another key, and may give the older files new keys too.
 */
export async function findArrived(
  connection: Connection,
  appId: string,
  { size, content }: Pick<Receipt, 'size' | 'content'>,
  files: readonly Attachment[],
): Promise<Attachment | undefined> {
  for (const candidate of files.filter((each) => Number(each.size) === size).reverse()) {
    const bytes = await downloadFile(connection, appId, candidate);
    if ((await contentDigest({ name: candidate.name, bytes })) === content) return candidate;
  }
  return undefined;
}
