// This runs in the page before any other script, and notes what the plugin does there.

export interface Observed {
  lastClick: number;
  /** When the last answer of kintone's REST API had arrived. */
  lastReply: number;
  /** When the page last handed a file to the browser. */
  download: number;
  dialogClosed: number;
  /** How often a workbook's list of parts was read, which each compiling of a template does once. */
  workbooksOpened: number;
  /** Those over 50 ms: the browser reports no others. */
  readonly longTasks: { start: number; duration: number }[];
  /** Each change of the text above the progress bar. */
  readonly progress: { at: number; text: string }[];
}

const observed: Observed = {
  lastClick: NaN,
  lastReply: NaN,
  download: NaN,
  dialogClosed: NaN,
  workbooksOpened: 0,
  longTasks: [],
  progress: [],
};
Object.assign(window, { observed });

addEventListener('click', ({ timeStamp }) => (observed.lastClick = timeStamp), true);

// The link that starts a download is in no document, so no listener of the page hears it.
HTMLAnchorElement.prototype.dispatchEvent = function (event) {
  if (this.download) observed.download = performance.now();
  return EventTarget.prototype.dispatchEvent.call(this, event);
};

const { decode } = TextDecoder.prototype;
TextDecoder.prototype.decode = function (...given) {
  const text = decode.apply(this, given);
  if (text.slice(0, 100).includes('<Types ')) observed.workbooksOpened++;
  return text;
};

new PerformanceObserver((list) => {
  for (const { startTime, duration } of list.getEntries())
    observed.longTasks.push({ start: startTime, duration });
}).observe({ type: 'longtask' });

new PerformanceObserver((list) => {
  for (const { name, responseEnd } of list.getEntries() as PerformanceResourceTiming[])
    if (name.includes('/k/v1/'))
      observed.lastReply = Math.max(observed.lastReply || 0, responseEnd);
}).observe({ type: 'resource' });

let wasOpen = false;
new MutationObserver(() => {
  const dialog = document.querySelector('.sashikomi-dialog');
  if (wasOpen && !dialog) observed.dialogClosed = performance.now();
  wasOpen = dialog !== null;
  const text = dialog?.querySelector('.sashikomi-progress [role=status]')?.textContent;
  if (text && text !== observed.progress.at(-1)?.text)
    observed.progress.push({ at: performance.now(), text });
}).observe(document, { childList: true, subtree: true });
