const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d{1,3})?$/i;
const AMOUNT = /^([-+−▲△])? ?[¥\\]? ?([-−▲△])? ?(\d{1,3}(?:,\d{3})+|\d+)?(\.\d+)? ?(?:円|-)?$/;

/**
 * Reads a number as people type it: `1,234`, `１２円`, `¥500-`, `▲5`.
 * Returns plain decimal text, so that no digit is lost.
 */
export function readNumber(typed: string): string | undefined {
  if (PLAIN.test(typed)) return typed;
  const text = typed.normalize('NFKC').trim();
  if (PLAIN.test(text)) return text;
  const match = AMOUNT.exec(text);
  if (!match) return undefined;
  const [, before, after, whole = '', fraction = ''] = match;
  // Invoices end an amount with a dash, as in ¥500-. Without the ¥, that dash might be a minus
  // sign.
  const mayBeMinus = text.endsWith('-') && !/[¥\\]/.test(text);
  if ((before && after) || whole + fraction === '' || mayBeMinus) return undefined;
  const negative = (before ?? after ?? '+') !== '+';
  return (negative ? '-' : '') + whole.replaceAll(',', '') + fraction;
}
