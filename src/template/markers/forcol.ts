import { onlyForRows } from '../../messages/template.ts';
import { FillError } from '../../problems/errors.ts';
import type { Scope } from '../fill/scope.ts';
import type { Foreach } from '../repeat.ts';
import { invalidRepeat, type MarkerDefinition } from './define.ts';
import { FOREACH, readLoop } from './foreach.ts';

/** `$FORCOL` takes what `$FOREACH` takes, and repeats columns. */
export const FORCOL: MarkerDefinition = {
  name: 'FORCOL',
  follows: FOREACH.follows,
  read: (scanner) => ({ kind: 'forcol', repeat: acrossColumns(readLoop(scanner)) }),
  invalid: (why) => ({ kind: 'forcol', repeat: invalidRepeat(why) }),
};

function acrossColumns(loop: Foreach): Foreach {
  const ofRows = loop.options.find(
    ({ layout }) => layout && !layout.pageEvery && !layout.padsChunk,
  );
  if (ofRows) throw new FillError(onlyForRows(ofRows.kind));
  return {
    ...loop,
    passes: async (scope, pacer) => asColumns(await loop.passes(scope, pacer)),
    check: (scope, checker) => asColumns([loop.check(scope, checker)])[0] as Scope,
  };
}

function asColumns(scopes: readonly Scope[]): Scope[] {
  const columns = scopes.map(({ item }) => item);
  return scopes.map((scope) => ({ ...scope, columns }));
}
