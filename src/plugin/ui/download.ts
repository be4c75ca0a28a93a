import fileSaver from 'file-saver';
import { getType } from '../../kintone/file-types.ts';

/** Hands a file to the browser. Phones choose the app to open it with by its type. */
export function download(name: string, content: Uint8Array | string): void {
  fileSaver.saveAs(new Blob([content as BlobPart], { type: getType(name) }), name);
}
