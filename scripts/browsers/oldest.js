/**
 * The oldest browsers that the plugin runs in, by their names in MDN's compatibility data.
 * plugin/old-browser.js and docs/browsers.md say the same.
 */
export const OLDEST = {
  chrome: 111,
  chrome_android: 111,
  edge: 111,
  firefox: 121,
  safari: 16.4,
  safari_ios: 16.4,
};

/** The newest edition of JavaScript whose syntax they all read, that of regular expressions included. */
export const ECMA_VERSION = 2022;
