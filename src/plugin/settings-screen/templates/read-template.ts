import type { NamedBytes } from '../../../jobs/job.ts';
import { withFileNamed } from '../../../jobs/templates/stored-files.ts';
import {
  droppedFileTooLarge,
  fileUnreadable,
  oneFileOnly,
} from '../../../messages/settings-screen/templates.ts';
import { Refusal } from '../../../problems/errors.ts';
import { compileWorkbook } from '../../../render/template.ts';

/** A larger file is refused without being read into memory. */
const MOST_BYTES = 100_000_000;

/** Reads the file that was dropped or chosen. Throws a Refusal if it cannot be a template. */
export async function readTemplate(files: readonly File[]): Promise<NamedBytes> {
  const [file] = files;
  if (!file || files.length > 1) throw new Refusal(oneFileOnly(files.length));
  // macOS gives the voicing marks in a file's name as separate characters.
  const name = file.name.normalize();
  if (file.size > MOST_BYTES) throw new Refusal(droppedFileTooLarge(name, MOST_BYTES));
  const buffer = await file.arrayBuffer().catch(() => {
    throw new Refusal(fileUnreadable(name));
  });
  const bytes = new Uint8Array(buffer);
  await withFileNamed('template', name, () => compileWorkbook(bytes));
  return { name, bytes };
}
