// Reads the finished scripts in a folder, since the linter never sees a library's code.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, tokTypes } from 'acorn';
import { BY_NAME, isBuiltIn } from './newer-features.js';
import { ECMA_VERSION } from './oldest.js';

/** Newer features that the scripts name, and why each is harmless. Read the use before adding one. */
const HARMLESS = {
  'Error.captureStackTrace': 'The REST client asks for it first.',
  'Navigator.canShare': 'src/plugin/ui/download.ts asks for it first.',
  'Navigator.share': 'It is offered only where canShare holds.',
  '.isError()': 'A method of the ASN.1 reader inside exceljs.',
};

/** Their methods have everyday names, such as `take` and `use`, which any class may have. */
const TOO_COMMON = /Iterator|DisposableStack|Symbol/;

const GLOBALS = {
  navigator: 'Navigator',
  document: 'Document',
  window: 'Window',
  crypto: 'Crypto',
};

/** With no types to go by, a method counts if JavaScript has it, and nothing of its name is old. */
function lackingMethod(owners) {
  const all = [...owners];
  if (!all.every(([, lacking]) => lacking)) return undefined;
  return all.find(([owner]) => isBuiltIn(owner) && !TOO_COMMON.test(owner))?.[1];
}

/** The newer features that a script names, with the browsers that lack each. Throws on newer syntax. */
function newerFeaturesIn(script) {
  const found = new Map();
  let [third, second, last] = [];
  function onToken(token) {
    const isMember = [tokTypes.dot, tokTypes.questionDot].includes(second?.type);
    const owners = last?.type === tokTypes.name && BY_NAME.get(last.value);
    if (owners && isMember) {
      const owner = Object.hasOwn(GLOBALS, third.value) ? GLOBALS[third.value] : third.value;
      if (owners.has(owner)) found.set(`${owner}.${last.value}`, owners.get(owner));
      else if (token.type === tokTypes.parenL) found.set(`.${last.value}()`, lackingMethod(owners));
    } else if (owners && second?.type === tokTypes._new) {
      found.set(last.value, owners.get('Window'));
    }
    [third, second, last] = [second, last, token];
  }
  parse(script, { ecmaVersion: ECMA_VERSION, onToken });
  return [...found].filter(([, lacking]) => lacking);
}

function faultsIn(script) {
  try {
    return newerFeaturesIn(script)
      .filter(([feature]) => !(feature in HARMLESS))
      .map(([feature, lacking]) => `${feature} is missing from ${lacking}`);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const near = script.slice(Math.max(0, error.pos - 40), error.pos + 40);
    return [`syntax newer than ES${ECMA_VERSION} (${error.message}) in: ${near}`];
  }
}

const [folder] = process.argv.slice(2);
for (const name of readdirSync(folder).filter((each) => each.endsWith('.js'))) {
  for (const fault of faultsIn(readFileSync(join(folder, name), 'utf8'))) {
    console.error(`${name}: ${fault}. See docs/browsers.md.`);
    process.exitCode = 1;
  }
}
