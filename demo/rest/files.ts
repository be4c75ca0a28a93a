import { randomUUID } from 'node:crypto';
import { noRights, noSuchFile, required } from '../domain/errors.ts';
import { findField, valuesOf } from '../domain/form.ts';
import { mayViewField, requireRight, viewableRecord } from '../domain/rights.ts';
import type { FileContent, FileValue } from '../domain/types.ts';
import { appById, type Call, type Routes } from './call.ts';

/** kintone stores the type that an upload states, and never goes by the file's name. */
const UNTYPED = 'application/octet-stream';

/** A reply that is a file, not JSON. */
export class Download {
  constructor(readonly content: FileContent) {}
}

function download(call: Call): Download {
  const { domain, caller, params } = call;
  if (!params.fileKey) throw required('fileKey');
  const key = String(params.fileKey);
  const file = domain.attachments.get(key);
  if (!file || !domain.apps.get(file.appId)?.records.has(file.recordId)) throw noSuchFile(key);

  const app = appById(call, file.appId);
  requireRight(app, caller, 'view');
  const record = viewableRecord(app, caller, file.recordId);
  if (!mayViewField(app, caller, file.code, file.recordId)) throw noRights();
  const files = valuesOf(
    record,
    file.code,
    findField(app.live.properties, file.code)?.table,
  ).flat();
  if (!files.some((each) => (each as FileValue | undefined)?.fileKey === key))
    throw noSuchFile(key);
  return new Download(file);
}

export const fileRoutes: Routes = {
  'GET file': download,
  'POST file': ({ domain, params }) => {
    const file = params.file as Partial<FileContent> | undefined;
    if (!ArrayBuffer.isView(file?.data) || !file.name) throw required('file');
    const fileKey = randomUUID();
    domain.uploads.set(fileKey, {
      ...(file as FileContent),
      contentType: file.contentType || UNTYPED,
    });
    return { fileKey };
  },
};
