import { join } from 'node:path';
import { expect, test } from 'vitest';
import { hasNamedExport } from '../../scripts/build/commonjs.js';
import { listPackages, ROOT, type Package } from '../../scripts/workspace/packages.js';
import { everything } from './support/packed.js';

const TSC = join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc');

function required({ kind, name, id }: Package) {
  if (kind === 'internal') return `import internal_${id.replaceAll('-', '_')} = require('${name}');`;
  const named = hasNamedExport(id)
    ? `import { ${id} as named_${id} } from '${name}'; typed(named_${id});`
    : '';
  return `import $${id} = require('${name}'); typed($${id}); ${named}`;
}

function imported({ kind, name, id }: Package) {
  if (kind === 'internal') return `import * as internal_${id.replaceAll('-', '_')} from '${name}';`;
  return `import $${id}, { ${id} as named_${id} } from '${name}'; typed($${id}); typed(named_${id});`;
}

const USE = `
declare function typed<T>(value: T, ...refuseAny: 0 extends 1 & T ? [never] : []): void;
// @ts-expect-error: a method that resolved to any is refused
typed(JSON.parse(''));

export const total: number = $sum([4, 6]);
export const sku: string = $get({ line: { sku: 'A1' } }, 'line.sku');
// @ts-expect-error: the value at this path is a string
export const count: number = $get({ line: { sku: 'A1' } }, 'line.sku');
`;

test.each([
  ['node16', 'CommonJS', 'node16.cts', 'node16', required],
  ['node16', 'ESM', 'node16.mts', 'node16', imported],
  ['bundler', 'ESM', 'bundler.ts', 'esnext', imported],
])(
  'the types of every package compile under %s, from %s',
  async (moduleResolution, _, file, module, load) => {
    const compilerOptions = {
      module,
      moduleResolution,
      target: 'es2020',
      // Neither the DOM's types nor Node's, which a user may not have.
      lib: ['es2020'],
      types: [],
      strict: true,
      skipLibCheck: false,
      noEmit: true,
    };
    everything.write({
      [`types/${file}`]: listPackages().map(load).join('\n') + USE,
      [`types/${file}.json`]: JSON.stringify({ compilerOptions, files: [file] }),
    });
    expect(await everything.run(process.execPath, TSC, '-p', `types/${file}.json`)).toBe('');
  },
);
