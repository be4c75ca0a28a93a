import { readForm } from '../../../design/read-form.ts';
import type { NamedBytes, StoredFile } from '../../../jobs/job.ts';
import { naming } from '../../../jobs/sources.ts';
import type { ReportButton } from '../../settings/schema.ts';
import { openDesigner } from '../designer/designer.ts';
import type { Editing } from '../editing.ts';
import { replaceTemplate } from './versions.ts';

/** Whether it is a company's form as it came, with no command in it yet. */
export async function isBlankForm({ bytes }: NamedBytes): Promise<boolean> {
  const { sheets } = await readForm(bytes);
  return sheets.every(({ cells }) =>
    cells.every(({ holds }) => holds !== 'field' && holds !== 'command'),
  );
}

/** Opens the designer on a stored template and stores the result. Says whether there was one. */
export function editOnScreen(
  editing: Editing,
  report: ReportButton,
  stored: StoredFile,
  file: NamedBytes,
): Promise<boolean> {
  const { connection, catalog, draft } = editing;
  const { name, bytes } = file;
  return naming('template', name, async () => {
    const edited = await openDesigner(bytes, {
      editing,
      name,
      list: report.list,
      isPerGroup: report.listOutput === 'per-group',
      start: (await isBlankForm(file)) ? 'proposals' : undefined,
      async save(result) {
        await replaceTemplate(connection, { ...stored, fileName: name }, result, draft.timeZone);
        catalog.forget();
      },
    });
    return edited !== undefined;
  });
}
