import { createRequire } from 'node:module';
import { OLDEST } from './oldest.js';

const { api, javascript, css } = createRequire(import.meta.url)('@mdn/browser-compat-data');

function supports(statements, version) {
  return [statements].flat().some((each) => {
    if (each.flags || each.prefix || each.alternative_name || !each.version_added) return false;
    const [added, removed] = [each.version_added, each.version_removed ?? 'Infinity'].map((text) =>
      Number(text.replace('≤', '')),
    );
    return added <= version && version < removed;
  });
}

/** Such as "safari 16.4": those of the oldest browsers that lack a feature of MDN's data. */
function lacking(feature) {
  const support = feature?.__compat?.support ?? {};
  return Object.entries(OLDEST)
    .filter(([name, version]) => support[name] && !supports(support[name], version))
    .map((browser) => browser.join(' '))
    .join(', ');
}

const childrenOf = (feature) => Object.entries(feature).filter(([key]) => key !== '__compat');

/** Intl and Temporal hold classes of their own. */
const owners = [javascript.builtins, javascript.builtins.Intl, api].flatMap(childrenOf);

const features = owners.flatMap(([owner, feature]) => [
  { owner: 'Window', name: owner, lacking: lacking(feature) },
  ...childrenOf(feature).map(([key, member]) => ({
    owner,
    name: key.replace(/_static$/, ''),
    lacking: lacking(member),
  })),
]);

/** For each name of a member or a global, its owners and the browsers that lack it there. */
export const BY_NAME = new Map();
for (const { owner, name, lacking } of features) {
  BY_NAME.set(name, (BY_NAME.get(name) ?? new Map()).set(owner, lacking));
}

export const isBuiltIn = (owner) => owner === 'TypedArray' || owner in javascript.builtins;

export const lackingProperty = (name) => lacking(css.properties[name]);
export const lackingKeyword = (property, word) => lacking(css.properties[property]?.[word]);
export const lackingSelector = (name) => lacking(css.selectors[name]);
export const lackingAtRule = (name) => lacking(css['at-rules'][name]);
export const lackingFunction = (name) => lacking(css.types[name] ?? css.types.color[name]);
