import type { Command } from 'commander';
import type { UpdateMethod } from '../../jobs/delivery/save.ts';
import type { Format, MarkSetting, StoredFile } from '../../jobs/job.ts';
import { readReceipts, type Receipt } from '../../kintone/connection/receipts.ts';
import { RENDER } from '../../messages/cli/help.ts';
import type { ConnectionFlags } from '../connection.ts';
import {
  type Conditions,
  type Flag,
  FONT,
  oneOf,
  PER_GROUP,
  readCondition,
  readId,
  readIds,
  readMark,
  TEMPLATE_FROM,
  TIME_ZONE,
} from '../flags.ts';
import type { Terminal } from '../terminal.ts';
import { addSubcommand } from './add-subcommand.ts';

export interface RenderFlags extends ConnectionFlags {
  readonly data?: string;
  readonly app?: string;
  readonly id?: readonly string[];
  readonly query?: string;
  readonly templateFrom?: readonly StoredFile[];
  readonly when?: Conditions;
  readonly separate?: boolean;
  readonly templateField?: string;
  readonly output?: string;
  readonly perRecord?: boolean;
  readonly perGroup?: string;
  readonly combined?: boolean;
  readonly fileName?: string;
  readonly format?: Format;
  readonly font?: string;
  readonly timeZone?: string;
  readonly saveTo?: string;
  readonly saveVia?: string;
  readonly only?: readonly string[];
  readonly keepOriginalPictures?: boolean;
  readonly replace?: boolean;
  readonly set?: readonly MarkSetting[];
  readonly updates?: UpdateMethod;
  readonly unconfirmed?: readonly Receipt[];
  /** This is true unless `--no-problem-sheet` is given. */
  readonly problemSheet: boolean;
}

const INPUT: readonly Flag[] = [
  {
    flags: '--data <file>',
    help: RENDER.data,
  },
  {
    flags: '--app <id>',
    help: RENDER.app,
    read: readId,
  },
  {
    flags: '--id <id...>',
    help: RENDER.id,
    read: readIds,
  },
  {
    flags: '--query <query>',
    help: RENDER.query,
  },
  {
    ...TEMPLATE_FROM,
    read: (typed, flag, previous: readonly StoredFile[] = []) => [
      ...previous,
      TEMPLATE_FROM.read(typed, flag),
    ],
  },
  {
    flags: '--when <number=expression>',
    help: RENDER.when,
    read: readCondition,
  },
  {
    flags: '--template-field <code>',
    help: RENDER.templateField,
  },
];

const OUTPUT: readonly Flag[] = [
  {
    flags: '-o, --output <path>',
    help: RENDER.output,
  },
  { flags: '--per-record', help: RENDER.perRecord },
  PER_GROUP,
  {
    flags: '--separate',
    help: RENDER.separate,
  },
  {
    flags: '--file-name <name>',
    help: RENDER.fileName,
  },
  {
    flags: '--format <xlsx|pdf>',
    help: RENDER.format,
    read: oneOf('xlsx', 'pdf'),
  },
  FONT,
  TIME_ZONE,
  {
    flags: '--keep-original-pictures',
    help: RENDER.keepOriginalPictures,
  },
  {
    flags: '--no-problem-sheet',
    help: RENDER.noProblemSheet,
  },
];

const SAVING: readonly Flag[] = [
  {
    flags: '--save-to <code>',
    help: RENDER.saveTo,
  },
  {
    flags: '--save-via <lookup>',
    help: RENDER.saveVia,
  },
  {
    flags: '--combined',
    help: RENDER.combined,
  },
  {
    flags: '--replace',
    help: RENDER.replace,
  },
  {
    flags: '--set <code=expression>',
    help: RENDER.set,
    read: readMark,
  },
  {
    flags: '--updates <bulk|paced>',
    help: RENDER.updates,
    read: oneOf('bulk', 'paced'),
  },
  {
    flags: '--only <id...>',
    help: RENDER.only,
    read: readIds,
  },
  {
    flags: '--unconfirmed <receipts>',
    help: RENDER.unconfirmed,
    read: readReceipts,
  },
];

export function defineRender(
  program: Command,
  terminal: Terminal,
  finish: (status: number) => void,
): void {
  addSubcommand<RenderFlags>(program, terminal.language, {
    name: 'render',
    description: RENDER.description,
    template: RENDER.template,
    takesSeveral: true,
    groups: [
      [RENDER.inputHeading, INPUT],
      [RENDER.outputHeading, OUTPUT],
      [RENDER.savingHeading, SAVING],
    ],
    async run(template, flags, more) {
      const { render } = await import('./render.ts');
      finish(await render(template === undefined ? [] : [template, ...more], flags, terminal));
    },
  });
}
