import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { generatedFiles } from '../workspace/generated.js';
import { CATEGORIES, listMethods, methodPackage } from '../workspace/packages.js';
import { addBudget, addChangeset, addWorkload } from './records.js';

function sourceOf(method: string): string {
  return `/**
 * Say in one sentence what it does.
 *
 * @param value Say what it is for. An optional one is written [value], and says its default.
 * @returns Say what the method gives.
 * @see identity
 * @keywords an everyday phrase, another that people would search by
 * @example
 * ${method}(1); // => 1
 */
export function ${method}(value: unknown): unknown {
  throw new Error(\`${method}(\${String(value)}) is not written yet\`);
}
`;
}

function testOf(method: string): string {
  return `import { expect, test } from 'vitest';
import { ${method} } from './${method}.js';

test('states a behaviour', () => {
  expect(${method}(1)).toBe(1);
});
`;
}

/** Creates a method, with a test that fails until it is written, and gives the files that its author goes on with. */
export function scaffold(category: string, method: string, root: string): string[] {
  if (!CATEGORIES.includes(category))
    throw new Error(`"${category}" is not one of: ${CATEGORIES.join(', ')}`);
  if (!/^[a-z][a-zA-Z\d]*$/.test(method)) throw new Error(`"${method}" is not a camelCase name`);
  const pkg = methodPackage(category, method, root);
  if (listMethods(root).some(({ name }) => name === pkg.name)) throw new Error(`${pkg.name} already exists`);

  mkdirSync(dirname(pkg.entry), { recursive: true });
  writeFileSync(pkg.entry, sourceOf(method));
  const test = pkg.entry.replace(/\.ts$/, '.test.ts');
  writeFileSync(test, testOf(method));
  for (const [file, content] of generatedFiles(root)) writeFileSync(file, content);
  addBudget(pkg, root);
  return [pkg.entry, test, addWorkload(pkg, root) ?? [], addChangeset(pkg, root)].flat();
}
