/** The pages fetch their own data under this prefix, outside the request log and the faults. */
export const OWN_REST = '/mock/rest';

export interface AppAddress {
  appId: string | number;
  guestSpaceId?: string | undefined;
  mobile?: boolean;
  /** The app's test environment. */
  test?: boolean;
}

export function listPath({ appId, guestSpaceId, mobile, test }: AppAddress): string {
  if (test) return `/k/admin/preview/${appId}/`;
  return `/k/${guestSpaceId ? `guest/${guestSpaceId}/` : ''}${mobile ? 'm/' : ''}${appId}/`;
}

export const detailPath = (address: AppAddress, recordId: string | number): string =>
  `${listPath(address)}show${address.mobile ? '?' : '#'}record=${recordId}`;

export const createPath = (address: AppAddress): string => `${listPath(address)}edit`;

export const appSettingsPath = (appId: string | number): string => `/k/admin/app/flow?app=${appId}`;

export const pluginListPath = (appId: string | number): string => `/k/admin/app/${appId}/plugin/`;

export const pluginSettingsPath = (appId: string | number, pluginId: string): string =>
  `${pluginListPath(appId)}config?pluginId=${pluginId}`;

export const loginPath = (params: { user: string; language?: string; to: string }): string =>
  `/mock/login?${new URLSearchParams(params)}`;

export type Screen = 'portal' | 'list' | 'detail' | 'create' | 'app-settings' | 'plugin-settings';

export interface PageAddress extends Partial<AppAddress> {
  screen: Screen;
}

const RECORD_SCREENS: Record<string, Screen> = { '': 'list', show: 'detail', edit: 'create' };

export function readAddress({ pathname, searchParams }: URL): PageAddress | undefined {
  if (pathname === '/') return { screen: 'portal' };
  if (pathname === '/k/admin/app/flow')
    return { screen: 'app-settings', appId: searchParams.get('app') ?? '' };
  const admin = /^\/k\/admin\/app\/(\d+)\/plugin\/(config)?$/.exec(pathname);
  if (admin) return { screen: admin[2] ? 'plugin-settings' : 'app-settings', appId: admin[1] };

  const match = /^\/k\/(?:(admin\/preview\/)|(?:guest\/(\d+)\/)?(m\/)?)(\d+)\/(|show|edit)$/.exec(
    pathname,
  );
  const [, test, guestSpaceId, mobile, appId, page = ''] = match ?? [];
  const screen = match && RECORD_SCREENS[page];
  return screen
    ? { screen, appId, guestSpaceId, mobile: Boolean(mobile), test: Boolean(test) }
    : undefined;
}
