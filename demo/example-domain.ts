import { exampleHandOver, exampleReports } from '../examples/buttons.ts';
import { exampleUsers, loadExampleApps } from '../examples/index.ts';
import { completeSettings } from '../src/plugin/settings/parse.ts';
import { writeSettings } from '../src/plugin/settings/plugin-config.ts';
import type { FieldMapping, WrittenSettings } from '../src/plugin/settings/schema.ts';
import type { DomainSeed } from './domain/seed.ts';
import type { PluginConfig } from './domain/types.ts';

type Buttons<Kind extends 'reportButtons' | 'handOverButtons'> = NonNullable<WrittenSettings[Kind]>;

/** A report downloads at once. One for a record or a group also gets a button that previews and saves it. */
function reportButtons(appId: string): Buttons<'reportButtons'> {
  return exampleReports
    .filter(({ app }) => app === appId)
    .flatMap(
      ({ label, place, template, fileName, groupBy, madeAt, saveTo }): Buttons<'reportButtons'> => {
        const { app, record, field, name } = template;
        const source = {
          kind: 'attachment',
          appId: app,
          recordId: record,
          field,
          fileName: name,
        } as const;
        const shared = { template: source, fileName, detail: place === 'detail' };
        const download = {
          ...shared,
          id: `${record}-excel`,
          label,
          listOutput: saveTo ? 'per-record' : 'combined',
        } as const;
        if (groupBy) {
          const perGroup = { ...download, listOutput: 'per-group', groupBy } as const;
          const toCustomer = { field: '帳票', mode: 'replace', lookup: groupBy } as const;
          const saving = { id: `${record}-pdf`, label: '合計請求書のPDFを顧客に保存' };
          return [
            perGroup,
            {
              ...perGroup,
              ...saving,
              format: 'pdf',
              preview: true,
              download: false,
              saveTo: toCustomer,
            },
          ];
        }
        if (!saveTo) return [download];
        const automatic = (status: string): Buttons<'reportButtons'>[number] => ({
          ...shared,
          id: `${record}-automatic`,
          label: `${status}のPDF`,
          detail: false,
          list: false,
          trigger: { statuses: [status] },
          format: 'pdf',
          download: false,
          saveTo: { field: saveTo, mode: 'replace' },
        });
        return [
          download,
          {
            ...shared,
            id: `${record}-pdf`,
            label: 'PDFを確認して保存',
            list: false,
            format: 'pdf',
            preview: true,
            saveTo: { field: saveTo, mode: 'replace' },
          },
          ...(madeAt ? [automatic(madeAt)] : []),
        ];
      },
    );
}

function handOverButtons(appId: string): Buttons<'handOverButtons'> {
  const { app, targetApp, label, fields, tables } = exampleHandOver;
  if (app !== appId) return [];
  const mappings = (sources: Record<string, string>): FieldMapping[] =>
    Object.entries(sources).map(([target, text]) => ({
      target,
      source: text.includes('(')
        ? { kind: 'expression', expression: text }
        : { kind: 'field', field: text },
    }));
  return [
    {
      id: 'hand-over',
      label,
      targetAppId: targetApp,
      fields: mappings(fields),
      tables: tables.map((table) => ({ ...table, columns: mappings(table.columns) })),
    },
  ];
}

const configFor = (appId: string): PluginConfig =>
  writeSettings(
    completeSettings({
      reportButtons: reportButtons(appId),
      handOverButtons: handOverButtons(appId),
    }),
  );

/** The fictional company of examples/, with the plugin's buttons already set up. */
export async function exampleDomain(): Promise<DomainSeed> {
  const memberships = [
    { groups: ['Administrators'], organizations: ['general'] },
    { groups: ['accounting'], organizations: ['sales'] },
    { organizations: ['sales-east'] },
  ];
  return {
    users: exampleUsers.map((user, index) => ({ ...user, ...memberships[index] })),
    apps: (await loadExampleApps()).map((app) => ({
      ...app,
      pluginConfig: configFor(app.id),
    })),
  };
}
