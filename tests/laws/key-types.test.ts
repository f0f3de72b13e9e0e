// The compiler converts a key as the run does.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { camelCase, snakeCase } from 'dashlet';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../../scripts/workspace/packages.js';

const PIECES = [
  'a',
  'id',
  'A',
  'XML',
  'Url',
  '1',
  '2',
  '3',
  '40',
  'st',
  'nd',
  'rd',
  'th',
  'ST',
  'TH',
  '_',
  '-',
  ' ',
  "'",
  '$',
];
const KEYS = [
  ...fc.sample(fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 7 }), { seed: 7, numRuns: 600 }),
  ...Array.from({ length: 95 }, (_, index) => `a${String.fromCharCode(32 + index)}b`),
  'long_key_'.repeat(15),
];

test.each(['typescript', 'typescript-5.0'])('in %s', (compiler) => {
  const folder = mkdtempSync(join(tmpdir(), 'dashlet-keys-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const text = JSON.stringify;
  const lines = [
    `import type { CamelKey, SnakeKey } from ${text(join(ROOT, 'internal/branch/src/keyTypes.js'))};`,
    'type Same<Expected, Actual extends Expected> = Actual;',
    ...KEYS.map(
      (key, index) =>
        `export type T${index} = Same<${text([camelCase(key), snakeCase(key)])}, [CamelKey<${text(key)}>, SnakeKey<${text(key)}>]>;`,
    ),
    '// @ts-expect-error A wrong key is noticed.',
    `export type Wrong = Same<['a_b'], [CamelKey<'a_b'>]>;`,
  ];
  writeFileSync(join(folder, 'keys.ts'), lines.join('\n'));
  const paths = { '@dashlet/tree': [join(ROOT, 'internal/tree/src/types.ts')] };
  const compilerOptions = {
    strict: true,
    noEmit: true,
    lib: ['es2020'],
    module: 'esnext',
    moduleResolution: 'bundler',
    types: [],
    skipLibCheck: true,
    paths,
  };
  writeFileSync(join(folder, 'tsconfig.json'), text({ compilerOptions, files: ['keys.ts'] }));
  const tsc = join(ROOT, 'node_modules', compiler, 'bin/tsc');
  const { status, stdout } = spawnSync(process.execPath, [tsc, '-p', folder], { encoding: 'utf8' });
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});
