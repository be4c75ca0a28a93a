import { unknownOption } from '../../messages/template.ts';
import { FillError } from '../../problems/errors.ts';
import type { LoopOption } from '../repeat.ts';
import { narrow } from '../syntax/scanner.ts';
import { CHUNK } from './chunk.ts';
import type { OptionDefinition } from './define.ts';
import { FIXED_HEIGHT } from './fixed-height.ts';
import { GROUP } from './group.ts';
import { KEEP_TOGETHER } from './keep-together.ts';
import { PAD } from './pad.ts';
import { PAGE } from './page.ts';
import { SKIP } from './skip.ts';
import { readSlice } from './slice.ts';
import { SORT } from './sort.ts';
import { WHERE } from './where.ts';

const OPTIONS: readonly OptionDefinition[] = [
  WHERE,
  SORT,
  GROUP,
  CHUNK,
  PAD,
  SKIP,
  PAGE,
  FIXED_HEIGHT,
  KEEP_TOGETHER,
];

/** Whether a bracket holds an option. No field code has a space in it or looks like a slice. */
export function isOption(inside: string): boolean {
  return /\s|\.\./.test(narrow(inside)) || readSlice(inside) !== undefined;
}

export function isSheetOption(inside: string): boolean {
  return isOption(inside) && definitionOf(inside)?.isForSheets === true;
}

/** Reads the inside of a bracket. Throws a FillError. */
export function readOption(inside: string): LoopOption {
  const word = firstWord(inside);
  const option = readSlice(inside) ?? definitionOf(inside)?.read(inside.slice(word.length).trim());
  if (option) return option;
  throw new FillError(
    unknownOption(
      word,
      OPTIONS.map(({ name }) => name),
    ),
  );
}

function definitionOf(inside: string): OptionDefinition | undefined {
  return OPTIONS.find(({ name }) => name === firstWord(inside).toLowerCase());
}

function firstWord(inside: string): string {
  return narrow(inside).split(/\s/, 1)[0] ?? '';
}
