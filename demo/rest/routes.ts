import { noSuchApi } from '../domain/errors.ts';
import { appRoutes, settingsRoutes } from './apps.ts';
import type { Call, Routes } from './call.ts';
import { cursorRoutes } from './cursors.ts';
import { directoryRoutes } from './directory.ts';
import { fileRoutes } from './files.ts';
import { newAppRoutes, spaceRoutes } from './new-apps.ts';
import { recordRoutes } from './records.ts';
import { pageRoutes, statusRoutes } from './status.ts';

const liveRoutes = {
  ...recordRoutes,
  ...statusRoutes,
  ...cursorRoutes,
  ...fileRoutes,
  ...appRoutes,
  ...settingsRoutes,
  ...spaceRoutes,
};
const previewRoutes = { ...settingsRoutes, ...newAppRoutes };

function routesAt({ path, preview, isPagesOwn }: Call): Routes {
  if (isPagesOwn && !preview) return { ...liveRoutes, ...pageRoutes };
  if (path.startsWith('/k/')) return preview ? previewRoutes : liveRoutes;
  return preview ? {} : directoryRoutes;
}

export function answer(call: Call): object {
  const handler = routesAt(call)[`${call.method} ${call.api}`];
  if (!handler) throw noSuchApi();
  return handler(call);
}
