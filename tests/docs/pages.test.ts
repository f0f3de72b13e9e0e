import { expect, test } from 'vitest';
import type { Difference } from '../../scripts/docs/differences.js';
import { readmeOf } from '../../scripts/build/readme.js';
import { differencesPage } from '../../scripts/docs/differencesPage.js';
import { referencePage } from '../../scripts/docs/referencePage.js';
import { readSignature } from '../../scripts/docs/signature.js';
import { listMethods } from '../../scripts/workspace/packages.js';

const differences: Difference[] = [
  { kind: 'Depth', methods: ['a', 'get', 'c', 'b'], example: 'c(1)', lodash: '`1 || 2`', dashlet: 'one' },
  { kind: 'Depth', methods: ['a', 'b', 'c', 'get'], example: 'get(2)', lodash: 'two', dashlet: 'three' },
  { kind: 'BigInt', methods: 'all', example: 'd(1n)', lodash: 'four', dashlet: 'five' },
];

test('differences of the same methods share a heading, under their kind', () => {
  const section = differencesPage(differences).split('\n### ')[1];
  expect(section.match(/^(?:Depth|###.*|Also.*|\w+\(\d\)|\| `.*)$/gm)).toEqual([
    'Depth',
    '#### c and 3 others',
    'Also `a`, `b` and `get`.',
    'c(1)',
    '| `1 \\|\\| 2` | one |',
    'get(2)',
  ]);
});

const methods = listMethods();
const methodOf = (id: string) => methods.find((method) => method.id === id);
const signature = { declarations: '', types: '' };
const pageOf = (id: string) =>
  referencePage(methodOf(id), { signature, size: { minified: 1250, gzipped: 700 }, differences, methods });

test("a method's page shows the examples that are about it, and only links to the differences that it shares", () => {
  expect(pageOf('get')).toContain('```js\nget(2)');
  expect(pageOf('get')).not.toContain('c(1)');
  expect(pageOf('get')).toContain('[Depth](../differences.md#depth) and [BigInt](../differences.md#bigint)');
  expect(pageOf('get')).toContain('<span>1.3 kB minified</span> <span>700 B gzipped</span>');
  expect(pageOf('set')).not.toContain('Depth');
  expect(pageOf('titleCase')).toContain('lodash has no method of this name.');
});

test.each([
  ['get', 'get(object, path, fallback?)'],
  ['merge', 'merge(object, ...sources)'],
  ['extend', 'extend(object, ...sources)'],
  ['debounce', 'debounce(fn, wait?, options?)'],
  ['now', 'now()'],
  ['templateSettings', 'templateSettings'],
])('the page and the README of %s have the call line %s', (id, line) => {
  for (const text of [pageOf(id), readmeOf(methodOf(id), methods)])
    expect(text).toContain(`\`\`\`js\n${line}\n\`\`\``);
});

test('options are listed under their object, with the result after them', () => {
  expect(readmeOf(methodOf('debounce'), methods)).toMatch(
    /\n- `options`: .+\n {2}- `leading`: [^]+\n\n\*\*Returns:\*\* \w/,
  );
});

test('a README names the other packages in its example, if there are any', () => {
  expect(readmeOf(methodOf('createChain'), methods)).toContain(
    'The example also uses `dashlet.filter`, `dashlet.map` and `dashlet.sum`.',
  );
  expect(readmeOf(methodOf('get'), methods)).not.toContain('also uses');
  expect(readmeOf(methodOf('chain'), methods)).not.toContain('also uses');
});

test('a signature has every overload, and the types beside it keep their comments', async () => {
  const file = `import { type Path } from '@dashlet/path';
export interface Options {
    /** Off by default. */
    strict?: boolean;
}
/**
 * Cuts.
 */
export declare function cut(path: Path, options: {
    strict: true;
}): 1;
export declare function cut(path: Path): 2;
export default cut;
`;
  expect(await readSignature('cut', file)).toEqual({
    declarations:
      'function cut(\n  path: Path,\n  options: {\n    strict: true;\n  },\n): 1;\n\nfunction cut(path: Path): 2;\n',
    types: 'interface Options {\n  /** Off by default. */\n  strict?: boolean;\n}\n',
  });
});

test('the signature of a constant includes the interface that types it', async () => {
  const file = 'export interface Cut {\n    (): 1;\n}\nexport declare const cut: Cut;\n';
  expect(await readSignature('cut', file)).toEqual({
    declarations: 'interface Cut {\n  (): 1;\n}\n\nconst cut: Cut;\n',
    types: '',
  });
});
