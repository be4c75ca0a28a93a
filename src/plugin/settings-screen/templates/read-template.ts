import type { NamedBytes } from '../../../jobs/job.ts';
import { naming } from '../../../jobs/sources.ts';
import {
  droppedFileTooLarge,
  fileUnreadable,
  oneFileOnly,
} from '../../../messages/settings-screen/templates.ts';
import { Refusal } from '../../../problems/errors.ts';
import { compileTemplate } from '../../../render/template.ts';

/** Past this, the file is not even read into memory. */
const MOST_BYTES = 100_000_000;

/** What was dropped or chosen, if the engine takes it. Otherwise it throws the engine's Refusal. */
export async function readTemplate(files: readonly File[]): Promise<NamedBytes> {
  const [file] = files;
  if (!file || files.length > 1) throw new Refusal(oneFileOnly(files.length));
  // A Mac gives voicing marks as characters of their own.
  const name = file.name.normalize();
  if (file.size > MOST_BYTES) throw new Refusal(droppedFileTooLarge(name, MOST_BYTES));
  const buffer = await file.arrayBuffer().catch(() => {
    throw new Refusal(fileUnreadable(name));
  });
  const bytes = new Uint8Array(buffer);
  await naming('template', name, () => compileTemplate(bytes));
  return { name, bytes };
}
