import fileSaver from 'file-saver';
import { getType } from '../../kintone/file-types.ts';

/** A phone chooses the app that opens a file by the file's type. */
function fileOf(name: string, content: Uint8Array | string): File {
  return new File([content as BlobPart], name, { type: getType(name) });
}

/** Hands a file to the browser. */
export function download(name: string, content: Uint8Array | string): void {
  fileSaver.saveAs(fileOf(name, content), name);
}

/** Whether there is a share sheet, and it takes this type of file. */
export function canShare(name: string, content: Uint8Array): boolean {
  // eslint-disable-next-line browsers/supported-api -- Asked for before it is used.
  return 'canShare' in navigator && navigator.canShare({ files: [fileOf(name, content)] });
}

/** Opens the share sheet. Only a tap may do so. */
export async function share(
  name: string,
  content: Uint8Array,
): Promise<'shared' | 'dismissed' | 'failed'> {
  try {
    // eslint-disable-next-line browsers/supported-api -- Offered only where `canShare` holds.
    await navigator.share({ files: [fileOf(name, content)] });
    return 'shared';
  } catch (error) {
    return error instanceof DOMException && error.name === 'AbortError' ? 'dismissed' : 'failed';
  }
}
