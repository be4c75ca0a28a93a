import type { Command } from 'commander';
import { SHARED } from '../../messages/cli/help.ts';
import type { Language, Localized } from '../../problems/cause.ts';
import { addConnectionFlags } from '../connection.ts';
import { addFlags, type Flag } from '../flags.ts';

interface Subcommand<Flags> {
  readonly name: string;
  readonly description: Localized;
  /** This describes the argument, where "the template" would not do. */
  readonly template?: Localized;
  /** Whether more templates may follow the first. */
  readonly takesSeveral?: boolean;
  readonly groups: readonly (readonly [heading: Localized, flags: readonly Flag[]])[];
  run(template: string | undefined, flags: Flags, more: readonly string[]): Promise<void>;
}

/** Every subcommand takes an optional template, its own flags, and the flags of the connection. */
export function addSubcommand<Flags>(
  program: Command,
  language: Language,
  { name, description, template = SHARED.template, takesSeveral, groups, run }: Subcommand<Flags>,
): void {
  const command = program
    .command(name)
    .description(description[language])
    .argument(takesSeveral ? '[template...]' : '[template]', template[language])
    .action((given: string | string[] | undefined, flags: Flags) => {
      const [first, ...more] = [given ?? []].flat();
      return run(first, flags, more);
    });
  for (const [heading, flags] of groups) addFlags(command, language, heading, flags);
  addConnectionFlags(command, language);
}
