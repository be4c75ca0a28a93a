import { type CommandDefinition, defineCommand } from './define.ts';
import { AS_STORED } from './value.ts';

const { name, read } = defineCommand('MERGE', AS_STORED);

/** `$MERGE(f)` shows what `$(f)` does. `render` merges it with the copies below that show the same. */
export const MERGE: CommandDefinition = {
  name,
  read: (reading) => ({ ...read(reading), mergesDown: true }),
};
