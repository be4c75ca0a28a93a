/** plugin/old-browser.js has found that, and tells the user. The plugin then does not start. */
export const browserIsTooOld = 'sashikomiBrowserIsTooOld' in window;
