import { type Cause, cause } from '../problems/cause.ts';

// The command-line tool and the library refuse with this when Node.js is about to run out of memory.

export function outOfMemory(
  megabytes: number,
  { sheet, part }: { readonly sheet?: string; readonly part?: string } = {},
): Cause {
  const place =
    sheet !== undefined
      ? { ja: `シート「${sheet}」`, en: `The sheet "${sheet}"` }
      : part !== undefined
        ? { ja: `ブックの一部（${part}）`, en: `A part of the workbook (${part})` }
        : { ja: 'この出力', en: 'This output' };
  const flag = `NODE_OPTIONS=--max-old-space-size=${Math.max(4096, 2 * megabytes)}`;
  return cause(
    'out-of-memory',
    {
      ja: `${place.ja}の処理中にメモリが不足しました（Node.jsの上限は${megabytes}MB）。`,
      en: `${place.en} needs more memory than is left of the ${megabytes} MB that Node.js may use.`,
    },
    {
      ja: `使っていないシート、行、書式、図形をテンプレートから削除するか、レコードを何回かに分けて出力してください。メモリの上限は、環境変数「${flag}」で増やせます。`,
      en: `Delete the sheets, rows, formats and shapes that the template does not need, or output fewer records at a time. To allow more memory, set ${flag}.`,
    },
  );
}
