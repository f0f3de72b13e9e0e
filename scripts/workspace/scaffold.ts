import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { generatedFiles } from './generated.js';
import { CATEGORIES, listMethods, methodPackage, type Package } from './packages.js';

function sourceOf(method: string): string {
  return `/**
 * Say in one sentence what it does.
 *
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

/** Creates a method's folder, with a test that fails until the method is written. */
export function scaffold(category: string, method: string, root: string): Package {
  if (!CATEGORIES.includes(category))
    throw new Error(`"${category}" is not one of: ${CATEGORIES.join(', ')}`);
  if (!/^[a-z][a-zA-Z\d]*$/.test(method)) throw new Error(`"${method}" is not a camelCase name`);
  const pkg = methodPackage(category, method, root);
  if (listMethods(root).some(({ name }) => name === pkg.name)) throw new Error(`${pkg.name} already exists`);

  mkdirSync(dirname(pkg.entry), { recursive: true });
  writeFileSync(pkg.entry, sourceOf(method));
  writeFileSync(pkg.entry.replace(/\.ts$/, '.test.ts'), testOf(method));
  for (const [file, content] of generatedFiles(root)) writeFileSync(file, content);
  return pkg;
}
