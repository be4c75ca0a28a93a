import { type Cause, cause } from '../../problems/cause.ts';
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

function onlyForRows(option: string): Cause {
  return cause(
    'option-only-for-rows',
    {
      ja: `このオプション (${option} …) は行の高さや位置に関するものなので、$FORCOL には使えません。`,
      en: `This option, (${option} …), is about the height or place of rows, so $FORCOL cannot take it.`,
    },
    {
      ja: 'このオプションを削除してください。列の途中で改ページするには (page 10) のように書きます。',
      en: 'Remove the option. For a page break after every so many columns, write (page 10).',
    },
  );
}
