// Every JSDoc example as one ordinary program, which needs no `eval` and imports the packages by name.
import { expect } from 'vitest';
import { instrumentExample } from '../../scripts/workspace/examples.js';
import { readDoc } from '../../scripts/workspace/jsdoc.js';
import type { Package } from '../../scripts/workspace/packages.js';
import { methods } from '../support/library.js';

/** Examples that must fail, to show that a runtime's assertions can. */
const CONTROLS = {
  'a wrong value': 'chunk([1, 2], 1); // => [[1], [3]]',
  'a wrong zero': 'ceil(-0.5); // => 0',
  'a wrong prototype': 'Object.create(null); // => {}',
  'no error': 'noop(); // throws TypeError',
  'a wrong error': 'once(null); // throws RangeError',
};

function examplesOf(list: Package[]) {
  return list.flatMap((method) => readDoc(method).examples.map((code) => [method.id, code]));
}

/** What the program reports where every example of these methods holds. */
export function allHolding(list: Package[]) {
  return {
    held: examplesOf(list).map(([id]) => id),
    failed: Object.fromEntries(Object.keys(CONTROLS).map((name) => [name, expect.any(String)])),
  };
}

export const ALL_HOLD = allHolding(methods);

/** Source that runs the examples in Node or Bun, and prints the report with that runtime's version. */
export const REPORT_IN_NODE = `
import('node:assert').then(async ({ deepStrictEqual, throws }) => {
  const report = await runExamples(deepStrictEqual, throws);
  console.log(JSON.stringify({ version: process.versions.bun ?? process.versions.node, ...report }));
});`;

/**
 * Source that defines `runExamples(assertValue, assertThrows)`. That resolves to the names of the examples that
 * `held`, and the error of each that `failed`.
 */
export function examplesProgram(format: 'import' | 'require', list = methods) {
  const imports = list.map(({ id, name }) =>
    format === 'import' ? `import ${id} from '${name}';` : `const ${id} = require('${name}');`,
  );
  const examples = [...examplesOf(list), ...Object.entries(CONTROLS)].map(
    ([name, code]) => `[${JSON.stringify(name)}, async () => {\n${instrumentExample(code)}\n}]`,
  );
  return `${imports.join('\n')}
    async function runExamples(assertValue, assertThrows) {
      const $report = { held: [], failed: {} };
      for (const [$name, $example] of [${examples.join(',\n')}]) {
        await $example().then(
          () => $report.held.push($name),
          (error) => ($report.failed[$name] = String(error)),
        );
      }
      return $report;
    }`;
}
