import type { Mapping } from './match.ts';

// This reads the examples' own commands, and no more of the language than they use.

const COMMAND_START = /\$[A-Z]*[({]|^#\(/g;
/**
 * Matches a field's code. It also matches quoted text, so that a code inside quotes is passed over.
 */
const TOKEN = /"[^"]*"|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー]+/gu;
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '{': '}' };

/**
 * Puts this app's codes into the text's commands. A command for a field that the app lacks is
 * removed.
 */
export function renameFields(text: string, mapping: Mapping): string {
  let result = '';
  let position = 0;
  for (const { index, 0: opening } of text.matchAll(COMMAND_START)) {
    if (index < position) continue;
    const end = endOfBrackets(text, index + opening.length - 1);
    result += text.slice(position, index) + renameIn(text.slice(index, end), mapping);
    position = end;
  }
  return result + text.slice(position);
}

/** Finds the end of the bracket that opens here, and of any round brackets that follow it. */
function endOfBrackets(text: string, start: number): number {
  const opener = text.charAt(start);
  let depth = 0;
  let isQuoted = false;
  for (let at = start; at < text.length; at++) {
    if (text[at] === '"') isQuoted = !isQuoted;
    if (isQuoted) continue;
    if (text[at] === opener) depth++;
    if (text[at] === CLOSERS[opener] && --depth === 0 && (opener === '{' || text[at + 1] !== '('))
      return at + 1;
  }
  return text.length;
}

function renameIn(command: string, mapping: Mapping): string {
  const lacks = (name: string): boolean => name in mapping && !mapping[name];
  const unsorted = command.replace(/\(sort ([^ ()]+)\)/g, (option, name: string) =>
    lacks(name) ? '' : option,
  );
  // In an expression, a field that the app lacks counts as an empty one.
  const takesBlank = /^\$(\{|FOR|SHOWIF)/.test(command);
  let isVoid = false;
  const renamed = unsorted.replace(TOKEN, (name: string, at: number) => {
    if (!lacks(name)) return mapping[name] ?? name;
    isVoid ||= !takesBlank || [unsorted[at - 1], unsorted[at + name.length]].includes('.');
    return '""';
  });
  return isVoid ? '' : renamed;
}
