import { expect, test } from 'vitest';
import type { Difference } from '../../scripts/docs/differences.js';
import { differencesPage } from '../../scripts/docs/differencesPage.js';
import { referencePage } from '../../scripts/docs/referencePage.js';
import { readSignature } from '../../scripts/docs/signature.js';
import { methodPackage } from '../../scripts/workspace/packages.js';

const differences: Difference[] = [
  { kind: 'Depth', methods: ['a', 'get', 'c', 'b'], example: 'c(1)', lodash: '`1 || 2`', dashlet: 'one' },
  { kind: 'Depth', methods: ['a', 'b', 'c', 'get'], example: 'get(2)', lodash: 'two', dashlet: 'three' },
  { kind: 'BigInt', methods: 'all', example: 'd(1n)', lodash: 'four', dashlet: 'five' },
];

test('differences of the same methods share a heading, under their kind', () => {
  const section = differencesPage(differences).split('\n## ')[1];
  expect(section.match(/^(?:Depth|###.*|Also.*|\w+\(\d\)|\| `.*)$/gm)).toEqual([
    'Depth',
    '### c and 3 others',
    'Also `a`, `b` and `get`.',
    'c(1)',
    '| `1 \\|\\| 2` | one |',
    'get(2)',
  ]);
});

test("a method's page shows its own differences, and links to those of any method", () => {
  const facts = {
    signature: { declarations: '', types: '' },
    size: { minified: 1250, gzipped: 700 },
    differences,
  };
  const pageOf = (category: string, id: string) => referencePage(methodPackage(category, id), facts);
  expect(pageOf('object', 'get')).toContain('As for `c`:\n\n```js\nc(1)');
  expect(pageOf('object', 'get')).toContain('<span>1.3 kB minified</span> <span>700 B gzipped</span>');
  expect(pageOf('object', 'set')).not.toContain('c(1)');
  expect(pageOf('object', 'set')).toContain('[BigInt](../differences.md#bigint)');
  expect(pageOf('string', 'titleCase')).toContain('lodash has no method of this name.');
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
