// Writes src/print/shapes/presets.ts from ECMA-376's presetShapeDefinitions.xml, whose path is the argument.
import { readFileSync, writeFileSync } from 'node:fs';
import { shapeDefinitionOf } from '../src/print/shapes/definition.ts';
import { parseXml } from '../src/xml/parse-xml.ts';

const [path] = process.argv.slice(2);
if (!path) throw new Error('Give the path of presetShapeDefinitions.xml');

const shapes = parseXml(readFileSync(path), path).children();
const definitions = new Map(shapes.map((shape) => [shape.localName, shapeDefinitionOf(shape)]));

writeFileSync(
  new URL('../src/print/shapes/presets.ts', import.meta.url),
  `// Made by scripts/preset-shapes.ts. The figures are those of ECMA-376; see NOTICE.
import type { ShapeDefinition } from './definition.ts';

// prettier-ignore
export const PRESET_SHAPES: ReadonlyMap<string, ShapeDefinition> = new Map([
${[...definitions].map(([name, definition]) => `  ['${name}', '${definition}'],`).join('\n')}
]);
`,
);
