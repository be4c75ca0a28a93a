import { BOXES } from './boxes.ts';
import { BARCODE, QR } from './code.ts';
import { DATE } from './date.ts';
import type { CommandDefinition } from './define.ts';
import { IF } from './if.ts';
import { LINK } from './link.ts';
import { MERGE } from './merge.ts';
import { NUM } from './number.ts';
import { EXTIMG, IMG } from './picture.ts';
import { RICH } from './rich.ts';
import { SHOWIF } from './show-if.ts';
import { STAMP } from './stamp.ts';
import { STR } from './value.ts';

/** The commands that have a name. `$(…)` is in `value.ts`, and `${…}` in `placeholder.ts`. */
export const COMMANDS: readonly CommandDefinition[] = [
  STR,
  NUM,
  DATE,
  IMG,
  EXTIMG,
  QR,
  BARCODE,
  LINK,
  MERGE,
  BOXES,
  RICH,
  STAMP,
  SHOWIF,
  IF,
];
