import { textDatum } from '../data/datum.ts';
import { itemAt } from '../data/items.ts';
import { chunkAutoOnSheet } from '../messages/template.ts';
import type { Pacer } from '../pacing/pacer.ts';
import type { Place } from '../problems/cause.ts';
import { causeOf, FillError, type ProblemLog } from '../problems/errors.ts';
import { recordScopes, type Scope } from './fill/scope.ts';
import { invalidRepeat } from './markers/define.ts';
import { foreach } from './markers/foreach.ts';
import { isSheetOption, readOption } from './options/index.ts';
import type { LoopOption, Repeat } from './repeat.ts';
import { Scanner } from './syntax/scanner.ts';

/** The parts of a template sheet's name, such as `#(group 顧客)$($key)`. */
export interface SheetName {
  /** A `#` sheet has this loop over the records, with the options that follow the `#`. */
  readonly repeat?: Repeat;
  /** The rest of the name, after which the copies are named. It may hold commands. */
  readonly own: string;
}

/** A bracket that holds no option is part of the name, as in `#(控) 請求書`. */
export function parseSheetName(name: string): SheetName {
  const scanner = new Scanner(name);
  if (!scanner.take(/#/y)) return { own: name };
  const options: string[] = [];
  let own = name.slice(1);
  for (;;) {
    scanner.take(/\s*/y);
    const inside = scanner.takeBracket('(')?.trim();
    if (inside === undefined || !isSheetOption(inside)) break;
    options.push(inside);
    own = name.slice(scanner.position).trimStart();
  }
  try {
    return withOptions(options.map(readOption), own);
  } catch (error) {
    return { repeat: invalidRepeat(causeOf(error)), own };
  }
}

function withOptions(options: readonly LoopOption[], own: string): SheetName {
  if (options.some(({ layout }) => layout?.fillsPages)) throw new FillError(chunkAutoOnSheet);
  const repeat = foreach(undefined, options);
  if (own !== '' || options.length === 0) return { repeat, own };
  // The options may use up Excel's 31 characters, so a missing name gets a default.
  return { repeat, own: options.some(({ kind }) => kind === 'group') ? '$($key)' : '$($no)' };
}

/** Makes a scope for each copy of a `#` sheet. With no items, there is one blank copy. */
export async function sheetScopes(
  repeat: Repeat,
  root: Scope,
  { pacer, log, place }: { pacer: Pacer; log: ProblemLog; place: Place },
): Promise<Scope[]> {
  if (repeat.kind === 'foreach' && repeat.options.length === 0) return recordScopes(root);
  let scopes: Scope[] = [];
  try {
    scopes = await repeat.passes(root, pacer);
  } catch (error) {
    log.add(causeOf(error), place);
  }
  // These have no parent, or one `$(..)` too many would show the first record on every sheet.
  if (scopes.length > 0) return scopes.map((scope) => ({ ...scope, parent: undefined }));
  const { report } = root;
  const item = { datum: itemAt(report.records, Infinity), key: textDatum(''), members: [] };
  return [{ report, item, count: 0 }];
}
