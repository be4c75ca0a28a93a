/**
 * Node's process, where there is one. Its modules are asked for at run time, and never imported,
 * so that the same code can be bundled for a page.
 */
export function nodeProcess(): NodeJS.Process | undefined {
  const { process } = globalThis as { process?: NodeJS.Process };
  return typeof process?.getBuiltinModule === 'function' ? process : undefined;
}
