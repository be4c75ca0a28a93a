import { extname } from 'node:path';
import type { Format } from '../../jobs/job.ts';
import * as usage from '../../messages/cli/usage.ts';
import type { Destination } from '../files.ts';
import { atMostOne, exactlyOne, onlyWith, usageError } from '../flags.ts';
import type { RenderFlags } from './render-flags.ts';

export interface RenderPlan {
  readonly format: Format;
  readonly perRecord: boolean;
  readonly destination?: Destination;
}

/**
 * Works out what the flags ask for, and refuses those that contradict each other or would be
 * ignored.
 */
export function planRender(templates: readonly string[], flags: RenderFlags): RenderPlan {
  const { data, app, query, templateFrom, templateField, output, saveTo, unconfirmed } = flags;
  const { perGroup, combined } = flags;
  const id = idsOf(flags);
  exactlyOne({
    TEMPLATE: templates[0],
    '--template-from': templateFrom,
    '--template-field': templateField,
  });
  exactlyOne({ '--data': data, '--app': app });
  if (saveTo === undefined) {
    onlyWith('--save-to', {
      '--save-via': flags.saveVia,
      '--combined': combined,
      '--replace': flags.replace,
    });
  }
  if (saveTo === undefined && !flags.set) {
    onlyWith('--save-to', {
      '--updates': flags.updates,
      '--only': flags.only,
      '--unconfirmed': unconfirmed,
    });
  }
  atMostOne({ '--per-record': flags.perRecord, '--per-group': perGroup, '--combined': combined });
  // Otherwise the receipts do not say which records are meant, and the rest would be saved again.
  if ((query !== undefined || !hasOwnFiles(flags)) && !flags.only)
    onlyWith('--only', { '--unconfirmed': unconfirmed });
  if (app !== undefined) exactlyOne({ '--id': id, '--query': query });
  else
    onlyWith('--app', {
      '--id': id,
      '--query': query,
      '--template-from': templateFrom,
      '--template-field': templateField,
      '--save-to': saveTo,
      '--set': flags.set,
    });
  if (!output && saveTo === undefined) {
    throw usageError(usage.NO_OUTPUT);
  }

  const perRecord = flags.perRecord ?? (!output && perGroup === undefined && !combined);
  const several = perRecord ? '--per-record' : perGroup === undefined ? undefined : '--per-group';
  const apart = keptApart(templates.length + (templateFrom?.length ?? 0), flags);
  const destination = output ? destinationOf(output, several ?? apart) : undefined;
  const written = destination?.kind === 'file' ? formatOf(destination.path) : undefined;
  const format = flags.format ?? written ?? 'xlsx';
  if (written && written !== format) {
    throw usageError(usage.formatMismatch(format, written));
  }
  if (format !== 'pdf') onlyWith('--format pdf', { '--font': flags.font });
  if (!several && id?.length !== 1) {
    onlyWith('--per-record', { '--template-field': templateField });
    // A forgotten flag would otherwise attach every customer's invoice to every customer's record.
    if (!combined) onlyWith('--per-record / --per-group / --combined', { '--save-to': saveTo });
  }
  if (!several && !apart && saveTo === undefined)
    onlyWith('--per-record', { '--file-name': flags.fileName });
  return { format, perRecord, destination };
}

/** Names, for a message, the flags that give each of several templates a file of its own. */
function keptApart(
  count: number,
  { when, separate, format, output = '' }: RenderFlags,
): string | undefined {
  if (count < 2) {
    onlyWith('TEMPLATE TEMPLATE…', { '--when': when, '--separate': separate });
    return undefined;
  }
  const beyond = [...(when?.keys() ?? [])].find((position) => position > count);
  if (beyond !== undefined) {
    throw usageError(usage.noSuchTemplate(beyond, count));
  }
  if (separate) return '--separate';
  return format === 'pdf' || /\.pdf$/i.test(output)
    ? undefined
    : 'TEMPLATE TEMPLATE… --format xlsx';
}

/** Whether each record has a file and a place to itself, so that it can be retried by its id alone. */
export function hasOwnFiles(flags: RenderFlags): boolean {
  const { perGroup, combined, saveVia, perRecord, output, id = [], query } = flags;
  const isOneForMany = output && !perRecord && (id.length > 1 || query !== undefined);
  return perGroup === undefined && !combined && saveVia === undefined && !isOneForMany;
}

/** A receipt names its record, so without `--only` that need not be given again. */
export function idsOf({ id, only, unconfirmed }: RenderFlags): readonly string[] | undefined {
  if (!unconfirmed || only) return id;
  return [...new Set([...(id ?? []), ...unconfirmed.map(({ recordId }) => recordId)])];
}

export function formatOf(path: string): Format {
  const extension = extname(path).slice(1).toLowerCase();
  if (extension === 'xlsx' || extension === 'pdf') return extension;
  throw usageError(usage.wrongExtension(path));
}

function destinationOf(path: string, several: string | undefined): Destination {
  if (!several) return { kind: 'file', path };
  if (!/\.(xlsx|pdf)$/i.test(path)) return { kind: /\.zip$/i.test(path) ? 'zip' : 'folder', path };
  throw usageError(usage.needsFolderOrZip(several));
}
