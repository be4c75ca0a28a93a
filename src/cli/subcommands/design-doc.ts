import type { Command } from 'commander';
import { basename } from 'node:path';
import type { MadeFile } from '../../jobs/job.ts';
import { EMPTY_RESULT } from '../../jobs/result.ts';
import { DESIGN_DOC } from '../../messages/cli/help.ts';
import { type ConnectionFlags, loginName, openConnection } from '../connection.ts';
import { deliver } from '../deliver.ts';
import { checkOutput, readInput } from '../files.ts';
import { exactlyOne, type Flag, FONT, onlyWith, readIds, TIME_ZONE } from '../flags.ts';
import { shippedFonts } from '../shipped-fonts.ts';
import type { Terminal } from '../terminal.ts';
import { addSubcommand } from './add-subcommand.ts';
import { formatOf } from './render-plan.ts';

interface DesignDocFlags extends ConnectionFlags {
  readonly app?: string[];
  readonly output?: string;
  readonly font?: string;
  readonly timeZone?: string;
}

const FLAGS: readonly Flag[] = [
  { flags: '--app <id...>', help: DESIGN_DOC.app, read: readIds },
  { flags: '-o, --output <file>', help: DESIGN_DOC.output },
  FONT,
  TIME_ZONE,
];

export function defineDesignDoc(
  program: Command,
  terminal: Terminal,
  finish: (status: number) => void,
): void {
  addSubcommand<DesignDocFlags>(program, terminal.language, {
    name: 'design-doc',
    description: DESIGN_DOC.description,
    template: DESIGN_DOC.template,
    groups: [[DESIGN_DOC.heading, FLAGS]],
    run: async (template, flags) => finish(await designDoc(template, flags, terminal)),
  });
}

async function designDoc(
  layout: string | undefined,
  flags: DesignDocFlags,
  terminal: Terminal,
): Promise<number> {
  exactlyOne({ '--app': flags.app });
  exactlyOne({ '-o': flags.output });
  const { app: appIds = [], output: path = '', timeZone } = flags;
  const format = formatOf(path);
  if (format !== 'pdf') onlyWith('-o OUT.pdf', { '--font': flags.font });
  const inputs = [layout, flags.font].filter((input) => input !== undefined);
  await checkOutput(path, inputs);

  const { language, env, control } = terminal;
  const now = new Date();
  const font = flags.font === undefined ? undefined : await readInput(flags.font);
  const connection = await openConnection(flags, env);
  const { createDesignDocument } =
    await import('../../workbooks/design-document/design-document.ts');
  const { bytes, problems, notes } = await createDesignDocument({
    connection,
    appIds,
    language,
    now,
    timeZone,
    user: { code: loginName(flags, env) },
    template: layout === undefined ? undefined : await readInput(layout),
    signal: control.signal,
    onProgress: (done) => control.onProgress?.({ stage: 'files', done, total: 1 }),
  });

  const name = basename(path);
  let files: MadeFile[] = [
    { name, bytes, format: 'xlsx', workbook: bytes, recordIds: [], problems, notices: [], notes },
  ];
  if (format === 'pdf') {
    const { convertToPdf } = await import('../../jobs/filling/pdf.ts');
    files = await convertToPdf(files, font, { ...control, now, timeZone, shippedFonts });
  }
  const batch = { ...EMPTY_RESULT, files };
  return deliver(batch, { destination: { kind: 'file', path }, inputs }, terminal);
}
