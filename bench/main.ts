import { cpus, loadavg } from 'node:os';
import { printVerdicts, type Verdict } from './report.ts';
import { fetching } from './sections/fetching.ts';
import { firstClick } from './sections/first-click.ts';
import { heavyTemplates } from './sections/heavy-templates.ts';
import { invoices } from './sections/invoices.ts';
import { longRun } from './sections/long-run.ts';
import { pageLoad } from './sections/page-load.ts';
import { formulas, list } from './sections/peers.ts';
import { pdfBatch } from './sections/pdf-batch.ts';
import { photos } from './sections/photos.ts';
import { scaling } from './sections/scaling.ts';
import { withChromium } from './trial/chromium.ts';

const SECTIONS = new Map([
  ['list', list],
  ['formulas', formulas],
  ['scaling', scaling],
  ['heavy-templates', heavyTemplates],
  ['first-click', firstClick],
  ['invoices', invoices],
  ['pdf-batch', pdfBatch],
  ['page-load', pageLoad],
  ['fetching', fetching],
  ['long-run', longRun],
  ['photos', photos],
]);

const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !SECTIONS.has(name));
if (unknown !== undefined) {
  console.error(`There is no section ${unknown}. There are: ${[...SECTIONS.keys()].join(', ')}.`);
  process.exit(2);
}

const chromium = await withChromium(async (browser) => browser.version());
console.log(
  `${cpus().length} cores of ${cpus()[0]?.model}, load ${loadavg()[0]?.toFixed(2)};`,
  `Node ${process.versions.node}; Chromium ${chromium}`,
);

const verdicts: Verdict[] = [];
for (const [name, section] of SECTIONS) {
  if (wanted.length === 0 || wanted.includes(name)) verdicts.push(...(await section()));
}
printVerdicts(verdicts);
process.exitCode = verdicts.some(({ met }) => met === false) ? 1 : 0;
