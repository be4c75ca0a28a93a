import type { Command } from 'commander';
import type { GivenFile, StoredFile } from '../../jobs/job.ts';
import type { TemplateCheck } from '../../jobs/templates/check.ts';
import { CHECK } from '../../messages/cli/help.ts';
import { NOTE, problemsFound } from '../../messages/cli/results.ts';
import { type ConnectionFlags, openConnection } from '../connection.ts';
import { readGivenFile } from '../files.ts';
import { exactlyOne, type Flag, onlyWith, PER_GROUP, readId, TEMPLATE_FROM } from '../flags.ts';
import { EXIT, type Terminal } from '../terminal.ts';
import { addSubcommand } from './add-subcommand.ts';

interface CheckFlags extends ConnectionFlags {
  readonly app?: string;
  readonly data?: string;
  readonly templateFrom?: StoredFile;
  readonly perGroup?: string;
}

const FLAGS: readonly Flag[] = [
  {
    flags: '--app <id>',
    help: CHECK.app,
    read: readId,
  },
  {
    flags: '--data <file>',
    help: CHECK.data,
  },
  TEMPLATE_FROM,
  {
    ...PER_GROUP,
    help: CHECK.perGroup,
  },
];

export function defineCheck(
  program: Command,
  terminal: Terminal,
  finish: (status: number) => void,
): void {
  addSubcommand<CheckFlags>(program, terminal.language, {
    name: 'check',
    description: CHECK.description,
    groups: [[CHECK.inputHeading, FLAGS]],
    run: async (template, flags) => finish(await check(template, flags, terminal)),
  });
}

async function check(
  path: string | undefined,
  flags: CheckFlags,
  terminal: Terminal,
): Promise<number> {
  exactlyOne({ TEMPLATE: path, '--template-from': flags.templateFrom });
  exactlyOne({ '--app': flags.app, '--data': flags.data });
  if (flags.app === undefined) onlyWith('--app', { '--template-from': flags.templateFrom });

  const source = flags.templateFrom ?? (await readGivenFile(path ?? ''));
  const grouping = { isPerGroup: flags.perGroup !== undefined };
  let result: TemplateCheck;
  if (flags.app === undefined) {
    const { checkWithData } = await import('./check-with-data.ts');
    result = await checkWithData(source as GivenFile, flags.data ?? '', grouping);
  } else {
    const connection = await openConnection(flags, terminal.env);
    const { checkTemplate } = await import('../../jobs/templates/check.ts');
    result = await checkTemplate(
      connection.withSignal(terminal.control.signal),
      flags.app,
      source,
      grouping,
    );
  }

  const { name, problems, notes } = result;
  terminal.report(problems);
  terminal.report(notes, NOTE);
  terminal.say(problemsFound(name, problems.length));
  return problems.length === 0 ? EXIT.done : EXIT.withProblems;
}
