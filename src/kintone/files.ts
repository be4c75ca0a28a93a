import type { Attachment, KintoneRecord } from '../data/records.ts';
import { unexpectedReply } from '../messages/kintone.ts';
import { Refusal } from '../problems/errors.ts';
import type { Connection } from './connection/connection.ts';

/**
 * Returns undefined if the record has no such Attachment field, or if it is hidden from the user.
 */
export function attachmentsOf(
  record: KintoneRecord,
  field: string,
): readonly Attachment[] | undefined {
  const found = record[field];
  return found?.type === 'FILE' ? ((found.value ?? []) as Attachment[]) : undefined;
}

export async function downloadFile(
  connection: Connection,
  appId: string,
  { fileKey, name, size }: Attachment,
): Promise<Uint8Array> {
  const data = await connection.request({ appId, fileName: name }, (client) =>
    client.file.downloadFile({ fileKey }),
  );
  // Without this check, a login page or a proxy's notice could be mistaken for the file.
  if (data.byteLength !== Number(size)) throw new Refusal(unexpectedReply());
  return new Uint8Array(data);
}

/** Returns a key with which the file can be attached, once. */
export async function uploadFile(
  connection: Connection,
  appId: string,
  name: string,
  bytes: Uint8Array,
): Promise<string> {
  // The client takes any bytes in a browser, but only a Buffer in Node.
  const data = 'Buffer' in globalThis ? globalThis.Buffer.from(bytes) : bytes;
  const { fileKey } = await connection.request({ appId, writing: true }, (client) =>
    client.file.uploadFile({ file: { name, data } }),
  );
  return fileKey;
}

/**
 * In a name uploaded from a Mac, voicing marks are separate characters, so names are normalised.
 */
export function isNamed(attachment: Attachment, name: string): boolean {
  return attachment.name.normalize() === name.normalize();
}
