// Remakes every picture under docs/images from the built product: npm run pictures
// `npm run pictures -- reports` or `-- screens` remakes only that half.
import { drawReports } from './reports.ts';
import { photographScreens } from './screens.ts';

const halves = new Map([
  ['reports', drawReports],
  ['screens', photographScreens],
]);
const asked = process.argv.length > 2 ? process.argv.slice(2) : [...halves.keys()];

for (const name of asked) {
  const remake = halves.get(name);
  if (!remake) throw new Error(`"${name}" is not one of: ${[...halves.keys()].join(', ')}`);
  await remake();
}
