import * as newer from './newer-features.js';

const meta = { type: 'problem', messages: { newer: '{{what}} is missing from {{browsers}}.' } };

function reporter(context) {
  return (node, what, browsers) => {
    if (browsers) context.report({ node, messageId: 'newer', data: { what, browsers } });
  };
}

/** The names that MDN may have for a type. TypeScript has more: ReadonlyArray, ObjectConstructor… */
function namesOf(type) {
  if (type.isUnionOrIntersection()) return type.types.flatMap(namesOf);
  const name = (type.getSymbol()?.name ?? '')
    .replace(/^Readonly|Constructor$/g, '')
    .replace(/^(Big)?(Int|Uint|Float)\d+(Clamped)?Array$/, '$& TypedArray')
    .replace(/^IteratorObject$/, 'Iterator');
  const bases = (type.target ?? type).getBaseTypes() ?? [];
  return [...name.split(' '), ...bases.flatMap(namesOf)];
}

/** Asks for a type only where the name is missing somewhere, which keeps it quick. */
const supportedApi = {
  meta,
  create(context) {
    const report = reporter(context);
    const { parserServices, scopeManager } = context.sourceCode;
    const checker = parserServices.program.getTypeChecker();

    function checkMember(node, name, object) {
      const owners = newer.BY_NAME.get(name);
      if (!owners || ![...owners.values()].some(Boolean)) return;
      const type = parserServices.getTypeAtLocation(object).getNonNullableType();
      // The class URL has a type without a name, so its static members are found by its own.
      const names = [object.name, ...namesOf(checker.getApparentType(type))];
      const owner = names.find((each) => owners.has(each));
      report(node, `${owner}.${name}`, owners.get(owner));
    }

    return {
      'MemberExpression[computed=false]': ({ property, object }) =>
        checkMember(property, property.name, object),
      'VariableDeclarator[init] > ObjectPattern > Property': ({ key, parent }) =>
        checkMember(key, key.name, parent.parent.init),
      'ForOfStatement[await=true]': ({ right }) => checkMember(right, '@@asyncIterator', right),
      Program() {
        const { through, variables } = scopeManager.globalScope;
        const uses = [...through, ...variables.flatMap(({ references }) => references)];
        for (const { identifier, isValueReference } of uses) {
          const { name } = identifier;
          if (isValueReference) report(identifier, name, newer.BY_NAME.get(name)?.get('Window'));
        }
      },
    };
  },
};

/** A browser that ignores these loses a nicety and no more. */
const NICETIES = ['cursor', 'scrollbar-gutter', 'word-break'];

const supportedCss = {
  meta,
  create(context) {
    const report = reporter(context);
    const selector = (node) => report(node, `:${node.name}`, newer.lackingSelector(node.name));
    return {
      Declaration(node) {
        const { property, value } = node;
        const siblings = context.sourceCode.getParent(node).children ?? [];
        const hasFallback = siblings.some(
          (other) => other !== node && [property, `-webkit-${property}`].includes(other.property),
        );
        if (hasFallback || NICETIES.includes(property)) return;
        report(node, property, newer.lackingProperty(property));
        for (const { type, name } of value.children ?? []) {
          if (type !== 'Identifier') continue;
          report(node, `${property}: ${name}`, newer.lackingKeyword(property, name));
        }
      },
      Function: (node) => report(node, `${node.name}()`, newer.lackingFunction(node.name)),
      Atrule: (node) => report(node, `@${node.name}`, newer.lackingAtRule(node.name)),
      PseudoClassSelector: selector,
      PseudoElementSelector: selector,
      'Rule Rule': (node) => report(node, 'Nesting', newer.lackingSelector('nesting')),
    };
  },
};

/** An ESLint plugin that refuses what one of the oldest supported browsers lacks. */
export const browsers = { rules: { 'supported-api': supportedApi, 'supported-css': supportedCss } };
