/** The mock kintone plays kintone's mobile app for a browser that has this in its user agent. */
export const MOBILE_APP = 'MockMobileApp';

export const isInMobileApp = (): boolean => navigator.userAgent.includes(MOBILE_APP);

/** As a web view does whose app has no code for downloads: nothing happens, and nothing fails. */
export function ignoreDownloads(): void {
  navigation.addEventListener('navigate', (event) => {
    if (event.downloadRequest !== null) event.preventDefault();
  });
}
