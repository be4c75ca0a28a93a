// Remakes the sample templates and their data: npm run examples
import { writeFile } from 'node:fs/promises';
import { format, resolveConfig } from 'prettier';
import { examplePath } from './attachments.ts';
import { REPORTS } from './reports.ts';
import { sampleData } from './sample-data.ts';
import { blankInvoice } from './templates/blank-invoice.ts';
import { TEMPLATES } from './templates/index.ts';

for (const report of REPORTS) {
  await writeFile(examplePath(`${report.name}.xlsx`), await TEMPLATES[report.name]());
  const filepath = examplePath(`${report.name}.json`);
  const style = { ...(await resolveConfig(filepath)), filepath };
  await writeFile(filepath, await format(JSON.stringify(sampleData(report)), style));
}
await writeFile(examplePath('blank-invoice.xlsx'), await blankInvoice());
