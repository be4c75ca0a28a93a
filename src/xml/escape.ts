const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

/** With the `u` flag, the surrogate range matches only halves that stand alone. */
const NOT_IN_XML = '\\0-\\x08\\v\\f\\x0e-\\x1f\\ud800-\\udfff\\ufffe\\uffff';
const IN_TEXT = new RegExp(`[&<>\\r${NOT_IN_XML}]`, 'gu');
const IN_ATTRIBUTE = new RegExp(`[&<>"\\t\\n\\r${NOT_IN_XML}]`, 'gu');
const IN_STRING = new RegExp(`[\\r${NOT_IN_XML}]|_(?=x[\\dA-Fa-f]{4}[_\\r${NOT_IN_XML}])`, 'gu');

/** Characters that XML cannot hold are dropped. */
export function escapeText(text: string): string {
  return withEntities(text, IN_TEXT);
}

export function escapeAttribute(text: string): string {
  return withEntities(text, IN_ATTRIBUTE);
}

/** Most text has nothing to escape, and searching it is several times quicker than replacing. */
function withEntities(text: string, special: RegExp): string {
  if (text.search(special) < 0) return text;
  return text.replace(special, (character) => ENTITIES[character] ?? '');
}

/** Applies Excel's own escape, as in `_x000D_`, by which cells and names hold what XML cannot. */
export function encodeString(text: string): string {
  return text.replace(IN_STRING, (character) => {
    const unit = character.charCodeAt(0);
    if (unit >= 0xd800) return '\ufffd';
    return `_x${unit.toString(16).toUpperCase().padStart(4, '0')}_`;
  });
}

export function decodeString(text: string): string {
  if (!text.includes('_x')) return text;
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
}
