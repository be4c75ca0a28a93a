import type { KintoneRestAPIClient } from '@kintone/rest-api-client';
import type { Connection } from '../../kintone/connection/connection.ts';
import type { Cause } from '../../problems/cause.ts';
import { isRefusal, Refusal } from '../../problems/errors.ts';

type AppClient = KintoneRestAPIClient['app'];

/** Each part is read by this method of the REST client. */
const METHODS = {
  app: 'getApp',
  settings: 'getAppSettings',
  fields: 'getFormFields',
  layout: 'getFormLayout',
  views: 'getViews',
  process: 'getProcessManagement',
  customization: 'getAppCustomize',
  plugins: 'getPlugins',
  appRights: 'getAppAcl',
  recordRights: 'getRecordAcl',
  fieldRights: 'getFieldAcl',
} as const;

export type DesignPart = keyof typeof METHODS;
export type Reply<P extends DesignPart> = Awaited<ReturnType<AppClient[(typeof METHODS)[P]]>>;

export const PARTS = Object.keys(METHODS) as DesignPart[];

/** Holds an app's live settings. Each part is either in `replies` or in `refusals`. */
export interface AppDesign {
  readonly appId: string;
  readonly replies: { readonly [P in DesignPart]?: Reply<P> };
  readonly refusals: { readonly [P in DesignPart]?: Cause };
}

// Some parts cannot be read with an API token at all, and kintone may call that a bad login.
const NOT_ALLOWED = ['no-permission', 'login-refused'];

/** Any failure but a lack of rights is thrown: a document must not hide that the network was down. */
export async function readDesign(connection: Connection, appId: string): Promise<AppDesign> {
  const replies: Record<string, unknown> = {};
  const refusals: Record<string, Cause> = {};
  const read = async (part: DesignPart): Promise<void> => {
    try {
      replies[part] = await connection.request<unknown>({ appId }, ({ app: client }) => {
        if (part === 'app') return client.getApp({ id: appId });
        const method: (params: { app: string }) => Promise<unknown> = client[METHODS[part]];
        return method.call(client, { app: appId });
      });
    } catch (error) {
      if (!isRefusal(error, ...NOT_ALLOWED)) throw error;
      refusals[part] = error.cause;
    }
  };
  await Promise.all(PARTS.map(read));
  // Any valid login may ask for the fields, so here a refused login really is a bad one.
  if (refusals.fields?.code === 'login-refused') throw new Refusal(refusals.fields);
  return { appId, replies, refusals };
}

/** Reads the names of these apps and of those that they link to, where the user may see them. */
export async function readAppNames(
  connection: Connection,
  designs: readonly AppDesign[],
): Promise<ReadonlyMap<string, string | undefined>> {
  const names = new Map(designs.map((design) => [design.appId, nameOf(design)]));
  const unknown = new Set(designs.flatMap(linkedAppIds).filter((id) => !names.has(id)));
  const read = async (appId: string): Promise<void> => {
    try {
      const app = await connection.request({ appId }, (client) => client.app.getApp({ id: appId }));
      names.set(appId, app.name);
    } catch (error) {
      if (!isRefusal(error, ...NOT_ALLOWED, 'app-not-found')) throw error;
    }
  };
  await Promise.all([...unknown].map(read));
  return names;
}

export function nameOf({ replies }: AppDesign): string | undefined {
  return replies.app?.name ?? replies.settings?.name;
}

function linkedAppIds({ replies }: AppDesign): string[] {
  return Object.values(replies.fields?.properties ?? {})
    .flatMap((field) => (field.type === 'SUBTABLE' ? Object.values(field.fields) : [field]))
    .flatMap((field) => {
      if ('lookup' in field) return field.lookup?.relatedApp.app ?? [];
      return 'referenceTable' in field ? (field.referenceTable?.relatedApp.app ?? []) : [];
    });
}
