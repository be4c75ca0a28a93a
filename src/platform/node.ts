/**
 * Node's process, where there is one. Its modules are asked for at run time, and never imported,
 * so that the same code can be bundled for a page.
 */
export function nodeProcess(): NodeJS.Process | undefined {
  const { process } = globalThis as { process?: NodeJS.Process };
  return typeof process?.getBuiltinModule === 'function' ? process : undefined;
}

/**
 * Small files run hundreds of functions a little each, and V8 then spends as long on optimising
 * them as the files take. Without inlining, a run of 200 ends sooner, and one of 1,000 no later.
 * It changes the whole process, so only the command-line tool may call it.
 */
export function tuneForManySmallFiles(): void {
  nodeProcess()?.getBuiltinModule('node:v8').setFlagsFromString('--no-turbo-inlining');
}
